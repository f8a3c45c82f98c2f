// SPDX-License-Identifier: GPL-3.0-or-later

#include "fixedPoint.H"
#include "fieldLoops.H"
#include "PstreamReduceOps.H"

#include <numeric>

namespace Foam
{
namespace mhd
{

void andersonHistory::reduceBy(scalarField& correction, scalarField& x) const
{
    for (size_t i = 0; i < corrections_.size(); ++i)
    {
        const scalarField& along = corrections_[i];
        const scalarField& moved = positions_[i];
        const scalar part = returnReduce(
            localDot(along, correction, along.size()), sumOp<scalar>());
        forAll(x, k)
        {
            correction[k] -= part * along[k];
            x[k] -= part * moved[k];
        }
    }
}

void andersonHistory::add(scalarField& correction, scalarField& x)
{
    const scalar whole = gSumSqr(correction);
    reduceBy(correction, x);
    const scalar rest = gSumSqr(correction);
    if (rest > 1e-16 * whole)
    {
        corrections_.emplace_back(correction / Foam::sqrt(rest));
        positions_.emplace_back(x / Foam::sqrt(rest));
        gains_.push_back(gSumSqr(x) / rest);
    }
}

scalar andersonHistory::gain() const
{
    const scalar all = std::accumulate(gains_.begin(), gains_.end(), 0.0);
    return max(Foam::sqrt(all / max(size(), 1)), 1);
}

fixedPointResult findFixedPoint(
    scalarField& x, const correctionStep& step, const label maxEvaluations,
    const scalar damping, const label depth)
{
    scalarField correction(x.size());
    fixedPointResult result{1, step(x, correction)};
    andersonHistory history;
    scalar firstNorm = -1;
    while (!result.stopped && result.evaluations < maxEvaluations)
    {
        const scalar norm = gSumSqr(correction);
        if (!std::isfinite(norm))
        {
            break;
        }

        // What was learnt far from the solution misleads close to it.
        if (firstNorm < 0 || history.size() >= depth
            || norm < 1e-10 * firstNorm)
        {
            history.clear();
            firstNorm = norm;
        }
        scalarField change(-correction);
        scalarField move(-x);
        history.reduceBy(correction, x);
        x += damping * correction;
        result.stopped = step(x, correction);
        ++result.evaluations;
        change += correction;
        move += x;
        if (!result.stopped)
        {
            history.add(change, move);
        }
    }
    return result;
}

} // namespace mhd
} // namespace Foam
