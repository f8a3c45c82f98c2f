// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the phase fraction with the flow, keeping the interface sharp:
//
//     d(alpha)/dt + div(phi alpha) + div(phir alpha (1 - alpha)) = 0
//
// phir points across the interface. MULES limits the flux. The controls are
// interFoam's, in the entry of fvSolution's 'solvers' for the phase fraction.

#ifndef vectorFEMHD_phaseTransport_H
#define vectorFEMHD_phaseTransport_H

#include "discretisation.H"
#include "solidZones.H"
#include "vofCompat.H"

namespace Foam
{
namespace mhd
{

class phaseTransport
{
public:
    phaseTransport(
        const caseSetup& setup, const discretisation& schemes,
        const solidZones& solids, volScalarField& alpha,
        const volVectorField& U, const surfaceScalarField& phi);

    //- Step alpha from its old value. Returns the first phase's volume flux.
    tmp<surfaceScalarField> advance();

    //- Surface tension along each face's normal, N/m^3
    tmp<surfaceScalarField> tension() const { return interface_->tension(); }

private:
    //- The scheme that carries alpha, and the default for cAlpha
    std::pair<std::string, scalar> advection() const;

    //- The entry of fvSolution, completed with defaults
    const dictionary& controls() const;

    void followInterface();

    //- The sharp but unbounded flux of the present alpha
    tmp<surfaceScalarField>
    sharpFlux(const surfaceScalarField& compression) const;

    tmp<surfaceScalarField>
    stepExplicitly(const surfaceScalarField& compression, label nCorrectors);

    //- An implicit upwind step, corrected towards the sharp flux
    tmp<surfaceScalarField>
    stepImplicitly(const surfaceScalarField& compression, label nCorrectors);

    const discretisation& schemes_;
    const solidZones& solids_;
    volScalarField& alpha_;
    const volVectorField& U_;
    const surfaceScalarField& phi_;
    std::unique_ptr<compat::interface> interface_;
};

} // namespace mhd
} // namespace Foam

#endif
