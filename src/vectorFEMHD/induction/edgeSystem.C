// SPDX-License-Identifier: GPL-3.0-or-later

#include "edgeSystem.H"
#include "openSpace.H"
#include "polyhedralHodge.H"
#include "symmetricMatrix.H"

#include <random>

namespace Foam
{
namespace mhd
{

namespace
{

hodgeType readHodge(const dictionary& properties)
{
    const word name = readChoice(
        properties, "hodge", {"polyhedral", "consistent", "lumped"},
        "polyhedral");
    return name == "consistent" ? hodgeType::consistent
           : name == "lumped"   ? hodgeType::lumped
                                : hodgeType::polyhedral;
}

std::shared_ptr<const symmetricMatrix> halfOf(const sparseMatrix& hodge)
{
    return hodge.isDiagonal() ? nullptr
                              : std::make_shared<const symmetricMatrix>(hodge);
}

} // namespace

edgeSystem::edgeSystem(
    const mimeticMesh& space, const ghostExchange& edges,
    const caseSetup& setup, const magneticBoundary& boundary,
    const electricBoundary& electric, const openEnds& ends)
    : space_(space),
      edges_(edges),
      setup_(setup),
      boundary_(boundary),
      walls_(electric.walls()),
      sheets_(space, walls_, true),
      ends_(ends),
      hodge_(readHodge(setup.properties)),
      cuts_(space, setup.material),
      reluctance_(faceHodge(space, 1 / setup.material.permeability(), hodge_)),
      solver_(space, edges, boundary.conductorEdges(), setup.mesh)
{
    solver_.setMassProduct([this](const scalarField& circulation)
                           { return massTimes(circulation); });
    outside_ = openSpace::New(
        setup, space, boundary.field(),
        boundary.faces(magneticBoundary::kind::conductor));
    if (outside_)
    {
        solver_.setIncomplete();
    }

    const scalarField excess(
        1 / setup.material.permeability()
        - 1 / setup.material.fluidPermeability());
    if (gMax(mag(excess)) > 0)
    {
        magnetisation_ = space.curlMatrix().transpose().times(
            faceHodge(space, excess, hodge_));
    }
}

scalarField edgeSystem::lumped(const sparseMatrix& mass) const
{
    scalarField diagonal(mass.diagonal());
    edges_.sum(diagonal);
    for (scalar& value : diagonal)
    {
        value = value > 0 ? value : 1;
    }
    return diagonal;
}

sparseMatrix edgeSystem::massOf(const scalarField& coefficient) const
{
    return cuts_.mass(coefficient, hodge_).plus(1, endMass(coefficient));
}

sparseMatrix edgeSystem::endMass(const scalarField& coefficient) const
{
    sparseMatrix::entryList entries;
    for (const label facei : ends_.faces())
    {
        const elementList sides = faceEdges(space_, facei);
        polyhedralHodge(sides).addTo(
            entries, sides,
            ends_.depth() * coefficient[setup_.mesh.faceOwner()[facei]]);
    }
    const label size = space_.edges().size();
    return {size, size, entries};
}

sparseMatrix edgeSystem::heldFaces(const List<bool>& faces) const
{
    const polyMesh& mesh = setup_.mesh;
    sparseMatrix::entryList entries;
    forAll(faces, facei)
    {
        if (faces[facei])
        {
            const scalar mu =
                setup_.material.permeability()[mesh.faceOwner()[facei]];
            entries.push_back(
                {facei, facei,
                 ends_.depth() / (mu * mag(mesh.faceAreas()[facei]))});
        }
    }
    return sparseMatrix(faces.size(), faces.size(), entries);
}

sparseMatrix edgeSystem::ampereWith(const sparseMatrix& reluctance) const
{
    sparseMatrix ampere(space_.curlMatrix().transpose().times(reluctance.plus(
        1, heldFaces(boundary_.faces(magneticBoundary::kind::openEnd)))));
    if (holdFlux_)
    {
        ampere = ampere.plus(1, holding_);
    }
    return ampere;
}

sparseMatrix edgeSystem::curlCurl() const
{
    const sparseMatrix& curl = space_.curlMatrix();
    return halfReluctance_ ? ampereWith(reluctance_).times(curl)
                           : ampere_.times(curl);
}

sparseMatrix edgeSystem::thinCurlCurl(const scalar part) const
{
    return ampereWith(reluctance_.thinned(part)).times(space_.curlMatrix());
}

void edgeSystem::update(const bool holdFlux)
{
    if (revision_ < 0 || holdFlux != holdFlux_)
    {
        // A long gap beyond a face is also what holds its flux.
        using kind = magneticBoundary::kind;
        holdFlux_ = holdFlux;
        sparseMatrix gaps(heldFaces(boundary_.faces(kind::openEnd)));
        if (holdFlux)
        {
            const sparseMatrix held(
                heldFaces(boundary_.faces(kind::fixedField)));
            holding_ = space_.curlMatrix().transpose().times(held);
            gaps = gaps.plus(1, held);
        }
        halfReluctance_ = halfOf(reluctance_.plus(1, gaps));
        if (!halfReluctance_)
        {
            ampere_ = ampereWith(reluctance_);
        }
        solver_.forget();
    }

    if (revision_ != setup_.material.revision()
        || sheetRevision_ != walls_.revision())
    {
        sheetRevision_ = walls_.revision();
        potentialsRevision_ = -1;
        revision_ = setup_.material.revision();
        const scalar largest = gMax(setup_.material.conductivity());
        if (largest <= 0)
        {
            refuse(
                setup_.transport,
                "The induction model needs a conductor, but 'sigma' or "
                "'elcond' is zero everywhere. Give a positive conductivity.");
        }
        sigma_ = setup_.material.conductivity();
        hasInsulators_ = gMin(sigma_) <= 0;
        cuts_.update();
        volumeMass_ = cuts_.mass(sigma_, hodge_);
        mass_ = volumeMass_.plus(1, endMass(sigma_));
        lumpedMetal_ = lumped(mass_);
        if (walls_.hasSheets())
        {
            metalMass_ = mass_;
            wallMass_ = sheets_.mass(ends_.reach());
            mass_ = metalMass_.plus(1, wallMass_);
        }
        halfMass_ = halfOf(mass_);
        lumped_ = returnReduce(!halfMass_, andOp<bool>());
        solver_.setThinCurlCurl(nullptr);
        if (!lumped_ || !returnReduce(reluctance_.isDiagonal(), andOp<bool>()))
        {
            solver_.setThinCurlCurl([this](const scalar part)
                                    { return thinCurlCurl(part); });
        }
        lumpedMass_ = lumped(mass_);
        massSolver_.reset();
        freeMassSolver_.reset();

        const scalarField material(
            setup_.material.permeability() * sqrt(sigma_));
        const scalar highest = gMax(material);
        solver_.setMaterial(gMin(material) == highest ? highest : 0);
        solver_.forget();
    }
}

scalarField edgeSystem::massTimes(const scalarField& circulation) const
{
    return halfMass_ ? (*halfMass_)(circulation) : mass_(circulation);
}

void edgeSystem::addCurrent(
    const scalar factor, const scalarField& flux, scalarField& load) const
{
    if (halfReluctance_)
    {
        const scalarField field((*halfReluctance_)(flux));
        space_.curlMatrix().forEntries(
            [&](const label facei, const label slot, const scalar sign)
            { load[slot] += sign * (factor * field[facei]); });
    }
    else
    {
        ampere_.addProduct(factor, flux, load);
    }
    if (outside_)
    {
        load += factor * outside_->current(flux);
    }
}

scalarField edgeSystem::current(const scalarField& flux) const
{
    if (halfReluctance_)
    {
        scalarField load(space_.edges().size(), 0.0);
        addCurrent(1, flux, load);
        return load;
    }
    scalarField load(ampere_(flux));
    if (outside_)
    {
        load += outside_->current(flux);
    }
    return load;
}

scalarField edgeSystem::boundCurrent(
    const scalarField& heldFlux, const scalarField& appliedFlux) const
{
    scalarField current(space_.edges().size(), 0.0);
    if (holdFlux_)
    {
        current -= holding_(heldFlux);
    }
    if (magnetisation_.nRows())
    {
        current += magnetisation_(appliedFlux);
    }
    return current;
}

scalar edgeSystem::energy(const scalarField& flux) const
{
    return 0.5 * gSumProd(flux, reluctance_(flux));
}

scalar edgeSystem::dissipation(const scalarField& circulation) const
{
    return gSumProd(circulation, volumeMass_(circulation));
}

void edgeSystem::assemble(scalarField& load) const
{
    edges_.sum(load);
    const List<bool>& fixed = boundary_.conductorEdges();
    forAll(load, slot)
    {
        load[slot] = fixed[slot] ? 0 : load[slot];
    }
}

scalarField edgeSystem::solveWith(
    std::unique_ptr<linearSolver>& solver, const bool constrained,
    scalarField load, const scalar relative, const scalar absolute)
{
    if (lumped_)
    {
        load /= constrained ? lumpedMass_ : lumpedMetal_;
        return load;
    }
    if (!solver)
    {
        solver = makeUnique<linearSolver>(
            edges_, space_.images().isThin()
                        ? linearSolver::method::cholesky
                        : linearSolver::method::gaussSeidel);
        solver->setMatrix(
            constrained ? mass_.without(boundary_.conductorEdges())
                        : metalMass());
    }
    linearSolver::result outcome =
        solver->solve(load, {relative, absolute, 5000});
    if (!outcome.converged)
    {
        refuse("The solve with the edge mass matrix did not converge. Check "
               "the mesh with checkMesh.");
    }
    return std::move(outcome.solution);
}

scalarField edgeSystem::solveMass(scalarField load)
{
    edges_.sum(load);
    return solveWith(massSolver_, false, std::move(load));
}

void edgeSystem::solveMass(scalarField load, scalarField& solution)
{
    if (lumped_ || space_.images().isThin() || solution.empty())
    {
        solution = solveMass(std::move(load));
        return;
    }
    metalMass().addProduct(-1, solution, load);
    edges_.sum(load);
    solution += solveWith(
        massSolver_, false, std::move(load),
        max(0.01 * solver_.relTol(), 1e-11),
        0.01 * solver_.tolerance()
            * Foam::sqrt(edges_.dot(solution, solution)));
}

scalarField edgeSystem::solveFreeMass(scalarField load)
{
    assemble(load);
    return solveWith(freeMassSolver_, true, std::move(load));
}

void edgeSystem::setMotionMatrix(const std::function<sparseMatrix()>& matrix)
{
    solver_.setWholeMatrix(
        [this, matrix](const scalar step)
        { return mass_.plus(step, curlCurl().plus(-1, matrix())); });
}

pointPotentials& edgeSystem::potentials()
{
    if (!potentials_)
    {
        potentials_ =
            makeUnique<pointPotentials>(space_, boundary_.conductorEdges());
    }
    if (potentialsRevision_ != revision_)
    {
        potentialsRevision_ = revision_;
        potentials_->setMass(mass_);
    }
    return *potentials_;
}

scalar edgeSystem::explicitStepLimit()
{
    std::mt19937 generator(1);
    std::uniform_real_distribution<scalar> uniform(-1, 1);
    scalarField mode(space_.edges().size());
    std::generate(mode.begin(), mode.end(), [&] { return uniform(generator); });
    edges_.share(mode);

    // Power iteration comes from below; the margin covers what it lacks.
    scalar rate = 0;
    for (label i = 0; i < 200; ++i)
    {
        mode /= Foam::sqrt(edges_.dot(mode, mode)) + VSMALL;
        mode = solveFreeMass(current(space_.curlMatrix()(mode)));
        rate = Foam::sqrt(edges_.dot(mode, mode));
    }
    return 2 / (1.02 * rate + ROOTVSMALL);
}

} // namespace mhd
} // namespace Foam
