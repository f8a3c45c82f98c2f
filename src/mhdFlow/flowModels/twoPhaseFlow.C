// SPDX-License-Identifier: GPL-3.0-or-later

#include "twoPhaseFlow.H"
#include "fluxProjection.H"
#include "timeLevels.H"
#include "adjustPhi.H"
#include "constrainHbyA.H"
#include "constrainPressure.H"
#include "fvcDdt.H"
#include "fvcGrad.H"
#include "fvcSnGrad.H"
#include "fvcSurfaceIntegrate.H"
#include "fvmDdt.H"
#include "linear.H"
#include "uniformDimensionedFields.H"

namespace Foam
{
namespace mhd
{

twoPhaseFlow::twoPhaseFlow(caseSetup& setup)
    : solvedFlow(setup, "p_rgh", dimensionsOf::pressure),
      phases_(setup),
      transport_(setup, schemes_, solids_, phases_.alpha(), U_, phi_),
      massFlux_(
          timeFile(mesh_, "rhoPhi"),
          linearInterpolate(phases_.density()) * phi_),
      totalPressure_(
          newField<volScalarField>(mesh_, "p", dimensionsOf::pressure)),
      periodicGravity_(Zero),
      gh_(timeFile(mesh_, "gh"), mesh_,
          dimensionedScalar("gh", dimensionsOf::kinematicPressure, 0)),
      ghFaces_(
          timeFile(mesh_, "ghf"), mesh_,
          dimensionedScalar("gh", dimensionsOf::kinematicPressure, 0)),
      inverseArea_(mesh_.nCells(), Zero)
{
    if (timeLevels(mesh_, "U").steady)
    {
        refuse("A free surface has no steady solver. Set ddtSchemes in "
               "system/fvSchemes to Euler.");
    }
    if (drive_.holdsVelocity())
    {
        refuse(
            setup.properties, "The entry 'meanVelocity' is for one phase. Use "
                              "'pressureGradient', or tilt gravity along the "
                              "periodic direction.");
    }
    if (!hasConstant(mesh_, "g"))
    {
        refuse("The file constant/g is missing. Add it, with the entry\n    "
               "value (0 -9.81 0);");
    }

    // Patch types such as prghPressure look these up by name.
    const vector g = readVector(
        readConstant(mesh_, "g"), "value", dimensionsOf::acceleration);
    const scalar hRef = readNumber(
        readConstant(mesh_, "hRef"), "value", dimensionsOf::length, bound::none,
        0);
    regIOobject::store(new uniformDimensionedVectorField(
        IOobject("g", mesh_.time().constant(), mesh_),
        dimensionedVector("g", dimensionsOf::acceleration, g)));
    regIOobject::store(new uniformDimensionedScalarField(
        IOobject("hRef", mesh_.time().constant(), mesh_),
        dimensionedScalar("hRef", dimLength, hRef)));

    periodicGravity_ = setup.images.periodicDirections() & g;
    const dimensionedVector bounded(
        "g", dimensionsOf::acceleration, g - periodicGravity_);
    const dimensionedScalar level(
        "level", gh_.dimensions(),
        mag(g) > 0 ? (g & cmptMag(g)) / mag(g) * hRef : 0);
    gh_ = (bounded & mesh_.C()) - level;
    ghFaces_ = (bounded & mesh_.Cf()) - level;

    forAll(inverseArea_, celli)
    {
        tensor sum(Zero);
        for (const label facei : mesh_.cells()[celli])
        {
            sum += mesh_.faceAreas()[facei] * mesh_.faceAreas()[facei]
                   / mag(mesh_.faceAreas()[facei]);
        }
        inverseArea_[celli] = inv(sum / tr(sum)) / tr(sum);
    }

    // The phase fraction stays bounded only in a solenoidal flux.
    if (!solids_.any())
    {
        List<bool> free(mesh_.nFaces(), false);
        for (const fvPatchScalarField& field : p_.boundaryField())
        {
            std::fill_n(
                free.begin() + field.patch().start(), field.size(),
                field.fixesValue());
        }
        adjustPhi(phi_, U_, p_);
        scalarField flux(flatten(phi_));
        makeSolenoidal(
            "U", setup.images, free, List<bool>(free.size(), false), flux);
        assignFaces(phi_, flux);
    }
    shareViscosity();
}

void twoPhaseFlow::shareViscosity()
{
    if (stock_.isTurbulent())
    {
        stock_.setViscosity(U_, phi_, phases_.viscosity() / phases_.density());
    }
}

void twoPhaseFlow::beginStep()
{
    controls_.read();
    extrapolate(false);
}

void twoPhaseFlow::advect()
{
    const tmp<surfaceScalarField> firstPhase = transport_.advance();
    const dimensionedScalar first(
        "rho", dimensionsOf::density, phases_.density(0));
    const dimensionedScalar second(
        "rho", dimensionsOf::density, phases_.density(1));
    massFlux_ = (first - second) * firstPhase() + second * phi_;
    phases_.update();
    shareViscosity();
}

tmp<fvVectorMatrix> twoPhaseFlow::momentum() const
{
    const volScalarField& rho = phases_.density();
    tmp<fvVectorMatrix> equation(
        fvm::ddt(rho, U_)
        + schemes_
              .convection<vector>(
                  massFlux_, {"div(rhoPhi,U)", "div(rho*phi,U)"},
                  "Gauss linearUpwind grad(U)")()
              .fvmDiv(massFlux_, U_)
        + (stock_.isTurbulent() ? stock_.turbulence().stress(&rho, U_)
                                : viscousStress()));
    stock_.addSources(&rho, U_, equation.ref());
    return equation;
}

tmp<fvVectorMatrix> twoPhaseFlow::viscousStress() const
{
    const wordList terms{"laplacian((rho*nuEff),U)", "laplacian(muEff,U)"};
    const volScalarField mu("mu", phases_.viscosity());
    surfaceScalarField faceViscosity(schemes_.diffusivity(mu, terms));
    solids_.setWallViscosity(mu.primitiveField(), faceViscosity);

    const volTensorField transposed(mu * dev2(T(fvc::grad(U_))));
    return -schemes_.laplacian<vector>(terms).ref().fvmLaplacian(
               faceViscosity, U_)
           - fvc::surfaceIntegrate(
               linear<tensor>(mesh_).dotInterpolate(mesh_.Sf(), transposed));
}

tmp<surfaceScalarField> twoPhaseFlow::faceForce(const vectorField& force) const
{
    // Accelerations are interpolated, not forces: half of the metal's force on
    // a face of the gas would throw the gas about.
    const volScalarField& rho = phases_.density();
    volVectorField acceleration(
        timeFile(mesh_, "bodyAcceleration"), mesh_,
        dimensionedVector("zero", dimensionsOf::acceleration, Zero),
        "extrapolatedCalculated");
    acceleration.primitiveFieldRef() =
        (force + drive_.value()) / rho.primitiveField() + periodicGravity_;
    acceleration.correctBoundaryConditions();
    surfaceScalarField body(
        linear<vector>(mesh_).dotInterpolate(mesh_.Sf(), acceleration)
        / linearInterpolate(1 / rho));

    // Where no pressure is set, the wall takes the normal force.
    forAll(p_.boundaryField(), patchi)
    {
        if (!p_.boundaryField()[patchi].coupled()
            && !p_.boundaryField()[patchi].fixesValue())
        {
            body.boundaryFieldRef()[patchi] == 0;
        }
    }

    tmp<surfaceScalarField> total(
        body
        + (transport_.tension() - ghFaces_ * fvc::snGrad(rho)) * mesh_.magSf());
    solids_.block(total.ref());
    return total;
}

vectorField twoPhaseFlow::inCells(const surfaceScalarField& faceForce) const
{
    const scalarField values(solids_.openFaces() * flatten(faceForce));
    const vectorField& areas = mesh_.faceAreas();
    const labelList& owner = mesh_.faceOwner();
    const labelList& neighbour = mesh_.faceNeighbour();
    vectorField sum(mesh_.nCells(), Zero);
    forAll(owner, facei)
    {
        const vector part = values[facei] / mag(areas[facei]) * areas[facei];
        sum[owner[facei]] += part;
        if (facei < neighbour.size())
        {
            sum[neighbour[facei]] += part;
        }
    }
    return vectorField(inverseArea_ & sum);
}

void twoPhaseFlow::solve(const vectorField& force, const bool final)
{
    tmp<fvVectorMatrix> equation = momentum();
    constrain(equation.ref(), final);
    const surfaceScalarField forcing(faceForce(force));
    if (controls_.momentumPredictor)
    {
        predictVelocity(
            equation(), inCells(forcing - fvc::snGrad(p_) * mesh_.magSf()),
            final);
    }

    const scalarField lastPressure(p_.primitiveField());
    const volScalarField mobility("rAU", 1 / equation().A());
    const surfaceScalarField faceMobility("rAUf", linearInterpolate(mobility));
    surfaceScalarField openMobility("rAUfOpen", faceMobility);
    solids_.block(openMobility);
    const surfaceScalarField inertia(
        linearInterpolate(phases_.density() * mobility)
        * fvc::ddtCorr(U_, phi_));

    for (label left = controls_.nCorrectors - 1; left >= 0; --left)
    {
        const volVectorField HbyA(
            constrainHbyA(mobility * equation().H(), U_, p_));
        surfaceScalarField unforced(
            "phiHbyA",
            linear<vector>(mesh_).dotInterpolate(mesh_.Sf(), HbyA) + inertia);
        solids_.block(unforced);
        adjustPhi(unforced, U_, p_);

        const surfaceScalarField predicted(unforced + faceMobility * forcing);
        constrainPressure(p_, U_, predicted, faceMobility);
        pressure_.solve(openMobility, predicted, left == 0, phi_);

        U_.primitiveFieldRef() =
            setup_.material.fluid()
            * (HbyA.primitiveField()
               + mobility.primitiveField()
                     * inCells((phi_ - unforced) / faceMobility));
        U_.correctBoundaryConditions();
        stock_.constrain(U_);
    }

    relaxPressure(lastPressure, final);
    pressure_.setLevel(density() * gh_.primitiveField());
}

void twoPhaseFlow::updateResults()
{
    totalPressure_ == p_ + phases_.density() * gh_;
}

void twoPhaseFlow::report() const
{
    solvedFlow::report();
    const scalarField& alpha = phases_.alpha().primitiveField();
    Info << phases_.alpha().name() << ": volume "
         << gSumProd(alpha, mesh_.cellVolumes()) << ", from " << gMin(alpha)
         << " to " << gMax(alpha) << endl;
}

stepLimits twoPhaseFlow::limits() const
{
    const scalarField rate(courantRate());
    const scalarField& alpha = phases_.alpha().primitiveField();
    return {
        gMax(rate), gMax(rate * pos0(alpha - 0.01) * pos0(0.99 - alpha)),
        GREAT};
}

} // namespace mhd
} // namespace Foam
