// SPDX-License-Identifier: GPL-3.0-or-later

#include "monolithicSolver.H"
#include "fixedPoint.H"
#include "headway.H"
#include "streamlineUpwind.H"
#include "subdomains.H"
#include "timeLevels.H"
#include "adjustPhi.H"

#include "linear.H"
#include "snGradScheme.H"
#include "uncorrectedSnGrad.H"

namespace Foam
{
namespace mhd
{

namespace
{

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
      model_(model),
      mesh_(flow.mesh_),
      resolution_(cellResolution(mesh_)),
      length_(Foam::cbrt(gSum(mesh_.cellVolumes()))),
      pressure_(flow.pressure_.faces()),
      forceToAcceleration_(mesh_.nCells(), tensor::I)
{
    for (const singlePhaseFlow::wallFace& wall : flow.walls_)
    {
        forceToAcceleration_[wall.cell] -= wall.moment;
    }
    forceToAcceleration_ /= flow.rho_;
}

scalarField monolithicSolver::pack() const
{
    scalarField state(interleave(
        flow_.U_.primitiveField(), flow_.p_.primitiveField() / pressureScale_));
    state.append(
        (flow_.drive_.value() & flow_.drive_.direction()) / driveScale_);
    return state;
}

void monolithicSolver::unpack(const scalarField& state)
{
    scalarField& p = flow_.p_.primitiveFieldRef();
    forAll(p, celli)
    {
        p[celli] = pressureScale_ * state[4 * celli + 3];
    }
    flow_.U_.primitiveFieldRef() = velocities(state);
    flow_.U_.correctBoundaryConditions();
    flow_.p_.correctBoundaryConditions();
    if (flow_.drive_.holdsVelocity())
    {
        flow_.drive_.set(driveScale_ * state.last() * flow_.drive_.direction());
    }
}

tmp<surfaceScalarField> monolithicSolver::faceMobility() const
{
    // Fluid does move freely along B. But a mobility that said so would turn
    // the gradient's small errors into fluxes as large as the flow.
    const vectorField& B = model_.fluxDensity();
    const scalarField& sigma = flow_.setup_.material.conductivity();
    volScalarField cells(
        timeFile(mesh_, "mobility"), mesh_,
        dimensionedScalar("zero", dimTime, 0), "extrapolatedCalculated");
    scalarField& mobility = cells.primitiveFieldRef();
    forAll(mobility, celli)
    {
        const vector& U = flow_.U_[celli];
        mobility[celli] =
            1
            / (inertia_ + 0.5 * flow_.nu_ * tr(resolution_[celli])
               + 0.5 * Foam::sqrt(mag(U & resolution_[celli] & U))
               + sigma[celli] * magSqr(B[celli]) / flow_.rho_ + ROOTVSMALL);
    }
    cells.correctBoundaryConditions();

    tmp<surfaceScalarField> onFaces(linearInterpolate(cells));
    forAll(flow_.p_.boundaryField(), patchi)
    {
        const fvPatchScalarField& p = flow_.p_.boundaryField()[patchi];
        if (!p.coupled() && !p.fixesValue())
        {
            onFaces.ref().boundaryFieldRef()[patchi] == 0;
        }
    }
    flow_.solids_.block(onFaces.ref());
    return onFaces;
}

void monolithicSolver::setFlux(
    const surfaceScalarField& mobility, const volVectorField& gradient)
{
    // Both gradients are taken along the line between the cells' centres.
    const surfaceVectorField along(
        mesh_.Sf() - mesh_.nonOrthCorrectionVectors() * mesh_.magSf());
    const surfaceScalarField excess(
        fv::uncorrectedSnGrad<scalar>(mesh_).snGrad(flow_.p_) * mesh_.magSf()
        - flow_.fluxOf(gradient, along));
    flow_.phi_ = flow_.fluxOf(flow_.U_, mesh_.Sf()) - mobility * excess;
    flow_.solids_.block(flow_.phi_);
    adjustPhi(flow_.phi_, flow_.U_, flow_.p_);
}

void monolithicSolver::assemble(
    const fvVectorMatrix& momentum, const surfaceScalarField& mobility)
{
    const faceLinks& faces = pressure_.faces();
    const surfaceScalarField conductance(
        mobility * mesh_.magSf() * mesh_.nonOrthDeltaCoeffs());
    pressure_.setConductance(scalarField(flatten(conductance), faces.faces()));

    const dictionary& settings = flow_.controls_.solver("coupled", false);
    checkKeywords(settings, {"solver", "cellsPerSubdomain", "petscOptions"});
    List<labelList> parts;
    if (readChoice(
            settings, "solver", {"direct", "Schwarz"},
            faces.images().isThin() ? "direct" : "Schwarz")
        == "Schwarz")
    {
        parts = subdomains(
            mesh_, model_.fluxDensity(),
            label(readNumber(
                settings, "cellsPerSubdomain", dimless, bound::positive,
                4500)));
    }

    // Far from the solution, Newton's method needs inertia to hold it back.
    vectorField carried;
    scalar restraint = 0;
    if (caution_ > 0)
    {
        carried = flatten<vector>(
            flow_.carriedVelocity()(), vectorField(mesh_.nFaces(), Zero));
        restraint = caution_ * Foam::sqrt(error_)
                    * gMax(mag(flow_.U_.primitiveField())) / length_;
    }

    const scalarField& fluid = flow_.setup_.material.fluid();
    matrix_ = makeUnique<coupledMatrix>(
        coupledMatrix::flowTerms{
            momentum, carried, restraint, pressure_, fluid,
            forceToAcceleration_, pressureScale_},
        model_.response(faces), parts,
        settings.lookupOrDefault<string>("petscOptions", ""));
    assembledInertia_ = inertia_;

    if (flow_.drive_.holdsVelocity())
    {
        const vectorField push(
            mesh_.cellVolumes()
            * (forceToAcceleration_
               & (driveScale_ * flow_.drive_.direction())));
        driveResponse_ =
            solve(interleave(push, scalarField(push.size(), 0.0)), 1e-4);
    }
}

scalarField
monolithicSolver::solve(const scalarField& residual, const scalar relTol)
{
    linearSolver::result outcome = matrix_->solve(residual, relTol);
    linearIterations_ += outcome.iterations;
    if (!outcome.converged && std::isfinite(gSumMag(residual)))
    {
        refuse(
            "The coupled linear solve did not converge in "
            + std::to_string(outcome.iterations)
            + " iterations. Check the boundary conditions of U and p. Then "
              "raise 'cellsPerSubdomain' of solvers/coupled in "
              "system/fvSolution, and decompose across the field's lines, not "
              "along them.");
    }
    return std::move(outcome.solution);
}

scalarField monolithicSolver::correction()
{
    model_.solve(flow_.U_);
    const vectorField acceleration(flow_.acceleration(model_.force()));
    volVectorField gradient(
        timeFile(mesh_, "wallGradient"), mesh_,
        dimensionedVector("zero", dimensionsOf::acceleration, Zero),
        "extrapolatedCalculated");
    gradient.primitiveFieldRef() = flow_.pressureGradient(acceleration);
    gradient.correctBoundaryConditions();

    const surfaceScalarField mobility(faceMobility());
    setFlux(mobility, gradient);
    tmp<fvVectorMatrix> momentum = flow_.momentum();
    if (!matrix_)
    {
        assemble(momentum(), mobility);
    }

    const vectorField imbalance(
        acceleration - gradient.primitiveField()
        - (momentum() & flow_.U_)().primitiveField());
    scalarField change(solve(
        interleave(
            mesh_.cellVolumes() * imbalance,
            -netOutflow(mesh_, flatten(flow_.phi_))),
        0.02));

    scalar push = 0;
    const drivingForce& drive = flow_.drive_;
    if (drive.holdsVelocity())
    {
        push = drive.shortfall(flow_.U_.primitiveField() + velocities(change))
               / drive.mean(velocities(driveResponse_));
        change += push * driveResponse_;
    }
    change.append(push);
    return change;
}

void monolithicSolver::setScales()
{
    const materials& material = flow_.setup_.material;
    const scalar damping = gMax(
                               material.fluid() * material.conductivity()
                               * magSqr(model_.fluxDensity()))
                           / flow_.rho_;
    const scalar rate = inertia_ + damping + flow_.nu_ / sqr(length_)
                        + gMax(mag(flow_.U_.primitiveField())) / length_;
    pressureScale_ = rate * length_;
    driveScale_ = rate * flow_.rho_;
}

bool monolithicSolver::cycle(
    const scalar tolerance, const scalar ofChange, const scalar ofFirst)
{
    if (!matrix_)
    {
        setScales();
    }

    // A steady run's first matrix is soon given up, unless the flow is linear.
    const bool steady = inertia_ == 0;
    const bool fromStart = steady && linearIterations_ == 0;
    headway progress =
        fromStart ? headway(1, 0.6) : headway(2, steady ? 0.78 : 0.75);

    bool converged = false;
    scalarField fallBack;
    scalar fallBackError = 1;
    const auto step = [&](const scalarField& state, scalarField& change)
    {
        unpack(state);
        change = correction();
        const scalar size = gMax(mag(change));
        error_ = size / (max(gMax(mag(state)), size) + VSMALL);
        if (progress.record(Foam::sqrt(gSumSqr(change))) && steady)
        {
            fallBack =
                state
                + (fromStart && progress.count() == 1 ? 1.0 : 0.6) * change;
            fallBackError = error_;
        }
        converged =
            error_ <= tolerance || progress.isDownTo(ofFirst)
            || (ofChange > 0
                && size <= ofChange
                               * gMax(
                                   mag(flow_.U_.primitiveField()
                                       - flow_.U_.oldTime().primitiveField())));
        if (steady)
        {
            Info << "coupled: correction " << error_ << ", linear iterations "
                 << linearIterations_ << endl;
        }
        return converged || progress.isStalled();
    };

    scalarField state(pack());
    evaluations_ += findFixedPoint(state, step, 60).evaluations;
    if (converged)
    {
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
    matrix_.reset();
    return false;
}

void monolithicSolver::solveStep()
{
    inertia_ = 1 / timeLevels(mesh_, "U").step;
    if (inertia_ > 1.4 * assembledInertia_ || assembledInertia_ > 1.4 * inertia_
        || evaluations_ > 15)
    {
        matrix_.reset();
    }

    evaluations_ = linearIterations_ = 0;
    for (label attempt = 1; !cycle(1e-9, 1e-4, 0) && std::isfinite(error_);
         ++attempt)
    {
        if (attempt == 20)
        {
            refuse(
                "The coupled solve of this step did not converge: the "
                "correction is still "
                + toText(error_)
                + " of the solution. Shorten 'deltaT' in system/controlDict.");
        }
    }
    flow_.pressure_.setLevel();
    Info << "coupled: passes " << evaluations_ << ", linear iterations "
         << linearIterations_ << endl;
}

bool monolithicSolver::approachSteadyState()
{
    // A turbulence model moves the goal, until a first correction finds it met.
    const bool turbulent = flow_.stock_.isTurbulent();
    const scalar tolerance = flow_.controls_.steadyTolerance;
    evaluations_ = 0;
    const bool converged = cycle(tolerance, 0, turbulent ? 0.1 : 0)
                           && (!turbulent || evaluations_ == 1);
    flow_.pressure_.setLevel();
    return converged;
}

} // namespace mhd
} // namespace Foam
