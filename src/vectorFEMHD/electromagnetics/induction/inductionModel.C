// SPDX-License-Identifier: GPL-3.0-or-later

#include "inductionModel.H"
#include "fieldNames.H"
#include "fieldLoops.H"
#include "fluxProjection.H"
#include "addToRunTimeSelectionTable.H"

namespace Foam
{
namespace mhd
{

defineTypeNameAndDebug(inductionModel, 0);
addToRunTimeSelectionTable(electromagneticModel, inductionModel, setup);

namespace
{

std::vector<scalarField>
solenoidalFluxes(const appliedFieldSum& applied, const faceImages& images)
{
    const polyMesh& mesh = images.mesh();
    List<bool> exterior(mesh.nFaces());
    forAll(exterior, facei)
    {
        exterior[facei] = images.isExterior(facei);
    }

    std::vector<scalarField> fluxes;
    forAll(applied, i)
    {
        fluxes.emplace_back(applied.shape(i).faceValues() & mesh.faceAreas());
        makeSolenoidal(
            "appliedField", images, List<bool>(exterior.size(), false),
            exterior, fluxes.back());
    }
    return fluxes;
}

volVectorField& readGivenField(
    const caseSetup& setup, const bool applied, const volVectorField& U)
{
    using fieldType = fullPrecision<volVectorField>;
    const fvMesh& mesh = setup.mesh;
    const bool restart = applied && setup.state.found("uniformField");
    if (restart || !applied || hasField(mesh, "B"))
    {
        volVectorField& B = readField<fieldType>(
            mesh, restart ? "Binduced" : "B", dimensionsOf::fluxDensity,
            "the induction model starts from it, unless constant/mhdProperties "
            "has an appliedField");
        if (applied && !restart)
        {
            renameStored(B, "Binduced");
        }
        return B;
    }

    wordList types(mesh.boundary().size());
    for (const fvPatchVectorField& field : U.boundaryField())
    {
        const fvPatch& patch = field.patch();
        types[patch.index()] =
            isConstraint(patch.type())
                ? patch.type()
                : word(
                    magneticBoundary::isWall(field) ? "pseudoVacuum"
                                                    : "zeroGradient");
    }
    return newField<fieldType>(
        mesh, "Binduced", dimensionsOf::fluxDensity, types);
}

void checkPotentials(const electricBoundary& electric)
{
    scalar lowest = GREAT;
    scalar highest = -GREAT;
    for (const label patchi :
         electric.patches(electricBoundary::kind::fixedPotential))
    {
        lowest =
            min(lowest, gMin(electric.potential().boundaryField()[patchi]));
        highest =
            max(highest, gMax(electric.potential().boundaryField()[patchi]));
    }
    if (highest > lowest)
    {
        refuse("The fixedValue patches in PotE differ in potential, but the "
               "induction model drives currents, not voltages. Use the type "
               "electrode, with a current.");
    }
}

} // namespace

inductionModel::inductionModel(caseSetup& setup, const volVectorField& U)
    : electromagneticModel(
        setup, optionalDict(setup.properties, "appliedField")),
      space_(mesh_),
      edges_(space_.edges()),
      inCells_(cellReconstruction::fromFaces(mesh_)),
      resolution_(cellResolution(mesh_)),
      explicit_(
          readChoice(
              setup.properties, "inductionScheme", {"implicit", "explicit"},
              "implicit")
          == "explicit"),
      appliedFluxes_(solenoidalFluxes(applied_, space_.images())),
      given_(readGivenField(setup, applied_.size() > 0, U)),
      electric_(mesh_),
      boundary_(
          space_, edges_, given_,
          given_.primitiveField()
              + inCells_(applied_.combine(
                  appliedFluxes_, mesh_.nFaces(), mesh_.time().value())),
          U, electric_),
      ends_(
          space_, edges_, boundary_.faces(magneticBoundary::kind::openEnd), U),
      motion_(space_, edges_, setup, U, boundary_.conductorEdges()),
      upwind_(space_, edges_, resolution_),
      induced_(space_, setup, given_, boundary_),
      system_(space_, edges_, setup, boundary_, electric_, ends_),
      circulation_(space_.edges().size()),
      curl_(mesh_.nFaces()),
      currentCirculation_(circulation_)
{
    if (applied_.size())
    {
        total_ = &newField<fullPrecision<volVectorField>>(
            mesh_, "B", dimensionsOf::fluxDensity);
    }
    if (!hasField(mesh_, potentialName(mesh_)))
    {
        electric_.potential().writeOpt() = IOobject::NO_WRITE;
    }
    checkPotentials(electric_);
    if (electric_.patches(electricBoundary::kind::electrode).size())
    {
        electrodes_ = makeUnique<electrodeFeed>(space_, electric_);
    }

    updateBackground();
    totalField_ = backgroundField_ + inCells_(induced_.flux());

    if (explicit_)
    {
        const timeLevels levels(mesh_, "B");
        if (levels.steady || levels.secondOrder)
        {
            refuse(
                setup.properties,
                "The entry 'inductionScheme explicit' takes Euler steps. Set "
                "ddtSchemes in system/fvSchemes to Euler, or remove the "
                "entry.");
        }
        stepLimit_ = system_.explicitStepLimit();
    }
}

void inductionModel::updateBackground()
{
    const vector& uniform = induced_.uniformField();
    if (backgroundField_.empty() || applied_.varies())
    {
        const scalarField appliedFlux(applied_.combine(
            appliedFluxes_, mesh_.nFaces(), mesh_.time().value()));
        backgroundFlux_ = appliedFlux + (uniform & mesh_.faceAreas());
        backgroundField_ = inCells_(appliedFlux) + uniform;
    }

    given_.correctBoundaryConditions();
    vectorField wallField;
    for (const fvPatchVectorField& field : given_.boundaryField())
    {
        if (boundary_[field.patch().index()]
            == magneticBoundary::kind::fixedField)
        {
            wallField.append(field);
        }
    }
    if (!applied_.varies() && !electrodes_
        && revision_ == setup_.material.revision()
        && returnReduce(wallField == wallField_, andOp<bool>()))
    {
        return;
    }
    wallField_.transfer(wallField);
    revision_ = setup_.material.revision();

    holdFlux_ = holdFlux_ || boundary_.drawsMagnet(uniform);
    system_.update(holdFlux_);
    diffusivity_ =
        1 / (system_.conductivity() * setup_.material.permeability());

    fixedCurrent_ =
        boundary_.circulation(uniform, ends_.reach())
            / setup_.material.fluidPermeability()
        + system_.boundCurrent(
            holdFlux_ ? boundary_.fixedFlux(uniform) : scalarField(),
            backgroundFlux_);
    if (electrodes_)
    {
        fixedCurrent_ += electrodes_->edgeCurrent();
    }
}

void inductionModel::beginStep()
{
    const Time& time = mesh_.time();
    const timeLevels levels(mesh_, "B");
    induced_.beginStep();
    updateBackground();

    // A steady run marches with the diffusion time of the whole mesh.
    step_ = levels.steady ? magSqr(mesh_.bounds().span()) / gMin(diffusivity_)
                          : levels.step;

    copyInto(start_, induced_.old());
    copyInto(estimate_, induced_.old());
    if (levels.history > 0)
    {
        start_ += levels.history * induced_.oldChange();
        estimate_ += levels.extrapolation * induced_.oldChange();
    }

    // Faraday's law holds for the total flux, so the induced part makes up for
    // the change of the applied one.
    forAll(applied_, i)
    {
        if (applied_.varies(i) && !levels.steady)
        {
            const scalar before = time.value() - time.deltaTValue();
            const scalar old = applied_.scale(i, before);
            const scalar oldChange =
                levels.history > 0
                    ? old - applied_.scale(i, before - time.deltaT0Value())
                    : 0;
            start_ -= (applied_.scale(i, time.value()) - old
                       - levels.history * oldChange)
                      * appliedFluxes_[i];
        }
    }
}

scalarField inductionModel::motion(
    const volVectorField& U, const scalarField& flux, const bool withBackground,
    vectorField& B) const
{
    const scalarField& sigma = system_.conductivity();
    inCells_.apply(flux, B);

    scalarField load(circulation_.size(), 0.0);
    if (upwind_.active())
    {
        upwind_.add(U.primitiveField() ^ B, sigma, load);
    }
    const vectorField none;
    ends_.addMotion(
        U, sigma, withBackground ? backgroundField_ : none, flux, B, holdFlux_,
        load);
    if (withBackground)
    {
        B += backgroundField_;
    }
    return motion_.load(U, B, sigma, std::move(load));
}

bool inductionModel::needsImplicitMotion(const volVectorField& U) const
{
    const scalarField& sigma = system_.conductivity();
    const scalarField& mu = setup_.material.permeability();
    scalar rate = 0;
    scalar speedSqr = 0;
    forAll(sigma, celli)
    {
        const scalar here = magSqr(U[celli]);
        rate = max(rate, here * sigma[celli] * mu[celli]);
        speedSqr = max(speedSqr, here);
    }

    // Flow through open ends flushes the level of B, however fast B diffuses.
    if (ends_.any())
    {
        rate =
            max(rate, 3 * Foam::sqrt(speedSqr / magSqr(mesh_.bounds().span())));
    }
    return step_ * returnReduce(rate, maxOp<scalar>()) > 0.25;
}

const faceFlux& inductionModel::faraday()
{
    faceFlux& flux = induced_.flux();
    forAll(flux, facei)
    {
        flux[facei] = start_[facei] - step_ * curl_[facei];
    }
    return flux;
}

scalarField
inductionModel::stepImplicitly(const volVectorField& U, vectorField& B)
{
    // Solving for the change of e lets the last step's e be the first guess.
    const faceFlux& flux = faraday();

    const bool implicitMotion = needsImplicitMotion(U);
    scalarField drive(
        implicitMotion ? motion(U, flux, true, B)
                       : motion(U, estimate_, true, B));
    edgeSystem::fluxTerm linearMotion;
    if (implicitMotion)
    {
        linearMotion = [&](const faceFlux& change)
        { return motion(U, change, false, B); };
    }

    scalarField residual(system_.current(flux));
    system_.mass().addProduct(-1, circulation_, residual);
    forAll(residual, slot)
    {
        residual[slot] += fixedCurrent_[slot] - drive[slot];
    }

    // An error in e must be small beside e, and so must the flux that it moves.
    const scalar sizeSqr =
        min(edges_.dot(circulation_, circulation_),
            returnReduce(localDot(flux, flux, flux.size()), sumOp<scalar>())
                / sqr(step_));
    circulation_ += system_.solve(
        step_, linearMotion, std::move(residual), Foam::sqrt(sizeSqr));
    space_.curl(circulation_, curl_);

    faraday();
    if (implicitMotion)
    {
        return motion(U, flux, true, B);
    }
    return drive;
}

scalarField
inductionModel::stepExplicitly(const volVectorField& U, vectorField& B)
{
    const scalar limit =
        min(stepLimit_,
            2 / (gMax(magSqr(U.primitiveField()) / diffusivity_) + ROOTVSMALL));
    if (step_ > limit)
    {
        refuse(
            "The entry 'deltaT' in system/controlDict gives a step of "
            + toText(step_)
            + ", beyond the explicit induction scheme's limit of "
            + toText(limit)
            + ". Shorten it, or remove 'inductionScheme explicit' from "
              "constant/mhdProperties.");
    }

    scalarField drive;
    const auto ohm = [&](const scalarField& flux)
    {
        drive = motion(U, flux, true, B);
        circulation_ = edgeCirculation(system_.solveFreeMass(
            scalarField(system_.current(flux) + fixedCurrent_ - drive)));
        space_.curl(circulation_, curl_);
    };

    // The force takes the new field, so that Alfven waves do not grow.
    ohm(induced_.old());
    ohm(faraday());
    return drive;
}

void inductionModel::solve(const volVectorField& U)
{
    upwind_.update(U, diffusivity_);
    vectorField B;
    scalarField motional(system_.solveMass(
        explicit_ ? stepExplicitly(U, B) : stepImplicitly(U, B)));
    currentCirculation_.transfer(motional);
    currentCirculation_ += circulation_;
    motion_.force(
        currentCirculation_, B, setup_.material.conductivity(), force_);
    totalField_.transfer(B);
}

scalar inductionModel::stiffness(
    const scalar step, const scalarField& density, const scalar viscosity) const
{
    // The worst wavenumber along B of an Alfven wave that both diffusions damp
    const materials& material = setup_.material;
    const scalarField& fluid = material.fluid();
    const scalarField& sigma = material.conductivity();
    scalar worst = 0;
    forAll(density, celli)
    {
        // Where the quasi-static bound is small, it is close enough.
        const vector& B = totalField_[celli];
        const scalar quasiStatic =
            fluid[celli] * step * sigma[celli] * magSqr(B) / density[celli];
        if (quasiStatic < 0.5)
        {
            worst = max(worst, quasiStatic);
            continue;
        }
        const scalar eta = diffusivity_[celli];
        const scalar kSqr =
            min((B & resolution_[celli] & B) / magSqr(B),
                1 / (step * Foam::sqrt(eta * viscosity) + ROOTVSMALL));
        const scalar speedSqr =
            magSqr(B) / (material.permeability()[celli] * density[celli]);
        worst =
            max(worst, sqr(step) * speedSqr * kSqr
                           / ((1 + step * eta * kSqr)
                              * (1 + step * viscosity * kSqr)));
    }
    return returnReduce(worst, maxOp<scalar>());
}

} // namespace mhd
} // namespace Foam
