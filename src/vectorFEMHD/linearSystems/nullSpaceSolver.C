// SPDX-License-Identifier: GPL-3.0-or-later

#include "nullSpaceSolver.H"
#include "gmres.H"
#include "rankSums.H"

#include <random>

namespace Foam
{
namespace mhd
{

namespace
{

//- Each vector of GMRES takes as much memory as a hundredth of the factors. A
//  restart costs few iterations, unless there are slow modes, as of a buoyant
//  flow between insulating walls. So it starts short, and is made four times as
//  long after so many cycles.
const label firstRestart = 15;
const label longestRestart = 240;
const label mostCycles = 6;

//- Beside a unit diagonal, a coupling one way only is scaled to this
const scalar leastCoupling = 3e-3;

scalarField randomValues(const label size)
{
    std::mt19937 generator(1);
    std::uniform_real_distribution<scalar> uniform(-1, 1);
    scalarField values(size);
    for (scalar& value : values)
    {
        value = uniform(generator);
    }
    return values;
}

scalarField reciprocalRoot(scalarField values)
{
    for (scalar& value : values)
    {
        value = value > 0 ? 1 / Foam::sqrt(value) : 0;
    }
    return values;
}

} // namespace

nullSpaceSolver::nullSpaceSolver(
    linearSolver::linearOperator apply, distributedMatrix matrix, basis columns,
    std::string options)
    : apply_(std::move(apply)),
      options_(std::move(options)),
      sparse_(std::move(columns.local)),
      dense_(std::move(columns.global)),
      restart_(firstRestart)
{
    galerkinLevel::border dense(matrix, sparse_, columns.coarse, dense_);
    makeLevels(
        overlappingSystem(std::move(matrix), sparse_), columns,
        std::move(dense));
    coarse_->factorise();
}

void nullSpaceSolver::makeLevels(
    overlappingSystem system, basis& columns, galerkinLevel::border dense)
{
    const scalarField power(mag(system.diagonal()));
    coarse_.reset(new galerkinLevel(
        system, power, std::move(columns.coarse), std::move(dense)));

    rowScales_ = reciprocalRoot(power);
    columnScales_ = rowScales_;
    balance(system, columns.unweighted);
    columns.gauge.scale(
        scalarField(sqrt(power)),
        reciprocalRoot(columns.gauge.columnSquares(power)));
    factors_.reset(new overlappingFactors(
        system, rowScales_, columnScales_, std::move(columns.gauge),
        columns.places));
}

void nullSpaceSolver::balance(
    const overlappingSystem& system, const scalarField& own)
{
    const scalar count = gSum(own);
    if (count == 0)
    {
        return;
    }
    const auto coupling = [&](const scalarField& from)
    {
        const scalarField image(
            rowScales_
            * system.times(columnScales_ * from * randomValues(from.size())));
        return Foam::sqrt(3 * gSum((1 - from) * sqr(image)) / count);
    };
    const scalar forward = coupling(own);
    const scalar back = coupling(scalarField(1 - own));
    const scalar wanted = max(Foam::sqrt(forward * back), leastCoupling);
    const scalarField similarity(
        1 - own
        + own
              * (forward > 0 ? forward / wanted
                 : back > 0  ? wanted / back
                             : 1));
    rowScales_ *= similarity;
    columnScales_ /= similarity;
}

scalarField nullSpaceSolver::denseScales() const
{
    // A dense column's own power may be far below what it exchanges.
    scalarField powers(dense_.nRows());
    forAll(powers, k)
    {
        const scalarField column(wholeRow(dense_, k));
        const scalarField image(apply_(column));
        powers[k] = mag(gSumProd(column, image))
                    + gSumSqr(rowScales_ * sparse_.transposeTimes(image));
    }
    return reciprocalRoot(powers);
}

scalarField nullSpaceSolver::densePart(const scalarField& y) const
{
    scalarField values(dense_.nRows(), 0.0);
    std::copy(y.begin() + rowScales_.size(), y.end(), values.begin());
    return values;
}

scalarField
nullSpaceSolver::joined(scalarField sparse, const scalarField& dense)
{
    if (Pstream::master() && dense.size())
    {
        sparse.append(dense);
    }
    return sparse;
}

scalarField nullSpaceSolver::expand(const scalarField& y) const
{
    scalarField values(densePart(y) * denseScales_);
    if (values.size())
    {
        sumOverRanks(values);
    }
    scalarField x(dense_.transposeTimes(values));
    const scalarField scaled(
        SubField<scalar>(y, columnScales_.size()) * columnScales_);
    sparse_.addProduct(1, scaled.cdata(), x.data());
    return x;
}

scalarField nullSpaceSolver::restrict(const scalarField& x) const
{
    scalarField values(dense_(x) * denseScales_);
    if (values.size())
    {
        sumOverRanks(values);
    }
    return joined(scalarField(sparse_.transposeTimes(x) * rowScales_), values);
}

scalarField nullSpaceSolver::precondition(const scalarField& residual)
{
    const auto unscaled = [](const scalarField& values, scalarField scales)
    {
        forAll(scales, i)
        {
            scales[i] = scales[i] > 0 ? values[i] / scales[i] : 0;
        }
        return scales;
    };
    scalarField sparse(unscaled(residual, rowScales_));
    scalarField dense(unscaled(densePart(residual), denseScales_));
    coarse_->correct(sparse, dense);
    const scalarField smooth(
        joined(unscaled(sparse, columnScales_), unscaled(dense, denseScales_)));
    sparse.clear();
    return scalarField(
        smooth
        + factors_->solve(
            scalarField(residual - restrict(times(expand(smooth))))));
}

linearSolver::result
nullSpaceSolver::solve(const scalarField& source, const scalar relTol)
{
    if (denseScales_.size() < dense_.nRows())
    {
        denseScales_ = denseScales();
    }
    const auto apply = [this](const scalarField& y)
    { return restrict(times(expand(y))); };
    const scalarField whole(restrict(source));
    const auto iterate = [&](const scalarField& left, const scalar reduction)
    {
        return fixedGmres(
            apply, [this](const scalarField& y) { return precondition(y); },
            left, {reduction, 0, mostCycles * restart_}, restart_, options_);
    };
    linearSolver::result outcome = iterate(whole, relTol);
    while (!outcome.converged && outcome.iterations >= mostCycles * restart_
           && restart_ < longestRestart)
    {
        restart_ *= 4;
        const scalarField left(whole - apply(outcome.solution));
        const linearSolver::result more = iterate(
            left,
            min(relTol * Foam::sqrt(gSumSqr(whole) / (gSumSqr(left) + VSMALL)),
                0.5));
        outcome.solution += more.solution;
        outcome.iterations += more.iterations;
        outcome.converged = more.converged;
    }
    outcome.solution = expand(outcome.solution);
    return outcome;
}

} // namespace mhd
} // namespace Foam
