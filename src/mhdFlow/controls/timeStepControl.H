// SPDX-License-Identifier: GPL-3.0-or-later
// Checks the times in system/controlDict, and sets the step from its Courant
// limits.

#ifndef vectorFEMHD_timeStepControl_H
#define vectorFEMHD_timeStepControl_H

#include "Time.H"

namespace Foam
{
namespace mhd
{

struct stepLimits
{
    //- Courant numbers per unit time: of the flow, and near the free surface
    scalar flowRate;
    scalar interfaceRate;

    //- The longest step that is stable
    scalar longest;
};

//- Refuse a step that is not positive, and a decimal comma, at which
//  Foundation's Time would stop reading without a word
void checkTimeControls(const Time& time);

//- Does nothing unless adjustTimeStep is on
void adjustTimeStep(Time& time, const stepLimits& limits);

} // namespace mhd
} // namespace Foam

#endif
