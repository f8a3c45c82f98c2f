// SPDX-License-Identifier: GPL-3.0-or-later
// Solves velocity, pressure and current together, for steady flow and for steps
// much longer than the magnetic damping time.
//
// The residual is that of the case's own schemes and of the electromagnetic
// model's own solve. A coupledMatrix turns it into a correction, and Anderson
// acceleration makes up for what that matrix leaves out or has from earlier.

#ifndef vectorFEMHD_monolithicSolver_H
#define vectorFEMHD_monolithicSolver_H

#include "coupledMatrix.H"
#include "electromagneticModel.H"
#include "singlePhaseFlow.H"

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
    scalarField pack() const;
    void unpack(const scalarField& state);

    //- Set the fields from U and p, and give the correction that they need
    scalarField correction();

    //- How freely a pressure difference moves fluid through each face, s
    tmp<surfaceScalarField> faceMobility() const;

    //- Rhie and Chow's flux, which keeps pressure free of checkerboards
    void
    setFlux(const surfaceScalarField& mobility, const volVectorField& gradient);

    void assemble(
        const fvVectorMatrix& momentum, const surfaceScalarField& mobility);

    scalarField solve(const scalarField& residual, scalar relTol);

    singlePhaseFlow& flow_;
    electromagneticModel& model_;
    const fvMesh& mesh_;
    const symmTensorField resolution_;

    //- The cube root of the volume
    const scalar length_;
    network pressure_;
    tensorField forceToAcceleration_;

    //- The reciprocal of the time step's weight; zero if steady
    scalar inertia_ = 0;
    scalar assembledInertia_ = 0;

    //- The pressure and the driving force that go with a speed of 1 m/s
    scalar pressureScale_ = 1;
    scalar driveScale_ = 1;

    //- Null when it has to be made anew
    std::unique_ptr<coupledMatrix> matrix_;

    //- The answer to a unit of scaled driving force, if a mean velocity is held
    scalarField driveResponse_;

    //- Scales the inertia of Newton's method, and grows while that stalls. Zero
    //  until a steady run has needed a second matrix.
    scalar caution_ = 0;

    label evaluations_ = 0;
    label linearIterations_ = 0;
    scalar error_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
