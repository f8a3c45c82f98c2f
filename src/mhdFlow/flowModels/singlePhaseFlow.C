// SPDX-License-Identifier: GPL-3.0-or-later

#include "singlePhaseFlow.H"
#include "timeLevels.H"
#include "adjustPhi.H"

#include "constrainPressure.H"
#include "EulerDdtScheme.H"
#include "fvcDdt.H"
#include "fvcGrad.H"
#include "fvmDdt.H"
#include "linear.H"

namespace Foam
{
namespace mhd
{

namespace
{

scalar readViscosity(const dictionary& transport)
{
    readChoice(transport, "transportModel", {"Newtonian"}, "Newtonian");
    readChoice(transport, "viscosityModel", {"constant"}, "constant");
    return readNumber(
        transport, "nu", dimensionsOf::viscosity, bound::notNegative);
}

} // namespace

singlePhaseFlow::singlePhaseFlow(caseSetup& setup)
    : solvedFlow(setup, "p", dimensionsOf::kinematicPressure),
      rho_(readNumber(
          setup.transport, "rho", dimensionsOf::density, bound::positive)),
      nu_(readViscosity(setup.transport)),
      density_(mesh_.nCells(), rho_),
      faceViscosity_(
          timeFile(mesh_, "nuf"), mesh_,
          dimensionedScalar("nu", dimensionsOf::viscosity, nu_))
{
    solids_.setWallViscosity(scalarField(mesh_.nCells(), nu_), faceViscosity_);

    if (stock_.isTurbulent())
    {
        stock_.setViscosity(
            U_, phi_,
            tmp<volScalarField>(new volScalarField(
                timeFile(mesh_, "nuOfFluid"), mesh_,
                dimensionedScalar("nu", dimensionsOf::viscosity, nu_))));
    }

    const auto addWall =
        [this](const label celli, const label facei, const vector& area)
    {
        walls_.push_back(
            {celli,
             area * (mesh_.faceCentres()[facei] - mesh_.cellCentres()[celli])
                 / mesh_.cellVolumes()[celli]});
    };

    for (const solidZones::surfaceFace& wall : solids_.surface())
    {
        addWall(wall.cell, wall.face, wall.area);
    }
    for (const fvPatchScalarField& field : p_.boundaryField())
    {
        const fvPatch& patch = field.patch();
        for (label i = 0; (field.type() == "zeroGradient"
                           || field.type() == "fixedFluxPressure")
                          && i < patch.size();
             ++i)
        {
            addWall(patch.faceCells()[i], patch.start() + i, patch.Sf()[i]);
        }
    }
}

void singlePhaseFlow::beginStep()
{
    controls_.read();
    extrapolate(true);
}

tmp<fvVectorMatrix> singlePhaseFlow::momentum() const
{
    tmp<fvVectorMatrix> equation(
        (startsWithEuler() ? fv::EulerDdtScheme<vector>(mesh_).fvmDdt(U_)
                           : fvm::ddt(U_))
        + schemes_.convection<vector>(phi_, {"div(phi,U)"}, "Gauss linear")()
              .fvmDiv(phi_, U_));
    if (stock_.isTurbulent())
    {
        equation.ref() += stock_.turbulence().stress(nullptr, U_);
    }
    else
    {
        equation.ref() -=
            schemes_
                .laplacian<vector>({"laplacian(nu,U)", "laplacian(nuEff,U)"})
                .ref()
                .fvmLaplacian(faceViscosity_, U_);
    }
    stock_.addSources(nullptr, U_, equation.ref());
    return equation;
}

vectorField singlePhaseFlow::acceleration(const vectorField& force) const
{
    const scalarField& fluid = setup_.material.fluid();
    vectorField result(force.size());
    forAll(result, celli)
    {
        result[celli] = fluid[celli] / rho_ * (force[celli] + drive_.value());
    }
    return result;
}

tmp<volVectorField>
singlePhaseFlow::pressureGradient(const vectorField& acceleration) const
{
    tmp<volVectorField> gradient(
        new volVectorField(timeFile(mesh_, "pressureGradient"), fvc::grad(p_)));
    solids_.confineGradient(p_, gradient.ref());
    vectorField& values = gradient.ref().primitiveFieldRef();
    for (const wallFace& wall : walls_)
    {
        values[wall.cell] += wall.moment & acceleration[wall.cell];
    }
    return gradient;
}

void singlePhaseFlow::solve(const vectorField& force, const bool final)
{
    tmp<fvVectorMatrix> equation = momentum();
    constrain(equation.ref(), final);

    vectorField forcing(acceleration(force));
    vectorField gradient(pressureGradient(forcing)().primitiveField());
    if (controls_.momentumPredictor)
    {
        predictVelocity(equation.ref(), forcing - gradient, final);
    }

    const scalarField lastPressure(p_.primitiveField());
    volScalarField mobility(
        timeFile(mesh_, "rAU"), mesh_,
        dimensionedScalar("step", dimTime, timeLevels(mesh_, "U").step));
    if (!controls_.isSmac())
    {
        mobility = 1 / equation().A();
    }
    for (label left = controls_.nCorrectors - 1; left >= 0; --left)
    {
        const scalarField& rAU = mobility.primitiveField();
        const vectorField unforced(
            controls_.isSmac()
                ? U_.primitiveField() + rAU * (gradient - forcing)
                : rAU * equation().H()().primitiveField());
        project(mobility, unforced, left == 0, forcing, gradient);
    }

    relaxPressure(lastPressure, final);
    pressure_.setLevel();
}

void singlePhaseFlow::project(
    const volScalarField& mobility, const vectorField& unforced,
    const bool final, vectorField& acceleration, vectorField& gradient)
{
    const scalarField rAU(mobility.primitiveField() * setup_.material.fluid());
    if (drive_.holdsVelocity())
    {
        const scalar lack =
            drive_.shortfall(unforced + rAU * (acceleration - gradient));
        const vector change =
            drive_.direction() * lack / drive_.mean(rAU * drive_.direction());
        drive_.set(drive_.value() + rho_ * change);
        acceleration += setup_.material.fluid() * change;
    }

    const volVectorField HbyA(
        constrained(setup_.material.fluid() * unforced + rAU * acceleration));

    surfaceScalarField faceMobility("rAUf", linearInterpolate(mobility));
    surfaceScalarField flux(
        "phiHbyA", linear<vector>(mesh_).dotInterpolate(mesh_.Sf(), HbyA));
    if (!controls_.isSmac())
    {
        flux += faceMobility * fvc::ddtCorr(U_, phi_);
    }
    solids_.block(flux);
    adjustPhi(flux, U_, p_);
    constrainPressure(p_, U_, flux, faceMobility);
    solids_.block(faceMobility);
    pressure_.solve(faceMobility, flux, final, phi_);

    gradient = pressureGradient(acceleration)().primitiveField();
    U_.primitiveFieldRef() = HbyA.primitiveField() - rAU * gradient;
    U_.correctBoundaryConditions();
    stock_.constrain(U_);
}

} // namespace mhd
} // namespace Foam
