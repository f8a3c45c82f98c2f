// SPDX-License-Identifier: GPL-3.0-or-later

#include "dissolvedSpecies.H"
#include "conjugateInput.H"
#include "eddyDiffusion.H"
#include "meltingModule.H"
#include "mimeticMesh.H"
#include "patchInput.H"
#include "solidFlux.H"
#include "solvedFlow.H"
#include "timeLevels.H"
#include "globalIndex.H"
#include "linear.H"

namespace Foam
{
namespace mhd
{

namespace
{

const dimensionSet concentration(0, -3, 0, 0, 1, 0, 0);

volScalarField& readConcentration(const caseSetup& setup, const word& name)
{
    const fvMesh& mesh = setup.mesh;
    if (setup.isTwoPhase())
    {
        refuse(
            setup.properties, "The entry 'species' needs a single phase: what "
                              "crosses a free surface is not modelled.");
    }
    if (mesh.foundObject<regIOobject>(name)
        || contains(
            wordList{
                "T", "p", "B", "E", "J", "PotE", "heat", "flow", "current",
                "pressure"},
            name))
    {
        refuse(
            setup.properties, "The species '" + name
                                  + "' has the name of another field or "
                                    "column. Rename it, as 'tritium' for 'T'.");
    }
    if (startFolder(mesh, name).empty())
    {
        refuse(
            "The file 0/" + name
            + " is missing. It holds the concentration of that species in "
              "fluid and solids, in mol/m^3, with the dimensions "
            + toText(concentration) + ".");
    }

    volScalarField& field = readConjugateField(mesh, name, concentration);
    checkPatchNames(mesh, name);
    refreshCoupled(field);
    if (gMin(field.primitiveField()) < 0 && !setup.state.isRestart())
    {
        warn(
            "The concentration in " + field.instance() / name
            + " is negative in some cells.");
    }
    return field;
}

} // namespace

dissolvedSpecies::dissolvedSpecies(
    const word& name, caseSetup& setup, const flowModel& flow,
    std::shared_ptr<const conjugateFaces> faces)
    : name_(name),
      setup_(setup),
      flow_(flow),
      steady_(isSteadyScalar(setup.mesh, name, "a species")),
      faces_(std::move(faces)),
      materials_(name, setup),
      equation_(
          *faces_, materials_, flow.controls(), readConcentration(setup, name),
          steady_)
{
    Info << "Species " << name << endl;
    if (const auto* solved = dynamic_cast<const solvedFlow*>(&flow))
    {
        const stockModels& models = solved->equations().models();
        if (models.actsOn(name))
        {
            refuse(
                "A source of OpenFOAM's names the species '" + name
                + "'. Use its entry 'source', or the field 0/" + name
                + "Source.");
        }
        if (models.isTurbulent()
            && solved->region().mesh().foundObject<volScalarField>("nut"))
        {
            turbulent_ = &solved->region();
            Sct_ = readNumber(
                materials_.entries(), "Sct", dimless, bound::positive, 0.7);
            Info << "Its turbulent Schmidt number is " << Sct_ << endl;
        }
    }
    if (flow.findModule<meltingModule>())
    {
        warn(
            "Frozen metal holds the species '" + name
            + "' as the liquid does: the front rejects none of it, and 'D' is "
              "the same. A 'D' that depends on T can fall below Tsolidus.");
    }
    heat_ = equation_.dependsOnT() ? flow.findScalar("T") : nullptr;
    if (equation_.dependsOnT() && !heat_)
    {
        readTemperature();
    }

    readSources();
    findClosedFaces();
    takeProperties();
    lastFlux_ = volumeFlux();
    if (flow.isFrozen())
    {
        scalarField all(setup.mesh.nFaces(), 0.0);
        UIndirectList<scalar>(all, faces_->face) = lastFlux_;
        if (largestMagnitude(netOutflow(setup.mesh, all))
            > 1e-3
                  * max(
                      largestMagnitude(all),
                      largestMagnitude(flatten(flow.phi()))))
        {
            warn(
                "The frozen flow's flux has a divergence, so it gathers the "
                "species '"
                + name + "' in some cells.");
        }
    }
    if (steady_)
    {
        equation_.checkWayOut(lastFlux_, flow.isFrozen());
    }
}

void dissolvedSpecies::readSources()
{
    const fvMesh& mesh = setup_.mesh;
    const word file(name_ + "Source");
    if (!startFolder(mesh, file).empty())
    {
        equation_.source =
            mesh.cellVolumes()
            * readConjugateField(mesh, file, concentration / dimTime)
                  .primitiveField();
    }
    source_ = volumeSource::New(
        setup_, materials_.entries(), "source", volumeSource::moles);
    if (source_)
    {
        givenSource_ = equation_.source;
        equation_.source += source_->inCells();
    }
}

void dissolvedSpecies::readTemperature()
{
    const fvMesh& mesh = setup_.mesh;
    if (startFolder(mesh, "T").empty())
    {
        refuse(
            materials_.entries(),
            "A property of the species '" + name_
                + "' depends on the temperature, and the case has none. Add "
                  "0/T, or give numbers.");
    }
    const volScalarField& T =
        mesh.foundObject<volScalarField>("T")
            ? mesh.lookupObject<volScalarField>("T")
            : readConjugateField(mesh, "T", dimensionsOf::temperature);
    equation_.T = T.primitiveField();
    equation_.TOnFaces = faces_->gather(linearInterpolate(T)());
    Info << "Its properties take the field T as it is given" << endl;
}

void dissolvedSpecies::findClosedFaces()
{
    const conjugateFaces& faces = *faces_;
    const globalIndex all(faces.nCells);
    scalarField cells(faces.nCells);
    forAll(cells, celli)
    {
        cells[celli] = all.toGlobal(celli);
    }
    cells = faces.extend(cells);
    const scalarField fluid(faces.extend(setup_.material.fluid()));
    const volScalarField& field = equation_.field();
    bool jumps = false;
    for (const fvPatchScalarField& patch : field.boundaryField())
    {
        jumps = jumps || patch.type().find("Jump") != word::npos;
    }
    reduce(jumps, orOp<bool>());

    // What leaves by a wedge, or for the cell's own image, comes straight back.
    DynamicList<label> closed;
    forAll(faces, i)
    {
        const label near = faces.near[i];
        const label far = faces.far[i];
        const bool returns = faces.isExterior(i)
                                 ? faces.images().hasImage(faces.face[i])
                                 : !jumps && cells[near] == cells[far];
        if (returns || fluid[near] == 0
            || (!faces.isExterior(i) && fluid[far] == 0))
        {
            closed.append(i);
        }
    }
    closedFaces_.transfer(closed);

    if (setup_.material.hasMovingSolids())
    {
        solidFlux_ = solidFlux(
            faces, materials_.solidOf(), scalarField(faces.nCells, 1.0),
            setup_);
    }
}

void dissolvedSpecies::takeProperties()
{
    if (heat_)
    {
        const scalarField items(heat_->items());
        equation_.T = heat_->field().primitiveField();
        equation_.TOnFaces =
            heat_->level()
            + heat_->conductor().onFaces(items, heat_->skewGradient(items));
    }
    if (turbulent_)
    {
        equation_.eddies = eddyConductivity(
            *turbulent_, *faces_, scalarField(faces_->nCells, 1 / Sct_),
            materials_.diffusivity(equation_.T),
            scalarField(faces_->nCells, 0.0));
    }
    equation_.followProperties();
}

scalarField dissolvedSpecies::volumeFlux() const
{
    scalarField flux(faces_->gather(flow_.phi()));
    UIndirectList<scalar>(flux, closedFaces_) = 0;
    if (solidFlux_.size())
    {
        flux += solidFlux_;
    }
    return flux;
}

void dissolvedSpecies::beginStep()
{
    if (source_ && source_->varies())
    {
        equation_.source = givenSource_ + source_->inCells();
    }
    if (!steady_)
    {
        equation_.beginStep();
    }
}

void dissolvedSpecies::solve(const bool final)
{
    const scalarField flux(volumeFlux());
    if (steady_ && timeLevels(setup_.mesh, "U").steady)
    {
        // It waits for a flow that still changes, unless results are due.
        const Time& time = setup_.mesh.time();
        const bool due =
            time.writeTime()
            || time.value() + 0.5 * time.deltaTValue() > time.endTime().value();
        const bool changes =
            gSumMag((flux - lastFlux_)())
            > 1e-3
                  * (gSumMag(flux) + gSum(equation_.conductor().conductance()));
        lastFlux_ = flux;
        if (changes && !due)
        {
            settled_ = false;
            return;
        }
    }

    if (turbulent_ || heat_)
    {
        takeProperties();
    }
    equation_.setFlux(flux);
    if (steady_)
    {
        // A flow at rest may have yet to start.
        if (!flow_.isFrozen() && equation_.needsInflow() && gSumMag(flux) > 0)
        {
            equation_.checkWayOut(flux, true);
        }
        approachSteadyState();
    }
    else
    {
        equation_.advance(final);
    }
}

void dissolvedSpecies::approachSteadyState()
{
    const scalar stated = flow_.controls().statedTolerance(name_);
    const scalar tolerance =
        stated > 0 ? stated : flow_.controls().steadyTolerance;

    // In a flow that changes, it must be found in each step.
    const bool inStep = !timeLevels(setup_.mesh, "U").steady;
    settled_ = false;
    for (label i = 0; !settled_ && i < (inStep ? 10 : 1); ++i)
    {
        residual_ = equation_.approach(tolerance);
        settled_ = residual_ <= tolerance;
    }
    if (inStep && !settled_)
    {
        failToConverge(
            "The steady concentration of " + name_
            + " in this step was not found.");
    }
}

physicsModule::figureList dissolvedSpecies::figures() const
{
    const fvMesh& mesh = setup_.mesh;
    if (settled_)
    {
        equation_.checkSign();
    }

    const scalarField held(equation_.inventory());
    const scalarField out(equation_.outflow());
    const scalarField stored(equation_.storage());
    const scalar total = gSum(held);
    const scalar sources = gSum(equation_.source);
    const scalar decay = materials_.decayRate() * total;
    const scalar lost = gSum(out);
    scalar turnover =
        gSumMag(equation_.source) + gSumMag(stored) + mag(decay) + mag(lost);

    figureList ofParts;
    const wordList zones(compat::cellZoneNames(mesh));
    const bool isSolid =
        optionalDict(setup_.properties, "solids").found("fluid");
    if (isSolid || !contains(zones, "fluid"))
    {
        ofParts.emplace_back(
            name_ + "Inventory:fluid", gSumProd(setup_.material.fluid(), held));
    }
    for (const word& zone : zones)
    {
        ofParts.emplace_back(
            name_
                + (isSolid && zone == "fluid" ? "Inventory:solid."
                                              : "Inventory:")
                + zone,
            gSum(scalarField(
                held, mesh.cellZones()[compat::findCellZone(mesh, zone)])));
    }
    for (const fvPatch& patch : mesh.boundary())
    {
        if (!patch.coupled() && !isConstraint(patch.type()))
        {
            const scalarField through(scalarField::subField(
                out, patch.size(),
                faces_->start(patch.index()) - faces_->nInner));
            turnover += gSumMag(through);
            ofParts.emplace_back(name_ + ":" + patch.name(), gSum(through));
        }
    }

    // Where nothing need flow, the terms may be no more than rounding errors.
    const bool mustFlow = steady_ && gSumMag(equation_.source) > 0;
    const scalar imbalance =
        (sources - decay - gSum(stored) - lost)
        / (turnover
           + (mustFlow
                  ? 0
                  : 1e8 * returnReduce(equation_.rounding(), sumOp<scalar>()))
           + ROOTVSMALL);
    if (mustFlow && settled_ && mag(imbalance) > 0.01)
    {
        warn(
            "The balance of " + name_ + " is out by more than 1%; see " + name_
            + "Imbalance in the time series. Its way out is too tight for a "
              "steady state to be resolved. Check the patches and each 'D' and "
              "'solubility', or make the run transient.");
    }

    figureList all{
        {name_ + "Inventory", total}, {name_ + "Sources", sources},
        {name_ + "Decay", decay},     {name_ + "Stored", gSum(stored)},
        {name_ + "Lost", lost},       {name_ + "Imbalance", imbalance}};
    all.insert(all.end(), ofParts.begin(), ofParts.end());
    if (steady_)
    {
        all.emplace_back("residual:" + name_, residual_);
    }
    return all;
}

void dissolvedSpecies::report() const
{
    const scalarField& values = equation_.field().primitiveField();
    Info << name_ << ": iterations " << equation_.takeIterations() << ", from "
         << gMin(values) << " to " << gMax(values);
    if (steady_)
    {
        Info << ", residual " << residual_;
    }
    Info << endl;
    warnOfUnsetInflow(equation_);
}

} // namespace mhd
} // namespace Foam
