// SPDX-License-Identifier: GPL-3.0-or-later

#include "thinWallLayout.H"
#include "cellElements.H"

namespace Foam
{
namespace mhd
{

thinWallLayout::thinWallLayout(
    const faceLinks& faces, const electricBoundary& electric,
    const terminals& others, label& nItems)
{
    using kind = electricBoundary::kind;
    const labelList walls(electric.patches(kind::thinWall));
    if (returnReduce(walls.empty(), andOp<bool>()))
    {
        return;
    }

    const polyMesh& mesh = faces.mesh();
    space_ = makeUnique<mimeticMesh>(mesh);
    edges_ = makeUnique<ghostExchange>(space_->edges());
    edgeItems_.setSize(space_->edges().size(), -1);

    scalarField terminalPatch(mesh.nFaces(), -1.0);
    scalarField onSpan(mesh.nFaces(), -1.0);
    vector spanDirection(Zero);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        for (label facei = patch.start(); facei < patch.start() + patch.size();
             ++facei)
        {
            const kind type = electric.ofFace(patch.index(), facei);
            if (type == kind::electrode || type == kind::fixedPotential)
            {
                terminalPatch[facei] = patch.index();
            }
        }
    }
    forAll(others.spanFaces, facei)
    {
        if (others.spanFaces[facei])
        {
            onSpan[facei] = 1;
            spanDirection = mesh.faceAreas()[facei];
        }
    }
    terminalPatch = edgeMaximum(terminalPatch);
    onSpan = edgeMaximum(onSpan);

    for (const label patchi : walls)
    {
        const polyPatch& patch = mesh.boundaryMesh()[patchi];
        const scalar sheet = electric.conductance(patchi);
        forAll(patch, i)
        {
            const label facei = patch.start() + i;
            const point& centre = mesh.faceCentres()[facei];
            faceItems_.insert(facei, nItems++);
            for (const element& side : faceEdges(*space_, facei))
            {
                const vector path = side.ends.centre(mesh.points()) - centre;
                link next{
                    {faceItems_[facei], faceLinks::ground},
                    patch.faceCells()[i],
                    centre + 0.5 * path,
                    path,
                    sheet * magSqr(side.primal) / mag(side.primal ^ path),
                    -1,
                    facei,
                    edge(-1, -1)};

                const label terminal = label(terminalPatch[side.slot]);
                if (onSpan[side.slot] > 0)
                {
                    // Two such links side by side stand for the two in series.
                    next.ends.from = others.span;
                    next.path *= 2 * sign(path & spanDirection);
                    next.conductance /= 4;
                }
                else if (terminal < 0)
                {
                    label& item = edgeItems_[side.slot];
                    item = item < 0 ? nItems++ : item;
                    next.ends.to = item;
                    next.rim = side.ends;
                }
                else if (others.electrodes[terminal] >= 0)
                {
                    next.ends.to = others.electrodes[terminal];
                }
                else
                {
                    next.groundPatch = terminal;
                }
                links_.push_back(next);
            }
        }
    }
}

scalarField thinWallLayout::edgeMaximum(const scalarField& faceValues) const
{
    const polyMesh& mesh = space_->mesh();
    scalarField values(space_->edges().size(), -1.0);
    for (label facei = mesh.nInternalFaces(); facei < mesh.nFaces(); ++facei)
    {
        forAll(mesh.faces()[facei], i)
        {
            scalar& value = values[space_->edgeOf(facei, i).slot];
            value = max(value, faceValues[facei]);
        }
    }
    edges_->maximum(values);
    return values;
}

void thinWallLayout::shareMasters(labelList& masters) const
{
    if (!space_)
    {
        return;
    }
    scalarField candidates(edgeItems_.size());
    forAll(candidates, slot)
    {
        candidates[slot] =
            edgeItems_[slot] < 0 ? -1 : masters[edgeItems_[slot]];
    }
    edges_->maximum(candidates);
    forAll(candidates, slot)
    {
        if (edgeItems_[slot] >= 0)
        {
            masters[edgeItems_[slot]] = label(candidates[slot]);
        }
    }
}

} // namespace mhd
} // namespace Foam
