// SPDX-License-Identifier: GPL-3.0-or-later
// Sets the time step from the Courant limits of system/controlDict.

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

//- Does nothing unless adjustTimeStep is on
void adjustTimeStep(Time& time, const stepLimits& limits);

} // namespace mhd
} // namespace Foam

#endif
