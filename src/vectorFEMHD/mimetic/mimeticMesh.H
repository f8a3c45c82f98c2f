// SPDX-License-Identifier: GPL-3.0-or-later
// The points, edges and faces of a polyMesh, with grad, curl and div as signed
// incidence, so that curl grad = 0 and div curl = 0 on any mesh.
//
// Edges and points that are images of each other across processor, cyclic,
// empty or wedge patches count once, with one owner and one direction. The two
// sides of a baffle have their own.

#ifndef vectorFEMHD_mimeticMesh_H
#define vectorFEMHD_mimeticMesh_H

#include "cochains.H"
#include "faceImages.H"
#include "sharedNumbering.H"
#include "sparseMatrix.H"

#include <functional>

namespace Foam
{
namespace mhd
{

class mimeticMesh
{
public:
    using vectorFunction = std::function<vector(const point&)>;

    //- An edge of a face, taken in the order of the face's points
    struct faceEdge
    {
        //- Its slot in an edgeCirculation
        label slot;

        //- 1 if that circulation runs the same way, else -1
        label sign;
    };

    explicit mimeticMesh(const polyMesh& mesh);

    const polyMesh& mesh() const { return images_.mesh(); }
    const faceImages& images() const { return images_; }
    const sharedNumbering& points() const { return points_; }
    const sharedNumbering& edges() const { return edges_; }

    //- The edge from point i of a face to its next point
    faceEdge edgeOf(label facei, label i) const;

    //- One of the polyMesh's copies of an edge, in the direction of the slot
    const edge& meshEdge(const label slot) const { return meshEdges_[slot]; }

    //- The slots of that edge's points
    const edge& ends(const label slot) const { return ends_[slot]; }

    //- The slot of point i of a face
    label pointOf(const label facei, const label i) const
    {
        const faceEdge side = edgeOf(facei, i);
        return ends_[side.slot][side.sign < 0];
    }

    //- Edge-point incidence
    sparseMatrix gradMatrix() const;

    //- Face-edge incidence
    const sparseMatrix& curlMatrix() const { return curl_; }

    edgeCirculation grad(const pointValues& values) const;

    faceFlux curl(const edgeCirculation& circulation) const;
    void curl(const edgeCirculation& circulation, faceFlux& result) const;

    //- Net flux out of each cell
    scalarField div(const faceFlux& flux) const;

    //- Line integrals of a field, exact up to cubic ones
    edgeCirculation circulation(const vectorFunction& field) const;

    //- Surface integrals of a field, by its values at the face centres
    faceFlux flux(const vectorFunction& field) const;

private:
    faceImages images_;

    //- Where each face's edges start in signedSlots_
    labelList faceStart_;

    //- Sign times (slot + 1), for each edge of each face
    labelList signedSlots_;

    sharedNumbering points_;
    sharedNumbering edges_;
    edgeList meshEdges_;
    edgeList ends_;
    sparseMatrix curl_;
};

//- Net flux out of each cell, from the flux through every face of the mesh
scalarField netOutflow(const polyMesh& mesh, const scalarField& flux);

//- Over all ranks; VGREAT if any value is not finite
scalar largestMagnitude(const scalarField& values);

//- Largest net flux out of a cell, over the largest flux through a face
scalar relativeDivergence(const polyMesh& mesh, const scalarField& flux);

} // namespace mhd
} // namespace Foam

#endif
