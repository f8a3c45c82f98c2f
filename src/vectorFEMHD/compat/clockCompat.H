// SPDX-License-Identifier: GPL-3.0-or-later
// Sets what a Time reads from the file uniform/time, on a rank that lacks it.

#ifndef vectorFEMHD_clockCompat_H
#define vectorFEMHD_clockCompat_H

#include "Time.H"

namespace Foam
{
namespace mhd
{

namespace compat
{

#ifdef OPENFOAM

//- Derived only to name members for which Time has no setters
struct clockAccess : Time
{
    static void set(Time& time, const label index, const scalar step)
    {
        time.*& clockAccess::timeIndex_ = index;
        time.*& clockAccess::startTimeIndex_ = index;
        time.*& clockAccess::deltaT_ = step;
        time.*& clockAccess::deltaTSave_ = step;
    }
};

inline void setClock(Time& time, const label index, const scalar step)
{
    clockAccess::set(time, index, step);
}

#else

inline void setClock(Time& time, const label index, const scalar step)
{
    time.setTime(time.value(), index);
    time.setDeltaTNoAdjust(step);
}

#endif

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
