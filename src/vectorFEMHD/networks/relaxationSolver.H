// SPDX-License-Identifier: GPL-3.0-or-later
// Relaxes potentials and flows together, node by node: HSMAC for current, and
// GSMAC for volume flux. Each node takes the correction
//
//     change = -(net outflow) / (sum of its conductances)
//
// and its links' flows follow at once. The sweeps needed grow as the square of
// the number of cells across the mesh.

#ifndef vectorFEMHD_relaxationSolver_H
#define vectorFEMHD_relaxationSolver_H

#include "networkSolver.H"

namespace Foam
{
namespace mhd
{

class relaxationSolver : public networkSolver
{
public:
    relaxationSolver(network& circuit, const dictionary& controls);

private:
    void update(bool) override {}

    label correct(
        const scalarField& imbalance, label pass, scalar factor,
        scalarField& flow, scalarField& potential) override;

    //- One sweep
    void sweep(
        const scalarField& imbalance, scalarField& flow,
        scalarField& potential) const;

    //- Without a stated budget, sweeps that stall are helped by a Poisson
    //  solve. They do on a droplet that hangs by a link a million times weaker.
    const bool budgeted_;
    scalar lastImbalance_ = 0;

    //- Over-relaxation, between 0 and 2
    const scalar relaxation_;

    //- Node-link incidence: 1 where a link leaves the node, -1 where it enters
    sparseMatrix incidence_;

    //- Non-zero for the nodes whose links are on more than one rank
    scalarField shared_;
};

} // namespace mhd
} // namespace Foam

#endif
