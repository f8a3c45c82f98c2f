// SPDX-License-Identifier: GPL-3.0-or-later
// One meaning for FOAM_SIGFPE. openfoam.com reads it as a switch. Foundation
// traps whatever its value, and its etc/bashrc sets it empty.

#ifndef vectorFEMHD_trapsCompat_H
#define vectorFEMHD_trapsCompat_H

#include "OSspecific.H"
#include "Switch.H"

#include <cfenv>

namespace Foam
{
namespace mhd
{
namespace compat
{

//- Turn the traps off if FOAM_SIGFPE says so. Tells whether it says anything.
inline bool followTrapSwitch()
{
    const string stated(getEnv("FOAM_SIGFPE"));
#ifndef OPENFOAM
    const Switch wanted(stated, true);
    if (wanted.valid() && !wanted)
    {
        fedisableexcept(FE_ALL_EXCEPT);
    }
#endif
    return !stated.empty();
}

} // namespace compat
} // namespace mhd
} // namespace Foam

#endif
