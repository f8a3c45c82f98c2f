// SPDX-License-Identifier: GPL-3.0-or-later
// The table of a field's profile along an axis, from the entry 'file' or
// 'values'.

#ifndef vectorFEMHD_profileTable_H
#define vectorFEMHD_profileTable_H

#include "Time.H"
#include "vector2D.H"

namespace Foam
{
namespace mhd
{

//- Rows of position and flux density, sorted by position. Of a file's several
//  columns, those along the two directions are taken.
List<vector2D> readProfile(
    const Time& time, const dictionary& dict, const vector& axis,
    const vector& fieldDirection);

//- The largest size of the flux density; never zero
scalar peakOf(const UList<vector2D>& table);

} // namespace mhd
} // namespace Foam

#endif
