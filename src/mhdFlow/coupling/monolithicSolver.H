// SPDX-License-Identifier: GPL-3.0-or-later
// Solves velocity, pressure and current together, for steady flow and for steps
// much longer than the magnetic damping time.
//
// The residual is that of the flow's own equations and of the electromagnetic
// model's own solve. A coupledSystem turns it into a correction, and Anderson
// acceleration makes up for what that leaves out or has from earlier.

#ifndef vectorFEMHD_monolithicSolver_H
#define vectorFEMHD_monolithicSolver_H

#include "coupledSystem.H"

namespace Foam
{
namespace mhd
{

class monolithicSolver
{
public:
    monolithicSolver(singlePhaseFlow& flow, electromagneticModel& model);

    //- Solve a time step. Stops the run if that fails.
    void solveStep();

    //- Move towards the steady solution, and tell whether it is reached
    bool approachSteadyState();

private:
    //- Iterate with one matrix, until converged or no longer making headway.
    //  The correction must be a small part of the solution, of its change in
    //  this step, or of the first correction.
    bool cycle(scalar tolerance, scalar ofChange, scalar ofFirst);

    void setScales();

    //- Four values for each cell, U and scaled p, then the driving force
    scalarField pack();
    void unpack(const scalarField& state);

    //- Set the fields from U and p, and give the correction that they need
    scalarField correction();

    //- A correction's size, over that of the flow
    scalar
    relativeSize(const scalarField& change, const scalarField& state) const;

    //- How freely a pressure difference moves the fluid, s
    tmp<volScalarField> cellMobility() const;
    tmp<surfaceScalarField> faceMobility() const;

    void assemble(
        const fvVectorMatrix& momentum, const surfaceScalarField& mobility);

    //- The change of the state that a force per mass makes
    scalarField responseTo(const vectorField& acceleration);

    //- Let the case's constraints adjust their forces to the present flow
    void adjustConstraints();

    //- Add to p, or take from it, what the model leaves out of its force. No
    //  force in the cells could balance so large a pressure through the flux.
    void addMagneticPressure(scalar sign);

    //- Set the pressure's level, and let the constraints have the last word
    void finish();

    singlePhaseFlow& flow_;
    onePhaseEquations& fluid_;
    electromagneticModel& model_;
    const fvMesh& mesh_;
    const symmTensorField resolution_;

    //- The cube root of the volume
    const scalar length_;
    coupledSystem system_;

    //- The reciprocal of the time step's weight; zero if steady
    scalar inertia_ = 0;
    scalar assembledInertia_ = 0;

    //- The pressure and the driving force that go with a speed of 1 m/s
    scalar pressureScale_ = 1;
    scalar driveScale_ = 1;

    //- The state holds p less this
    scalar pressureLevel_ = 0;

    //- The answer to a unit of scaled driving force, if a mean velocity is held
    scalarField driveResponse_;

    //- Scales the inertia of Newton's method, and grows while that stalls. Zero
    //  until a steady run has needed a second matrix.
    scalar caution_ = 0;

    //- What the constraints last asked of U, and by how much their forces have
    //  had to be held back
    vectorField lastDemand_;
    scalar restraintOfConstraints_ = 1;

    label evaluations_ = 0;
    label linearIterations_ = 0;
    scalar error_ = 0;

    //- Whether a cycle's first evaluation met the tolerance, and whether all
    // that
    // moves
    //  the goal has had its turn since the last cycle
    bool solvedAtOnce_ = false;
    bool adjusted_ = false;

    //- Of momentum and of continuity, at the last evaluation
    scalar forceResidual_ = 0;
    scalar inflowResidual_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
