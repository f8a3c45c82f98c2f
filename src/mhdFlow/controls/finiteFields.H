// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps values that are not finite out of the results.

#ifndef vectorFEMHD_finiteFields_H
#define vectorFEMHD_finiteFields_H

#include "fvMesh.H"

namespace Foam
{
namespace mhd
{

//- Stop, because the named quantity is out of all bounds
[[noreturn]] void refuseDivergence(const Time& time, const std::string& what);

//- Stop if any field that is to be written holds a value that is not finite
void checkResults(const fvMesh& mesh);

//- Whether the object is a field that holds such a value, on any rank
bool isSpoilt(const regIOobject& object);

} // namespace mhd
} // namespace Foam

#endif
