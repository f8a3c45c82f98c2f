// SPDX-License-Identifier: GPL-3.0-or-later
// The coupled system, solved for the vector potentials of flux and current,
// with U and the scalars. So continuity and charge hold by themselves, and
// incomplete factors serve. Poisson solves give a first flux, and the pressure.

#ifndef vectorFEMHD_nullSpacePreconditioner_H
#define vectorFEMHD_nullSpacePreconditioner_H

#include "condensedPreconditioner.H"
#include "cycleBasis.H"
#include "nullSpaceSolver.H"

namespace Foam
{
namespace mhd
{

class nullSpacePreconditioner : public condensedPreconditioner
{
public:
    //- The cycles are the flow's. Every free face must be stiff, and a model
    //  with unknowns give its own cycles. Options are PETSc's.
    nullSpacePreconditioner(
        const coupledUnknowns& unknowns, const stabilisation& terms,
        const cycleBasis& cycles, std::string options)
        : condensedPreconditioner(unknowns, &terms),
          cycles_(cycles),
          options_(std::move(options))
    {
    }

    //- Must follow setJacobian(), which frees the flow's matrix to make room
    //  for the factors
    void setFlowJacobian(coupledJacobian jacobian) override;

private:
    void factorise(const coupledJacobian& jacobian) override;
    linearSolver::result
    invert(const scalarField& source, scalar relTol) override;

    //- What the factors and the coarse level are made from
    distributedMatrix plainMatrix(const forceResponse& model) const;

    nullSpaceSolver::basis potentials(const forceResponse& model) const;

    const cycleBasis& cycles_;
    const std::string options_;
    scalar pressureScale_ = 1;

    //- From the unknowns to the links' flux
    sparseMatrix flux_;

    std::unique_ptr<nullSpaceSolver> nullSpace_;
    std::unique_ptr<linearSolver> poisson_;
};

} // namespace mhd
} // namespace Foam

#endif
