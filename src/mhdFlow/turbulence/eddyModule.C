// SPDX-License-Identifier: GPL-3.0-or-later

#include "eddyModule.H"
#include "timeLevels.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- A wall's friction lags, and in the transition it grows so fast with the
//  speed that a steady run would swing
const scalar wallRelaxation = 0.5;

//- The most that a porous zone divides k by in a step. More would hide the
//  liquid's residual from the linear solver.
const scalar largestEddySink = 100;

} // namespace

bool eddyModule::isWanted(const solvedFlow& flow)
{
    return flow.equations().models().isTurbulent()
           && flow.region().mesh().foundObject<volScalarField>("nut");
}

eddyModule::eddyModule(const solvedFlow& flow)
    : flow_(flow),
      mesh_(flow.region().mesh()),
      steady_(timeLevels(mesh_, "U").steady),
      closure_(flow.region().whole().properties, mesh_),
      walls_(flow),
      unasked_(closure_.fieldNames())
{
    flowEquations& fluid = flow.equations();
    fluid.add(static_cast<transportedField&>(*this));

    wordList names;
    for (const word& name : fluid.models().solvedFields())
    {
        if (fluid.porous() && (name == "k" || name == "nuTilda"))
        {
            eddyFields_.append(name);
            unasked_.insert(name);
        }
        if (unasked_.found(name)
            || (walls_.exist() && (name == "epsilon" || name == "omega")))
        {
            names.append(name);
        }
    }
    if (unasked_.size() && !compat::eddySources::areAvailable())
    {
        refuse("With this OpenFOAM, a model that solves for k or nuTilda takes "
               "neither 'turbulenceDamping KenjeresHanjalic' nor 'latentHeat'. "
               "They need openfoam.com's.");
    }
    if (names.size())
    {
        sources_ = makeUnique<compat::eddySources>(
            mesh_, names, [this](fvScalarMatrix& terms) { addSinks(terms); },
            [this](const fvScalarMatrix& equation)
            { limitProduction(equation.psi().name()); });
    }
}

void eddyModule::connect(const electromagneticModel& model)
{
    model_ = &model;
    dampViscosity();
    walls_.follow(model.fluxDensity(), 1);
    changed_ = mesh_.lookupObject<volScalarField>("nut").eventNo();
    check();
}

scalarField eddyModule::dampingRate() const
{
    scalarField rate(jouleDrag(flow_.region().whole(), *model_));
    rate /= flow_.density();
    return scalarField(flow_.region().inFluid(rate));
}

void eddyModule::beginStep()
{
    if (sources_)
    {
        sources_->putIn();
    }
}

void eddyModule::addSinks(fvScalarMatrix& equation)
{
    const word& name = equation.psi().name();
    const scalarField& volumes = mesh_.cellVolumes();
    unasked_.erase(name);
    if (contains(closure_.fieldNames(), name))
    {
        if (sinkRate_.empty())
        {
            sinkRate_ = closure_.sinkRate(dampingRate());
        }
        equation.diag() -= volumes * sinkRate_;
    }
    if (contains(eddyFields_, name))
    {
        equation.diag() -= volumes
                           * min(
                               flow_.equations().porous()->drag
                                   / flow_.region().inFluid(flow_.density()),
                               largestEddySink / mesh_.time().deltaTValue());
    }
}

void eddyModule::limitProduction(const word& lastField) const
{
    // The wall functions of these have set the production that k is to get.
    if (walls_.exist() && (lastField == "epsilon" || lastField == "omega"))
    {
        if (scalarField* production = compat::eddyProduction(mesh_))
        {
            walls_.limitProduction(*production);
        }
    }
}

void eddyModule::dampViscosity()
{
    // A model that is switched off leaves nut as it was.
    auto& nut = mesh_.lookupObjectRef<volScalarField>("nut");
    if (closure_.dampsViscosity() && nut.eventNo() != changed_)
    {
        closure_.dampViscosity(dampingRate(), nut);
    }
}

void eddyModule::afterFlow()
{
    if (unasked_.size())
    {
        refuse(
            "The turbulence model takes no source for "
            + unasked_.sortedToc()[0]
            + ", so neither a 'turbulenceDamping' nor frozen metal can act "
              "on it. If the model has 'turbulence off', set 'simulationType "
              "laminar' instead. Else choose another, such as kOmegaSST.");
    }
    sinkRate_.clear();
    dampViscosity();
    if (walls_.exist())
    {
        wallChange_ =
            walls_.follow(model_->fluxDensity(), steady_ ? wallRelaxation : 1);
    }
    changed_ = mesh_.lookupObject<volScalarField>("nut").eventNo();
}

void eddyModule::endStep()
{
    if (sources_)
    {
        sources_->takeOut();
    }
}

bool eddyModule::isSettled() const
{
    const scalar stated = flow_.controls().statedTolerance("U");
    return wallChange_ <= 10 * max(stated, flow_.controls().steadyTolerance);
}

void eddyModule::check() const
{
    closure_.checkNeed(dampingRate(), flow_.equations().U());
    walls_.checkOtherWalls(model_->fluxDensity());
    if (sources_ && !compat::eddySources::areAvailable() && walls_.inField())
    {
        warn("With this OpenFOAM, a hartmannWall cannot set the production of "
             "k beside it, so k and nut may be far too large there, above all "
             "with omega. Use openfoam.com's, or resolve the layer and give U "
             "the type noSlip.");
    }
}

void eddyModule::updateResults()
{
    // A flow that starts from rest is slow at first, whatever it becomes.
    const Time& time = mesh_.time();
    if (time.writeTime()
        || time.value() + 0.5 * time.deltaTValue() > time.endTime().value())
    {
        check();
    }
}

} // namespace mhd
} // namespace Foam
