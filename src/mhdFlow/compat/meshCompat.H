// SPDX-License-Identifier: GPL-3.0-or-later
// Zones and patch values of a mesh that is a part of another, for openfoam.com
// and Foundation.

#ifndef vectorFEMHD_meshCompat_H
#define vectorFEMHD_meshCompat_H

#include "foamCompat.H"

#ifndef OPENFOAM
#include "reverseFieldMapper.H"
#endif

namespace Foam
{
namespace mhd
{

namespace compat
{

#ifdef OPENFOAM

inline cellZone* newZone(
    const word& name, const labelList& cells, const label index,
    const polyMesh& mesh)
{
    return new cellZone(name, cells, index, mesh.cellZones());
}

inline faceZone* newZone(
    const word& name, const labelList& faces, const boolList& flips,
    const label index, const polyMesh& mesh)
{
    return new faceZone(name, faces, flips, index, mesh.faceZones());
}

inline bool isFlipped(const faceZone& zone, const label i)
{
    return zone.flipMap()[i];
}

//- Give the faces of a patch the values and the state of a part of it
template<class PatchField>
void takePart(PatchField& whole, const PatchField& part, const labelList& faces)
{
    whole.rmap(part, faces);
}

#else

inline cellZone*
newZone(const word& name, const labelList& cells, label, const polyMesh& mesh)
{
    return new cellZone(name, cells, mesh.cellZones());
}

inline faceZone* newZone(
    const word& name, const labelList& faces, const boolList& flips, label,
    const polyMesh& mesh)
{
    return new faceZone(name, faces, flips, mesh.faceZones());
}

inline bool isFlipped(const faceZone& zone, const label i)
{
    return zone.oriented() && zone.flipMap()[i];
}

template<class PatchField>
void takePart(PatchField& whole, const PatchField& part, const labelList& faces)
{
    whole.map(part, reverseFieldMapper(faces));
}

#endif

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
