// SPDX-License-Identifier: GPL-3.0-or-later

#include "nonlinearSolver.H"
#include "andersonHistory.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- What was learnt far from the solution misleads close to it. So an exact
//  history restarts once the correction has fallen by this factor.
const scalar historyRange = 1e-5;

//- A whole step may be what led astray
const scalar fallBackDamping = 0.6;

} // namespace

template<class Stored>
bool nonlinearSolver::iterate(scalarField& x, const problem& correct)
{
    andersonHistory<Stored> history(controls_.damping, controls_.compact);
    scalarField change(x.size());
    scalarField lastX;
    scalarField lastChange;
    scalar restartedAt = 1;
    for (bool wasLagged = false;;)
    {
        const evaluation now = correct(x, change);
        const scalar norm = Foam::sqrt(gSumSqr(change));
        const bool least = monitor_.record(norm);
        if (now.converged
            || (!now.lagged && monitor_.reduction() < controls_.reduction))
        {
            return true;
        }
        if (least && controls_.fallsBack)
        {
            fallBack_ = x + fallBackDamping * change;
        }
        if (monitor_.isStalled() || !std::isfinite(norm)
            || monitor_.count() >= controls_.maxEvaluations)
        {
            return false;
        }

        // A pair tells nothing if the equations jumped within it.
        if (monitor_.count() > 1 && (now.lagged || !wasLagged))
        {
            if (history.size() == controls_.depth)
            {
                history.dropOldest();
            }
            lastChange = change - lastChange;
            lastX = x - lastX;
            history.add(lastChange, lastX);
        }
        const bool spent = history.size() == controls_.depth
                           || monitor_.reduction() < historyRange * restartedAt;
        if (now.renewed || (spent && !controls_.compact))
        {
            history.clear();
            restartedAt = monitor_.reduction();
        }
        gain_ = controls_.compact ? history.gain() : 1;
        wasLagged = now.lagged;
        lastX = x;
        lastChange = change;
        history.advance(change, x);
    }
}

bool nonlinearSolver::solve(scalarField& x, const problem& correct)
{
    return controls_.compact ? iterate<float>(x, correct)
                             : iterate<double>(x, correct);
}

} // namespace mhd
} // namespace Foam
