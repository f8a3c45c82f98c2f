// SPDX-License-Identifier: GPL-3.0-or-later
// A force on the fluid. All such forces are summed with the Lorentz force, and
// so meet the pressure on the same faces and walls.

#ifndef vectorFEMHD_bodyForce_H
#define vectorFEMHD_bodyForce_H

#include "vectorField.H"

namespace Foam
{
namespace mhd
{

class bodyForce
{
public:
    virtual ~bodyForce() = default;

    //- Add to a force on the cells of the fluid's mesh, N/m^3
    virtual void addTo(vectorField& force) const = 0;
};

} // namespace mhd
} // namespace Foam

#endif
