// SPDX-License-Identifier: GPL-3.0-or-later

#include "contactJumps.H"
#include "contactResistance.H"
#include "localMatrix.H"
#include "openEnds.H"
#include "polyhedralHodge.H"

namespace Foam
{
namespace mhd
{

struct contactJumps::assembly
{
    sparseMatrix::entryList edges;
    sparseMatrix::entryList jumps;
    sparseMatrix::entryList hodge;
    sparseMatrix::entryList voltages;

    //- For each point, 1 if any side has a jump there
    scalarField split;
};

namespace
{

List<bool> thinWallFaces(const electricWalls& walls)
{
    List<bool> thin;
    thin.setSize(walls.mesh().nFaces(), false);
    for (const electricWalls::sheet& sheet : walls.sheets())
    {
        thin[sheet.face] = thin[sheet.face] || !sheet.isLayer;
    }
    return thin;
}

void addUnlessNone(
    sparseMatrix::entryList& entries, const label row, const label jump,
    const scalar value)
{
    if (jump >= 0)
    {
        entries.push_back({row, jump, value});
    }
}

} // namespace

std::unique_ptr<contactJumps> contactJumps::New(
    const mimeticMesh& space, const caseSetup& setup,
    const electricBoundary& electric, const magneticBoundary& boundary,
    const openEnds* ends)
{
    const scalarField resistance(contactResistance(setup, layers::current));
    return gMax(resistance) > 0 ? makeUnique<contactJumps>(
               space, setup, electric, boundary, ends, resistance)
                                : nullptr;
}

contactJumps::contactJumps(
    const mimeticMesh& space, const caseSetup& setup,
    const electricBoundary& electric, const magneticBoundary& boundary,
    const openEnds* ends, scalarField resistance)
    : space_(space),
      setup_(setup),
      fixedEdges_(boundary.conductorEdges()),
      resistance_(std::move(resistance)),
      fans_(
          space, resistance_, thinWallFaces(electric.walls()),
          boundary.faces(magneticBoundary::kind::conductor),
          setup.material.fluid()),
      touched_(setup.mesh.nCells(), 0.0),
      nodes_(space.points(), fans_.jumps()),
      exchange_(nodes_.all),
      solver_(
          exchange_, space.images().isThin() ? linearSolver::method::cholesky
                                             : linearSolver::method::multigrid)
{
    const polyMesh& mesh = setup.mesh;
    assembly parts;
    parts.split.setSize(space.points().size(), 0);
    UIndirectList<scalar>(parts.split, fans_.points()) = 1;
    ghostExchange(space.points()).maximum(parts.split);
    forAll(touched_, celli)
    {
        addPiece(parts, cellEdges(space, celli), celli, celli, part::cells, 1);
    }
    for (const label facei : ends ? ends->faces() : labelList())
    {
        const label celli = mesh.faceOwner()[facei];
        addPiece(
            parts, faceEdges(space, facei), celli, celli, part::beyondEnds,
            ends->depth());
    }
    addThinWalls(parts, electric.walls(), ends);
    forAll(resistance_, facei)
    {
        if (resistance_[facei] > 0)
        {
            addJunctions(parts, facei, ends);
        }
    }

    const auto nRows = label(rows_.size());
    motionParts_.setSize(nRows, 0);
    ofEdges_ = sparseMatrix(nRows, space.edges().size(), parts.edges);
    ofJumps_ = sparseMatrix(nRows, size(), parts.jumps);
    uncutHodge_ = sparseMatrix(nRows, nRows, parts.hodge);
    voltages_ = sparseMatrix(label(junctions_.size()), size(), parts.voltages);

    sparseMatrix::entryList entries;
    forAll(nodes_.second, jump)
    {
        entries.push_back({jump, nodes_.second[jump], 1});
        entries.push_back({jump, nodes_.first[fans_.points()[jump]], -1});
    }
    ofNodes_ = sparseMatrix(size(), nodes_.all.size(), entries);

    scalarField held(nodes_.all.size(), 0.0);
    forAll(fixedEdges_, slot)
    {
        for (const label pointi :
             {space.ends(slot).start(), space.ends(slot).end()})
        {
            held[nodes_.first[pointi]] += fixedEdges_[slot];
        }
    }
    exchange_.maximum(held);
    held_.setSize(held.size());
    forAll(held, node)
    {
        held_[node] = held[node] > 0;
    }
}

void contactJumps::addPiece(
    assembly& parts, const elementList& sides, const label celli,
    const label fan, const part within, const scalar factor)
{
    const auto jumpAt = [&](const element& side, const label end)
    { return fans_.jumpOf(fan, space_.ends(side.slot)[end]); };
    if (std::none_of(
            sides.begin(), sides.end(),
            [&](const element& side)
            {
                const edge& points = space_.ends(side.slot);
                return fans_.touches(fan, points.start())
                       || fans_.touches(fan, points.end());
            }))
    {
        return;
    }

    elementList local(sides);
    for (element& side : local)
    {
        const auto next = label(rows_.size());
        const vector area = factor * side.sign * side.dual;

        // An edge's two ends may have their jumps on opposite sides.
        const label end = parts.split[space_.ends(side.slot)[0]] > 0 ? 0 : 1;
        rows_.push_back(
            {celli, side.slot, scalar(side.sign) * side.primal, area, area,
             within, fan == contactFans::wall, jumpAt(side, end) >= 0});
        parts.edges.push_back({next, side.slot, 1});
        addUnlessNone(parts.jumps, next, jumpAt(side, 0), -1);
        addUnlessNone(parts.jumps, next, jumpAt(side, 1), 1);
        side.slot = next;
    }
    polyhedralHodge(sides).addTo(parts.hodge, local, factor);
    if (within == part::cells)
    {
        touched_[celli] = 1;
    }
}

void contactJumps::addThinWalls(
    assembly& parts, const electricWalls& walls, const openEnds* ends)
{
    for (const electricWalls::sheet& sheet : walls.sheets())
    {
        if (sheet.isLayer)
        {
            continue;
        }
        const elementList sides = faceEdges(space_, sheet.face);
        addPiece(
            parts, sides, sheet.cell, contactFans::wall, part::thinWalls,
            sheet.conductance);

        // A strip of the wall goes on beside the cells beyond an open end.
        for (element side : ends && ends->any() ? sides : elementList())
        {
            side.dual =
                mag(ends->reach()[side.slot]) * side.primal / mag(side.primal);
            if (mag(side.dual) > 0)
            {
                addPiece(
                    parts, {side}, sheet.cell, contactFans::wall,
                    part::beyondEnds, sheet.conductance);
            }
        }
    }
}

void contactJumps::addJunctions(
    assembly& parts, const label facei, const openEnds* ends)
{
    const polyMesh& mesh = setup_.mesh;
    const label owner = mesh.faceOwner()[facei];
    const bool coupled = space_.images().hasImage(facei);
    const label other = mesh.isInternalFace(facei) ? mesh.faceNeighbour()[facei]
                        : coupled                  ? contactFans::beyond(facei)
                                                   : contactFans::wall;

    // Each end of an edge takes half of the triangle to the face's centre. Both
    // faces of a coupled pair come here.
    const auto add = [&](const element& side, const scalar area,
                         const label near, const label far)
    {
        const edge& points = space_.ends(side.slot);
        for (const label pointi : {points.start(), points.end()})
        {
            const auto next = label(junctions_.size());
            junctions_.push_back(
                {facei,
                 (coupled ? 0.25 : 0.5) * area / resistance_[facei],
                 {near, far}});
            addUnlessNone(parts.voltages, next, fans_.jumpOf(owner, pointi), 1);
            addUnlessNone(
                parts.voltages, next, fans_.jumpOf(other, pointi), -1);
        }
    };
    for (const element& side : faceEdges(space_, facei))
    {
        add(side, 0.5 * mag(side.primal & side.dual), owner,
            other >= 0 ? other : owner);
        if (ends && ends->any() && mag(ends->reach()[side.slot]) > 0)
        {
            add(side, mag(side.primal) * mag(ends->reach()[side.slot]), -1, -1);
        }
    }
}

} // namespace mhd
} // namespace Foam
