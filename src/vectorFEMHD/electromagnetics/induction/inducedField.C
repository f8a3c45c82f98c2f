// SPDX-License-Identifier: GPL-3.0-or-later

#include "inducedField.H"
#include "fieldLoops.H"
#include "fluxProjection.H"
#include "emptyPolyPatch.H"
#include "linear.H"

namespace Foam
{
namespace mhd
{

namespace
{

template<class GeoField>
GeoField& restartField(const fvMesh& mesh, const word& name, const bool read)
{
    return read ? readField<fullPrecision<GeoField>>(
               mesh, name, dimensionsOf::fluxDensity,
               "a restart needs it, so the folder is incomplete")
                : newField<fullPrecision<GeoField>>(
                    mesh, name, dimensionsOf::fluxDensity);
}

vector
chooseUniformField(const volVectorField& B, const magneticBoundary& boundary)
{
    if (boundary.has(magneticBoundary::kind::fixedField))
    {
        return boundary.meanFixedField();
    }
    const vector lowest = gMin(B.primitiveField());
    if (lowest == gMax(B.primitiveField()))
    {
        return lowest;
    }
    const scalarField& V = B.mesh().V();
    return boundary.has(magneticBoundary::kind::openEnd)
               ? gSum(V * B.primitiveField()) / gSum(V)
               : vector::zero;
}

} // namespace

scalarField interpolatedFlux(const volVectorField& field)
{
    const fvMesh& mesh = field.mesh();
    return scalarField(
        flatten(
            linearInterpolate(field)(),
            vectorField(field.primitiveField(), mesh.faceOwner()))
        & mesh.faceAreas());
}

inducedField::storedFlux::storedFlux(
    const fvMesh& mesh, const word& name, const bool read)
    : onFaces_(restartField<surfaceVectorField>(mesh, name, read))
{
    if (mesh.nSolutionD() < 3)
    {
        outOfPlane_ =
            &restartField<volVectorField>(mesh, name + "OutOfPlane", read);
    }
}

scalarField inducedField::storedFlux::get() const
{
    const fvMesh& mesh = onFaces_.mesh();
    const vectorField onEmpty(
        outOfPlane_
            ? vectorField(outOfPlane_->primitiveField(), mesh.faceOwner())
            : vectorField(mesh.nFaces(), Zero));
    return scalarField(flatten<vector>(onFaces_, onEmpty) & mesh.faceAreas());
}

void inducedField::storedFlux::set(const scalarField& flux)
{
    const fvMesh& mesh = onFaces_.mesh();
    const vectorField& areas = mesh.faceAreas();
    vectorField normalField(flux.size());
    forAll(flux, facei)
    {
        normalField[facei] = flux[facei] / magSqr(areas[facei]) * areas[facei];
    }
    assignFaces<vector>(onFaces_, normalField);
    if (!outOfPlane_)
    {
        return;
    }

    vectorField& cells = outOfPlane_->primitiveFieldRef();
    cells = Zero;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const label n = isA<emptyPolyPatch>(patch) ? patch.size() : 0;
        for (label i = 0; i < n; ++i)
        {
            cells[patch.faceCells()[i]] += 0.5 * normalField[patch.start() + i];
        }
    }
}

inducedField::inducedField(
    const mimeticMesh& space, caseSetup& setup, const volVectorField& B,
    const magneticBoundary& boundary)
    : fvMesh_(setup.mesh),
      space_(space),
      boundary_(boundary),
      stored_(setup.mesh, "inducedFlux", setup.state.found("uniformField"))
{
    const bool restart = setup.state.found("uniformField");
    uniformField_ = chooseUniformField(B, boundary);
    if (restart)
    {
        // Walls that a utility has rounded must not seem to differ from it.
        const vector stored = setup.state.get("uniformField");
        const bool rounded =
            boundary.has(magneticBoundary::kind::fixedField)
            && mag(uniformField_ - stored) < 1e-5 * mag(stored);
        uniformField_ = rounded ? uniformField_ : stored;
        flux_ = project(stored_.get());
    }
    else
    {
        volVectorField induced(
            timeFile(setup.mesh, "inducedStart"),
            B - dimensionedVector("uniform", B.dimensions(), uniformField_));
        refreshCoupled(induced);
        flux_ = project(interpolatedFlux(induced));
    }
    setup.state.set("uniformField", uniformField_);

    old_ = flux_;
    if (timeLevels(setup.mesh, "B").secondOrder)
    {
        const bool read = restart && hasField(setup.mesh, "inducedChange");
        storedChange_ =
            makeUnique<storedFlux>(setup.mesh, "inducedChange", read);
        old_ -= project(storedChange_->get());
    }
}

faceFlux inducedField::project(scalarField flux) const
{
    using kind = magneticBoundary::kind;
    const kind outlet = boundary_.has(kind::openEnd)      ? kind::openEnd
                        : boundary_.has(kind::fixedField) ? kind::fixedField
                                                          : kind::conductor;
    makeSolenoidal(
        "B", space_.images(), boundary_.faces(kind::pseudoVacuum),
        boundary_.faces(outlet), flux);
    return faceFlux(std::move(flux));
}

void inducedField::beginStep()
{
    // A field that decays would be left with the rounding errors of its peak.
    const scalar size = largestMagnitude(flux_);
    peak_ = max(peak_, size);
    if (size < 0.02 * peak_ && size > ROOTVSMALL)
    {
        flux_ = project(flux_);
        old_ = project(old_);
        peak_ = size;
    }

    if (timeLevels(fvMesh_, "B").secondOrder)
    {
        oldChange_ = faceFlux(flux_ - old_);
    }
    copyInto(old_, flux_);
}

void inducedField::store()
{
    stored_.set(flux_);
    if (storedChange_)
    {
        storedChange_->set(flux_ - old_);
    }
}

} // namespace mhd
} // namespace Foam
