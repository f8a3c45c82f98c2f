// SPDX-License-Identifier: GPL-3.0-or-later

#include "monolithicSolver.H"
#include "timeLevels.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- The factor by which a time step may differ from that of its matrix
const scalar mostStepChange = 1.4;

//- A step that took more evaluations would have paid for new factors
const label mostEvaluations = 15;

const label mostStalls = 20;

//- Of the corrections, before what lags has its turn. Turbulence takes dozens
//  of turns, each of which undoes a closer solve; the impedance takes two.
const scalar reductionPerTurbulence = 0.5;
const scalar reductionPerImpedance = 0.1;

//- Of a step's solve: over the solution, and over the step's change
const scalar toleranceInTime = 1e-9;
const scalar toleranceOfChange = 1e-4;

//- Told of it, a constraint only shows what it wants
scalar hugeMobility(const coupledState& state)
{
    return 1e30 * state.length() / state.pressureScale();
}

} // namespace

monolithicSolver::monolithicSolver(
    singlePhaseFlow& flow, electromagneticModel& model)
    : monolithicSolver(std::make_shared<lorentzCoupling>(flow, model))
{
}

monolithicSolver::monolithicSolver(std::shared_ptr<lorentzCoupling> lorentz)
    : lorentz_(std::move(lorentz)),
      flow_(lorentz_->flow()),
      fluid_(flow_.equations()),
      mesh_(fluid_.mesh()),
      stabiliser_(lorentz_->stabiliser()),
      state_(*lorentz_, true),
      balance_(state_.balance()),
      system_(*lorentz_, state_)
{
}

void monolithicSolver::adjustConstraints()
{
    // A constraint moves U to where it wants it, and takes the force for that
    // from the mobility that it was told.
    volVectorField& U = fluid_.U();
    const vectorField solved(U.primitiveField());
    const auto demand = [&](const scalar mobility)
    {
        fluid_.tellMobility(scalarField(U.size(), mobility));
        fluid_.models().constrain(U);
        vectorField change(U.primitiveField() - solved);
        U.primitiveFieldRef() = solved;
        U.correctBoundaryConditions();
        return change;
    };
    const vectorField wanted(demand(hugeMobility(state_)));
    const scalarField& volumes = mesh_.cellVolumes();
    const scalar size = gSum(volumes * magSqr(wanted));
    if (size <= sqr(1e-14) * gSum(volumes * magSqr(solved)))
    {
        return;
    }
    if (lastDemand_.size() == wanted.size() && inertia_ == 0
        && gSum(volumes * (wanted & lastDemand_))
               < -0.5 * gSum(volumes * magSqr(lastDemand_)))
    {
        constraintDamping_ *= 2;
    }
    lastDemand_ = wanted;

    // What pressure takes up of a force moves nothing; the cells' own mobility
    // then bounds the force.
    const scalarField& density = balance_.density();
    const scalar response =
        gSum(volumes * (responseTo(wanted / fluid_.forceScale()).U & wanted))
        / size;
    demand(
        constraintDamping_
        * max(
            response, gMin(
                          balance_.responseTime()
                          / (density * (1 + balance_.stiffness())))));
}

void monolithicSolver::update()
{
    state_.update(inertia_);
    if (needsFactors())
    {
        system_.forget();
    }
    tracksImpedance_ = inertia_ == 0 && stabiliser_.isActive() && started_;
}

void monolithicSolver::solveStep()
{
    inertia_ = 1 / timeLevels(mesh_, "U").step;
    update();
    if (inertia_ > mostStepChange * assembledInertia_
        || assembledInertia_ > mostStepChange * inertia_
        || (evaluations_ > mostEvaluations && !system_.isMultigrid())
        || fluid_.densityField())
    {
        system_.forget();
    }

    evaluations_ = linearIterations_ = stalls_ = 0;
    const auto solve = [&]
    {
        while (!iterate({toleranceInTime, toleranceOfChange, 0}))
        {
            if (stalls_ == mostStalls || !std::isfinite(error_))
            {
                failToConverge(
                    "The coupled solve of this step did not converge: the "
                    "correction is still "
                    + toText(error_) + " of the solution.");
            }
        }
    };
    solve();
    if (fluid_.models().hasSources())
    {
        adjustConstraints();
        solve();
    }
    finish();
    Info << "coupled: corrections " << evaluations_ << ", linear iterations "
         << linearIterations_ << endl;
}

void monolithicSolver::finish()
{
    state_.warnOfCheckerboard();

    // A result, and the transport of a phase, need more than the tolerance.
    if ((inertia_ == 0 || fluid_.densityField())
        && relativeDivergence(mesh_, flatten(fluid_.phi())) > 1e-11)
    {
        fluid_.makeSolenoidal();
    }
    fluid_.adopt(balance_.netForce(), lorentz_->force());
    if (fluid_.models().hasSources())
    {
        fluid_.tellMobility(scalarField(mesh_.nCells(), hugeMobility(state_)));
    }
    flow_.accept();
}

void monolithicSolver::addMagneticPressure(const scalar sign)
{
    const scalarField& magnetic = lorentz_->model().magneticPressure();
    if (returnReduce(magnetic.size() > 0, orOp<bool>()))
    {
        balance_.setState(
            vectorField(fluid_.U().primitiveField()), flatten(fluid_.phi()),
            fluid_.p().primitiveField()
                + sign * fluid_.forceScale() * flow_.region().inFluid(magnetic),
            0);
    }
}

bool monolithicSolver::approachSteadyState()
{
    // Turbulence and constraints move the goal, until a first correction finds
    // it met.
    const stockModels& models = fluid_.models();
    evaluations_ = 0;
    update();
    const bool lags =
        fluid_.carriesFields() || (stabiliser_.isActive() && !tracksImpedance_);
    const bool moving = lags || models.hasSources();
    lorentz_->model().separatePressure();
    addMagneticPressure(1);
    const bool advanced = iterate(
        {flow_.controls().steadyTolerance, 0,
         fluid_.carriesFields() ? reductionPerTurbulence
         : lags                 ? reductionPerImpedance
                                : 0});
    addMagneticPressure(-1);
    const bool converged =
        advanced && (!moving || (solvedAtOnce_ && adjusted_));
    adjusted_ = advanced;
    if (converged)
    {
        finish();
        return true;
    }
    if (advanced && models.hasSources())
    {
        adjustConstraints();
    }
    fluid_.pressure().setLevel();
    return false;
}

} // namespace mhd
} // namespace Foam
