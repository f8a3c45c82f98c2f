// SPDX-License-Identifier: GPL-3.0-or-later
// Pairs each boundary face with its image, where it has one.
//
// Processor and cyclic faces have an image across the coupling. A face of an
// empty or wedge patch has the opposite face of its own cell, which makes a
// 2-D mesh a periodic one that is one cell thick.

#ifndef vectorFEMHD_faceImages_H
#define vectorFEMHD_faceImages_H

#include "polyMesh.H"

namespace Foam
{
namespace mhd
{

class faceImages
{
public:
    //- Refuses meshes that the method cannot use, naming the cause
    explicit faceImages(const polyMesh& mesh);

    const polyMesh& mesh() const { return mesh_; }

    bool hasImage(const label facei) const
    {
        return facei >= mesh_.nInternalFaces()
               && paired_[facei - mesh_.nInternalFaces()];
    }

    //- Whether the face is on a boundary of the physical domain
    bool isExterior(const label facei) const
    {
        return facei >= mesh_.nInternalFaces() && !hasImage(facei);
    }

    //- True for exactly one face of each pair, and for all faces without image
    bool isMaster(const label facei) const
    {
        return facei < mesh_.nInternalFaces()
               || master_[facei - mesh_.nInternalFaces()];
    }

    //- Exchange values between images. The list covers the boundary faces.
    void swap(labelList& boundaryValues) const;
    void swap(List<scalar>& boundaryValues) const;

    //- For each boundary face with an image, the value in the image's cell
    scalarField acrossBoundary(const UList<scalar>& cellValues) const;

    //- For each boundary face, the value on its image, not turned
    vectorField onImages(const vectorField& faceValues) const;

    //- Give the second face of each pair the opposite of the first one's flux
    void copyFluxToImages(scalarField& faceFlux) const;

    //- The edge of the image that matches an edge of a face. Edge i joins
    //  points i and i + 1. The two run in opposite directions.
    label imageEdge(label facei, label edgei) const;

    //- Whether the mesh is at most a few cells thick in a uniform or periodic
    //  direction, so that a sparse factorisation is cheap
    bool isThin() const { return thin_; }

    //- Projector onto the directions in which the mesh repeats by translation
    tensor periodicDirections() const;

private:
    void pairWithinCell(label facei, const List<bool>& isFlat);

    template<class Type>
    void swapValues(List<Type>& boundaryValues) const;

    const polyMesh& mesh_;

    // For each boundary face
    List<bool> paired_;
    List<bool> master_;

    //- The opposite face of the same cell, or -1
    labelList opposite_;

    //- The point of the image that matches point 0
    labelList anchor_;

    bool thin_ = false;
};

//- Projector onto the directions that a sum of unit vectors' squares holds
tensor directionsOf(const tensor& squares);

} // namespace mhd
} // namespace Foam

#endif
