// SPDX-License-Identifier: GPL-3.0-or-later

#include "latticePreconditioner.H"
#include "caseFiles.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- With enough diffusion that no neighbour has a positive entry, as algebraic
//  multigrid needs
sparseMatrix upwinded(const sparseMatrix& matrix)
{
    const sparseMatrix back(matrix.transpose());
    sparseMatrix::entryList added;
    matrix.forEntries(
        [&](const label row, const label column, const scalar value)
        {
            scalar other = 0;
            for (label i = back.start(row);
                 value > 0 && i < back.start(row + 1); ++i)
            {
                other = back.column(i) == column ? back.value(i) : other;
            }
            if (value > 0
                && std::make_pair(value, row) > std::make_pair(other, column))
            {
                added.insert(
                    added.end(), {{row, row, value},
                                  {column, column, value},
                                  {row, column, -value},
                                  {column, row, -value}});
            }
        });
    return matrix.plus(1, {matrix.nRows(), matrix.nRows(), added});
}

} // namespace

latticePreconditioner::latticePreconditioner(
    const coupledUnknowns& unknowns, const cellLattice& lattice,
    const fluidRegion& region, const forceResponse& model)
    : unknowns_(unknowns),
      mesh_(region.mesh()),
      sites_(lattice, region, unknowns.pressure, model),
      multigrid_(
          sites_.areDistinct() ? new columnMultigrid(sites_.sites()) : nullptr),
      cells_({{unknowns.cells, 3 + unknowns.nScalars}}),
      exchange_(cells_.slots()),
      diffusion_(exchange_, linearSolver::method::multigrid)
{
}

bool latticePreconditioner::isPractical() const
{
    // The coarsest level is factorised.
    return multigrid_
           && multigrid_->nCoarsest() <= max(sites_.sites().size() / 8, 1e5);
}

void latticePreconditioner::setMaps(const coupledJacobian& jacobian)
{
    // Periodic images share a slot, which takes one entry.
    std::vector<sparseMatrix::entry> entries(unknowns_.slots().size());
    const auto set =
        [&](const label slot, const label column, const scalar value)
    {
        if (column >= 0)
        {
            entries[slot] = {slot, column, value};
        }
    };
    for (label item = 0; item < unknowns_.whole.nItems(); ++item)
    {
        for (label i = 0; i < 3 + unknowns_.nScalars; ++i)
        {
            set(unknowns_.ofCell(item, i + label(i >= 3)),
                cells_.slot(0, unknowns_.cells.slot(item), i), 1);
        }
    }
    ofCells_ = {unknowns_.slots().size(), cells_.slots().size(), entries};

    entries.assign(entries.size(), {});
    for (label item = 0; item < unknowns_.links.nItems(); ++item)
    {
        set(unknowns_.ofFluid(item, coupledUnknowns::p), sites_.pressure(item),
            1 / jacobian.pressureScale);
    }
    for (label facei = 0; facei < mesh_.nFaces(); ++facei)
    {
        set(unknowns_.ofFace(facei), sites_.flux(facei),
            sites_.sign(facei) / (unknowns_.fluxOf(facei) + VSMALL));
    }
    for (label node = 0; node < jacobian.model.unknowns.nOwned(); ++node)
    {
        set(unknowns_.ofModel(node), sites_.potential(node),
            1 / jacobian.model.scales[node]);
    }
    ofSites_ = {unknowns_.slots().size(), sites_.slots().size(), entries};
    flux_ = jacobian.stiffFlux().times(ofSites_);

    DynamicList<scalar> signs;
    sites_.sites().forOwned([&](const site& at)
                            { signs.append(at.isPressure() ? -1 : 1); });
    signs_ = signs;
    signs_.setSize(sites_.slots().nOwned(), 1);
}

void latticePreconditioner::setJacobian(coupledJacobian jacobian)
{
    setMaps(jacobian);
    const ghostExchange& lattice = sites_.exchange();
    distributedMatrix staggered =
        jacobian.fieldMatrix(ofSites_, sites_.slots());
    jacobian.lorentz = distributedMatrix();
    jacobian.seenVelocity = sparseMatrix();
    interpolation_ = {
        flux_.transpose().times(
            jacobian.linkRows(jacobian.interpolation, jacobian.stiffLinks())
                .times(ofCells_)),
        lattice, cells_.slots()};
    {
        const sparseMatrix flow(jacobian.takeFlowMatrix(jacobian.flux())
                                    .without(unknowns_.frozen()));
        const sparseMatrix bySites(flow.times(ofSites_));
        const sparseMatrix toCells(ofCells_.transpose());
        diffusion_.setMatrix(upwinded(toCells.times(flow).times(ofCells_)));
        momentum_ = diffusion_.matrix();
        convection_ = {toCells.times(bySites), exchange_, sites_.slots()};
        setFriction();
        staggered.add(1, friction_);
        staggered.add(
            1, {ofSites_.transpose().times(bySites), lattice, sites_.slots()});
    }
    staggered.scale(signs_, scalarField(signs_.size(), 1.0));
    multigrid_->setMatrix(std::move(staggered));
}

linearSolver::result latticePreconditioner::solve(vectors& values, scalar)
{
    const ghostExchange& lattice = sites_.exchange();
    scalarField force(ofCells_.transposeTimes(values.rows));
    scalarField lack(flux_.transposeTimes(values.flux));
    scalarField source(
        flux_.transposeTimes(values.work)
        + ofSites_.transposeTimes(values.rows));
    lattice.sum(lack);
    lattice.sum(source);

    // The given force counts the work as if it were felt already.
    interpolation_.addTransposed(-1, source.cdata(), force.data());

    // The felt work is the friction of the flux that the cells give, less the
    // force that is already on them.
    scalarField work(lack.size(), 0.0);
    moment_.addTransposed(-1, force.cdata(), work.data());
    friction_.addProduct(-1, lack.cdata(), work.data());
    source -= work;
    scalarField solution(
        multigrid_->cycle(signs_ * SubField<scalar>(source, signs_.size())));
    solution.setSize(lack.size(), 0);
    friction_.addProduct(1, solution.cdata(), work.data());

    scalarField cells(force.size(), 0.0);
    lack = solution - lack;
    moment_.addProduct(1, lack.cdata(), cells.data());
    momentum_.addProduct(-1, cells.cdata(), force.data());
    convection_.addProduct(-1, solution.cdata(), force.data());
    interpolation_.addTransposed(1, work.cdata(), force.data());
    cells += diffusion_.applyOnce(force, "U in a multigrid cycle");

    lattice.share(solution);
    lattice.share(work);
    values.rows = ofCells_(cells);
    ofSites_.addProduct(1, solution, values.rows);
    values.flux = flux_(solution);
    values.work = flux_(work);
    return {scalarField(), 1, true};
}

} // namespace mhd
} // namespace Foam
