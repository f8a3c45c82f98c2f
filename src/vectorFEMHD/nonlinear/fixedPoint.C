// SPDX-License-Identifier: GPL-3.0-or-later

#include "fixedPoint.H"
#include "nonlinearSolver.H"

namespace Foam
{
namespace mhd
{

fixedPointResult findFixedPoint(
    scalarField& x, const correctionStep& step, const label maxEvaluations,
    const scalar damping, const label depth)
{
    nonlinearSolver driver(
        {maxEvaluations, damping, depth, false, 0, false},
        {maxEvaluations, VGREAT});
    const bool stopped = driver.solve(
        x,
        [&step](const scalarField& at, scalarField& change) {
            return nonlinearSolver::evaluation{step(at, change), false, false};
        });
    return {driver.monitor().count(), stopped};
}

} // namespace mhd
} // namespace Foam
