// SPDX-License-Identifier: GPL-3.0-or-later

#include "mimeticMesh.H"
#include "cornerItems.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- Give all images of an edge or point the tag of least magnitude among them.
//  Tags pass only through paired faces, by position in the face. No geometry is
//  used, so rotations and edges that join images of one point need no care.
//  tagOf(facei, i) is the tag at position i of a face, as its image sees it;
//  offer(facei, i, tag) takes the image's, and tells whether that changed it.
template<class Position, class TagOf, class Offer>
void spreadTags(
    const faceImages& images, const Position& imagePosition, const TagOf& tagOf,
    const Offer& offer)
{
    const faceList& faces = images.mesh().faces();
    const label nInternal = images.mesh().nInternalFaces();

    label largest = 0;
    for (label facei = nInternal; facei < faces.size(); ++facei)
    {
        largest =
            max(largest, images.hasImage(facei) ? faces[facei].size() : 0);
    }
    reduce(largest, maxOp<label>());

    labelList tags(faces.size() - nInternal, 0);
    for (bool changed = true; returnReduce(changed, orOp<bool>());)
    {
        changed = false;
        for (label i = 0; i < largest; ++i)
        {
            const auto takesPart = [&](const label facei)
            { return images.hasImage(facei) && i < faces[facei].size(); };

            for (label facei = nInternal; facei < faces.size(); ++facei)
            {
                if (takesPart(facei))
                {
                    tags[facei - nInternal] =
                        tagOf(facei, imagePosition(facei, i));
                }
            }
            images.swap(tags);
            for (label facei = nInternal; facei < faces.size(); ++facei)
            {
                if (takesPart(facei))
                {
                    changed |= offer(facei, i, tags[facei - nInternal]);
                }
            }
        }
    }
}

sharedNumbering
numberPoints(const faceImages& images, const cornerItems& corners)
{
    const faceList& faces = images.mesh().faces();
    const globalIndex all(corners.size());
    labelList masters(corners.size());
    forAll(masters, pointi)
    {
        masters[pointi] = all.toGlobal(pointi);
    }

    spreadTags(
        images,
        [&](const label facei, const label i)
        { return faces[facei].fcIndex(images.imageEdge(facei, i)); },
        [&](const label facei, const label i)
        { return masters[corners(facei, i)]; },
        [&](const label facei, const label i, const label tag)
        {
            label& master = masters[corners(facei, i)];
            const bool lower = tag < master;
            master = min(master, tag);
            return lower;
        });
    return sharedNumbering(masters);
}

} // namespace

mimeticMesh::mimeticMesh(const polyMesh& mesh)
    : images_(mesh),
      faceStart_(mesh.nFaces() + 1, 0)
{
    const faceList& faces = mesh.faces();
    const cornerItems corners(mesh, mesh.nPoints(), faces);
    points_ = numberPoints(images_, corners);

    const edgeList& polyEdges = mesh.edges();
    const labelListList& faceEdges = mesh.faceEdges();
    const cornerItems sides(mesh, polyEdges.size(), faceEdges);
    const auto sense = [&](const label facei, const label i) {
        return polyEdges[faceEdges[facei][i]].start() == faces[facei][i] ? 1
                                                                         : -1;
    };

    // A tag is the master's index plus one, negated if it runs the other way.
    const globalIndex all(sides.size());
    labelList tags(sides.size());
    forAll(tags, edgei)
    {
        tags[edgei] = all.toGlobal(edgei) + 1;
    }
    spreadTags(
        images_,
        [&](const label facei, const label i)
        { return images_.imageEdge(facei, i); },
        [&](const label facei, const label i)
        { return -sense(facei, i) * tags[sides(facei, i)]; },
        [&](const label facei, const label i, const label tag)
        {
            label& own = tags[sides(facei, i)];
            const bool lower = mag(tag) < mag(own);
            own = lower ? sense(facei, i) * tag : own;
            return lower;
        });

    labelList masters(tags.size());
    forAll(tags, edgei)
    {
        masters[edgei] = mag(tags[edgei]) - 1;
    }
    edges_ = sharedNumbering(masters);

    meshEdges_.setSize(edges_.size());
    forAllReverse(tags, edgei)
    {
        const edge& copy = polyEdges[sides.origin(edgei)];
        meshEdges_[edges_.slot(edgei)] =
            tags[edgei] > 0 ? copy : copy.reverseEdge();
    }

    ends_.setSize(edges_.size());
    forAll(faces, facei)
    {
        faceStart_[facei + 1] = faceStart_[facei] + faces[facei].size();
    }
    signedSlots_.setSize(faceStart_.last());
    sparseMatrix::entryList incidence;
    incidence.reserve(signedSlots_.size());
    forAll(faces, facei)
    {
        forAll(faces[facei], i)
        {
            const label edgei = sides(facei, i);
            const label slot = edges_.slot(edgei);
            const label sign =
                tags[edgei] > 0 ? sense(facei, i) : -sense(facei, i);
            signedSlots_[faceStart_[facei] + i] = sign * (slot + 1);
            incidence.push_back({facei, slot, scalar(sign)});
            ends_[slot][sign < 0] = points_.slot(corners(facei, i));
            ends_[slot][sign > 0] =
                points_.slot(corners(facei, faces[facei].fcIndex(i)));
        }
    }
    curl_ = sparseMatrix(faces.size(), edges_.size(), incidence);
}

mimeticMesh::faceEdge
mimeticMesh::edgeOf(const label facei, const label i) const
{
    const label tag = signedSlots_[faceStart_[facei] + i];
    return {mag(tag) - 1, tag > 0 ? 1 : -1};
}

sparseMatrix mimeticMesh::gradMatrix() const
{
    sparseMatrix::entryList incidence;
    forAll(meshEdges_, slot)
    {
        incidence.push_back({slot, ends_[slot].start(), -1});
        incidence.push_back({slot, ends_[slot].end(), 1});
    }
    return sparseMatrix(edges_.size(), points_.size(), incidence);
}

edgeCirculation mimeticMesh::grad(const pointValues& values) const
{
    return edgeCirculation(gradMatrix()(values));
}

faceFlux mimeticMesh::curl(const edgeCirculation& circulation) const
{
    faceFlux result(mesh().nFaces());
    curl(circulation, result);
    return result;
}

void mimeticMesh::curl(
    const edgeCirculation& circulation, faceFlux& result) const
{
    // The sum carries its rounding errors along. In steady flow the terms are
    // large and cancel, and what plain addition loses would pile up in div B.
    const auto term = [&](const label i)
    { return curl_.value(i) * circulation[curl_.column(i)]; };
    forAll(result, facei)
    {
        const label first = curl_.start(facei);
        const label end = curl_.start(facei + 1);
        if (end - first == 2)
        {
            result[facei] = term(first) + term(first + 1);
            continue;
        }
        scalar sum = first < end ? term(first) : 0;
        scalar lost = 0;
        for (label i = first + 1; i < end; ++i)
        {
            const scalar value = term(i);
            const scalar next = sum + value;
            const scalar added = next - sum;
            lost += (sum - (next - added)) + (value - added);
            sum = next;
        }
        result[facei] = sum + lost;
    }
}

scalarField mimeticMesh::div(const faceFlux& flux) const
{
    return netOutflow(mesh(), flux);
}

edgeCirculation mimeticMesh::circulation(const vectorFunction& field) const
{
    const pointField& points = mesh().points();
    edgeCirculation result(edges_.size());
    forAll(result, slot)
    {
        const vector along = meshEdges_[slot].vec(points);
        const point middle = meshEdges_[slot].centre(points);
        const vector gauss = along / Foam::sqrt(12.0);
        result[slot] =
            0.5 * along & (field(middle - gauss) + field(middle + gauss));
    }
    return result;
}

faceFlux mimeticMesh::flux(const vectorFunction& field) const
{
    faceFlux result(mesh().nFaces());
    forAll(result, facei)
    {
        result[facei] =
            field(mesh().faceCentres()[facei]) & mesh().faceAreas()[facei];
    }
    return result;
}

scalarField netOutflow(const polyMesh& mesh, const scalarField& flux)
{
    const labelList& owner = mesh.faceOwner();
    const labelList& neighbour = mesh.faceNeighbour();
    scalarField net(mesh.nCells(), 0.0);
    forAll(owner, facei)
    {
        net[owner[facei]] += flux[facei];
    }
    forAll(neighbour, facei)
    {
        net[neighbour[facei]] -= flux[facei];
    }
    return net;
}

scalar relativeDivergence(const polyMesh& mesh, const scalarField& flux)
{
    const scalar largest = largestMagnitude(flux);
    return largest > 0 ? largestMagnitude(netOutflow(mesh, flux)) / largest : 0;
}

scalar largestMagnitude(const scalarField& values)
{
    // Four running maxima keep the comparisons from waiting for each other.
    scalar largest[4] = {0, 0, 0, 0};
    scalar sum = 0;
    const label whole = values.size() / 4 * 4;
    for (label i = 0; i < whole; i += 4)
    {
        for (label k = 0; k < 4; ++k)
        {
            largest[k] = std::max(largest[k], std::abs(values[i + k]));
        }
        sum += (values[i] + values[i + 1]) + (values[i + 2] + values[i + 3]);
    }
    for (label i = whole; i < values.size(); ++i)
    {
        largest[0] = std::max(largest[0], std::abs(values[i]));
        sum += values[i];
    }
    return returnReduce(
        std::isfinite(sum) ? *std::max_element(largest, largest + 4) : VGREAT,
        maxOp<scalar>());
}

} // namespace mhd
} // namespace Foam
