// SPDX-License-Identifier: GPL-3.0-or-later
// Balances a network of cells with one of OpenFOAM's own linear solvers, for
// cases whose fvSolution names one.

#ifndef vectorFEMHD_lduNetworkSolver_H
#define vectorFEMHD_lduNetworkSolver_H

#include "networkSolver.H"
#include "volFields.H"

namespace Foam
{
namespace mhd
{

class lduNetworkSolver : public networkSolver
{
public:
    lduNetworkSolver(
        network& circuit, const word& fieldName, const dictionary& controls);

    //- Whether the network has no nodes but cells
    static bool canHold(const network& circuit);

private:
    void update(bool) override {}

    label correct(
        const scalarField& imbalance, label pass, scalar factor,
        scalarField& flow, scalarField& potential) override;

    const dictionary controls_;
    volScalarField change_;
};

} // namespace mhd
} // namespace Foam

#endif
