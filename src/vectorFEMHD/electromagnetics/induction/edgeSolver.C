// SPDX-License-Identifier: GPL-3.0-or-later

#include "edgeSolver.H"
#include "curlCurlSolver.H"
#include "dictionaryInput.H"
#include "foamCompat.H"
#include "timeLevels.H"

namespace Foam
{
namespace mhd
{

edgeSolver::edgeSolver(
    const mimeticMesh& space, const ghostExchange& edges,
    const List<bool>& fixed, const fvMesh& mesh)
    : space_(space),
      edges_(edges),
      fixed_(fixed),
      time_(mesh.time())
{
    // The solvers that mhdFoam's cases name for B cannot hold edges.
    const dictionary& controls =
        optionalDict(optionalDict(compat::solution(mesh), "solvers"), "B");
    if (controls.found("solver"))
    {
        name_ = readChoice(
            controls, "solver",
            {"direct", "AMS", "smoothSolver", "PBiCG", "PBiCGStab", "PCG",
             "GAMG"});
    }
    options_ = controls.lookupOrDefault<string>("petscOptions", "");
    direct_ = name_ == "direct" || (name_ != "AMS" && space.images().isThin());

    tolerance_ = readNumber(
        controls, "tolerance", dimless, bound::notNegative,
        direct_ ? 1e-8 : 1e-6);
    if (timeLevels(mesh, "B").steady)
    {
        tolerance_ = min(tolerance_, 1e-8);
    }
    limits_ = {
        max(readNumber(controls, "relTol", dimless, bound::notNegative, 0),
            max(tolerance_, 1e-13)),
        0, controls.lookupOrDefault<label>("maxIter", 1000)};

    anyDormant_ = direct_ && mesh.nGeometricD() == 2 && mesh.nSolutionD() == 2;
    const vector normal = 0.5 * (vector::one - vector(mesh.solutionD()));
    DynamicList<label> inPlane;
    for (label slot = 0; anyDormant_ && slot < fixed.size(); ++slot)
    {
        const vector along = space.meshEdge(slot).vec(mesh.points());
        if (mag(along & normal) < 0.5 * mag(along))
        {
            inPlane.append(slot);
        }
    }
    dormant_.transfer(inPlane);
}

void edgeSolver::setUp(
    const scalar step, const sparseMatrix& mass, sparseMatrix matrix)
{
    solver_.reset();
    split_.reset();
    preparedStep_ = step;
    scalarField diffusion(matrix.diagonal());
    scalarField inertia(mass.diagonal());
    edges_.sum(diffusion);
    edges_.sum(inertia);

    List<bool> idle(fixed_);
    for (const label slot : dormant_)
    {
        idle[slot] = true;
    }
    matrix = mass.plus(step, matrix).without(idle);

    const bool automatic = !direct_ && name_ != "AMS";
    const bool sweeps = automatic && step * gMax(diffusion / inertia) < 10;
    if (automatic && !sweeps && material_ > 0)
    {
        split_ = splitCurlCurlSolver::New(
            space_, edges_, {matrix, inertia, fixed_, step, material_},
            options_);
    }
    if (split_)
    {
        method_ = "multigrid";
        return;
    }
    method_ = direct_ ? "Cholesky" : sweeps ? "Gauss-Seidel" : "AMS";
    solver_ = sweeps ? makeUnique<linearSolver>(
                  edges_, linearSolver::method::gaussSeidel)
                     : curlCurlSolver(space_, edges_, direct_, options_);
    solver_->setMatrix(std::move(matrix));
}

void edgeSolver::prepare(
    const scalar step, const scalarField& source, const sparseMatrix& mass,
    const std::function<sparseMatrix()>& curlCurl)
{
    scalar inPlane = 0;
    if (anyDormant_)
    {
        largestSource_ = max(largestSource_, largestMagnitude(source));
        inPlane = largestMagnitude(scalarField(source, dormant_));
    }
    if (inPlane > 1e-12 * largestSource_)
    {
        anyDormant_ = false;
        dormant_.clear();
        forget();
    }

    // A step that keeps changing is served by the last set-up while it is near.
    const auto same = [step](const scalar other)
    { return mag(step - other) <= 1e-12 * step; };
    const bool settled = time_.timeIndex() != lastTimeIndex_ && same(lastStep_);
    const bool near = step < 1.3 * preparedStep_ && preparedStep_ < 1.3 * step;
    if (!near || (settled && !same(preparedStep_) && direct_))
    {
        setUp(step, mass, curlCurl());
    }
    lastStep_ = step;
    lastTimeIndex_ = time_.timeIndex();
}

scalarField edgeSolver::solve(
    const scalar step, const linearSolver::linearOperator& apply,
    const bool symmetric, const scalarField& source, const scalar size)
{
    limits_.absolute = tolerance_ * size;
    const bool plain = symmetric && mag(step - preparedStep_) <= 1e-12 * step;
    linearSolver::result outcome =
        split_
            ? split_->solve(plain ? nullptr : apply, symmetric, source, limits_)
        : plain ? solver_->solve(source, limits_)
                : solver_->solve(apply, symmetric, source, limits_);
    iterations_ = outcome.iterations;
    if (!outcome.converged && std::isfinite(gSumMag(source)))
    {
        failToConverge(
            "The solve for the electric field did not converge in "
            + std::to_string(iterations_)
            + " iterations. Shorten deltaT, or raise 'maxIter' or 'tolerance' "
              "of solvers/B in system/fvSolution.");
    }

    forAll(fixed_, slot)
    {
        if (fixed_[slot])
        {
            outcome.solution[slot] = 0;
        }
    }
    for (const label slot : dormant_)
    {
        outcome.solution[slot] = 0;
    }
    return std::move(outcome.solution);
}

} // namespace mhd
} // namespace Foam
