// SPDX-License-Identifier: GPL-3.0-or-later

// The coupled solve's iteration. A cycle of multigrid is a whole correction,
// and Anderson's is then the only Krylov method: an inner one would find the
// same slow modes again for every correction.

#include "monolithicSolver.H"

namespace Foam
{
namespace mhd
{

namespace
{

// The corrections within which the norm must halve: what a new matrix is worth.

const label patienceOfFactors = 4;

//- Close to the solution a new matrix would be no better. A stabilised one is
//  dear, and leaves a few modes that Anderson's method must first learn.
const label longPatience = 12;

//- Nothing follows multigrid but subdomains
const label patienceOfMultigrid = 100;

//- On a skewed mesh, and in a strong field, the first trials are far larger
//  than the flow. So convection lags until the corrections are below this part
//  of it.
const scalar settled = 0.1;

//- Growth of the corrections from which no iteration comes back
const scalar divergence = 1e8;

//- More gain little, and take memory
const label historyDepth = 30;
const label compactDepth = 24;

//- Of a linear solve, and of the model's own beside one that is inexact
const scalar linearTolerance = 0.02;
const scalar innerTolerance = 1e-4;

//- An equation's residual is a sum of terms that nearly cancel, and may be
//  this much larger than the correction that it calls for
const scalar residualAllowance = 100;

//- The residual that rounding leaves of the momentum equation
const scalar roundingOfForces = 1e-11;

//- The mean relative change of its coefficients that a matrix still serves
const scalar driftOfMultigrid = 0.1;
const scalar driftOfFactors = 0.3;

//- The same beside factors that are kept. Such a matrix costs about a
//  correction, and a small eddy, which hardly moves the mean, needs it fresh.
const scalar driftOfOperator = 0.02;
const label solvesOnNewFactors = 3;

//- The mean relative difference of the values that are not both zero
scalar drift(const scalarField& now, const scalarField& then)
{
    if (returnReduce(now.size() != then.size(), orOp<bool>()))
    {
        return GREAT;
    }
    const scalarField sum(now + then);
    return 2 * gSum(mag(now - then) / (sum + VSMALL))
           / (gSum(1 - neg0(sum)) + VSMALL);
}

} // namespace

bool monolithicSolver::needsMatrix() const
{
    // The first solve's factors are soon dropped. Later ones first show how
    // few iterations they can take.
    const bool cycles = system_.isMultigrid();
    const bool follows = inertia_ == 0 && started_ && system_.keepsFactors()
                         && system_.nSolves() >= solvesOnNewFactors;
    return (cycles || follows)
           && drift(balance_.responseTime(), assembledTimes_)
                  > (cycles ? driftOfMultigrid : driftOfOperator);
}

bool monolithicSolver::stressHasMoved() const
{
    return drift(stabiliser_.stressWeights(), factorisedWeights_)
           > driftOfFactors;
}

bool monolithicSolver::needsFactors() const
{
    // They are dear, and a solve that they no longer serve will stall. But
    // those that a turbulence model asks for are too short to stall.
    return !system_.isMultigrid()
           && (stressHasMoved()
               || (fluid_.carriesFields()
                   && drift(balance_.responseTime(), assembledTimes_)
                          > driftOfFactors));
}

scalar monolithicSolver::buoyantRate() const
{
    const scalar free = state_.stirring();
    return sqr(free) / (free + gMax(lorentz_->damping()) + VSMALL);
}

scalar monolithicSolver::restSpeed() const
{
    // u x B matches the thermoelectric field, as far as the field rules the
    // flow.
    const thermoelectricState& thermal =
        flow_.region().whole().material.thermoelectric();
    scalar speed = max(firstSpeed_, buoyantRate() * state_.length());
    if (thermal.revision > 0)
    {
        const scalar braking = gMax(lorentz_->damping());
        const scalar others =
            inertia_ + flow_.viscosity() / sqr(state_.length());
        speed +=
            gMax(mag(thermal.seebeck * thermal.gradient)) * braking
            / ((braking + others) * gMax(mag(lorentz_->model().fluxDensity()))
               + VSMALL);
    }
    return 1e-11 * speed;
}

void monolithicSolver::addPseudoTime()
{
    const vectorField& U = fluid_.U().primitiveField();
    const scalarField& volumes = mesh_.cellVolumes();
    const scalar rate = 0.5
                        * Foam::sqrt(gSum(volumes * magSqr(U)) / gSum(volumes))
                        / state_.length();

    // The cycle would overshoot where this outweighed the cell's own rate.
    const scalarField tie(
        volumes * min(max(rate - inertia_, 0), 0.5 / balance_.responseTime()));
    balance_.momentum().diag() += tie;
    balance_.momentum().source() += tie * U;
}

void monolithicSolver::assemble()
{
    // Buoyancy needs pseudo-time from the start, unless the field restrains it.
    const scalar stirring = buoyantRate();
    const scalar rate =
        max(gMax(mag(fluid_.U().primitiveField())) / state_.length(), stirring);
    if (!system_.keepsFactors())
    {
        factorisedWeights_ = stabiliser_.stressWeights();
    }
    system_.assemble(
        pseudoTime_.isOn(),
        pseudoTime_.isOn() ? pseudoTime_.inertia(error_, rate) : stirring);
    assemblies_ += system_.isMultigrid();
    assembledInertia_ = inertia_;
    assembledTimes_ = balance_.responseTime();

    const drivingForce& drive = fluid_.drive();
    if (drive.holdsVelocity())
    {
        flowValues response =
            responseTo(vectorField(mesh_.nCells(), drive.direction()));
        response.drive = 1;
        meanResponse_ = drive.mean(response.U);
        driveResponse_ = state_.pack(response);
    }
}

flowValues monolithicSolver::responseTo(const vectorField& force)
{
    return system_.solve(
        balance_.residualOf(force), scalarField(), innerTolerance,
        linearIterations_);
}

scalarField monolithicSolver::correction(const bool lagged)
{
    const bool cycles = system_.isMultigrid();
    const vectorField force(
        lorentz_->solve(cycles || stabiliser_.isActive() ? innerTolerance : 0));
    scalarField ofScalars;
    if (!lagged)
    {
        if (tracksImpedance_)
        {
            lorentz_->followImpedance();
        }
        balance_.linearise(inertia_, lorentz_->damping());
        if (cycles)
        {
            addPseudoTime();
        }
    }
    state_.load(force);
    balance_.defer(state_.felt());
    const flowResidual left = balance_.residual();
    residuals_ = balance_.residuals(left);
    scalarResidual_ = 0;
    for (size_t k = 0; !lagged && k < state_.scalars().size(); ++k)
    {
        const coupledScalar::imbalance ofScalar = state_.scalars()[k]->weigh();
        ofScalars.append(ofScalar.gain);
        scalarResidual_ = max(scalarResidual_, ofScalar.residual);
    }
    if (system_.factorsAreSpent() || (tracksImpedance_ && stressHasMoved()))
    {
        system_.forget();
    }
    if (!system_.isAssembled() || (!lagged && needsMatrix()))
    {
        assemble();
    }

    // After three Newton stalls, tighten the linear tolerance. The subscale
    // multiplies a solve's error by its own stiffness.
    const scalar relTol =
        (inertia_ == 0 && stalls_ >= 3 ? 0.1 : 1)
        * min(linearTolerance, 1 / (stabiliser_.subscaleStiffness() + 1));
    const flowValues change = system_.solve(
        left, ofScalars, relTol, linearIterations_,
        stabiliser_.subscaleFor(lorentz_->modelForce())
            - stabiliser_.subscale());

    scalarField packed(state_.pack(change));
    const drivingForce& drive = fluid_.drive();
    if (drive.holdsVelocity())
    {
        packed += drive.shortfall(fluid_.U().primitiveField() + change.U)
                  / meanResponse_ * driveResponse_;
    }
    return packed;
}

bool monolithicSolver::meets(
    const goal& limits, const scalarField& state, const scalarField& change,
    const bool lagged, const bool first)
{
    // Pseudo-time makes any correction small, so a steady state must also meet
    // the equations themselves.
    const bool steady = inertia_ == 0;
    const scalar allowed = residualAllowance * limits.tolerance;
    const scalar stated = steady ? flow_.controls().statedTolerance("p") : 0;
    const bool meetsEquations =
        max(residuals_.first(), scalarResidual_) <= allowed
        && residuals_.second() <= (stated > 0 ? stated : allowed);

    // Where pressure balances the whole force, a strong field magnifies the
    // rounding errors beyond any tolerance.
    const bool isHeld =
        residuals_.first() < roundingOfForces && state_.isNoise(change, state);
    const bool rests =
        scalarResidual_ <= limits.tolerance
        && (isHeld
            || max(state_.flowSize(state), state_.flowSize(change))
                   < restSpeed_);
    error_ = rests ? 0 : error_;
    const bool solved = (!lagged || (rests && !steady))
                        && error_ <= limits.tolerance
                        && (!steady || rests || meetsEquations);
    solvedAtOnce_ = first ? solved : solvedAtOnce_;
    if (steady || evaluations_ > 0)
    {
        Info << "coupled: correction " << error_ << ", residuals "
             << residuals_.first() << " and " << residuals_.second()
             << ", linear iterations " << linearIterations_ << endl;
    }

    // Stopping just within the tolerance would keep a turbulence model swinging
    // about its own.
    return (limits.ofFirst > 0 ? error_ <= 1e-3 * limits.tolerance : solved)
           || (limits.ofChange > 0 && !lagged
               && gMax(mag(change)) <= limits.ofChange * state_.stepChange());
}

convergenceMonitor monolithicSolver::newMonitor() const
{
    if (system_.isMultigrid())
    {
        return {patienceOfMultigrid, divergence};
    }
    if (inertia_ > 0 && stalls_ > 0)
    {
        return {longPatience * stalls_, divergence};
    }

    // A steady run's first matrix is soon given up, unless the flow is linear.
    const label patience = inertia_ > 0             ? patienceOfFactors
                           : stabiliser_.isActive() ? longPatience
                           : !started_              ? 1
                           : error_ < settled       ? longPatience
                                                    : patienceOfFactors;
    return {patience, scalar(patience)};
}

bool monolithicSolver::iterate(const goal& limits)
{
    if (!system_.isAssembled())
    {
        state_.setScales(inertia_);
    }
    const bool cycles = system_.choosesMultigrid();
    const bool steady = inertia_ == 0;

    // An exact history would take a quarter as much as incomplete factors do.
    const bool compact = cycles || (steady && system_.takesIncompleteFactors());

    // Each stall of a time step earns the next solve a longer history.
    const label depth = historyDepth * (steady ? 1 : 1 + min(stalls_, 3));

    // A matrix with pseudo-time serves one history. By then the error has
    // fallen, and allows a longer step. One without is kept while it gains,
    // since Newton's term can fail on polyhedra.
    const label most = pseudoTime_.isOn() ? depth : 2 * depth;
    nonlinearSolver driver(
        {cycles ? labelMax : most, 1, compact ? compactDepth : depth, compact,
         limits.ofFirst, true},
        newMonitor());
    scalar size = 0;
    scalar leastError = 1;
    const auto correct = [&](const scalarField& state, scalarField& change)
    {
        const bool lagged = size > settled && (cycles || !steady);
        const label assemblies = assemblies_;
        state_.give(state);
        change = correction(lagged);
        size = state_.relativeSize(change, state);

        // One cycle mends only a part of a slow error. Below 1e-5, the noise of
        // the model's solve would keep a tolerance from allowing for that.
        error_ = min(
            size * max(driver.gain() * min(1e5 * limits.tolerance, 1), 1), 1);
        leastError = min(leastError, error_);
        const bool met = meets(
            limits, state, driver.gain() * change, lagged,
            driver.monitor().count() == 0);
        return nonlinearSolver::evaluation{
            met, lagged, assemblies != assemblies_};
    };

    if (steady && !started_ && mesh_.time().startTime().value() > 0)
    {
        state_.give(state_.take());
        state_.resume(lorentz_->solve(innerTolerance));
    }
    scalarField state(state_.take());
    const scalarField start(cycles ? state : scalarField());
    firstSpeed_ = steady && !started_ ? state_.speed(state) : firstSpeed_;
    restSpeed_ = restSpeed();
    const bool converged = driver.solve(state, correct);
    evaluations_ += driver.monitor().count();

    // Multigrid that never settled has left nothing to build on.
    const bool astray = !converged && cycles && error_ > settled;
    started_ = started_ || !astray;
    if (converged)
    {
        flow_.showFlow();
        return true;
    }

    // With no inertia to hold it, the last iterate may be far astray.
    if ((steady || cycles)
        && returnReduce(driver.fallBack().size() > 0, orOp<bool>()))
    {
        state_.give(astray ? start : driver.fallBack());
        error_ = astray ? 1 : leastError;
    }
    ++stalls_;
    if (cycles)
    {
        system_.giveUpMultigrid("multigrid stalled");
    }
    else if (steady)
    {
        pseudoTime_.adapt(driver.monitor());
    }
    system_.forget();
    return false;
}

} // namespace mhd
} // namespace Foam
