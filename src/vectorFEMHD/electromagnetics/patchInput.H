// SPDX-License-Identifier: GPL-3.0-or-later
// What both electromagnetic models ask of a case's patches.

#ifndef vectorFEMHD_patchInput_H
#define vectorFEMHD_patchInput_H

#include "volFields.H"

#include <vector>

namespace Foam
{
namespace mhd
{

//- Whether the patch sets a velocity that nowhere leaves the mesh
bool isInlet(const fvPatchVectorField& U);

//- Times at which to look at what changes during the run, its start first
std::vector<scalar> sampleTimes(const Time& time);

//- The values that a patch sets, or that fluid brings in through it
vectorField setValues(const fvPatchVectorField& field);

//- The same at another time
vectorField setValues(const fvPatchVectorField& field, scalar time);

//- The values from zero up that any rank has, the largest first
std::vector<scalar> distinctValues(const UList<scalar>& values);

} // namespace mhd
} // namespace Foam

#endif
