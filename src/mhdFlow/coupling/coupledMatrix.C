// SPDX-License-Identifier: GPL-3.0-or-later

#include "coupledMatrix.H"
#include "caseFiles.H"

#include <numeric>

namespace Foam
{
namespace mhd
{

namespace
{

labelList allItems(const faceLinks& faces)
{
    labelList items(faces.nItems());
    std::iota(items.begin(), items.end(), 0);
    return items;
}

} // namespace

coupledMatrix::coupledMatrix(
    const flowTerms& flow, const forceResponse& force,
    const List<labelList>& subdomains, const std::string& options)
    : coupledMatrix(
        flow, flow.pressure.faces(), allItems(flow.pressure.faces()), force,
        subdomains, options)
{
}

coupledMatrix::coupledMatrix(
    const flowTerms& flow, const faceLinks& whole, labelList items,
    const forceResponse& force, const List<labelList>& subdomains,
    const std::string& options)
    : faces_(flow.pressure.faces()),
      whole_(whole),
      items_(std::move(items)),
      cells_(whole.masters()),
      nOwnedByModel_(force.unknowns.nOwned()),
      slots_(number(force.unknowns)),
      exchange_(slots_),
      solver_(
          exchange_,
          subdomains.empty() ? linearSolver::method::lu
                             : linearSolver::method::schwarz,
          options),
      frozen_(frozenSlots(flow))
{
    sparseMatrix matrix;
    {
        sparseMatrix::entryList entries;
        addMomentum(flow, entries);
        addPressure(flow, entries);
        addForce(flow, force, entries);
        matrix = sparseMatrix(slots_.size(), slots_.size(), entries)
                     .without(frozen_);
    }

    labelList subdomainOf(cells_.nOwned());
    List<DynamicList<label>> members(subdomains.size());
    forAll(subdomains, i)
    {
        for (const label celli : subdomains[i])
        {
            subdomainOf[celli] = i;
            for (direction k = 0; k < 4; ++k)
            {
                members[i].append(flowSlot(celli, k));
            }
        }
    }
    for (label slot = 0; subdomains.size() && slot < nOwnedByModel_; ++slot)
    {
        // A rank with no cells may still own the nodes that all ranks share.
        members[subdomainOf.size() ? subdomainOf[force.homeCells[slot]] : 0]
            .append(modelSlot(slot));
    }
    List<labelList> lists(members.size());
    forAll(lists, i)
    {
        lists[i].transfer(members[i]);
    }
    solver_.setSubdomains(lists);
    solver_.setMatrix(std::move(matrix));
}

// Slots run: this rank's cells, its model unknowns, then the ghosts of each.

label coupledMatrix::flowSlot(const label item, const direction i) const
{
    const label node = cells_.slot(item);
    return 4 * node + i + (node < cells_.nOwned() ? 0 : nOwnedByModel_);
}

label coupledMatrix::modelSlot(const label slot) const
{
    return slot + 4 * (slot < nOwnedByModel_ ? cells_.nOwned() : cells_.size());
}

sharedNumbering coupledMatrix::number(const sharedNumbering& model) const
{
    const globalIndex cells(cells_.nOwned());
    const globalIndex unknowns(model.nOwned());
    DynamicList<label> ghosts;
    for (label node = cells_.nOwned(); node < cells_.size(); ++node)
    {
        const label rank = cells.whichProcID(cells_.global(node));
        for (label i = 0; i < 4; ++i)
        {
            ghosts.append(
                4 * cells_.global(node) + i + unknowns.toGlobal(rank, 0));
        }
    }
    for (label slot = model.nOwned(); slot < model.size(); ++slot)
    {
        const label rank = unknowns.whichProcID(model.global(slot));
        ghosts.append(
            model.global(slot)
            + 4 * cells.toGlobal(rank, cells.localSize(rank)));
    }
    return sharedNumbering(4 * cells_.nOwned() + model.nOwned(), ghosts);
}

List<bool> coupledMatrix::frozenSlots(const flowTerms& flow) const
{
    const scalarField fluid(whole_.itemValues(flow.fluid));
    const Vector<label> solved = faces_.mesh().solutionD();
    List<bool> frozen(slots_.size(), false);
    forAll(fluid, item)
    {
        for (direction i = 0; i < 4; ++i)
        {
            frozen[flowSlot(item, i)] =
                fluid[item] == 0 || (i < 3 && solved[i] < 0);
        }
    }
    return frozen;
}

void coupledMatrix::addMomentum(
    const flowTerms& flow, sparseMatrix::entryList& entries) const
{
    const fvVectorMatrix& momentum = flow.momentum;
    fvVectorMatrix& patches = compat::withPatches(momentum);
    const fvMesh& mesh = momentum.psi().mesh();
    for (direction i = 0; i < 3; ++i)
    {
        const auto add = [&](const label row, const label column,
                             const scalar value) {
            entries.push_back({fluidSlot(row, i), fluidSlot(column, i), value});
        };

        scalarField across(mesh.nFaces(), 0.0);
        for (const fvPatch& patch : mesh.boundary())
        {
            forAll(patch, j)
            {
                add(patch.faceCells()[j], patch.faceCells()[j],
                    patches.internalCoeffs()[patch.index()][j][i]);
                across[patch.start() + j] =
                    patch.coupled()
                        ? -patches.boundaryCoeffs()[patch.index()][j][i]
                        : 0;
            }
        }
        forAll(momentum.diag(), celli)
        {
            add(celli, celli,
                momentum.diag()[celli]
                    + flow.inertia * mesh.cellVolumes()[celli]);
        }

        const scalarField back(faces_.farSide(
            [&across](label, const label facei) { return across[facei]; }));
        forAll(faces_, link)
        {
            const bool internal = link < mesh.nInternalFaces();
            if (faces_.to(link) != faceLinks::ground)
            {
                add(faces_.from(link), faces_.to(link),
                    internal ? momentum.upper()[link]
                             : across[faces_.faces()[link]]);
                add(faces_.to(link), faces_.from(link),
                    internal ? momentum.lower()[link] : back[link]);
            }
        }
    }
}

void coupledMatrix::addPressure(
    const flowTerms& flow, sparseMatrix::entryList& entries) const
{
    const fvMesh& mesh = flow.momentum.psi().mesh();
    const scalarField weights(flatten(mesh.weights()));
    const scalar scale = flow.pressureScale;

    // The far side's own area vector is turned as its velocity is.
    vectorField farArea(faces_.size());
    for (direction i = 0; i < 3; ++i)
    {
        farArea.replace(
            i, faces_.farSide(
                   [&](label, const label facei)
                   {
                       return mesh.faceAreas()[facei][i]
                              * (mesh.isInternalFace(facei) ? 1 : -1);
                   }));
    }

    // More flux takes out of a cell what it carries beyond the cell's velocity.
    const bool newton = returnReduce(flow.carried.size() > 0, orOp<bool>());
    vectorField nearExcess(newton ? faces_.size() : 0);
    vectorField farExcess(nearExcess.size());
    for (direction i = 0; newton && i < 3; ++i)
    {
        const auto excess = [&](const label celli, const label facei)
        { return flow.carried[facei][i] - flow.momentum.psi()[celli][i]; };
        nearExcess.replace(i, faces_.nearSide(excess));
        farExcess.replace(i, faces_.farSide(excess));
    }

    forAll(faces_, link)
    {
        const label facei = faces_.faces()[link];
        const label near = faces_.from(link);
        const label far = faces_.to(link);
        const scalar conductance = flow.pressure.conductance()[link];
        if (conductance <= 0
            || flow.pressure.links()[link].from
                   == flow.pressure.links()[link].to)
        {
            continue;
        }

        // Where the pressure is set, the face takes the cell's velocity.
        const bool outlet = far == faceLinks::ground;
        const vector& area = mesh.faceAreas()[facei];
        const scalar share = outlet ? 1 : 1 - weights[facei];
        const label p = fluidSlot(near, 3);
        const label q = outlet ? -1 : fluidSlot(far, 3);
        const auto addToFlux = [&](const label column, const scalar value)
        {
            entries.push_back({p, column, value});
            if (!outlet)
            {
                entries.push_back({q, column, -value});
            }
            for (direction i = 0; newton && !outlet && i < 3; ++i)
            {
                entries.push_back(
                    {fluidSlot(near, i), column, value * nearExcess[link][i]});
                entries.push_back(
                    {fluidSlot(far, i), column, -value * farExcess[link][i]});
            }
        };
        const auto addDifference = [&](const label row, const scalar value)
        {
            entries.push_back({row, p, -scale * value});
            if (!outlet)
            {
                entries.push_back({row, q, scale * value});
            }
        };

        addToFlux(p, scale * conductance);
        if (!outlet)
        {
            addToFlux(q, -scale * conductance);
        }
        for (direction i = 0; i < 3; ++i)
        {
            if (mag(area[i]) > 1e-9 * mag(area))
            {
                addToFlux(fluidSlot(near, i), share * area[i]);
                addDifference(fluidSlot(near, i), share * area[i]);
            }
            if (!outlet && mag(farArea[link][i]) > 1e-9 * mag(area))
            {
                const scalar value = (1 - share) * farArea[link][i];
                addToFlux(fluidSlot(far, i), value);
                addDifference(fluidSlot(far, i), value);
            }
        }
    }

    for (const label celli : flow.pressure.anchors())
    {
        entries.push_back(
            {fluidSlot(celli, 3), fluidSlot(celli, 3),
             scale * flow.pressure.diagonal()[celli]});
    }
}

void coupledMatrix::addForce(
    const flowTerms& flow, const forceResponse& force,
    sparseMatrix::entryList& entries) const
{
    tensorField transfer(whole_.nItems());
    for (direction i = 0; i < tensor::nComponents; ++i)
    {
        transfer.replace(
            i, whole_.itemValues(flow.forceToAcceleration.component(i)()));
    }

    const label firstUnknown = force.unknown(0);
    for (const sparseMatrix::entry& item : force.entries)
    {
        const label unknown = item.column - firstUnknown;
        const label column = unknown < 0
                                 ? flowSlot(item.column / 3, item.column % 3)
                                 : modelSlot(unknown);
        const scalar value =
            unknown < 0 ? item.value : item.value * force.scales[unknown];
        if (item.row >= firstUnknown)
        {
            entries.push_back(
                {modelSlot(item.row - firstUnknown), column, value});
            continue;
        }

        const tensor& share = transfer[item.row / 3];
        for (direction i = 0; i < 3; ++i)
        {
            const scalar part = share[3 * i + item.row % 3];
            if (mag(part) > 1e-9 * mag(tr(share)))
            {
                entries.push_back(
                    {flowSlot(item.row / 3, i), column, part * value});
            }
        }
    }
}

linearSolver::result
coupledMatrix::solve(const scalarField& residual, const scalar relTol)
{
    scalarField source(slots_.size(), 0.0);
    forAll(residual, slot)
    {
        source[slot] = frozen_[slot] ? 0 : residual[slot];
    }
    linearSolver::result outcome = solver_.solve(source, {relTol, 0, 1000});
    outcome.solution.setSize(residual.size());
    return outcome;
}

} // namespace mhd
} // namespace Foam
