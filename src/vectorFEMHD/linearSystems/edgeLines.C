// SPDX-License-Identifier: GPL-3.0-or-later

#include "edgeLines.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- How many ends of edges are in each of some sets, and the sum of their
//  numbers. A set of one is then known, whichever rank holds it.
struct endSets
{
    explicit endSets(const label size) : count(size, 0.0), sum(size, 0.0) {}

    void add(const label set, const label global, const label end)
    {
        count[set] += 1;
        sum[set] += 2.0 * global + end;
    }

    void unite(const ghostExchange& ranks)
    {
        ranks.sum(count);
        ranks.sum(sum);
    }

    scalarField count;
    scalarField sum;
};

//- For each end of an edge, itself and the ends that share a face with it
std::vector<endSets>
endsBeside(const mimeticMesh& space, const ghostExchange& edges)
{
    const sharedNumbering& slots = space.edges();
    std::vector<endSets> beside(2, endSets(slots.size()));
    for (label facei = 0; facei < space.mesh().nFaces(); ++facei)
    {
        for (label i = 0; i < 4 && space.images().isMaster(facei); ++i)
        {
            const mimeticMesh::faceEdge in = space.edgeOf(facei, i);
            const mimeticMesh::faceEdge out = space.edgeOf(facei, (i + 1) % 4);
            const label inEnd = in.sign > 0;
            const label outEnd = out.sign < 0;
            beside[inEnd].add(in.slot, slots.global(out.slot), outEnd);
            beside[outEnd].add(out.slot, slots.global(in.slot), inEnd);
        }
    }
    for (const label end : {0, 1})
    {
        for (label slot = 0; slot < slots.nOwned(); ++slot)
        {
            beside[end].add(slot, slots.global(slot), end);
        }
        beside[end].unite(edges);
    }
    return beside;
}

} // namespace

bool isAllHexahedra(const polyMesh& mesh)
{
    const bool here =
        std::all_of(
            mesh.faces().begin(), mesh.faces().end(),
            [](const face& corners) { return corners.size() == 4; })
        && std::all_of(
            mesh.cells().begin(), mesh.cells().end(),
            [](const cell& sides) { return sides.size() == 6; });
    return returnReduce(here, andOp<bool>());
}

edgeSuccessors nextEdges(
    const mimeticMesh& space, const ghostExchange& edges,
    const ghostExchange& points)
{
    const label nOwned = space.edges().nOwned();
    endSets all(space.points().size());
    for (label slot = 0; slot < nOwned; ++slot)
    {
        for (const label end : {0, 1})
        {
            all.add(space.ends(slot)[end], space.edges().global(slot), end);
        }
    }
    all.unite(points);
    const std::vector<endSets> beside(endsBeside(space, edges));
    const auto nApart = [&](const label slot, const label end)
    { return all.count[space.ends(slot)[end]] - beside[end].count[slot]; };

    // If any edge has a choice, its next one might not choose it in return.
    scalarField choices(all.count.size(), 0.0);
    for (label slot = 0; slot < nOwned; ++slot)
    {
        for (const label end : {0, 1})
        {
            scalar& most = choices[space.ends(slot)[end]];
            most = max(most, nApart(slot, end));
        }
    }
    points.maximum(choices);

    edgeSuccessors next(nOwned);
    for (label slot = 0; slot < nOwned; ++slot)
    {
        for (const label end : {0, 1})
        {
            const label pointi = space.ends(slot)[end];
            const auto number =
                int64_t(all.sum[pointi] - beside[end].sum[slot]);
            next[slot][end] =
                choices[pointi] == 1 && nApart(slot, end) == 1
                    ? nextEdge{label(number / 2), label(number % 2)}
                    : nextEdge{-1, 0};
        }
    }
    return next;
}

} // namespace mhd
} // namespace Foam
