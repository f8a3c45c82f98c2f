// SPDX-License-Identifier: GPL-3.0-or-later

#include "electrodeFeed.H"
#include "cellElements.H"

namespace Foam
{
namespace mhd
{

electrodeFeed::electrodeFeed(
    const mimeticMesh& space, const electricBoundary& electric)
    : space_(space),
      electric_(electric),
      faces_(space.images())
{
    const polyMesh& mesh = space.mesh();
    std::vector<network::link> links;
    DynamicList<scalar> conductance;
    for (label facei = mesh.nInternalFaces(); facei < mesh.nFaces(); ++facei)
    {
        if (space.images().isExterior(facei))
        {
            for (const element& side : faceEdges(space, facei))
            {
                links.push_back(
                    {space.points().slot(side.ends.start()),
                     space.points().slot(side.ends.end())});
                conductance.append(mag(side.dual) / mag(side.primal));
                sides_.push_back({side.slot, side.sign});
            }
        }
    }
    for (const label patchi :
         electric.patches(electricBoundary::kind::fixedPotential))
    {
        for (const label pointi : mesh.boundaryMesh()[patchi].meshPoints())
        {
            links.push_back({space.points().slot(pointi), faceLinks::ground});
            conductance.append(1e6);
        }
    }

    sheet_ = makeUnique<network>(faces_, space.points(), links);
    solver_ = networkSolver::New(*sheet_, "PotE", dictionary::null);
    solver_->setConductance(scalarField(conductance));
}

scalarField electrodeFeed::edgeCurrent()
{
    const labelList electrodes(
        electric_.patches(electricBoundary::kind::electrode));
    scalarField source(space_.points().size(), 0.0);
    for (const label patchi : electrodes)
    {
        const polyPatch& patch = space_.mesh().boundaryMesh()[patchi];
        const scalarField areas(mag(patch.faceAreas()));
        const scalar density = electric_.current(patchi) / gSum(areas);
        forAll(patch, i)
        {
            for (const label pointi : patch[i])
            {
                source[space_.points().slot(pointi)] +=
                    density * areas[i] / patch[i].size();
            }
        }
    }
    sheet_->exchange().sum(source);

    scalarField flow(sheet_->conductance().size(), 0.0);
    scalarField potential(source.size(), 0.0);
    if (!solver_->balance(flow, potential, source, {1e-11, 0, nullptr})
             .converged)
    {
        electric_.refuseCurrents(electrodes);
    }

    scalarField current(space_.edges().size(), 0.0);
    for (label i = 0; i < label(sides_.size()); ++i)
    {
        current[sides_[i].slot] += sides_[i].sign * flow[i];
    }
    return current;
}

} // namespace mhd
} // namespace Foam
