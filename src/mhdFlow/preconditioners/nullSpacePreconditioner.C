// SPDX-License-Identifier: GPL-3.0-or-later

#include "nullSpacePreconditioner.H"
#include "caseFiles.H"
#include "hatFunctions.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- In a cell of more faces than this, the stress's steps would make the rows
//  several times as long
const label mostFacesForSteps = 9;

//- The coarse lattice's spacing, in cells, is at least this. Closer nodes cost
//  more than the iterations that they save.
const scalar leastSpacing = 4.5;

//- It grows as the sixth root of the cells, so that the work of the coarse
//  factors grows no faster than they do
scalar coarseSpacing(const polyMesh& mesh, const cycleBasis& cycles)
{
    // The cells of a lattice with as many edges
    const scalar nCells =
        returnReduce(cycles.edges().nOwned() / 3.0, sumOp<scalar>());
    return max(leastSpacing, 0.8 * Foam::pow(nCells, 1.0 / 6))
           * Foam::cbrt(gSum(mesh.cellVolumes()) / nCells);
}

} // namespace

nullSpaceSolver::basis
nullSpacePreconditioner::potentials(const forceResponse& model) const
{
    // A field that only alternates has no unknowns.
    const bool conducts = bool(model.cycles);
    const cycleBasis& ofCurrent = conducts ? *model.cycles : cycles_;
    const label width = 3 + unknowns_.nScalars;
    const blockNumbering edges(
        {{unknowns_.cells, width},
         {cycles_.edges(), 1},
         {ofCurrent.edges(), conducts ? label(ofCurrent.local().size()) : 0}});
    const blockNumbering points(
        {{cycles_.points(), 1}, {ofCurrent.points(), label(conducts)}});

    nullSpaceSolver::basis result;
    result.unweighted.setSize(edges.slots().nOwned(), 0);
    result.places.setSize(edges.slots().nOwned());
    std::vector<hatFunctions::sample> samples(result.places.size(), {0, Zero});
    sparseMatrix::entryList local;
    sparseMatrix::entryList velocities;
    const polyMesh& mesh = unknowns_.whole.mesh();
    for (label column = 0; column < width * unknowns_.cells.nOwned(); ++column)
    {
        const label i = column % width;
        const label slot = unknowns_.ofCell(column / width, i + label(i >= 3));
        result.unweighted[column] = i >= 3;
        result.places[column] = mesh.cellCentres()[column / width];
        if (unknowns_.frozen()[slot])
        {
            continue;
        }
        local.push_back({slot, column, 1});
        if (i < 3)
        {
            velocities.push_back({column, slot, 1});
        }
        else
        {
            samples[column] = {3 + i, vector(1, 0, 0)};
        }
    }

    // For each link, its unknown and that per unit of its flow
    using unknownList = std::vector<std::pair<label, scalar>>;
    unknownList ofFaces;
    for (const label facei : unknowns_.links.faces())
    {
        ofFaces.emplace_back(
            unknowns_.ofFace(facei), 1 / (unknowns_.fluxOf(facei) + VSMALL));
    }
    unknownList ofLinks;
    for (const label slot : model.linkCurrents)
    {
        ofLinks.emplace_back(unknowns_.ofModel(slot), 1 / model.scales[slot]);
    }

    sparseMatrix::entryList gauge;
    std::vector<label> starts{0};
    std::vector<label> slots;
    std::vector<scalar> values;
    const auto add = [&](const cycleBasis& cycles, const unknownList& links,
                         const label block)
    {
        for (label k = 0; k < label(cycles.local().size()); ++k)
        {
            cycles.local()[k].forEntries(
                [&](const label link, const label slot, const scalar sign)
                {
                    local.push_back(
                        {links[link].first, edges.slot(block, slot, k),
                         sign * links[link].second});
                });
            forAll(cycles.centres(), slot)
            {
                result.places[edges.slot(block, slot, k)] =
                    cycles.centres()[slot];
            }
        }
        forAll(cycles.tangents(), slot)
        {
            samples[edges.slot(block, slot)] = {
                3 * (block - 1), cycles.tangents()[slot]};
        }
        cycles.gauge().forEntries(
            [&](const label slot, const label pointi, const scalar sign)
            {
                gauge.push_back(
                    {edges.slot(block, slot), points.slot(block - 1, pointi),
                     sign});
            });
        for (const scalarField& flow : cycles.harmonic())
        {
            scalarField x(unknowns_.slots().nOwned(), 0.0);
            forAll(flow, link)
            {
                if (flow[link] != 0)
                {
                    x[links[link].first] = flow[link] * links[link].second;
                }
            }
            const scalarField tied(stabilised_->seenVelocity()(x));
            forAll(tied, slot)
            {
                if (tied[slot] != 0)
                {
                    slots.push_back(slot);
                    values.push_back(tied[slot]);
                }
            }
            starts.push_back(label(slots.size()));
        }
    };
    add(cycles_, ofFaces, 1);
    if (conducts)
    {
        add(ofCurrent, ofLinks, 2);
    }
    result.global = {unknowns_.slots().nOwned(), starts, slots, values};
    result.local = {std::move(local), unknowns_.exchange(), edges.slots()};
    const ghostExchange exchange(edges.slots());
    result.gauge = {std::move(gauge), exchange, points.slots()};

    // Smooth potentials and scalars. A flow brings the U that is tied to it.
    result.coarse = hatFunctions::sampled(
        result.places, samples, 6 + unknowns_.nScalars,
        coarseSpacing(mesh, ofCurrent));
    result.coarse.add(
        1, distributedMatrix(std::move(velocities), exchange, unknowns_.slots())
               .times(stabilised_->seenVelocity())
               .times(result.local)
               .times(result.coarse));
    return result;
}

distributedMatrix
nullSpacePreconditioner::plainMatrix(const forceResponse& model) const
{
    distributedMatrix matrix = stabilised_->field();
    matrix.add(1, matrix_);
    if (stabilised_->isActive())
    {
        matrix.add(1, stabilised_->plainStress(mostFacesForSteps));
        matrix.add(1, stabilised_->plainSubscale(model, mostFacesForSteps));
    }
    return matrix;
}

void nullSpacePreconditioner::factorise(const coupledJacobian& jacobian)
{
    nullSpaceSolver::basis columns = potentials(jacobian.model);
    distributedMatrix plain = plainMatrix(jacobian.model);
    matrix_ = distributedMatrix();
    nullSpace_ = makeUnique<nullSpaceSolver>(
        [this](scalarField x)
        {
            x.setSize(unknowns_.slots().size(), 0);
            unknowns_.exchange().share(x);
            scalarField image(product(x));
            image.setSize(unknowns_.slots().nOwned());
            return image;
        },
        std::move(plain), std::move(columns), options_);
    pressureScale_ = jacobian.pressureScale;
    flux_ = jacobian.stiffFlux();
}

void nullSpacePreconditioner::setFlowJacobian(coupledJacobian jacobian)
{
    poisson_.reset();
    condense(jacobian);
    poisson_ = makeUnique<linearSolver>(
        unknowns_.pressure.exchange(), linearSolver::method::multigrid);
    poisson_->assumeSymmetry();
    poisson_->setMatrix(unknowns_.pressure.matrix(1e-13));
}

linearSolver::result
nullSpacePreconditioner::invert(const scalarField& source, const scalar relTol)
{
    const network& pressure = unknowns_.pressure;
    const label nCells = unknowns_.links.mesh().nCells();
    const linearSolver::target close{1e-3 * relTol, 0, 100};
    scalarField inflow(pressure.nodes().size(), 0.0);
    for (label celli = 0; celli < nCells; ++celli)
    {
        inflow[celli] = source[unknowns_.ofFluid(celli, coupledUnknowns::p)]
                        / pressureScale_;
    }
    scalarField flow(unknowns_.links.size(), 0.0);
    pressure.drive(poisson_->solve(inflow, close).solution, flow);
    scalarField x(unknowns_.slots().nOwned(), 0.0);
    flux_.forEntries([&](const label link, const label slot, const scalar area)
                     { x[slot] = flow[link] / area; });

    scalarField left(SubField<scalar>(source, x.size()) - nullSpace_->times(x));
    linearSolver::result outcome = nullSpace_->solve(left, relTol);
    left -= nullSpace_->times(outcome.solution);
    x += outcome.solution;

    // What is left on the faces is the rise of the pressure.
    flux_.forEntries(
        [&](const label link, const label slot, const scalar area)
        { flow[link] = -pressure.conductance()[link] * left[slot] / area; });
    const scalarField p(
        poisson_->solve(pressure.outflow(flow), close).solution);
    for (label celli = 0; celli < nCells; ++celli)
    {
        x[unknowns_.ofFluid(celli, coupledUnknowns::p)] =
            p[celli] / pressureScale_;
    }
    x.setSize(source.size(), 0);
    unknowns_.exchange().share(x);
    outcome.solution.transfer(x);
    return outcome;
}

} // namespace mhd
} // namespace Foam
