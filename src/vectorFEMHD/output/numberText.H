// SPDX-License-Identifier: GPL-3.0-or-later
// Turning numbers into text is most of the cost of writing ASCII results.

#ifndef vectorFEMHD_numberText_H
#define vectorFEMHD_numberText_H

#include <locale>

namespace Foam
{
namespace mhd
{

//- The classic locale, whose streams write the same digits several times
//  faster. That needs the library of GCC 11 or later; with an older one it is
//  the classic locale itself.
std::locale quickNumberLocale();

} // namespace mhd
} // namespace Foam

#endif
