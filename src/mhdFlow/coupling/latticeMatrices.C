// SPDX-License-Identifier: GPL-3.0-or-later

// The matrices of the coupled system on a lattice.

#include "latticeSystem.H"
#include "checkerboardDamping.H"
#include "linkTerms.H"

namespace Foam
{
namespace mhd
{

sparseMatrix::entryList latticeSystem::cellEntries(
    const coupledMatrix::flowTerms& flow,
    const coupledMatrix::faceTerms& more) const
{
    sparseMatrix::entryList entries;
    entries.reserve(3 * (faces_.nItems() + 2 * faces_.size()));
    for (direction i = 0; i < 3; ++i)
    {
        const momentumEntries terms(flow, i);
        forAll(terms.diagonal, celli)
        {
            const label slot = cellSlot(more.items[celli], i);
            entries.push_back({slot, slot, terms.diagonal[celli]});
        }
        for (label link = 0; link < faces_.size(); ++link)
        {
            if (faces_.to(link) == faceLinks::ground)
            {
                continue;
            }
            const label near = cellSlot(more.items[faces_.from(link)], i);
            const label far = cellSlot(more.items[faces_.to(link)], i);
            const scalar added =
                max(max(terms.forward[link], terms.back[link]), 0);
            entries.push_back({near, far, terms.forward[link] - added});
            entries.push_back({far, near, terms.back[link] - added});
            if (added > 0)
            {
                entries.push_back({near, near, added});
                entries.push_back({far, far, added});
            }
        }
    }
    if (!more.carried)
    {
        return entries;
    }
    for (const sparseMatrix::entry& item : more.carried->entries)
    {
        entries.push_back(
            {cellSlot(item.row, 3), cellSlot(item.column, 3),
             more.carriedScale * item.value});
    }
    forAll(more.carried->capacity, celli)
    {
        entries.push_back(
            {cellSlot(celli, 3), cellSlot(celli, 3),
             more.carriedScale * flow.inertia * more.carried->capacity[celli]});
    }
    return entries;
}

void latticeSystem::setLinkMatrices(
    const coupledMatrix::flowTerms& flow, const coupledMatrix::faceTerms& more)
{
    const vectorField farArea(farAreas(faces_));
    sparseMatrix::entryList interpolation;
    sparseMatrix::entryList carrying;
    forAll(faces_, link)
    {
        const label facei = faces_.faces()[link];
        const label slot = unknowns_.flux(facei);
        if (slot < 0)
        {
            continue;
        }
        const scalar sign = unknowns_.sign(facei);
        const bool outlet = faces_.to(link) == faceLinks::ground;
        const auto addSide = [&](const bool near, const vector& weights)
        {
            const label item =
                more.items[near ? faces_.from(link) : faces_.to(link)];
            for (direction i = 0; i < 3; ++i)
            {
                if (mag(weights[i]) > 1e-9 * mag(weights))
                {
                    interpolation.push_back(
                        {slot, cellSlot(item, i), sign * weights[i]});
                }
            }
            if (more.carried)
            {
                const coupledScalar::linearisation& of = *more.carried;
                const label there = more.links[link];
                carrying.push_back(
                    {cellSlot(item, 3), slot,
                     sign * (near ? of.nearLoss : of.farLoss)[there]});
            }
        };
        const scalar share = outlet ? 1 : more.nearShare[link];
        addSide(true, share * faces_.mesh().faceAreas()[facei]);
        if (!outlet)
        {
            addSide(false, (1 - share) * farArea[link]);
        }
    }
    const ghostExchange& lattice = unknowns_.exchange();
    interpolation_ = {std::move(interpolation), lattice, blocks_.slots()};
    carrying_.reset(
        more.carried ? new distributedMatrix(
            std::move(carrying), exchange_, unknowns_.slots())
                     : nullptr);
}

template<class Row>
sparseMatrix::entryList latticeSystem::momentEntries(
    const scalar lower, const scalar upper, const Row& row) const
{
    const polyMesh& mesh = faces_.mesh();
    sparseMatrix::entryList entries;
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        for (const label facei : mesh.cells()[celli])
        {
            const scalar outward =
                unknowns_.sign(facei)
                * (mesh.faceOwner()[facei] == celli ? 1 : -1);
            const vector arm =
                (outward > 0 ? upper : -lower)
                * (mesh.faceCentres()[facei] - mesh.cellCentres()[celli])
                / mesh.cellVolumes()[celli];
            for (direction i = 0; unknowns_.flux(facei) >= 0 && i < 3; ++i)
            {
                if (mag(arm[i]) > 1e-8 * mag(arm))
                {
                    entries.push_back(
                        {row(celli, i), unknowns_.flux(facei), arm[i]});
                }
            }
        }
    }
    return entries;
}

void latticeSystem::setFriction()
{
    const auto row = [this](const label celli, const direction i)
    { return cellSlot(region_.wholeCell(celli), i); };
    const auto velocity = [&](const scalar lower, const scalar upper)
    {
        return distributedMatrix(
            momentEntries(lower, upper, row), exchange_, unknowns_.slots());
    };

    // The mean of the frictions of the cells' lower and upper ends
    const scalar root = Foam::sqrt(2.0);
    friction_ = momentum_.projected(velocity(root, 0));
    friction_.add(1, momentum_.projected(velocity(0, root)));
    moment_ = velocity(1, 1);
    friction_.add(1, springMatrix());

    // A drag on one cell alone, as a wall function's, does not stop the flux
    // to the other.
    const scalarField ones(blocks_.slots().nOwned(), 1.0);
    scalarField ofCells(ones.size(), 0.0);
    momentum_.addProduct(1, ones.cdata(), ofCells.data());
    scalarField drag(unknowns_.slots().size(), 0.0);
    for (const sparseMatrix::entry& item : momentEntries(root, root, row))
    {
        drag[item.column] += sqr(item.value) * ofCells[item.row];
    }
    unknowns_.exchange().sum(drag);
    sparseMatrix::entryList excess;
    forAll(faces_, link)
    {
        const label slot = unknowns_.flux(faces_.faces()[link]);
        const scalar mobility = pressure_.conductance()[link];
        if (slot >= 0 && drag[slot] * mobility > 2)
        {
            excess.push_back({slot, slot, drag[slot] - 2 / mobility});
        }
    }
    friction_.add(
        -1, {std::move(excess), unknowns_.exchange(), unknowns_.slots()});
}

distributedMatrix latticeSystem::springMatrix() const
{
    // A spring that is over a thousand times the friction along the face's own
    // axis would lock the coarse levels. Along the field it would widen the
    // lines' factors, and gain nothing.
    const polyMesh& mesh = faces_.mesh();
    sparseMatrix::entryList ones;
    sparseMatrix::entryList springs;
    forAll(faces_, link)
    {
        const label facei = faces_.faces()[link];
        const label slot = unknowns_.flux(facei);
        if (slot < 0)
        {
            continue;
        }
        ones.push_back({slot, slot, 1});
        const auto flatness = [&](const label celli)
        {
            scalar all = 0;
            for (const label other : mesh.cells()[celli])
            {
                all += 0.5 * magSqr(mesh.faceAreas()[other]);
            }
            return all / magSqr(mesh.faceAreas()[facei]);
        };
        if (!unknowns_.facesAlongField(facei))
        {
            springs.push_back(
                {slot, slot,
                 0.2 / (1 + 1e-3 * flatness(faces_.from(link)))
                     / pressure_.conductance()[link]});
        }
    }
    const ghostExchange& lattice = unknowns_.exchange();
    distributedMatrix stretch(std::move(ones), lattice, unknowns_.slots());
    stretch.add(-1, interpolation_.times(moment_));
    return distributedMatrix(std::move(springs), lattice, unknowns_.slots())
        .projected(stretch);
}

distributedMatrix
latticeSystem::lorentzMatrix(forceResponse force, const scalar scale) const
{
    const blockNumbering seen({{cells_, 3}, {force.unknowns, 1}});
    const ghostExchange exchange(seen.slots());
    const auto slotOf = [&](const label index)
    {
        return index < force.unknown(0)
                   ? seen.slot(0, cells_.slot(index / 3), index % 3)
                   : seen.slot(1, index - force.unknown(0));
    };
    for (sparseMatrix::entry& item : force.entries)
    {
        item = {slotOf(item.row), slotOf(item.column), scale * item.value};
    }
    const distributedMatrix inner(
        std::move(force.entries), exchange, seen.slots());

    sparseMatrix::entryList map = momentEntries(
        1, 1,
        [&](const label celli, const direction i)
        { return slotOf(force.velocity(region_.wholeCell(celli), i)); });
    for (label node = 0; node < force.unknowns.nOwned(); ++node)
    {
        if (unknowns_.potential(node) >= 0)
        {
            map.push_back({seen.slot(1, node), unknowns_.potential(node), 1});
        }
    }
    return inner.projected({std::move(map), exchange, unknowns_.slots()});
}

distributedMatrix latticeSystem::pressureMatrix() const
{
    sparseMatrix::entryList entries;
    entries.reserve(4 * size_t(faces_.size()));
    forAll(faces_, link)
    {
        const label facei = faces_.faces()[link];
        const label slot = unknowns_.flux(facei);
        scalar rise = -unknowns_.sign(facei);
        for (const label item : {faces_.from(link), faces_.to(link)})
        {
            if (slot >= 0 && item != faceLinks::ground)
            {
                entries.push_back({slot, unknowns_.pressure(item), rise});
                entries.push_back({unknowns_.pressure(item), slot, rise});
            }
            rise = -rise;
        }
    }
    for (const label celli : pressure_.anchors())
    {
        const label slot = unknowns_.pressure(celli);
        entries.push_back({slot, slot, -pressure_.diagonal()[celli]});
    }
    return {std::move(entries), unknowns_.exchange(), unknowns_.slots()};
}

void latticeSystem::assemble(
    const coupledMatrix::flowTerms& flow, const coupledMatrix::faceTerms& more,
    forceResponse force, const scalar forceScale)
{
    multigrid_->forget();
    pressureScale_ = flow.pressureScale;
    setLinkMatrices(flow, more);
    distributedMatrix staggered = lorentzMatrix(std::move(force), forceScale);
    const label n = blocks_.slots().size();
    sparseMatrix ofCells(n, n, cellEntries(flow, more));
    diffusion_.setMatrix(std::move(ofCells));
    momentum_ = diffusion_.matrix();
    if (more.checkerboards)
    {
        staggered.add(
            1,
            more.checkerboards->matrix(unknowns_.toFaces(), unknowns_.slots()));
    }
    setFriction();
    staggered.add(1, friction_);
    staggered.add(1, pressureMatrix());
    multigrid_->setMatrix(std::move(staggered));
}

} // namespace mhd
} // namespace Foam
