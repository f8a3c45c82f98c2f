// SPDX-License-Identifier: GPL-3.0-or-later
// The map that fetches list elements from other ranks.

#ifndef vectorFEMHD_distributionCompat_H
#define vectorFEMHD_distributionCompat_H

#ifdef OPENFOAM
#include <mapDistribute.H>
#else
#include "distributionMap.H"
#endif

namespace Foam
{
namespace mhd
{

namespace compat
{

#ifdef OPENFOAM
using distributionMap = mapDistribute;
#else
using Foam::distributionMap;
#endif

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
