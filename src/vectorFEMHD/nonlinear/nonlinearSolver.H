// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where a correction vanishes, by Anderson's acceleration of
//
//     x += damping correction(x)
//
// The correction is a preconditioned residual: a Newton step with a matrix from
// earlier, a cycle of multigrid, or a Picard pass. PETSc's Anderson takes
// normal equations, which lose the long history that a stiff step needs.

#ifndef vectorFEMHD_nonlinearSolver_H
#define vectorFEMHD_nonlinearSolver_H

#include "convergenceMonitor.H"
#include "scalarField.H"

#include <functional>

namespace Foam
{
namespace mhd
{

class nonlinearSolver
{
public:
    struct controls
    {
        label maxEvaluations;
        scalar damping;

        //- The most corrections that are combined
        label depth;

        //- For many weak corrections: a history that slides, and takes a
        //  quarter of the memory. Else it is exact, and restarts when full.
        bool compact;

        //- Converged once the correction is this part of the first
        scalar reduction;

        //- Whether fallBack() is wanted
        bool fallsBack;
    };

    //- What the problem says of a correction. All ranks must agree.
    struct evaluation
    {
        bool converged;

        //- Whether it is that of equations held from an earlier x
        bool lagged;

        //- Whether the preconditioner has changed since the last
        bool renewed;
    };

    using problem =
        std::function<evaluation(const scalarField& x, scalarField& change)>;

    nonlinearSolver(const controls& given, const convergenceMonitor& monitor)
        : controls_(given),
          monitor_(monitor)
    {
    }

    //- Tells whether it converged. Leaves x where the problem last saw it.
    bool solve(scalarField& x, const problem& correct);

    const convergenceMonitor& monitor() const { return monitor_; }

    //- Of a compact history: how much larger than its correction an error has
    //  been of late. Else one.
    scalar gain() const { return gain_; }

    //- Where to go on from after a stall: a damped step beyond the x of the
    //  least correction. Empty if no correction was finite.
    const scalarField& fallBack() const { return fallBack_; }

private:
    template<class Stored>
    bool iterate(scalarField& x, const problem& correct);

    const controls controls_;
    convergenceMonitor monitor_;
    scalar gain_ = 1;
    scalarField fallBack_;
};

} // namespace mhd
} // namespace Foam

#endif
