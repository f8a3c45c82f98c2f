// SPDX-License-Identifier: GPL-3.0-or-later
// What the heading of a field table's column says: its quantity, its component
// and its unit.

#ifndef vectorFEMHD_columnHeading_H
#define vectorFEMHD_columnHeading_H

#include "fieldTable.H"

namespace Foam
{
namespace mhd
{

//- Understands such as 'x [mm]', 'Points:0', 'mf.By (T) @ I=5', 'B_z_mT', 'Xmm'
//  and 'B/B0'
fieldTable::meaning meaningOf(const std::string& heading);

//- The kind of unit that a position or a field takes
tableUnits::kind kindOf(fieldTable::quantity holds);

} // namespace mhd
} // namespace Foam

#endif
