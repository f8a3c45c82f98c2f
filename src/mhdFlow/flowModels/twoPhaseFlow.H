// SPDX-License-Identifier: GPL-3.0-or-later
// Two immiscible fluids by volume of fluid, with p_rgh = p - rho g.x:
//
//     d(rho U)/dt + div(rho phi U) = -grad p_rgh - g.x grad rho + div(stress)
//                                    + tension + force
//
// Every force meets the pressure gradient on the faces, so that what pressure
// can balance moves nothing.
//
// Under SMAC a face has the mean density of its cells, and the cells take the
// faces' accelerations, so the light phase is not kicked. Under PISO and PIMPLE
// a face has the mean mobility of its cells, which gives interFoam's results.

#ifndef vectorFEMHD_twoPhaseFlow_H
#define vectorFEMHD_twoPhaseFlow_H

#include "phaseTransport.H"
#include "solvedFlow.H"
#include "twoPhases.H"

namespace Foam
{
namespace mhd
{

class twoPhaseFlow : public solvedFlow
{
public:
    explicit twoPhaseFlow(caseSetup& setup);

    const scalarField& density() const override
    {
        return phases_.density().primitiveField();
    }
    scalar viscosity() const override { return phases_.metalViscosity(); }

    void beginStep() override;
    void advect() override;
    void solve(const vectorField& force, bool final) override;
    void save() override;
    void restore() override;
    void updateResults() override;
    void report() const override;
    stepLimits limits() const override;

private:
    scalarField dynamicViscosity() const override
    {
        return phases_.viscosity()().primitiveField();
    }

    //- Give the turbulence model, if any, the mixture's viscosity
    void shareViscosity();

    tmp<fvVectorMatrix> momentum() const;

    //- Minus the divergence of the laminar stress
    tmp<fvVectorMatrix> viscousStress() const;

    //- A body force or its acceleration, dotted with the face areas
    tmp<surfaceScalarField>
    onFaces(const vectorField& values, const dimensionSet& dimensions) const;

    //- Surface tension and buoyancy, dotted with the face areas, N/m
    tmp<surfaceScalarField> surfaceForce() const;

    //- Each takes the momentum equation and the body force, N/m^3
    void
    solveBySmac(fvVectorMatrix& equation, const vectorField& body, bool final);
    void
    solveByPiso(fvVectorMatrix& equation, const vectorField& body, bool final);

    //- Set phi and p_rgh from a flux that lacks forces and pressure, and the
    //  flux that the forces drive. Returns what forces and pressure have added.
    tmp<surfaceScalarField> project(
        surfaceScalarField unforced, const surfaceScalarField& driven,
        const surfaceScalarField& faceMobility, bool final);

    void setVelocity(const vectorField& velocity);

    //- The cell vectors that best fit such a face force
    vectorField inCells(const surfaceScalarField& faceForce) const;

    twoPhases phases_;
    phaseTransport transport_;
    surfaceScalarField massFlux_;
    volScalarField& totalPressure_;

    //- The last acceleration by all but the body forces, which SMAC's predictor
    //  takes: the last pressure would not fit a surface that has moved
    volVectorField* reaction_ = nullptr;
    vectorField savedReaction_;

    //- Gravity along the mesh's periodic directions, which no p_rgh can hold
    vector periodicGravity_;

    //- The rest of gravity's potential, g.x, in cells and on faces
    volScalarField gh_;
    surfaceScalarField ghFaces_;

    //- Inverse of the sum of S S'/|S| over each cell's faces
    tensorField inverseArea_;
};

} // namespace mhd
} // namespace Foam

#endif
