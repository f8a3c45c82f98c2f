// SPDX-License-Identifier: GPL-3.0-or-later
// Writes edge circulations as lines, in VTK's legacy format.

#ifndef vectorFEMHD_edgeExport_H
#define vectorFEMHD_edgeExport_H

#include "mimeticMesh.H"

namespace Foam
{
namespace mhd
{

//- This rank's own edges, with the circulation and the field along each
void writeEdges(
    const fileName& path, const mimeticMesh& space,
    const edgeCirculation& circulation);

} // namespace mhd
} // namespace Foam

#endif
