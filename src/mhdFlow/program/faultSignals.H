// SPDX-License-Identifier: GPL-3.0-or-later
// Ends a run that a floating-point trap or an abort stops with a message and
// exit status 1, not with a signal.
//
// With FOAM_SIGFPE=true, the traps are as in any OpenFOAM solver.
// Where only OpenFOAM's default turns them on, they guard the function objects.
// The solver checks its own fields, and can name the one that has diverged.

#ifndef vectorFEMHD_faultSignals_H
#define vectorFEMHD_faultSignals_H

#include "error.H"

namespace Foam
{
namespace mhd
{

//- Call once OpenFOAM has set its own handlers, after the argList
void catchFaultSignals();

//- The traps that OpenFOAM asked for are on while this lives
class trapScope
{
public:
    trapScope();
    ~trapScope();
    trapScope(const trapScope&) = delete;
    void operator=(const trapScope&) = delete;

    //- Whether any trap is on now
    static bool guards();
};

} // namespace mhd
} // namespace Foam

#endif
