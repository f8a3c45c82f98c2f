// SPDX-License-Identifier: GPL-3.0-or-later

#include "coupledSystem.H"
#include "factorPreconditioner.H"
#include "flowTerms.H"
#include "latticePreconditioner.H"
#include "lorentzTerm.H"
#include "nullSpacePreconditioner.H"
#include "subdomains.H"

#include <malloc.h>

namespace Foam
{
namespace mhd
{

namespace
{

//- Below this stiffness across the field, a face's cells alone set its flux
const scalar softFace = 0.05;

//- The linear iterations that take as long as new incomplete factors
const label costOfFactors = 80;

//- Even on new factors, one solve may take this many times another's
const scalar spreadOfSolves = 1.7;

} // namespace

coupledSystem::coupledSystem(lorentzCoupling& lorentz, coupledState& state)
    : lorentz_(lorentz),
      state_(state),
      fluid_(lorentz.flow().equations()),
      region_(lorentz.flow().region()),
      whole_(region_.whole().images),
      pressure_(fluid_.pressure().faces()),
      choice_(lorentz)
{
}

void coupledSystem::forget()
{
    preconditioner_.reset();
    nLevels_ = 0;
    revision_ = -1;
    factorsAreOld_ = false;
    nSolves_ = 0;
    fewestPerDigit_ = GREAT;
    wasted_ = 0;
}

void coupledSystem::countWaste(const label iterations, const scalar relTol)
{
    const scalar digits = -Foam::log10(relTol);
    if (iterations > 0)
    {
        ++nSolves_;
        fewestPerDigit_ = min(fewestPerDigit_, iterations / digits);
        const scalar fewest = fewestPerDigit_ * digits;
        if (factorsAreOld_ && iterations > spreadOfSolves * fewest)
        {
            wasted_ += iterations - fewest;
        }
    }
}

bool coupledSystem::factorsAreSpent() const
{
    return wasted_ > costOfFactors;
}

labelList coupledSystem::setFaces() const
{
    return fluid_.fieldSeesFlux() ? fluid_.faces().closed()
                                  : fluid_.faces().walls();
}

void coupledSystem::followMobility()
{
    pressure_.setConductance(scalarField(
        state_.balance().faceMobility(), pressure_.faces().faces()));
}

scalarField coupledSystem::stiffLinks() const
{
    const faceLinks& links = pressure_.faces();
    const polyMesh& mesh = links.mesh();
    const vectorField B(region_.inFluid(lorentz_.model().fluxDensity()));
    const auto across = [&](const label celli, const label facei)
    {
        const vector arm =
            mesh.faceCentres()[facei] - mesh.cellCentres()[celli];
        return state_.balance().stiffness()[celli] * magSqr(arm ^ B[celli])
               / (magSqr(arm) * magSqr(B[celli]) + VSMALL);
    };
    return scalarField(
        1
        - neg0(max(links.nearSide(across), links.farSide(across)) - softFace));
}

void coupledSystem::number(const forceResponse& force, const bool allStiff)
{
    const faceLinks& links = pressure_.faces();
    const scalarField stiff(
        allStiff ? scalarField(links.size(), 1.0) : stiffLinks());
    followMobility();
    unknowns_ = makeUnique<coupledUnknowns>(
        pressure_, whole_, coupledUnknowns::embed(region_, links, whole_),
        force.unknowns, stiff, label(state_.scalars().size()));
}

std::string coupledSystem::tryMultigrid()
{
    const cellLattice lattice(whole_.images(), lorentz_.model().fluxDensity());
    if (!lattice.exists())
    {
        return "the mesh is not a part of one structured block";
    }
    for (const cellLattice::axis& along : lattice.axes())
    {
        // A cell would be its own neighbour's neighbour.
        if (along.periodic && along.widths.size() < 3)
        {
            return "the mesh has a period of fewer than three cells";
        }
    }

    // The model finds what conducts when it first solves.
    lorentz_.solve(0.5);
    const forceResponse force = lorentz_.model().response(whole_);
    if (returnReduce(
            label(force.places.size()) != force.unknowns.nOwned(),
            orOp<bool>()))
    {
        return "the model does not tell where its unknowns lie";
    }
    number(force, true);
    auto cycle =
        makeUnique<latticePreconditioner>(*unknowns_, lattice, region_, force);
    if (!cycle->isPractical())
    {
        return "the shape of the case keeps its mesh from being coarsened";
    }
    nLevels_ = cycle->nLevels();
    preconditioner_ = std::move(cycle);
    choice_.announce(method_, " with " + std::to_string(nLevels_) + " levels");
    return "";
}

bool coupledSystem::choosesMultigrid()
{
    if (!isAssembled())
    {
        forget();
        chooseMethod();
        const std::string obstacle =
            method_ == preconditionerChoice::multigrid ? tryMultigrid() : "";
        if (!obstacle.empty())
        {
            giveUpMultigrid(obstacle);
        }
    }
    return isMultigrid();
}

void coupledSystem::giveUpMultigrid(const std::string& reason)
{
    forget();
    choice_.giveUp(preconditionerChoice::multigrid, reason);
    chooseMethod();
}

void coupledSystem::chooseMethod()
{
    method_ = choice_.choose(gMax(state_.balance().stiffness()));
}

std::string coupledSystem::tryIncompleteFactors(const forceResponse& force)
{
    const bool hasUnknowns =
        returnReduce(force.unknowns.size() > 0, orOp<bool>());
    if ((hasUnknowns && !force.cycles) || fluid_.densityField()
        || whole_.images().isThin())
    {
        return "those need one phase, the inductionless model, and a 3-D mesh";
    }
    number(force, true);
    if (!cycles_)
    {
        const mimeticMesh space(fluid_.mesh());
        cycles_ = makeUnique<cycleBasis>(
            pressure_, space,
            std::vector<sparseMatrix>{cycleBasis::rings(pressure_, space)});
    }
    if ((force.cycles && !force.cycles->isComplete()) || !cycles_->isComplete())
    {
        return "flow or current can circle too many obstacles";
    }
    preconditioner_ = makeUnique<nullSpacePreconditioner>(
        *unknowns_, lorentz_.stabiliser(), *cycles_, choice_.petscOptions());
    return "";
}

forceResponse coupledSystem::response(const bool mixed) const
{
    return mixed || lorentz_.stabiliser().isActive()
               ? lorentz_.model().mixedResponse(whole_)
               : lorentz_.model().response(whole_);
}

forceResponse coupledSystem::chooseFactors()
{
    const stabilisation& terms = lorentz_.stabiliser();
    chooseMethod();
    forceResponse force{};
    if (takesIncompleteFactors())
    {
        force = response(true);
        const std::string obstacle = tryIncompleteFactors(force);
        if (!obstacle.empty())
        {
            choice_.giveUp(method_, obstacle);
        }
    }
    if (!preconditioner_)
    {
        force = response(false);
        number(force, terms.isActive());
        const bool whole = method_ == preconditionerChoice::direct;
        method_ = whole ? method_ : preconditionerChoice::Schwarz;
        preconditioner_ = makeUnique<factorPreconditioner>(
            *unknowns_, terms.isActive() ? &terms : nullptr,
            whole ? List<labelList>()
                  : subdomains(
                      whole_.mesh(), lorentz_.model().fluxDensity(),
                      choice_.cellsPerSubdomain()),
            choice_.petscOptions());
    }
    choice_.announce(method_, " factors");
    return force;
}

coupledJacobian coupledSystem::flowJacobian() const
{
    coupledJacobian result(
        *unknowns_, state_.pressureScale(), fluid_.forceScale());
    if (state_.checkerboards().isActive())
    {
        addCheckerboards(result, setFaces(), state_.checkerboards());
    }
    state_.balance().addJacobian(result, newton_, inertia_);
    for (label k = 0; k < unknowns_->nScalars; ++k)
    {
        addScalar(
            result, k, state_.scalars()[k]->linearise(whole_),
            state_.scalarScales()[k], inertia_);
    }
    return result;
}

coupledJacobian coupledSystem::jacobian(forceResponse force) const
{
    coupledJacobian result(flowJacobian());
    addLorentzForce(
        result, std::move(force),
        region_.inWhole(state_.balance().movedCells()));
    addSeenVelocity(
        result, setFaces(),
        lorentz_.stabiliser().isActive() ? fluid_.faces().unwarping()
                                         : tensorField());
    return result;
}

void coupledSystem::releaseHoles() const
{
    if (takesIncompleteFactors())
    {
        malloc_trim(0);
    }
}

void coupledSystem::assemble(const bool newton, const scalar inertia)
{
    newton_ = newton;
    inertia_ = inertia;
    if (keepsFactors())
    {
        releaseHoles();
        followMobility();
        preconditioner_->setFlowJacobian(flowJacobian());
        factorsAreOld_ = true;
        releaseHoles();
        return;
    }
    if (isMultigrid())
    {
        preconditioner_->forget();
        followMobility();
    }
    else
    {
        forget();
        releaseHoles();
    }
    coupledJacobian blocks(
        jacobian(isMultigrid() ? response(false) : chooseFactors()));
    preconditioner_->setJacobian(std::move(blocks));
    if (takesIncompleteFactors())
    {
        preconditioner_->setFlowJacobian(flowJacobian());
    }
    releaseHoles();
    revision_ = lorentz_.flow().controls().revision();
}

flowValues coupledSystem::solve(
    const flowResidual& left, const scalarField& ofScalars, const scalar relTol,
    label& iterations, const vectorField& subscale)
{
    const faceLinks& links = pressure_.faces();
    coupledPreconditioner::vectors values{
        unknowns_->gather(
            left.force, scalarField(state_.pressureScale() * left.inflow),
            ofScalars),
        scalarField(left.flux, links.faces()),
        scalarField(left.work, links.faces()), subscale};
    if (isMultigrid())
    {
        // The mobility may have changed since the matrix was made.
        values.flux -=
            values.work
            * scalarField(state_.balance().faceMobility(), links.faces());
    }
    const linearSolver::result outcome = preconditioner_->solve(values, relTol);
    iterations += outcome.iterations;
    if (!outcome.converged)
    {
        if (method_ == preconditionerChoice::ILU)
        {
            if (nSolves_ == 0 && !factorsAreOld_)
            {
                choice_.giveUp(method_, "those did not converge");
            }
        }
        else if (
            method_ != preconditionerChoice::Schwarz
            || !choice_.growSubdomains())
        {
            failToConverge(
                "The coupled linear solve did not converge in "
                + std::to_string(outcome.iterations)
                + " iterations (PETSc: " + preconditioner_->reason()
                + "). Check the boundary conditions of U and p. Then raise "
                  "'cellsPerSubdomain' of solvers/coupled in "
                  "system/fvSolution, "
                  "and decompose across the field's lines, not along them.");
        }
        forget();
        assemble(newton_, inertia_);
        return solve(left, ofScalars, relTol, iterations, subscale);
    }

    flowValues change{};
    unknowns_->scatter(values.rows, change.U, change.p, change.carried);
    change.p *= state_.pressureScale();
    forAll(change.carried, i)
    {
        change.carried[i] *= state_.scalarScales()[i / whole_.mesh().nCells()];
    }
    change.flux = links.toFaces(values.flux);
    change.felt =
        isMultigrid()
            ? links.toFaces(values.work)
            : state_.balance().feltChange(left, change.U, change.flux);
    change.subscale.transfer(values.subscale);
    countWaste(outcome.iterations, relTol);
    return change;
}

} // namespace mhd
} // namespace Foam
