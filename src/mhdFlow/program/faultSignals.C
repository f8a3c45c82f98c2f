// SPDX-License-Identifier: GPL-3.0-or-later

#include "faultSignals.H"
#include "trapsCompat.H"
#include "IOstreams.H"

#include <cfenv>
#include <csignal>
#include <cstdlib>

#include <unistd.h>

namespace Foam
{
namespace mhd
{

namespace
{

//- The traps that are off outside a trapScope
int heldTraps = 0;

void endAtTrap(int)
{
    std::signal(SIGFPE, SIG_DFL);
    fedisableexcept(FE_ALL_EXCEPT);
    std::cout.flush();
    error::printStack(Perr);
    std::cerr << "\n--> FOAM FATAL ERROR:\nA floating-point trap stopped the "
                 "run, in the function at the top of the stack above. Either "
                 "the run diverged, and needs a shorter 'deltaT', or a "
                 "boundary condition, model or function object divided by "
                 "zero. Earlier results are intact. FOAM_SIGFPE=false turns "
                 "the traps off."
              << std::endl;
    _exit(1);
}

//- OpenFOAM has printed its message
void endAtAbort(int)
{
    _exit(1);
}

} // namespace

void catchFaultSignals()
{
    if (!std::getenv("FOAM_ABORT"))
    {
        std::signal(SIGABRT, endAtAbort);
        std::signal(SIGFPE, endAtTrap);
    }
    if (!compat::followTrapSwitch() && fegetexcept() > 0)
    {
        heldTraps = fedisableexcept(FE_ALL_EXCEPT);
        Info << "The traps guard only the function objects, unless FOAM_SIGFPE "
                "is true"
             << nl << endl;
    }
}

trapScope::trapScope()
{
    // An exception that is still flagged would set its trap off.
    if (heldTraps)
    {
        std::feclearexcept(FE_ALL_EXCEPT);
        feenableexcept(heldTraps);
    }
}

trapScope::~trapScope()
{
    fedisableexcept(heldTraps);
}

bool trapScope::guards()
{
    return fegetexcept() > 0;
}

} // namespace mhd
} // namespace Foam
