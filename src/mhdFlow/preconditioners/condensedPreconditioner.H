// SPDX-License-Identifier: GPL-3.0-or-later
// The coupledJacobian as one sparse matrix, with the links' work and the soft
// links' flux eliminated. A stiff link then adds
//
//     (I x - F)' (I x - F)/K
//
// to it. A derived class solves with that matrix.

#ifndef vectorFEMHD_condensedPreconditioner_H
#define vectorFEMHD_condensedPreconditioner_H

#include "coupledPreconditioner.H"
#include "stabilisedJacobian.H"

namespace Foam
{
namespace mhd
{

class condensedPreconditioner : public coupledPreconditioner
{
public:
    void setJacobian(coupledJacobian jacobian) final;
    linearSolver::result solve(vectors& values, scalar relTol) final;

protected:
    //- With no stabilisation, the matrix holds the Lorentz force too
    condensedPreconditioner(
        const coupledUnknowns& unknowns, const stabilisation* terms)
        : unknowns_(unknowns),
          terms_(terms)
    {
    }

    //- Make the flow's part of the matrix, which frees its blocks
    void condense(coupledJacobian& jacobian);

    //- Without stabilisation, this may take the matrix
    virtual void factorise(const coupledJacobian& jacobian) = 0;

    //- On all slots
    virtual linearSolver::result
    invert(const scalarField& source, scalar relTol) = 0;

    //- The stabilised system's, from all slots to the rank's own
    scalarField product(const scalarField& x) const;

    const coupledUnknowns& unknowns_;

    //- It lacks what stabilised_ adds to a product
    distributedMatrix matrix_;
    std::unique_ptr<stabilisedJacobian> stabilised_;

private:
    sparseMatrix identity() const;

    const stabilisation* terms_;

    //- For each link: its flux per unit of the unknowns, what a lack of it
    //  takes from their rows, and one if it is eliminated
    sparseMatrix flux_;
    sparseMatrix lack_;
    scalarField soft_;
};

} // namespace mhd
} // namespace Foam

#endif
