// SPDX-License-Identifier: GPL-3.0-or-later
// The coupled solve: velocity, pressure, current and scalars together, for
// steady flow and for steps much longer than the magnetic damping time.
//
//     x += Anderson(P^-1 R(x))
//
// R is the residual of flowBalance, with the force of the electromagnetic
// model's own solve. P is a coupledSystem, which is renewed when that stalls.

#ifndef vectorFEMHD_monolithicSolver_H
#define vectorFEMHD_monolithicSolver_H

#include "coupledSystem.H"
#include "nonlinearSolver.H"
#include "pseudoTime.H"
#include "singlePhaseFlow.H"

namespace Foam
{
namespace mhd
{

class monolithicSolver
{
public:
    monolithicSolver(singlePhaseFlow& flow, electromagneticModel& model);
    explicit monolithicSolver(std::shared_ptr<lorentzCoupling> lorentz);

    //- Solve a time step. Stops the run if that fails.
    void solveStep();

    //- Move towards the steady solution, and tell whether it is reached
    bool approachSteadyState();

    //- Of momentum and of continuity, at the last evaluation
    Pair<scalar> residuals() const { return residuals_; }

private:
    //- The correction must be a small part of the solution, of its change in
    //  this step, or of the first correction
    struct goal
    {
        scalar tolerance;
        scalar ofChange;
        scalar ofFirst;
    };

    // The iteration, in coupledIteration.C

    //- With one preconditioner, until it converges or stalls
    bool iterate(const goal& limits);

    convergenceMonitor newMonitor() const;

    //- What the present state needs. Convection and the scalars may lag.
    scalarField correction(bool lagged);

    //- Report an evaluation, and judge it
    bool meets(
        const goal& limits, const scalarField& state, const scalarField& change,
        bool lagged, bool first);

    //- The rate at which the scalars can stir the fluid against the field, 1/s
    scalar buoyantRate() const;

    //- Below this a flow is only the rounding of the first guess, or of forces
    //  or voltages that cancel
    scalar restSpeed() const;

    //- Tie U to its present value, as a step of the flow's passage time would
    void addPseudoTime();

    //- Whether the flow or the stabilisation has moved far from the matrix:
    //  within a solve, and between two
    bool needsMatrix() const;
    bool needsFactors() const;

    //- From that of the factors
    bool stressHasMoved() const;

    void assemble();

    //- The change that a force makes, N/m^3
    flowValues responseTo(const vectorField& force);

    // The step

    //- Follow the field and the flow
    void update();

    //- Let the case's constraints adjust their forces to the present flow
    void adjustConstraints();

    //- Add to p, or take from it, what the model leaves out of its force. No
    //  force in the cells could balance so large a pressure through the flux.
    void addMagneticPressure(scalar sign);

    //- Close the fluxes' balance, set the pressure's level, and let the
    //  constraints have the last word
    void finish();

    const std::shared_ptr<lorentzCoupling> lorentz_;
    solvedFlow& flow_;
    flowEquations& fluid_;
    const fvMesh& mesh_;
    stabilisation& stabiliser_;
    coupledState state_;
    flowBalance& balance_;
    coupledSystem system_;
    pseudoTime pseudoTime_;

    //- The reciprocal of the time step's weight; zero if steady
    scalar inertia_ = 0;

    //- What the matrix was made with, and a count of multigrid's
    scalar assembledInertia_ = 0;
    scalarField assembledTimes_;
    scalarField factorisedWeights_;
    label assemblies_ = 0;

    //- Whether the stabilisation has settled enough to follow each trial
    bool tracksImpedance_ = false;

    //- The answer to a unit driving force, if a mean velocity is held, and its
    //  mean velocity
    scalarField driveResponse_;
    scalar meanResponse_ = 1;

    //- The largest speed of a steady run's first guess, and whether it has left
    //  that guess
    scalar firstSpeed_ = 0;
    bool started_ = false;

    //- Of the solve that runs
    scalar restSpeed_ = 0;

    //- What the constraints last asked of U, and by how much their forces have
    //  had to be held back
    vectorField lastDemand_;
    scalar constraintDamping_ = 1;

    //- Counts for this step. Those of the stalls and of the linear iterations
    //  run through a steady run.
    label stalls_ = 0;
    label evaluations_ = 0;
    label linearIterations_ = 0;

    //- The estimate of the error, relative to the solution
    scalar error_ = 0;

    //- Whether a solve's first evaluation met the tolerance, and whether all
    //  that moves the goal has had its turn since the last solve
    bool solvedAtOnce_ = false;
    bool adjusted_ = false;

    Pair<scalar> residuals_{0, 0};
    scalar scalarResidual_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
