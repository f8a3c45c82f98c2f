// SPDX-License-Identifier: GPL-3.0-or-later

#include "fixedPoint.H"
#include "andersonHistory.H"

namespace Foam
{
namespace mhd
{

fixedPointResult findFixedPoint(
    scalarField& x, const correctionStep& step, const label maxEvaluations,
    const scalar damping, const label depth)
{
    scalarField correction(x.size());
    fixedPointResult result{1, step(x, correction)};
    andersonHistory<scalar> history(damping, false);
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
        history.advance(correction, x);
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
