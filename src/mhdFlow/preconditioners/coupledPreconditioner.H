// SPDX-License-Identifier: GPL-3.0-or-later
// Turns a residual of the coupled solve into a correction, by an approximate
// inverse of the coupledJacobian. None of them changes the answer.

#ifndef vectorFEMHD_coupledPreconditioner_H
#define vectorFEMHD_coupledPreconditioner_H

#include "coupledJacobian.H"
#include "linearSolver.H"

namespace Foam
{
namespace mhd
{

class coupledPreconditioner
{
public:
    //- Residuals, and then the corrections that they call for
    struct vectors
    {
        //- On the slots of the unknowns. A residual has none on the ghosts.
        scalarField rows;

        //- Of each link's flux, and of the work along it that the cells feel.
        //  Only multigrid takes the latter as an unknown.
        scalarField flux;
        scalarField work;

        //- Of the stabilisation's velocity in the flow's cells; may be empty
        vectorField subscale;
    };

    virtual ~coupledPreconditioner() = default;

    //- Free what a new Jacobian will replace, before that is made
    virtual void forget() {}

    //- Make the factors or the levels
    virtual void setJacobian(coupledJacobian jacobian) = 0;

    //- Follow the flow's blocks alone, and keep the factors. One that solves to
    //  a tolerance can; any other stays as it is.
    virtual void setFlowJacobian(coupledJacobian) {}

    //- The result holds no solution
    virtual linearSolver::result solve(vectors& values, scalar relTol) = 0;

    //- PETSc's name for why that ended, if it has one
    virtual std::string reason() const { return ""; }
};

} // namespace mhd
} // namespace Foam

#endif
