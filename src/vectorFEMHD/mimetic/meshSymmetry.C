// SPDX-License-Identifier: GPL-3.0-or-later

#include "meshSymmetry.H"
#include "symmetryPlanePolyPatch.H"
#include "symmetryPolyPatch.H"

#include <algorithm>

namespace Foam
{
namespace mhd
{

std::vector<patchPlane> planesOf(const polyPatch& patch)
{
    const polyMesh& mesh = patch.boundaryMesh().mesh();
    const vectorField normals(patch.faceAreas() / mag(patch.faceAreas()));
    const scalarField offsets(normals & patch.faceCentres());
    const scalar size = mag(mesh.bounds().span());
    const point middle = mesh.bounds().midpoint();

    // A key that no two planes share orders them, however the mesh is cut.
    scalarField keys(
        (normals & vector(1, M_SQRT2, M_PI))
        + M_E * (offsets - (normals & middle)) / size);

    std::vector<patchPlane> planes;
    const size_t most = 8;
    for (scalar key = gMax(keys); key > -GREAT; key = gMax(keys))
    {
        if (planes.size() == most)
        {
            planes.resize(1);
            planes[0].faces.setSize(patch.size());
            forAll(patch, i)
            {
                planes[0].faces[i] = patch.start() + i;
            }
            break;
        }
        DynamicList<label> faces;
        vector normal(Zero);
        vector centre(Zero);
        forAll(keys, i)
        {
            if (keys[i] > key - 1e-2)
            {
                keys[i] = -2 * GREAT;
                faces.append(patch.start() + i);
                normal += normals[i];
                centre += patch.faceCentres()[i];
            }
        }
        reduce(normal, sumOp<vector>());
        normal /= mag(normal) + ROOTVSMALL;
        reduce(centre, sumOp<vector>());
        centre /= returnReduce(faces.size(), sumOp<label>());
        planes.push_back(
            {patch.index(), normal, normal & centre, labelList(faces)});
    }
    return planes;
}

bool isMirror(const polyPatch& patch)
{
    return isA<symmetryPlanePolyPatch>(patch) || isA<symmetryPolyPatch>(patch);
}

tensor trappedPart(const tensor& endlessDirections)
{
    const long count = std::lround(tr(endlessDirections));
    return count == 3   ? tensor::I
           : count == 2 ? tensor(tensor::I - endlessDirections)
                        : tensor::zero;
}

meshSymmetry::meshSymmetry(const faceImages& images)
    : invariant_(tensor::I),
      centre_(images.mesh().bounds().midpoint())
{
    const polyMesh& mesh = images.mesh();

    // The centre is the nearest point of all planes n.(x - centre) = distance.
    tensor squares(Zero);
    vector moment(Zero);
    const auto addPlane = [&](const vector& normal, const scalar distance)
    {
        squares += normal * normal / magSqr(normal);
        moment += normal * distance / magSqr(normal);
    };

    // The axis is as far from a face's centre, and from its plane, as from
    // those of the image.
    const vectorField centres(images.onImages(mesh.faceCentres()));
    const vectorField areas(images.onImages(mesh.faceAreas()));
    forAll(areas, i)
    {
        const label facei = mesh.nInternalFaces() + i;
        const vector& area = mesh.faceAreas()[facei];
        if (images.hasImage(facei) && mag(area + areas[i]) > 1e-4 * mag(area))
        {
            const vector near = mesh.faceCentres()[facei] - centre_;
            const vector far = centres[i] - centre_;
            addPlane(area + areas[i], (area & near) + (areas[i] & far));
            if (mag(far - near) > ROOTVSMALL)
            {
                addPlane(far - near, 0.5 * (far - near) & (far + near));
            }
        }
    }
    reduce(squares, sumOp<tensor>());
    reduce(moment, sumOp<vector>());
    if (tr(squares) > 0)
    {
        moment /= tr(squares);
        squares /= tr(squares);
        invariant_ -= directionsOf(squares);
    }

    endless_ = images.periodicDirections();
    std::vector<vector> normals;
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (const patchPlane& plane :
             isMirror(patch) ? planesOf(patch) : std::vector<patchPlane>())
        {
            const vector& n = plane.normal;
            if (std::any_of(
                    normals.begin(), normals.end(),
                    [&n](const vector& other)
                    { return (other & n) < -0.9999; }))
            {
                endless_ += n * n;
            }
            normals.push_back(n);
            addPlane(n, plane.offset - (n & centre_));
        }
    }
    endless_ = directionsOf(endless_);
    centre_ += inv(squares + tensor::I - directionsOf(squares)) & moment;
}

} // namespace mhd
} // namespace Foam
