// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellLattice.H"
#include "globalIndex.H"

#include <algorithm>

namespace Foam
{
namespace mhd
{

namespace
{

bool hasOnlyHexahedra(const polyMesh& mesh)
{
    bool only = true;
    for (const cell& faces : mesh.cells())
    {
        only = only && faces.size() == 6;
    }
    for (const face& points : mesh.faces())
    {
        only = only && points.size() == 4;
    }
    return returnReduce(only, andOp<bool>());
}

} // namespace

cellLattice::cellLattice(const faceImages& images, const vectorField& field)
    : images_(images),
      mesh_(images.mesh())
{
    exists_ = hasOnlyHexahedra(mesh_) && spread() && findPeriods();
    if (exists_)
    {
        measure(field);
    }
}

label cellLattice::side(const label celli, const label facei) const
{
    const FixedList<label, 6>& faces = faces_[celli];
    return label(std::find(faces.begin(), faces.end(), facei) - faces.begin());
}

labelVector cellLattice::beside(labelVector place, const label side) const
{
    label& moved = place[side / 2];
    moved = axes_[side / 2].wrap(moved + 2 * (side % 2) - 1);
    return place;
}

label cellLattice::faceAt(
    const label celli, const label facei, const label edgei) const
{
    const edge rim = mesh_.faces()[facei].faceEdge(edgei);
    for (const label other : mesh_.cells()[celli])
    {
        if (other != facei && mesh_.faces()[other].edgeDirection(rim) != 0)
        {
            return other;
        }
    }
    return facei;
}

cellLattice::greeting
cellLattice::greet(const label celli, const label facei) const
{
    greeting said(-1);
    if (faces_[celli][0] < 0)
    {
        return said;
    }
    said[0] = side(celli, facei);
    for (label edgei = 0; edgei < 4; ++edgei)
    {
        const label there =
            images_.hasImage(facei) ? images_.imageEdge(facei, edgei) : edgei;
        if (there < 2)
        {
            said[1 + there] = side(celli, faceAt(celli, facei, edgei));
        }
    }
    std::copy_n(places_[celli].v_, 3, said.begin() + 3);
    said[3 + said[0] / 2] += 4 * (said[0] % 2) - 2;
    return said;
}

bool cellLattice::follow(
    const greeting& heard, const label celli, const label facei)
{
    FixedList<label, 6>& faces = faces_[celli];
    if (heard[0] < 0 || faces[0] >= 0)
    {
        return false;
    }
    faces[heard[0] ^ 1] = facei;
    for (label edgei = 0; edgei < 4; ++edgei)
    {
        faces[heard[1 + edgei % 2] ^ (edgei / 2)] = faceAt(celli, facei, edgei);
    }
    for (const label other : mesh_.cells()[celli])
    {
        faces[heard[0]] = side(celli, other) == 6 ? other : faces[heard[0]];
    }
    places_[celli] = labelVector(heard[3], heard[4], heard[5]);
    return true;
}

List<cellLattice::greeting> cellLattice::greetImages() const
{
    const label first = mesh_.nInternalFaces();
    List<greeting> heard(mesh_.nFaces() - first, greeting(-1));
    forAll(heard, i)
    {
        if (images_.hasImage(first + i))
        {
            heard[i] = greet(mesh_.faceOwner()[first + i], first + i);
        }
    }
    labelList part(heard.size());
    for (label k = 0; k < 6; ++k)
    {
        forAll(heard, i)
        {
            part[i] = heard[i][k];
        }
        images_.swap(part);
        forAll(heard, i)
        {
            heard[i][k] = part[i];
        }
    }
    return heard;
}

bool cellLattice::spread()
{
    places_.setSize(mesh_.nCells(), labelVector(0, 0, 0));
    faces_.setSize(mesh_.nCells(), FixedList<label, 6>(-1));
    DynamicList<label> reached(mesh_.nCells());
    if (globalIndex(mesh_.nCells()).isLocal(0))
    {
        greeting seed(1);
        seed[1] = 2;
        seed[2] = 4;
        follow(seed, 0, mesh_.cells()[0][0]);
        reached.append(0);
    }

    label done = 0;
    while (returnReduce(done < reached.size(), orOp<bool>()))
    {
        for (; done < reached.size(); ++done)
        {
            const label celli = reached[done];
            for (const label facei : mesh_.cells()[celli])
            {
                const label other = mesh_.isInternalFace(facei)
                                        ? mesh_.faceOwner()[facei]
                                              + mesh_.faceNeighbour()[facei]
                                              - celli
                                        : celli;
                if (faces_[other][0] < 0
                    && follow(greet(celli, facei), other, facei))
                {
                    reached.append(other);
                }
            }
        }
        const List<greeting> heard(greetImages());
        forAll(heard, i)
        {
            const label facei = mesh_.nInternalFaces() + i;
            if (follow(heard[i], mesh_.faceOwner()[facei], facei))
            {
                reached.append(mesh_.faceOwner()[facei]);
            }
        }
    }
    return returnReduce(done == mesh_.nCells(), andOp<bool>());
}

bool cellLattice::findPeriods()
{
    // Where two ways to a cell disagree, they have gone round a period.
    bool agrees = true;
    std::vector<labelVector> jumps;
    const List<greeting> beyond(greetImages());
    for (label facei = 0; facei < mesh_.nFaces(); ++facei)
    {
        const label celli = mesh_.faceOwner()[facei];
        const greeting heard = mesh_.isInternalFace(facei)
                                   ? greet(mesh_.faceNeighbour()[facei], facei)
                                   : beyond[facei - mesh_.nInternalFaces()];
        if (heard[0] < 0)
        {
            continue;
        }
        agrees = agrees && faces_[celli][heard[0] ^ 1] == facei
                 && faces_[celli][heard[1]] == faceAt(celli, facei, 0)
                 && faces_[celli][heard[2]] == faceAt(celli, facei, 1);
        const labelVector told(heard[3], heard[4], heard[5]);
        if (told != places_[celli])
        {
            jumps.emplace_back(told - places_[celli]);
        }
    }

    for (direction a = 0; a < 3; ++a)
    {
        label period = labelMax;
        for (const labelVector& jump : jumps)
        {
            period = jump[a] ? min(period, mag(jump[a])) : period;
        }
        label lowest = labelMax;
        for (const labelVector& place : places_)
        {
            lowest = min(lowest, place[a]);
        }
        reduce(period, minOp<label>());
        reduce(lowest, minOp<label>());
        for (const labelVector& jump : jumps)
        {
            agrees = agrees && jump[a] % period == 0;
        }

        label highest = 0;
        for (labelVector& place : places_)
        {
            place[a] = (place[a] - lowest + 1) % period;
            highest = max(highest, place[a]);
        }
        reduce(highest, maxOp<label>());
        axes_[a] = {scalarField(highest / 2 + 1, 0.0), period < labelMax};
    }
    return returnReduce(agrees, andOp<bool>());
}

void cellLattice::measure(const vectorField& field)
{
    vector along(Zero);
    vector length(Zero);
    for (direction a = 0; a < 3; ++a)
    {
        scalarField& widths = axes_[a].widths;
        scalarField volumes(widths.size(), 0.0);
        forAll(places_, celli)
        {
            const scalar volume = mesh_.cellVolumes()[celli];
            const vector way = span(celli, a);
            widths[places_[celli][a] / 2] += volume * mag(way);
            volumes[places_[celli][a] / 2] += volume;
            along[a] += volume * sqr(field[celli] & way) / magSqr(way);
        }
        forAll(widths, i)
        {
            widths[i] = returnReduce(widths[i], sumOp<scalar>())
                        / returnReduce(volumes[i], sumOp<scalar>());
        }
        length[a] = sum(widths);
    }
    reduce(along, sumOp<vector>());

    // With no field, the lines cross the thinnest cells.
    const bool none = cmptMax(along) <= 0;
    for (direction a = 0; none && a < 3; ++a)
    {
        along[a] = 1 / min(axes_[a].widths);
    }
    const label last =
        label(std::max_element(along.v_, along.v_ + 3) - along.v_);
    labelVector order((last + 1) % 3, (last + 2) % 3, last);
    if (length[order[1]] > (1 + 1e-6) * length[order[0]])
    {
        std::swap(order[0], order[1]);
    }

    const FixedList<axis, 3> found(axes_);
    for (direction a = 0; a < 3; ++a)
    {
        axes_[a] = found[order[a]];
    }
    forAll(places_, celli)
    {
        const labelVector place = places_[celli];
        const FixedList<label, 6> faces(faces_[celli]);
        for (label k = 0; k < 6; ++k)
        {
            places_[celli][k / 2] = place[order[k / 2]];
            faces_[celli][k] = faces[2 * order[k / 2] + k % 2];
        }
    }
}

} // namespace mhd
} // namespace Foam
