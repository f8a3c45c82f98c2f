// SPDX-License-Identifier: GPL-3.0-or-later
// The translations, rotations and mirror planes by which a mesh stands for a
// larger body.

#ifndef vectorFEMHD_meshSymmetry_H
#define vectorFEMHD_meshSymmetry_H

#include "faceImages.H"

#include <vector>

namespace Foam
{
namespace mhd
{

//- The faces of a patch that lie in one plane
struct patchPlane
{
    label patch;

    //- Outward, and its product with any point of the plane
    vector normal;
    scalar offset;

    //- This rank's faces, by their index in the mesh
    labelList faces;
};

//- The same planes, in the same order, on all ranks. A curved patch counts as
//  one plane.
std::vector<patchPlane> planesOf(const polyPatch& patch);

//- Whether the mesh itself says that the patch is a mirror
bool isMirror(const polyPatch& patch);

//- The part of a uniform field whose flux crosses a plane that is endless both
//  ways. No electric field that repeats with the mesh can change it.
tensor trappedPart(const tensor& endlessDirections);

class meshSymmetry
{
public:
    explicit meshSymmetry(const faceImages& images);

    //- Projector onto the directions in which the body repeats, by translation
    //  or between two mirrors
    const tensor& endless() const { return endless_; }

    //- Projector onto the uniform fields that the mesh's rotation leaves alone
    const tensor& invariant() const { return invariant_; }

    //- The middle of the mesh, moved to its axis and its mirror planes
    const point& centre() const { return centre_; }

private:
    tensor endless_;
    tensor invariant_;
    point centre_;
};

} // namespace mhd
} // namespace Foam

#endif
