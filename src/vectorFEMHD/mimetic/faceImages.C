// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceImages.H"
#include "dictionaryInput.H"
#include "cyclicPolyPatch.H"
#include "emptyPolyPatch.H"
#include "processorCyclicPolyPatch.H"
#include "wedgePolyPatch.H"
#include "syncTools.H"

namespace Foam
{
namespace mhd
{

namespace
{

void checkSupported(const polyMesh& mesh)
{
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const word& type = patch.type();
        for (const char* kind : {"AMI", "ACMI", "overset", "nonConformal"})
        {
            if (type.find(kind) != std::string::npos)
            {
                refuse(
                    "The patch '" + patch.name()
                    + "' in polyMesh/boundary has type " + type
                    + ". AMI, overset and non-conformal patches are not "
                      "supported. Use a conformal mesh with cyclic patches.");
            }
        }
    }

    label nInverted = 0;
    for (const scalar volume : mesh.cellVolumes())
    {
        nInverted += volume <= ROOTVSMALL;
    }
    if (returnReduce(nInverted, sumOp<label>()))
    {
        refuse("The mesh has inverted cells, whose volume is zero or negative. "
               "Find them with checkMesh, and mend the mesh.");
    }
}

} // namespace

faceImages::faceImages(const polyMesh& mesh)
    : mesh_(mesh),
      paired_(mesh.nFaces() - mesh.nInternalFaces(), false),
      master_(paired_.size(), true),
      opposite_(paired_.size(), -1),
      anchor_(paired_.size(), 0)
{
    checkSupported(mesh);

    const label nInternal = mesh.nInternalFaces();
    List<bool> isFlat(mesh.nFaces(), false);
    label nPeriodic = 0;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        const bool flat =
            isA<emptyPolyPatch>(patch) || isA<wedgePolyPatch>(patch);
        if (flat || isA<cyclicPolyPatch>(patch)
            || isA<processorCyclicPolyPatch>(patch))
        {
            nPeriodic += patch.size();
        }
        forAll(patch, i)
        {
            const label facei = patch.start() + i;
            isFlat[facei] = flat;
            if (patch.coupled())
            {
                paired_[facei - nInternal] = true;
                master_[facei - nInternal] =
                    refCast<const coupledPolyPatch>(patch).owner();
            }
        }
    }

    forAll(isFlat, facei)
    {
        if (isFlat[facei])
        {
            pairWithinCell(facei, isFlat);
        }
    }

    thin_ = returnReduce(nPeriodic - 0.45 * mesh.nCells(), sumOp<scalar>()) > 0;
}

void faceImages::pairWithinCell(const label facei, const List<bool>& isFlat)
{
    const faceList& faces = mesh_.faces();
    const vectorField& areas = mesh_.faceAreas();
    const cell& cellFaces = mesh_.cells()[mesh_.faceOwner()[facei]];

    label opposite = -1;
    for (const label other : cellFaces)
    {
        if (isFlat[other]
            && (areas[other] & areas[facei]) < -0.5 * magSqr(areas[facei])
            && faces[other].size() == faces[facei].size())
        {
            opposite = other;
        }
    }

    // Point 0 is on the axis of a wedge, or one edge away from its image.
    const label first = faces[facei][0];
    label anchor = opposite < 0 ? -1 : faces[opposite].which(first);
    for (label i = 0; opposite >= 0 && anchor < 0 && i < cellFaces.size(); ++i)
    {
        const face& side = faces[cellFaces[i]];
        const label at = side.which(first);
        if (at >= 0)
        {
            for (const label next : {side.nextLabel(at), side.prevLabel(at)})
            {
                if (faces[facei].which(next) < 0)
                {
                    anchor = max(anchor, faces[opposite].which(next));
                }
            }
        }
    }
    if (anchor < 0)
    {
        refuse(
            "The patch '"
            + mesh_.boundaryMesh()[mesh_.boundaryMesh().whichPatch(facei)]
                  .name()
            + "' in polyMesh/boundary is empty or wedge, but the mesh is not "
              "one cell thick across it. Check the mesh with checkMesh.");
    }

    const label i = facei - mesh_.nInternalFaces();
    paired_[i] = true;
    // All masters of one plane point the same way, whatever its direction.
    master_[i] =
        ((areas[facei] - areas[opposite]) & vector(1, M_SQRT2, M_PI)) > 0;
    opposite_[i] = opposite - mesh_.nInternalFaces();
    anchor_[i] = anchor;
}

template<class Type>
void faceImages::swapValues(List<Type>& boundaryValues) const
{
    syncTools::swapBoundaryFaceList(mesh_, boundaryValues);
    forAll(opposite_, i)
    {
        if (opposite_[i] > i)
        {
            std::swap(boundaryValues[i], boundaryValues[opposite_[i]]);
        }
    }
}

void faceImages::swap(labelList& boundaryValues) const
{
    swapValues(boundaryValues);
}

void faceImages::swap(List<scalar>& boundaryValues) const
{
    swapValues(boundaryValues);
}

scalarField faceImages::acrossBoundary(const UList<scalar>& cellValues) const
{
    scalarField values(paired_.size());
    forAll(values, i)
    {
        values[i] = cellValues[mesh_.faceOwner()[mesh_.nInternalFaces() + i]];
    }
    swap(values);
    return values;
}

void faceImages::copyFluxToImages(scalarField& faceFlux) const
{
    const label nInternal = mesh_.nInternalFaces();
    scalarField other(SubList<scalar>(faceFlux, paired_.size(), nInternal));
    swap(other);
    forAll(other, i)
    {
        if (!master_[i])
        {
            faceFlux[nInternal + i] = -other[i];
        }
    }
}

vectorField faceImages::onImages(const vectorField& faceValues) const
{
    vectorField values(paired_.size());
    scalarField part(values.size());
    for (direction k = 0; k < 3; ++k)
    {
        forAll(part, i)
        {
            part[i] = faceValues[mesh_.nInternalFaces() + i][k];
        }
        swap(part);
        values.replace(k, part);
    }
    return values;
}

tensor faceImages::periodicDirections() const
{
    const vectorField centres(onImages(mesh_.faceCentres()));
    const vectorField areas(onImages(mesh_.faceAreas()));

    tensor sum(Zero);
    forAll(paired_, i)
    {
        const label facei = mesh_.nInternalFaces() + i;
        const vector shift = centres[i] - mesh_.faceCentres()[facei];
        const scalar depth =
            mag(mesh_.faceCentres()[facei]
                - mesh_.cellCentres()[mesh_.faceOwner()[facei]]);
        if (paired_[i] && mag(shift) > depth
            && mag(areas[i] + mesh_.faceAreas()[facei]) < 1e-4 * mag(areas[i]))
        {
            sum += shift * shift / magSqr(shift);
        }
    }
    return directionsOf(returnReduce(sum, sumOp<tensor>()));
}

tensor directionsOf(const tensor& squares)
{
    tensor projector(Zero);
    for (const vector& row : {squares.x(), squares.y(), squares.z()})
    {
        const vector rest = row - (projector & row);
        if (mag(rest) > max(1e-3, 1e-7 * tr(squares)))
        {
            projector += rest * rest / magSqr(rest);
        }
    }
    return projector;
}

label faceImages::imageEdge(const label facei, const label edgei) const
{
    const label n = mesh_.faces()[facei].size();
    return (anchor_[facei - mesh_.nInternalFaces()] - edgei - 1 + n) % n;
}

} // namespace mhd
} // namespace Foam
