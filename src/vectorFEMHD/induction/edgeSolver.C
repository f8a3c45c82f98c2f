// SPDX-License-Identifier: GPL-3.0-or-later

#include "edgeSolver.H"
#include "curlCurlSolver.H"
#include "dictionaryInput.H"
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
      time_(mesh.time()),
      controls_(mesh, space, timeLevels(mesh, "B").steady),
      steady_(timeLevels(mesh, "B").steady),
      unknowns_(space, fixed),
      tolerance_(controls_.tolerance)
{
    // The tolerances of mhdFoam's cases are too loose for a steady run.
    if (steady_)
    {
        tolerance_ = min(tolerance_, 1e-8);
    }
    relTol_ =
        max(readNumber(
                edgeControls::entries(mesh), "relTol", dimless,
                bound::notNegative, 0),
            max(tolerance_, 1e-13));
}

void edgeSolver::findShift(
    const scalarField& mass, const scalarField& diffusion)
{
    rough_ = losesGradients_ = false;
    forAll(mass, slot)
    {
        const bool weak = !fixed_[slot] && mass[slot] < 1e-9 * diffusion[slot];
        rough_ = rough_ || weak;
        losesGradients_ = losesGradients_ || (weak && mass[slot] > 0);
    }
    reduce(rough_, orOp<bool>());
    reduce(losesGradients_, orOp<bool>());
    shift_ = rough_ ? edgeUnknowns::shift(mass, diffusion) : scalarField();
}

edgeSolver::assembly edgeSolver::assemble(const scalar thinning)
{
    const bool thins = thinCurlCurl_ && !controls_.direct;
    const sparseMatrix matrix(thins ? thinCurlCurl_(thinning) : curlCurl_());
    const sparseMatrix thin(thins ? mass_->thinned(thinning) : sparseMatrix());
    const sparseMatrix& mass = thins ? thin : *mass_;
    scalarField diffusion(preparedStep_ * matrix.diagonal());
    scalarField massDiagonal(mass.diagonal());
    edges_.sum(diffusion);
    edges_.sum(massDiagonal);

    findShift(massDiagonal, diffusion);
    if (rough_)
    {
        massDiagonal += shift_;
    }
    return {
        unknowns_.reduced(mass.plus(preparedStep_, matrix), shift_),
        massDiagonal, gMax(diffusion - 10 * massDiagonal) <= 0};
}

void edgeSolver::split(const assembly& system)
{
    // The gradients of a rough solve would drown in the product's rounding.
    linearSolver::linearOperator wholeMass;
    if (!rough_)
    {
        wholeMass = [this](const scalarField& x)
        { return massProduct_ ? massProduct_(x) : (*mass_)(x); };
    }
    split_ = splitCurlCurlSolver::New(
        space_, edges_,
        {system.matrix, system.massDiagonal, fixed_, preparedStep_, material_},
        controls_.petscOptions, wholeMass);
}

void edgeSolver::setUp(const scalar step)
{
    solver_.reset();
    split_.reset();
    wholeLU_.reset();
    preparedStep_ = step;
    const bool automatic = !controls_.direct && !controls_.onlyAMS;
    const bool maySplit = automatic && material_ > 0 && !splitFailed_
                          && isAllHexahedra(space_.mesh());

    // The split system takes only the diagonals of the Hodge matrices. The
    // other methods would pay for that in iterations.
    const scalar weak = 0.03;
    assembly system(assemble(maySplit ? 1 : weak));
    if (maySplit && !system.massDominates)
    {
        split(system);
    }

    // Only the changes of one step after another resemble each other.
    const bool guesses = !steady_ && !rough_;
    if (split_)
    {
        method_ = "multigrid";
        if (guesses)
        {
            split_->guessFromEarlierSolutions();
        }
        return;
    }
    if (maySplit && thinCurlCurl_)
    {
        system = assemble(weak);
    }
    const bool sweeps = automatic && system.massDominates;
    method_ = controls_.direct ? "Cholesky" : sweeps ? "Gauss-Seidel" : "AMS";
    solver_ = sweeps
                  ? makeUnique<linearSolver>(
                      edges_, linearSolver::method::gaussSeidel)
                  : curlCurlSolver(
                      space_, edges_, controls_.direct, controls_.petscOptions);
    if (guesses && !sweeps && !controls_.direct)
    {
        solver_->guessFromEarlierSolutions();
    }
    solver_->setMatrix(std::move(system.matrix));
}

void edgeSolver::prepare(
    const scalar step, const scalarField& source, const sparseMatrix& mass,
    const std::function<sparseMatrix()>& curlCurl)
{
    mass_ = &mass;
    curlCurl_ = curlCurl;
    if (unknowns_.anyDormant())
    {
        largestSource_ =
            max(largestSource_, Foam::sqrt(edges_.dot(source, source)));
    }
    if (unknowns_.wake(source, 1e-12 * largestSource_))
    {
        forget();
    }

    // A step that keeps changing is served by the last set-up while it is near.
    const auto same = [step](const scalar other)
    { return mag(step - other) <= 1e-12 * step; };
    const bool settled = time_.timeIndex() != lastTimeIndex_ && same(lastStep_);
    const bool near = edgeControls::isReusable(preparedStep_ / step);
    if (!near || (settled && !same(preparedStep_) && controls_.direct))
    {
        setUp(step);
    }
    lastStep_ = step;
    lastTimeIndex_ = time_.timeIndex();
}

linearSolver::result edgeSolver::iterate(
    const linearSolver::linearOperator& product, const bool symmetric,
    const scalarField& source, const linearSolver::target& limits)
{
    // At over eight iterations a digit, the split system costs more than AMS.
    const auto mostIterations = label(-8 * Foam::log10(min(tolerance(), 1e-4)));
    if (split_ && !split_->isClose() && !wholeLU_)
    {
        linearSolver::result outcome = split_->solve(
            product, symmetric, source,
            {limits.relative, limits.absolute,
             min(limits.maxIterations, mostIterations)});
        if (outcome.converged)
        {
            return outcome;
        }
        splitFailed_ = true;
        setUp(preparedStep_);
    }

    const label size = returnReduce(space_.edges().nOwned(), sumOp<label>());
    const bool mayFactorise =
        !symmetric && wholeMatrix_ && (controls_.direct || size < 100000);
    linearSolver::target first(limits);
    if (mayFactorise)
    {
        first.maxIterations =
            min(limits.maxIterations, controls_.direct ? 80 : 200);
    }
    linearSolver::result outcome =
        wholeLU_ && !symmetric ? wholeLU_->solve(product, false, source, first)
        : split_ ? split_->solve(product, symmetric, source, first)
                 : solver_->solve(product, symmetric, source, first);
    if (outcome.converged || first.maxIterations == limits.maxIterations
        || !std::isfinite(gSumMag(source)))
    {
        return outcome;
    }
    wholeLU_ = makeUnique<linearSolver>(edges_, linearSolver::method::lu);
    wholeLU_->setMatrix(unknowns_.reduced(wholeMatrix_(preparedStep_), shift_));
    return wholeLU_->solve(product, false, source, limits);
}

scalarField edgeSolver::solve(
    const scalar step, const linearSolver::linearOperator& apply,
    const bool symmetric, const scalarField& source, const scalar size)
{
    const linearSolver::target limits{
        rough_ ? 1e-4 : relTol_, rough_ ? 0 : tolerance_ * size,
        controls_.maxIterations};
    const bool plain = symmetric && !incomplete_
                       && mag(step - preparedStep_) <= 1e-12 * step
                       && (controls_.direct || !thinCurlCurl_)
                       && (!split_ || split_->isExact());

    // The matrix has ones for the idle edges, which are no measure of their
    // rounding errors.
    const linearSolver::linearOperator product = [&](const scalarField& change)
    {
        scalarField load(apply(change));
        if (rough_)
        {
            load += shift_ * change;
        }
        unknowns_.clearIdle(load);
        return load;
    };
    scalarField cleared;
    if (!plain && unknowns_.anyDormant())
    {
        cleared = source;
        unknowns_.clearIdle(cleared);
    }
    linearSolver::result outcome =
        !plain ? iterate(
            product, symmetric, unknowns_.anyDormant() ? cleared : source,
            limits)
        : split_ ? split_->solve(nullptr, true, source, limits)
                 : solver_->solve(source, limits);
    iterations_ = outcome.iterations;
    if (!outcome.converged && std::isfinite(gSumMag(source)))
    {
        failToConverge(
            "The solve for the electric field did not converge in "
            + std::to_string(iterations_)
            + " iterations. Shorten deltaT, or raise 'maxIter' or 'tolerance' "
              "of solvers/B in system/fvSolution.");
    }

    unknowns_.clearIdle(outcome.solution);
    return std::move(outcome.solution);
}

} // namespace mhd
} // namespace Foam
