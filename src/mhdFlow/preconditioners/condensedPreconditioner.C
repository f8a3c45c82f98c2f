// SPDX-License-Identifier: GPL-3.0-or-later

#include "condensedPreconditioner.H"
#include "caseFiles.H"

namespace Foam
{
namespace mhd
{

void condensedPreconditioner::condense(coupledJacobian& jacobian)
{
    matrix_ = distributedMatrix();
    const scalarField stiff(jacobian.stiffLinks());
    const sparseMatrix slip(jacobian.linkRows(jacobian.interpolation, stiff)
                                .plus(-1, jacobian.stiffFlux()));
    const sparseMatrix work(
        diagonalMatrix(stiff / (unknowns_.pressure.conductance() + (1 - stiff)))
            .times(slip));
    soft_ = jacobian.softLinks();
    flux_ = jacobian.flux();
    lack_ = jacobian.linkRows(jacobian.convection, soft_).plus(1, work);

    // Each step frees the matrix of the last.
    sparseMatrix sum(jacobian.takeFlowMatrix(flux_));
    sum = sum.plus(1, slip.transpose().times(work));
    sum = sum.without(unknowns_.frozen());
    matrix_ = {sum, unknowns_.exchange(), unknowns_.slots()};
    if (terms_ && jacobian.damping)
    {
        matrix_.add(1, jacobian.damping(identity(), unknowns_.slots()));
    }
}

sparseMatrix condensedPreconditioner::identity() const
{
    return diagonalMatrix(scalarField(unknowns_.slots().size(), 1.0));
}

void condensedPreconditioner::setJacobian(coupledJacobian jacobian)
{
    condense(jacobian);
    if (terms_)
    {
        stabilised_ = makeUnique<stabilisedJacobian>(jacobian, *terms_);
    }
    else
    {
        matrix_.add(1, jacobian.fieldMatrix(identity(), unknowns_.slots()));
    }
    jacobian.lorentz = distributedMatrix();
    jacobian.seenVelocity = sparseMatrix();
    factorise(jacobian);
}

scalarField condensedPreconditioner::product(const scalarField& x) const
{
    scalarField result(matrix_(x));
    result.setSize(x.size(), 0);
    stabilised_->addProduct(x, result);
    return result;
}

linearSolver::result
condensedPreconditioner::solve(vectors& values, const scalar relTol)
{
    scalarField source(values.rows - lack_.transposeTimes(values.flux));
    unknowns_.exchange().sum(source);
    forAll(source, slot)
    {
        source[slot] *= !unknowns_.frozen()[slot];
    }
    if (stabilised_)
    {
        stabilised_->addSubscale(values.subscale, source);
    }
    linearSolver::result outcome = invert(source, relTol);
    values.rows.transfer(outcome.solution);
    values.flux = flux_(values.rows) + soft_ * values.flux;
    if (stabilised_)
    {
        stabilised_->followSubscale(values.rows, values.subscale);
    }
    return outcome;
}

} // namespace mhd
} // namespace Foam
