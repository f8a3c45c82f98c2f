// SPDX-License-Identifier: GPL-3.0-or-later

#include "singlePhaseFlow.H"
#include "laminarMomentum.H"
#include "adjustPhi.H"
#include "constrainPressure.H"
#include "EulerDdtScheme.H"
#include "fvcDdt.H"

#include "fvmDdt.H"
#include "linear.H"
#include "reverseLinear.H"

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
          dimensionedScalar("nu", dimensionsOf::viscosity, nu_)),
      mobility_(
          timeFile(mesh_, "rAU"), mesh_, dimensionedScalar("zero", dimTime, 0)),
      faceMobility_("rAUf", linearInterpolate(mobility_))
{
    solids_.setWallViscosity(scalarField(mesh_.nCells(), nu_), faceViscosity_);
    conductance_ = makeUnique<surfaceScalarField>(
        "viscousConductance",
        faceViscosity_ * mesh_.magSf() * mesh_.nonOrthDeltaCoeffs());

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
    const timeLevels levels(mesh_, "U");
    const wordList viscous{"laplacian(nu,U)", "laplacian(nuEff,U)"};
    const std::string convection = convectionScheme();
    const std::string ddt = schemes_.find("ddtSchemes", {"ddt(U)"}, "");

    tmp<fvVectorMatrix> equation;
    if (!stock_.isTurbulent() && convection == "Gauss linear "
        && (ddt == "Euler " || ddt == "backward ")
        && schemes_.isUncorrected(viscous))
    {
        equation = laminarMomentum(U_, phi_, *conductance_, levels);
    }
    else
    {
        equation =
            (startsWithEuler() ? fv::EulerDdtScheme<vector>(mesh_).fvmDdt(U_)
                               : fvm::ddt(U_))
            + schemes_.convection<vector>(phi_, convection)().fvmDiv(phi_, U_);
        if (stock_.isTurbulent())
        {
            equation.ref() += stock_.turbulence().stress(nullptr, U_);
        }
        else
        {
            equation.ref() -=
                schemes_.laplacian<vector>(viscous).ref().fvmLaplacian(
                    faceViscosity_, U_);
        }
    }
    stock_.addSources(nullptr, U_, equation.ref());
    return equation;
}

std::string singlePhaseFlow::convectionScheme() const
{
    return schemes_.find("divSchemes", {"div(phi,U)"}, "Gauss linear ");
}

tmp<surfaceVectorField> singlePhaseFlow::carriedVelocity() const
{
    return schemes_.convection<vector>(phi_, convectionScheme())().interpolate(
        phi_, U_);
}

tmp<surfaceScalarField> singlePhaseFlow::fluxOf(
    const volVectorField& field, const surfaceVectorField& areas) const
{
    return reverseLinear<vector>(mesh_).dotInterpolate(areas, field);
}

vectorField singlePhaseFlow::acceleration(const vectorField& force) const
{
    const scalarField& fluid = setup_.material.fluid();
    const vector drive = drive_.value();
    const scalar lightness = 1 / rho_;
    vectorField result(force.size());
    forAll(result, celli)
    {
        result[celli] = fluid[celli] * lightness * (force[celli] + drive);
    }
    return result;
}

vectorField
singlePhaseFlow::pressureGradient(const vectorField& acceleration) const
{
    vectorField gradient(schemes_.gradient(p_));
    solids_.confineGradient(p_, gradient);
    for (const wallFace& wall : walls_)
    {
        gradient[wall.cell] += wall.moment & acceleration[wall.cell];
    }
    return gradient;
}

void singlePhaseFlow::findGradient()
{
    vectorField found(pressureGradient(forcing_));
    gradient_.transfer(found);
    gradientEvent_ = p_.eventNo();
}

void singlePhaseFlow::setForce(const vectorField& force)
{
    vectorField last(acceleration(force));
    last.swap(forcing_);
    if (returnReduce(gradientEvent_ != p_.eventNo(), orOp<bool>()))
    {
        findGradient();
        return;
    }
    for (const wallFace& wall : walls_)
    {
        gradient_[wall.cell] +=
            wall.moment & (forcing_[wall.cell] - last[wall.cell]);
    }
}

void singlePhaseFlow::setMobility(const fvVectorMatrix& equation)
{
    const scalar step = controls_.isSmac() ? timeLevels(mesh_, "U").step : 0;
    if (step == 0)
    {
        mobility_ = 1 / equation.A();
    }
    else if (step != mobilityStep_)
    {
        mobility_ = dimensionedScalar("step", dimTime, step);
    }
    else
    {
        return;
    }
    mobilityStep_ = step;
    faceMobility_ = linearInterpolate(mobility_);
    solids_.block(faceMobility_);
}

void singlePhaseFlow::solve(const vectorField& force, const bool final)
{
    tmp<fvVectorMatrix> equation = momentum();
    constrain(equation.ref(), final);

    setForce(force);
    if (controls_.momentumPredictor)
    {
        predictVelocity(
            equation.ref(), vectorField(forcing_ - gradient_), final);
    }

    const scalarField lastPressure(p_.primitiveField());
    setMobility(equation());
    for (label left = controls_.nCorrectors - 1; left >= 0; --left)
    {
        vectorField velocity(U_.size());
        if (controls_.isSmac())
        {
            const scalar step = mobilityStep_;
            forAll(velocity, celli)
            {
                velocity[celli] = U_[celli] + step * gradient_[celli];
            }
        }
        else
        {
            velocity = mobility_.primitiveField()
                       * (equation().H()().primitiveField() + forcing_);
        }
        project(std::move(velocity), left == 0);
    }

    relaxPressure(lastPressure, final);
    pressure_.setLevel();
}

void singlePhaseFlow::project(vectorField velocity, const bool final)
{
    const scalarField& fluid = setup_.material.fluid();
    const scalarField rAU(mobility_.primitiveField() * fluid);
    if (solids_.any())
    {
        velocity *= fluid;
    }
    if (drive_.holdsVelocity())
    {
        const scalar lack = drive_.shortfall(velocity - rAU * gradient_);
        const vector change =
            drive_.direction() * lack / drive_.mean(rAU * drive_.direction());
        drive_.set(drive_.value() + rho_ * change);
        forcing_ += fluid * change;
        velocity += rAU * change;
    }

    const tmp<volVectorField> HbyA = constrained(std::move(velocity));
    surfaceScalarField flux(
        "phiHbyA", controls_.isSmac() ? fluxOf(HbyA(), mesh_.Sf())
                                      : linear<vector>(mesh_).dotInterpolate(
                                          mesh_.Sf(), HbyA()));
    if (!controls_.isSmac())
    {
        flux += faceMobility_ * fvc::ddtCorr(U_, phi_);
    }
    solids_.block(flux);
    adjustPhi(flux, U_, p_);
    if (solids_.any())
    {
        constrainPressure(p_, U_, flux, linearInterpolate(mobility_)());
    }
    else
    {
        constrainPressure(p_, U_, flux, faceMobility_);
    }
    pressure_.solve(faceMobility_, flux, final, phi_);

    findGradient();
    const vectorField& predicted = HbyA().primitiveField();
    vectorField& U = U_.primitiveFieldRef();
    forAll(U, celli)
    {
        U[celli] = predicted[celli] - rAU[celli] * gradient_[celli];
    }
    U_.correctBoundaryConditions();
    stock_.constrain(U_);
}

} // namespace mhd
} // namespace Foam
