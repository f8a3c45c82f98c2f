// SPDX-License-Identifier: GPL-3.0-or-later
// Control over when a run writes.

#ifndef vectorFEMHD_outputCompat_H
#define vectorFEMHD_outputCompat_H

#include "Time.H"

namespace Foam
{
namespace mhd
{

namespace compat
{

//- Make this step a write time, without writing yet
inline void writeThisStep(Time& time)
{
    // Time has no setter for this flag, but lets derived classes name it.
    struct access : Time
    {
        static bool Time::*flag() { return &access::writeTime_; }
    };
    time.*access::flag() = true;
}

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
