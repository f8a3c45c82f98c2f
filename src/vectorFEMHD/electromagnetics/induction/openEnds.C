// SPDX-License-Identifier: GPL-3.0-or-later

#include "openEnds.H"

namespace Foam
{
namespace mhd
{

openEnds::openEnds(
    const mimeticMesh& space, const ghostExchange& edges,
    const List<bool>& faces, const volVectorField& U)
    : mesh_(space.mesh()),
      depth_(1e3 * mag(mesh_.bounds().span()))
{
    DynamicList<label> open;
    vectorField normals(space.edges().size(), Zero);
    forAll(faces, facei)
    {
        if (faces[facei])
        {
            open.append(facei);
            const elementList sides = faceEdges(space, facei);
            std::vector<vector> areas;
            for (const element& side : sides)
            {
                areas.push_back(depth_ * side.dual);
                normals[side.slot] +=
                    mesh_.faceAreas()[facei] / mag(mesh_.faceAreas()[facei]);
            }
            duals_.append(sides, areas);
        }
    }
    faces_.transfer(open);

    followsCell_.setSize(faces_.size());
    forAll(faces_, i)
    {
        const fvPatchVectorField& field =
            U.boundaryField()[mesh_.boundaryMesh().whichPatch(faces_[i])];
        followsCell_[i] = !field.fixesValue() || field.assignable();
    }

    any_ = returnReduce(faces_.size() > 0, orOp<bool>());
    if (any_)
    {
        edges.sum(normals);
        reach_ = depth_ * normals / (mag(normals) + SMALL);
    }
}

void openEnds::addMotion(
    const volVectorField& U, const scalarField& sigma,
    const vectorField& background, const scalarField& inducedFlux,
    const vectorField& inducedField, const bool carryIn,
    scalarField& load) const
{
    vectorField drive(faces_.size());
    label patchi = 0;
    forAll(faces_, i)
    {
        const label facei = faces_[i];
        const label celli = mesh_.faceOwner()[facei];
        while (facei >= mesh_.boundaryMesh()[patchi].start()
                            + mesh_.boundaryMesh()[patchi].size())
        {
            ++patchi;
        }
        const vector& velocity =
            U.boundaryField()[patchi]
                             [facei - mesh_.boundaryMesh()[patchi].start()];
        const vector& area = mesh_.faceAreas()[facei];

        vector B = carryIn || (velocity & area) > 0 ? inducedField[celli]
                                                    : vector::zero;
        B += (inducedFlux[facei] - (B & area)) * area / magSqr(area);
        if (background.size())
        {
            B += background[celli];
        }
        drive[i] = sigma[celli] * (velocity ^ B);
    }
    duals_.addTranspose(drive, load);
}

} // namespace mhd
} // namespace Foam
