// SPDX-License-Identifier: GPL-3.0-or-later
// The lines that the edges of a mesh of hexahedra form, across ranks and cyclic
// patches.

#ifndef vectorFEMHD_edgeLines_H
#define vectorFEMHD_edgeLines_H

#include "ghostExchange.H"
#include "mimeticMesh.H"

#include <array>

namespace Foam
{
namespace mhd
{

//- Whether every cell, on every rank, has six faces of four points
bool isAllHexahedra(const polyMesh& mesh);

//- Where an edge goes on: the global number of the next one, or -1 if the line
//  ends; and which of that one's two ends is met
struct nextEdge
{
    label global;
    label end;
};

//- For both ends of each owned edge
using edgeSuccessors = std::vector<std::array<nextEdge, 2>>;

//- The next edge is the one at that point with which an edge shares no face.
//  Lines end at the boundary, and where three or five blocks meet.
edgeSuccessors nextEdges(
    const mimeticMesh& space, const ghostExchange& edges,
    const ghostExchange& points);

} // namespace mhd
} // namespace Foam

#endif
