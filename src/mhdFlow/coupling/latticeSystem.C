// SPDX-License-Identifier: GPL-3.0-or-later

#include "latticeSystem.H"
#include "caseFiles.H"

namespace Foam
{
namespace mhd
{

latticeSystem::latticeSystem(
    const cellLattice& lattice, const fluidRegion& region,
    const faceLinks& whole, const network& pressure, const forceResponse& force,
    const bool hasScalar)
    : pressure_(pressure),
      faces_(pressure.faces()),
      region_(region),
      cells_(whole.masters()),
      blocks_({{cells_, 3 + label(hasScalar)}}),
      exchange_(blocks_.slots()),
      unknowns_(lattice, region, pressure, force),
      diffusion_(exchange_, linearSolver::method::multigrid)
{
    if (unknowns_.areDistinct())
    {
        multigrid_ = makeUnique<columnMultigrid>(unknowns_.sites());
        atFace_.setSize(unknowns_.slots().nOwned(), false);
        label slot = 0;
        unknowns_.sites().forOwned(
            [&](const site& at)
            { atFace_[slot++] = at.kind == site::flow && !at.isPressure(); });
    }
}

bool latticeSystem::isPractical() const
{
    return multigrid_
           && multigrid_->nCoarsest() <= max(unknowns_.sites().size() / 8, 1e5);
}

void latticeSystem::cycle(
    scalarField& cells, scalarField& flux, scalarField& work)
{
    // The given force counts the work as if it were felt already.
    const label n = atFace_.size();
    scalarField force(cells);
    scalarField source(SubList<scalar>(work, n));
    scalarField lack(n);
    interpolation_.addTransposed(-1, work.cdata(), force.data());
    forAll(lack, i)
    {
        lack[i] = atFace_[i] ? flux[i] : 0;
        source[i] = atFace_[i] ? work[i] : -flux[i];
    }

    // The felt work is the friction of the flux that the cells give, less the
    // force that is already on them.
    work = 0;
    moment_.addTransposed(-1, force.cdata(), work.data());
    friction_.addProduct(-1, lack.cdata(), work.data());
    source -= SubField<scalar>(work, n);
    const scalarField solution(multigrid_->cycle(source));
    friction_.addProduct(1, solution.cdata(), work.data());
    std::copy(solution.begin(), solution.end(), flux.begin());

    cells = 0;
    lack = solution - lack;
    moment_.addProduct(1, lack.cdata(), cells.data());
    momentum_.addProduct(-1, cells.cdata(), force.data());
    if (carrying_)
    {
        carrying_->addProduct(-1, solution.cdata(), force.data());
    }
    interpolation_.addTransposed(1, work.cdata(), force.data());
    cells += diffusion_.applyOnce(force, "U in a multigrid cycle");
}

void latticeSystem::correct(coupledMatrix::vectors& values, scalarField& work)
{
    const label nFluid = faces_.mesh().nCells();
    scalarField cells(blocks_.slots().size(), 0.0);
    scalarField flux(unknowns_.slots().size(), 0.0);
    scalarField felt(flux);
    forAll(faces_, link)
    {
        const label facei = faces_.faces()[link];
        const label slot = unknowns_.flux(facei);
        if (slot >= 0)
        {
            flux[slot] = unknowns_.sign(facei) * values.links[link];
            felt[slot] = unknowns_.sign(facei) * work[link];
        }
    }
    for (label celli = 0; celli < nFluid; ++celli)
    {
        const label there = region_.wholeCell(celli);
        const scalar* const given = &values.cells[4 * there];
        std::copy_n(given, 3, &cells[cellSlot(there, 0)]);
        flux[unknowns_.pressure(celli)] = given[3];
    }
    forAll(values.carried, celli)
    {
        cells[cellSlot(celli, 3)] = values.carried[celli];
    }

    const ghostExchange& lattice = unknowns_.exchange();
    lattice.sum(flux);
    lattice.sum(felt);
    cycle(cells, flux, felt);
    lattice.share(flux);
    lattice.share(felt);

    forAll(faces_, link)
    {
        const label facei = faces_.faces()[link];
        const label slot = unknowns_.flux(facei);
        values.links[link] = slot < 0 ? 0 : unknowns_.sign(facei) * flux[slot];
        work[link] = slot < 0 ? 0 : unknowns_.sign(facei) * felt[slot];
    }
    for (label celli = 0; celli < nFluid; ++celli)
    {
        const label there = region_.wholeCell(celli);
        scalar* const change = &values.cells[4 * there];
        std::copy_n(&cells[cellSlot(there, 0)], 3, change);
        change[3] = flux[unknowns_.pressure(celli)] / pressureScale_;
    }
    forAll(values.carried, celli)
    {
        values.carried[celli] = cells[cellSlot(celli, 3)];
    }
}

} // namespace mhd
} // namespace Foam
