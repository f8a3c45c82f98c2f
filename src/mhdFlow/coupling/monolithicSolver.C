// SPDX-License-Identifier: GPL-3.0-or-later

#include "monolithicSolver.H"
#include "fixedPoint.H"
#include "headway.H"
#include "streamlineUpwind.H"
#include "timeLevels.H"
#include "linear.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- An equation's residual is a sum of terms that nearly cancel, and may be
//  this much larger than the correction that it calls for
const scalar residualAllowance = 100;

vectorField velocities(const scalarField& state)
{
    vectorField U(state.size() / 4);
    forAll(U, celli)
    {
        U[celli] = vector(
            state[4 * celli], state[4 * celli + 1], state[4 * celli + 2]);
    }
    return U;
}

scalarField pressures(const scalarField& state)
{
    scalarField p(state.size() / 4);
    forAll(p, celli)
    {
        p[celli] = state[4 * celli + 3];
    }
    return p;
}

//- The lowest pressure that a patch sets, or else the lowest in the cells
scalar levelOf(const volScalarField& p)
{
    scalar level = VGREAT;
    for (const fvPatchScalarField& patch : p.boundaryField())
    {
        if (patch.fixesValue() && patch.size())
        {
            level = min(level, min(patch));
        }
    }
    reduce(level, minOp<scalar>());
    return level < VGREAT ? level : gMin(p.primitiveField());
}

scalarField interleave(const vectorField& vectors, const scalarField& scalars)
{
    scalarField state(4 * vectors.size());
    forAll(vectors, celli)
    {
        std::copy_n(vectors[celli].v_, 3, &state[4 * celli]);
        state[4 * celli + 3] = scalars[celli];
    }
    return state;
}

} // namespace

monolithicSolver::monolithicSolver(
    singlePhaseFlow& flow, electromagneticModel& model)
    : flow_(flow),
      fluid_(flow.fluid()),
      model_(model),
      mesh_(fluid_.mesh()),
      resolution_(cellResolution(mesh_)),
      length_(Foam::cbrt(gSum(mesh_.cellVolumes()))),
      system_(flow, model)
{
}

scalarField monolithicSolver::pack()
{
    pressureLevel_ = levelOf(fluid_.p());
    scalarField state(interleave(
        fluid_.U().primitiveField(),
        (fluid_.p().primitiveField() - pressureLevel_) / pressureScale_));
    const drivingForce& drive = fluid_.drive();
    state.append((drive.value() & drive.direction()) / driveScale_);
    return state;
}

void monolithicSolver::unpack(const scalarField& state)
{
    fluid_.setState(
        velocities(state), pressureScale_ * pressures(state), pressureLevel_);
    drivingForce& drive = fluid_.drive();
    if (drive.holdsVelocity())
    {
        drive.set(driveScale_ * state.last() * drive.direction());
    }
    flow_.showFlow();
}

tmp<volScalarField> monolithicSolver::cellMobility() const
{
    // Fluid does move freely along B. But a mobility that said so would turn
    // the gradient's small errors into fluxes as large as the flow.
    const fluidRegion& region = flow_.region();
    const vectorField& B = model_.fluxDensity();
    const scalarField& sigma = region.whole().material.conductivity();
    tmp<volScalarField> cells(new volScalarField(
        timeFile(mesh_, "mobility"), mesh_,
        dimensionedScalar("zero", dimTime, 0), "extrapolatedCalculated"));
    scalarField& mobility = cells.ref().primitiveFieldRef();
    const scalarField viscosity(fluid_.models().turbulence().viscosity());
    forAll(mobility, celli)
    {
        const vector& U = fluid_.U()[celli];
        const label whole = region.wholeCell(celli);
        mobility[celli] =
            1
            / (inertia_ + 0.5 * viscosity[celli] * tr(resolution_[celli])
               + 0.5 * Foam::sqrt(mag(U & resolution_[celli] & U))
               + sigma[whole] * magSqr(B[whole]) / fluid_.density()
               + ROOTVSMALL);
    }
    cells.ref().correctBoundaryConditions();
    return cells;
}

tmp<surfaceScalarField> monolithicSolver::faceMobility() const
{
    tmp<surfaceScalarField> onFaces(linearInterpolate(cellMobility()));
    for (const fvPatchScalarField& p : fluid_.p().boundaryField())
    {
        if (!p.coupled() && !p.fixesValue())
        {
            onFaces.ref().boundaryFieldRef()[p.patch().index()] == 0;
        }
    }
    return onFaces;
}

void monolithicSolver::assemble(
    const fvVectorMatrix& momentum, const surfaceScalarField& mobility)
{
    // Far from the solution, Newton's method needs inertia to hold it back.
    vectorField carried;
    scalar restraint = 0;
    if (caution_ > 0)
    {
        carried = flatten<vector>(
            fluid_.carriedVelocity()(), vectorField(mesh_.nFaces(), Zero));
        restraint = caution_ * Foam::sqrt(error_)
                    * gMax(mag(fluid_.U().primitiveField())) / length_;
    }
    system_.assemble(momentum, mobility, carried, restraint, pressureScale_);
    assembledInertia_ = inertia_;

    const drivingForce& drive = fluid_.drive();
    if (drive.holdsVelocity())
    {
        driveResponse_ = responseTo(vectorField(
            mesh_.nCells(),
            driveScale_ / fluid_.density() * drive.direction()));
    }
}

scalarField monolithicSolver::responseTo(const vectorField& acceleration)
{
    const vectorField push(
        fluid_.density() * mesh_.cellVolumes()
        * (fluid_.forceToAcceleration() & acceleration));
    return system_.solve(
        interleave(push, scalarField(push.size(), 0.0)), 1e-4,
        linearIterations_);
}

scalarField monolithicSolver::correction()
{
    model_.solve(flow_.U());
    const surfaceScalarField mobility(faceMobility());
    const onePhaseEquations::imbalance left =
        fluid_.weigh(flow_.region().inFluid(model_.force())(), mobility);
    forceResidual_ = left.forceResidual;
    inflowResidual_ = left.inflowResidual;
    if (!system_.isAssembled())
    {
        assemble(left.momentum(), mobility);
    }
    scalarField change(system_.solve(
        interleave(left.force, left.inflow), 0.02, linearIterations_));

    scalar push = 0;
    const drivingForce& drive = fluid_.drive();
    if (drive.holdsVelocity())
    {
        push = drive.shortfall(fluid_.U().primitiveField() + velocities(change))
               / drive.mean(velocities(driveResponse_));
        change += push * driveResponse_;
    }
    change.append(push);
    return change;
}

scalar monolithicSolver::relativeSize(
    const scalarField& change, const scalarField& state) const
{
    // A pressure that holds a force in check leaves its rounding errors in U.
    const scalar speed = gMax(mag(velocities(state)));
    const scalar pressure = gMax(mag(pressures(state)));
    const auto part = [](const scalar size, const scalar whole)
    { return size / (max(whole, size) + VSMALL); };
    return max(
        part(gMax(mag(velocities(change))), speed + 1e-5 * pressure),
        part(
            max(gMax(mag(pressures(change))), mag(change.last())),
            max(max(speed, pressure), mag(state.last()))));
}

void monolithicSolver::setScales()
{
    const materials& material = flow_.region().whole().material;
    const scalar damping = gMax(
                               material.fluid() * material.conductivity()
                               * magSqr(model_.fluxDensity()))
                           / fluid_.density();
    const scalar rate = inertia_ + damping + fluid_.viscosity() / sqr(length_)
                        + gMax(mag(fluid_.U().primitiveField())) / length_;
    pressureScale_ = rate * length_ + ROOTVSMALL;
    driveScale_ = rate * fluid_.density() + ROOTVSMALL;
}

bool monolithicSolver::cycle(
    const scalar tolerance, const scalar ofChange, const scalar ofFirst)
{
    if (!system_.isAssembled())
    {
        setScales();
    }

    // A steady run's first matrix is soon given up, unless the flow is linear.
    const bool steady = inertia_ == 0;
    const bool fromStart = steady && linearIterations_ == 0;
    headway progress =
        fromStart ? headway(1, 0.6) : headway(2, steady ? 0.78 : 0.75);

    // A restrained matrix makes any correction small, so a steady state must
    // also meet the equations themselves.
    const scalar statedForInflow =
        steady ? flow_.controls().statedTolerance("p") : 0;
    const auto meetsEquations = [&]
    {
        return forceResidual_ <= residualAllowance * tolerance
               && inflowResidual_
                      <= (statedForInflow > 0 ? statedForInflow
                                              : residualAllowance * tolerance);
    };

    bool converged = false;
    scalarField fallBack;
    scalar fallBackError = 1;
    const auto step = [&](const scalarField& state, scalarField& change)
    {
        unpack(state);
        change = correction();
        error_ = relativeSize(change, state);
        if (progress.record(Foam::sqrt(gSumSqr(change))) && steady)
        {
            fallBack =
                state
                + (fromStart && progress.count() == 1 ? 1.0 : 0.6) * change;
            fallBackError = error_;
        }
        const bool solved =
            error_ <= tolerance && (!steady || meetsEquations());
        solvedAtOnce_ = progress.count() == 1 ? solved : solvedAtOnce_;

        // Stopping just within the tolerance would keep a turbulence model
        // swinging about its own.
        converged =
            (ofFirst > 0 ? error_ <= 1e-3 * tolerance : solved)
            || progress.isDownTo(ofFirst)
            || (ofChange > 0
                && gMax(mag(change))
                       <= ofChange
                              * gMax(mag(
                                  fluid_.U().primitiveField()
                                  - fluid_.U().oldTime().primitiveField())));
        if (steady || evaluations_ > 0)
        {
            Info << "coupled: correction " << error_ << ", residuals "
                 << forceResidual_ << " and " << inflowResidual_
                 << ", linear iterations " << linearIterations_ << endl;
        }
        return converged || progress.isStalled();
    };

    scalarField state(pack());
    evaluations_ += findFixedPoint(state, step, 60).evaluations;
    if (converged)
    {
        flow_.showFlow();
        return true;
    }

    // With no inertia to hold it, the last iterate may be far astray. The next
    // matrix is made a damped step beyond the best one.
    if (fallBack.size())
    {
        unpack(fallBack);
        error_ = fallBackError;
        caution_ = max(0.6, (progress.wasDownTo(0.5) ? 0.7 : 2) * caution_);
    }
    system_.forget();
    return false;
}

void monolithicSolver::adjustConstraints()
{
    // A constraint moves U to where it wants it, and takes the force for that
    // from the mobility that it was told. Told of a huge one, it only shows
    // what it wants.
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
    const vectorField wanted(demand(1e30 * length_ / pressureScale_));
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
        restraintOfConstraints_ *= 2;
    }
    lastDemand_ = wanted;

    // What pressure takes up of a force moves nothing; the cells' own mobility
    // then bounds the force.
    const scalar response =
        gSum(volumes * (velocities(responseTo(wanted)) & wanted)) / size;
    demand(
        restraintOfConstraints_
        * max(response, gMin(cellMobility()().primitiveField())));
}

void monolithicSolver::solveStep()
{
    inertia_ = 1 / timeLevels(mesh_, "U").step;
    if (inertia_ > 1.4 * assembledInertia_ || assembledInertia_ > 1.4 * inertia_
        || evaluations_ > 15)
    {
        system_.forget();
    }

    evaluations_ = linearIterations_ = 0;
    label attempts = 0;
    const auto solve = [&]
    {
        while (!cycle(1e-9, 1e-4, 0))
        {
            if (++attempts == 20 || !std::isfinite(error_))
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
    Info << "coupled: passes " << evaluations_ << ", linear iterations "
         << linearIterations_ << endl;
}

void monolithicSolver::finish()
{
    fluid_.pressure().setLevel();
    if (fluid_.models().hasSources())
    {
        fluid_.tellMobility(
            scalarField(mesh_.nCells(), 1e30 * length_ / pressureScale_));
    }
    flow_.accept();
}

void monolithicSolver::addMagneticPressure(const scalar sign)
{
    const scalarField& magnetic = model_.magneticPressure();
    if (returnReduce(magnetic.size() > 0, orOp<bool>()))
    {
        fluid_.setState(
            vectorField(fluid_.U().primitiveField()),
            fluid_.p().primitiveField()
                + sign / fluid_.density() * flow_.region().inFluid(magnetic),
            0);
    }
}

bool monolithicSolver::approachSteadyState()
{
    // Turbulence and constraints move the goal, until a first correction finds
    // it met.
    const stockModels& models = fluid_.models();
    const bool moving = fluid_.carriesFields() || models.hasSources();
    evaluations_ = 0;
    model_.separatePressure();
    addMagneticPressure(1);
    const bool advanced = cycle(
        flow_.controls().steadyTolerance, 0, fluid_.carriesFields() ? 0.1 : 0);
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
