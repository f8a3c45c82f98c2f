// SPDX-License-Identifier: GPL-3.0-or-later

#include "motionalTerm.H"
#include "magneticBoundary.H"

namespace Foam
{
namespace mhd
{

motionalTerm::motionalTerm(
    const mimeticMesh& space, const ghostExchange& edges,
    const caseSetup& setup, const volVectorField& U,
    const List<bool>& conductorEdges)
    : mesh_(setup.mesh),
      edgeWeights_(space.edges().size(), 1.0)
{
    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        const elementList sides = cellEdges(space, celli);
        std::vector<vector> areas;
        areas.reserve(sides.size());
        for (const element& side : sides)
        {
            areas.push_back(side.dual);
        }
        duals_.append(sides, areas);
    }

    // The wall would take a share of a force that pressure should balance,
    // which would stir a pool that is at rest under a free surface.
    if (setup.isTwoPhase())
    {
        return;
    }

    List<bool> noSlip(setup.material.surface(setup.images));
    for (const fvPatchVectorField& field : U.boundaryField())
    {
        const fvPatch& patch = field.patch();
        if ((field.type() == "noSlip" || field.type() == "fixedValue")
            && gSum(mag(field)) == 0)
        {

            std::fill_n(noSlip.begin() + patch.start(), patch.size(), true);
        }
    }
    const List<bool> onWall(edgesOfFaces(space, edges, noSlip));
    forAll(onWall, slot)
    {
        edgeWeights_[slot] = onWall[slot] && !conductorEdges[slot] ? 0.5 : 1;
    }
}

scalarField motionalTerm::load(
    const volVectorField& U, const vectorField& B, const scalarField& sigma,
    scalarField load) const
{
    vectorField drive(B.size());
    forAll(drive, celli)
    {
        drive[celli] = sigma[celli] * (U[celli] ^ B[celli]);
    }
    duals_.addTranspose(drive, load);
    load *= edgeWeights_;

    return load;
}

vectorField motionalTerm::force(
    const scalarField& circulation, const vectorField& B,
    const scalarField& sigma) const
{
    vectorField force(inCells(edgeWeights_ * circulation));
    forAll(force, celli)
    {
        force[celli] = sigma[celli] * (force[celli] ^ B[celli]);
    }
    return force;
}

vectorField motionalTerm::inCells(const scalarField& circulation) const
{
    vectorField values(duals_(circulation));
    values /= mesh_.cellVolumes();
    return values;
}

} // namespace mhd
} // namespace Foam
