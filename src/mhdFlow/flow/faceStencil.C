// SPDX-License-Identifier: GPL-3.0-or-later

#include "faceStencil.H"
#include "caseFiles.H"
#include "cellElements.H"
#include "patchRoles.H"
#include "linear.H"
#include "wedgeFvPatch.H"

namespace Foam
{
namespace mhd
{

namespace
{

vectorField spansTo(const fvPatch& patch)
{
    vectorField spans(
        patch.coupled() ? patch.delta() : patch.Cf() - patch.Cn());
    if (isA<wedgeFvPatch>(patch))
    {
        // The faces' centres lie nearer the axis than the cell's. A radial
        // force must not push through them.
        const vector& round =
            refCast<const wedgePolyPatch>(patch.patch()).centreNormal();
        spans = (spans & round) * round;
    }
    return spans;
}

} // namespace

faceStencil::faceStencil(const faceImages& images, const volScalarField& p)
    : mesh_(p.mesh()),
      images_(images),
      nInternal_(mesh_.nInternalFaces()),
      kinds_(mesh_.nFaces() - nInternal_, kind::flat),
      share_(1 - flatten(mesh_.weights())),
      boundarySpans_(kinds_.size(), Zero)
{
    DynamicList<label> boundary;
    DynamicList<label> walls;
    for (const fvPatchScalarField& field : p.boundaryField())
    {
        const fvPatch& patch = field.patch();
        const vectorField spans(spansTo(patch));
        coupled_ = coupled_ || patch.coupled();
        forAll(patch, i)
        {
            const label facei = patch.start() + i;
            boundary.append(facei);
            if (takesNormalForce(field))
            {
                walls.append(facei);
            }
            boundarySpans_[facei - nInternal_] = spans[i];
            share_[facei] = patch.coupled() ? share_[facei] : 1;
            kinds_[facei - nInternal_] = patch.coupled()            ? kind::link
                                         : isA<wedgeFvPatch>(patch) ? kind::own
                                         : field.fixesValue()       ? kind::open
                                                              : kind::closed;
        }
    }
    boundary_.transfer(boundary);
    walls_.transfer(walls);
    reduce(coupled_, orOp<bool>());
    skew_ = max(mag(mesh_.nonOrthCorrectionVectors())).value() > 1e-9;
}

labelList faceStencil::closed() const
{
    DynamicList<label> faces;
    for (const label facei : boundary_)
    {
        if ((*this)[facei] == kind::closed)
        {
            faces.append(facei);
        }
    }
    return labelList(faces);
}

vector faceStencil::span(const label facei) const
{
    return facei < nInternal_
               ? mesh_.cellCentres()[mesh_.faceNeighbour()[facei]]
                     - mesh_.cellCentres()[mesh_.faceOwner()[facei]]
               : boundarySpans_[facei - nInternal_];
}

void faceStencil::addImages(scalarField& values, const scalar sign) const
{
    if (!coupled_)
    {
        return;
    }
    scalarField across(SubList<scalar>(values, kinds_.size(), nInternal_));
    images_.swap(across);
    for (const label facei : boundary_)
    {
        if ((*this)[facei] == kind::link)
        {
            values[facei] += sign * across[facei - nInternal_];
        }
    }
}

vectorField faceStencil::velocity(const scalarField& flux) const
{
    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    const vectorField& faces = mesh_.faceCentres();
    const vectorField& cells = mesh_.cellCentres();
    vectorField moment(cells.size(), Zero);
    forAll(neighbour, facei)
    {
        moment[owner[facei]] +=
            flux[facei] * (faces[facei] - cells[owner[facei]]);
        moment[neighbour[facei]] -=
            flux[facei] * (faces[facei] - cells[neighbour[facei]]);
    }
    for (const label facei : boundary_)
    {
        moment[owner[facei]] +=
            flux[facei] * (faces[facei] - cells[owner[facei]]);
    }
    moment /= mesh_.cellVolumes();
    return moment;
}

const tensorField& faceStencil::unwarping() const
{
    for (label celli = unwarping_.size(); celli < mesh_.nCells(); ++celli)
    {
        unwarping_.setSize(mesh_.nCells());
        tensor moment(Zero);
        for (const element& side : cellFaces(mesh_, celli))
        {
            moment += side.dual * side.primal / mesh_.cellVolumes()[celli];
        }
        unwarping_[celli] = inv(moment);
    }
    return unwarping_;
}

scalarField faceStencil::work(const vectorField& force) const
{
    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    const vectorField& faces = mesh_.faceCentres();
    const vectorField& cells = mesh_.cellCentres();
    const auto toFace = [&](const label celli, const label facei)
    { return force[celli] & (faces[facei] - cells[celli]); };
    scalarField result(owner.size(), 0.0);
    forAll(neighbour, facei)
    {
        result[facei] =
            toFace(owner[facei], facei) - toFace(neighbour[facei], facei);
    }
    for (const label facei : boundary_)
    {
        result[facei] = (*this)[facei] == kind::closed ? 0
                        : (*this)[facei] == kind::own
                            ? force[owner[facei]] & span(facei)
                            : toFace(owner[facei], facei);
    }
    addImages(result, -1);
    return result;
}

scalarField faceStencil::flux(const vectorField& velocity) const
{
    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    const vectorField& areas = mesh_.faceAreas();
    scalarField result(owner.size(), 0.0);
    forAll(neighbour, facei)
    {
        result[facei] = areas[facei]
                        & (share_[facei] * velocity[owner[facei]]
                           + (1 - share_[facei]) * velocity[neighbour[facei]]);
    }
    for (const label facei : boundary_)
    {
        result[facei] = isFree(facei) * share_[facei]
                        * (areas[facei] & velocity[owner[facei]]);
    }
    addImages(result, -1);
    return result;
}

vectorField faceStencil::force(const scalarField& work) const
{
    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    const vectorField& areas = mesh_.faceAreas();
    vectorField sum(mesh_.nCells(), Zero);
    forAll(neighbour, facei)
    {
        const vector whole = work[facei] * areas[facei];
        sum[owner[facei]] += share_[facei] * whole;
        sum[neighbour[facei]] += (1 - share_[facei]) * whole;
    }
    for (const label facei : boundary_)
    {
        sum[owner[facei]] += share_[facei] * work[facei] * areas[facei];
    }
    sum /= mesh_.cellVolumes();
    return sum;
}

scalarField faceStencil::conductance() const
{
    scalarField result(flatten(mesh_.nonOrthDeltaCoeffs()));
    const scalarField& areas = mesh_.magSf().primitiveField();
    forAll(areas, facei)
    {
        result[facei] *= areas[facei];
    }
    for (const label facei : boundary_)
    {
        result[facei] *= mag(mesh_.faceAreas()[facei]);
    }
    return result;
}

scalarField faceStencil::normalForce(
    const scalarField& work, const vectorField& force) const
{
    scalarField result(conductance());
    result *= work;
    UIndirectList<scalar>(result, walls_) = 0;
    if (skew_)
    {
        volVectorField cells(
            timeFile(mesh_, "bodyForce"), mesh_,
            dimensionedVector("zero", dimless, Zero), "extrapolatedCalculated");
        cells.primitiveFieldRef() = force;
        cells.correctBoundaryConditions();
        result += flatten(mesh_.magSf())
                  * flatten(linear<vector>(mesh_).dotInterpolate(
                      mesh_.nonOrthCorrectionVectors(), cells)());
    }
    return result;
}

scalarField faceStencil::rise(const volScalarField& field) const
{
    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    scalarField result(owner.size(), 0.0);
    forAll(neighbour, facei)
    {
        result[facei] = field[neighbour[facei]] - field[owner[facei]];
    }
    for (const fvPatchScalarField& patch : field.boundaryField())
    {
        const label start = patch.patch().start();
        const scalarField beyond(
            patch.coupled() ? patch.patchNeighbourField()
                            : tmp<scalarField>(patch));
        forAll(beyond, i)
        {
            result[start + i] =
                isFree(start + i) * (beyond[i] - field[owner[start + i]]);
        }
    }
    return result;
}

scalarField faceStencil::mean(const scalarField& values) const
{
    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    scalarField result(owner.size());
    forAll(owner, facei)
    {
        result[facei] = share_[facei] * values[owner[facei]];
    }
    forAll(neighbour, facei)
    {
        result[facei] += (1 - share_[facei]) * values[neighbour[facei]];
    }
    addImages(result, 1);
    return result;
}

scalarField faceStencil::rhieChowFlux(
    const scalarField& work, const scalarField& mobility) const
{
    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    const vectorField felt(force(work));
    scalarField result(conductance());

    // On orthogonal cells the remainders have no moment.
    vectorField moment(skew_ ? felt.size() : 0, Zero);
    const auto remainder = [&](const label celli, const label facei,
                               const scalar share, const vector& way)
    {
        const scalar part = mobility[celli] * share * result[facei]
                            * (work[facei] - (way & felt[celli]));
        if (skew_)
        {
            moment[celli] += part * way;
        }
        return part;
    };
    forAll(neighbour, facei)
    {
        const vector way = span(facei);
        result[facei] =
            remainder(owner[facei], facei, share_[facei], way)
            + remainder(neighbour[facei], facei, 1 - share_[facei], way);
    }
    for (const label facei : boundary_)
    {
        result[facei] =
            isFree(facei)
            * remainder(owner[facei], facei, share_[facei], span(facei));
    }
    addImages(result, -1);
    if (skew_)
    {
        moment /= mesh_.cellVolumes();
        result -= flux(moment);
    }
    return result;
}

scalarField faceStencil::rhieChowBounds() const
{
    // The power method, on the work times the root of its weight
    struct side
    {
        vector way;
        vector area;
        scalar work;
    };
    const label iterations = 8;
    scalarField bounds(mesh_.nCells(), 1.0);
    const scalarField weights(conductance());
    std::vector<side> sides;
    for (label celli = 0; skew_ && celli < bounds.size(); ++celli)
    {
        sides.clear();
        for (const label facei : mesh_.cells()[celli])
        {
            const scalar share = mesh_.faceOwner()[facei] == celli
                                     ? share_[facei]
                                     : 1 - share_[facei];
            if (isFree(facei) && share > 0)
            {
                const scalar root = Foam::sqrt(share * weights[facei]);
                sides.push_back(
                    {root * span(facei),
                     share / (root * mesh_.cellVolumes()[celli])
                         * mesh_.faceAreas()[facei],
                     Foam::sin(1.0 + sqr(scalar(sides.size())))});
            }
        }
        const auto remainder = [&](vector side::*from, vector side::*to)
        {
            vector felt(Zero);
            scalar square = VSMALL;
            for (const side& one : sides)
            {
                felt += one.work * (one.*from);
                square += sqr(one.work);
            }
            for (side& one : sides)
            {
                one.work = (one.work - (felt & (one.*to))) / Foam::sqrt(square);
            }
            return square;
        };
        for (label i = 0; i < iterations; ++i)
        {
            remainder(&side::area, &side::way);
            bounds[celli] = remainder(&side::way, &side::area);
        }
    }
    return bounds;
}

} // namespace mhd
} // namespace Foam
