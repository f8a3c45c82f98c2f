// SPDX-License-Identifier: GPL-3.0-or-later
// Two immiscible fluids by volume of fluid, with p_rgh = p - rho g.x:
//
//     d(rho U)/dt + div(rho phi U) = -grad p_rgh - g.x grad rho + div(stress)
//                                    + tension + force
//
// Every force meets the pressure gradient on the faces, so that what pressure
// can balance moves nothing, and the light phase is not kicked.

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

    //- All forces but that of p_rgh, dotted with the face areas, N/m
    tmp<surfaceScalarField> faceForce(const vectorField& force) const;

    //- The cell vectors that best fit such a face force
    vectorField inCells(const surfaceScalarField& faceForce) const;

    twoPhases phases_;
    phaseTransport transport_;
    surfaceScalarField massFlux_;
    volScalarField& totalPressure_;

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
