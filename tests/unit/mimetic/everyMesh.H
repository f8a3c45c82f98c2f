// SPDX-License-Identifier: GPL-3.0-or-later
// Runs a property on each kind of random mesh, with several seeds.

#ifndef vectorFEMHD_everyMesh_H
#define vectorFEMHD_everyMesh_H

#include "randomMesh.H"

#include <gtest/gtest.h>

namespace Foam
{
namespace mhd
{

template<class Property>
void onEveryMesh(const Property& property)
{
    for (const cellKind kind :
         {cellKind::hexahedra, cellKind::tetrahedra, cellKind::polyhedra})
    {
        for (unsigned seed = 1; seed <= 4; ++seed)
        {
            SCOPED_TRACE(
                "kind " + std::to_string(int(kind)) + ", seed "
                + std::to_string(seed));
            randomMesh mesh(kind, seed);
            property(mesh, kind);
        }
    }
}

} // namespace mhd
} // namespace Foam

#endif
