// SPDX-License-Identifier: GPL-3.0-or-later
// Solves a network by iterative refinement: a Poisson solve for the correction,
// repeated on the residual. It uses a sparse Cholesky factorisation, or CG with
// algebraic multigrid.

#ifndef vectorFEMHD_petscNetworkSolver_H
#define vectorFEMHD_petscNetworkSolver_H

#include "linearSolver.H"
#include "networkSolver.H"

namespace Foam
{
namespace mhd
{

class petscNetworkSolver : public networkSolver
{
public:
    petscNetworkSolver(
        network& circuit, bool direct, const dictionary& controls);

    std::string reason() const override
    {
        return " (PETSc: " + solver_.reason() + ")";
    }

private:
    //- It hands over the solves that it is slow at.
    friend class lduNetworkSolver;

    void update(bool reconnected) override;

    label correct(
        const scalarField& imbalance, label pass, scalar factor,
        scalarField& flow, scalarField& potential) override;

    linearSolver solver_;
    const label maxIterations_;

    //- The conductances of the solver's matrix
    scalarField factored_;

    //- The network's conductances over those, on the whole. It is divided out,
    //  so that earlier solutions still serve when the time step changes.
    scalar scale_ = 1;

    //- Whether the solver's matrix is the network's, to working precision
    bool exact_ = false;
};

} // namespace mhd
} // namespace Foam

#endif
