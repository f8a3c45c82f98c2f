// SPDX-License-Identifier: GPL-3.0-or-later
// The maps between cells and faces by which a force meets the flow. They come
// in pairs that are transposes, so no power is gained or lost on the way:
//
//     velocity(flux)     work(force)
//     flux(velocity)     force(work)
//
// Work is a force's integral from a face's owner to the centre beyond, and so
// compares directly with a difference of pressure. Values are on all faces, in
// the order of the polyMesh.

#ifndef vectorFEMHD_faceStencil_H
#define vectorFEMHD_faceStencil_H

#include "faceImages.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{
namespace mhd
{

class faceStencil
{
public:
    enum class kind : char
    {
        //- Between two cells
        link,

        //- The pressure is set, and moves fluid through it
        open,

        //- Of a wedge: it moves with its cell
        own,

        //- Its flux is set
        closed,

        //- Of an empty patch
        flat
    };

    faceStencil(const faceImages& images, const volScalarField& p);

    const fvMesh& mesh() const { return mesh_; }
    const faceImages& images() const { return images_; }

    kind operator[](const label facei) const
    {
        return facei < nInternal_ ? kind::link : kinds_[facei - nInternal_];
    }

    //- Whether any rank has a link across a patch
    bool isCoupled() const { return coupled_; }

    //- Whether the face's flux is an unknown
    bool isFree(const label facei) const
    {
        return (*this)[facei] == kind::link || (*this)[facei] == kind::open;
    }

    labelList closed() const;

    //- The closed faces where pressure rises to balance the normal force
    const labelList& walls() const { return walls_; }

    //- The owner's part of the way across each face. Fluid goes to the faces
    //  by these weights, which makes divergence the transpose of the gradient.
    const scalarField& share() const { return share_; }

    //- From the owner's centre to the one beyond, or to an exterior face's own
    vector span(label facei) const;

    //- The moment of each cell's fluxes. It has no part along empty directions.
    vectorField velocity(const scalarField& flux) const;

    //- Turns that moment into a velocity that is exact for a uniform flow, also
    //  where faces are warped. A force goes back by the transpose.
    const tensorField& unwarping() const;

    //- None is done through closed faces
    scalarField work(const vectorField& force) const;

    //- Zero where the face is not free
    scalarField flux(const vectorField& velocity) const;

    vectorField force(const scalarField& work) const;

    //- The force along each face's normal, times its area, for the projection's
    //  Laplacian to balance. The force in the cells gives the skew part.
    scalarField
    normalForce(const scalarField& work, const vectorField& force) const;

    //- The rise of a field across each free face
    scalarField rise(const volScalarField& field) const;

    //- A cell field's mean about each face
    scalarField mean(const scalarField& values) const;

    //- Each face's area over its normal distance, m
    scalarField conductance() const;

    //- The flux by the part of a work that the cells do not feel, each cell's
    //  weighted by its mobility. This is Rhie and Chow's term, in a form that
    //  dissipates on any mesh: the gradient of a sum of squares.
    scalarField
    rhieChowFlux(const scalarField& work, const scalarField& mobility) const;

    //- For each cell, the most power that its part of that flux can take, over
    //  what the conductances alone would. It exceeds one on skewed cells.
    scalarField rhieChowBounds() const;

#ifndef VECTORFEMHD_NO_DEPRECATED
    scalarField
    unfeltFlux(const scalarField& work, const scalarField& mobility) const
    {
        return rhieChowFlux(work, mobility);
    }
#endif

    //- Add to each coupled face its image's value, times a sign
    void addImages(scalarField& values, scalar sign) const;

private:
    const fvMesh& mesh_;
    const faceImages& images_;
    const label nInternal_;
    List<kind> kinds_;

    //- The boundary faces that are not flat
    labelList boundary_;
    labelList walls_;

    scalarField share_;
    vectorField boundarySpans_;
    bool coupled_ = false;
    bool skew_ = false;
    mutable tensorField unwarping_;
};

} // namespace mhd
} // namespace Foam

#endif
