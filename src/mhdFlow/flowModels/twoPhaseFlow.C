// SPDX-License-Identifier: GPL-3.0-or-later

#include "twoPhaseFlow.H"
#include "fluxProjection.H"
#include "timeLevels.H"
#include "adjustPhi.H"

#include "constrainPressure.H"
#include "EulerDdtScheme.H"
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

namespace
{

tmp<surfaceScalarField> fluxOf(const tmp<volVectorField>& field)
{
    const fvMesh& mesh = field().mesh();
    return linear<vector>(mesh).dotInterpolate(mesh.Sf(), field());
}

} // namespace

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
    const auto file = [this](const char* name, const IOobject::readOption read)
    { return IOobject(name, mesh_.time().constant(), mesh_, read); };
    const auto& gravity = regIOobject::store(
        new uniformDimensionedVectorField(file("g", IOobject::MUST_READ)));
    checkField(gravity, gravity.dimensions(), dimensionsOf::acceleration, true);
    const vector g = gravity.value();
    const scalar hRef =
        regIOobject::store(new uniformDimensionedScalarField(
                               file("hRef", IOobject::READ_IF_PRESENT),
                               dimensionedScalar("hRef", dimLength, 0)))
            .value();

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
    if (hasField(mesh_, "reaction"))
    {
        reaction_ = &readField<volVectorField>(
            mesh_, "reaction", dimensionsOf::acceleration, "");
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
        (startsWithEuler() ? fv::EulerDdtScheme<vector>(mesh_).fvmDdt(rho, U_)
                           : fvm::ddt(rho, U_))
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

    // With a viscosity of its own, the explicit part could outweigh the other.
    const volTensorField transposed(dev2(T(fvc::grad(U_))));
    return -schemes_.laplacian<vector>(terms).ref().fvmLaplacian(
               faceViscosity, U_)
           - fvc::surfaceIntegrate(
               faceViscosity
               * linear<tensor>(mesh_).dotInterpolate(mesh_.Sf(), transposed));
}

tmp<surfaceScalarField> twoPhaseFlow::onFaces(
    const vectorField& values, const dimensionSet& dimensions) const
{
    volVectorField cells(
        timeFile(mesh_, "bodyForce"), mesh_,
        dimensionedVector("zero", dimensions, Zero), "extrapolatedCalculated");
    cells.primitiveFieldRef() = values;
    cells.correctBoundaryConditions();
    tmp<surfaceScalarField> faces(
        linear<vector>(mesh_).dotInterpolate(mesh_.Sf(), cells));

    // Where no pressure is set, the wall takes the normal force.
    forAll(p_.boundaryField(), patchi)
    {
        if (!p_.boundaryField()[patchi].coupled()
            && !p_.boundaryField()[patchi].fixesValue())
        {
            faces.ref().boundaryFieldRef()[patchi] == 0;
        }
    }
    return faces;
}

tmp<surfaceScalarField> twoPhaseFlow::surfaceForce() const
{
    return (transport_.tension() - ghFaces_ * fvc::snGrad(phases_.density()))
           * mesh_.magSf();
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

    const vectorField body(
        force + drive_.value() + density() * periodicGravity_);
    const scalarField lastPressure(p_.primitiveField());
    if (controls_.isSmac())
    {
        solveBySmac(equation.ref(), body, final);
    }
    else
    {
        solveByPiso(equation.ref(), body, final);
    }
    relaxPressure(lastPressure, final);
    pressure_.setLevel(density() * gh_.primitiveField());
}

void twoPhaseFlow::solveBySmac(
    fvVectorMatrix& equation, const vectorField& body, const bool final)
{
    const dimensionedScalar step("step", dimTime, timeLevels(mesh_, "U").step);
    const surfaceScalarField faceDensity(linearInterpolate(phases_.density()));
    const surfaceScalarField faceMobility("rAUf", step / faceDensity);
    const surfaceScalarField faceBody(
        onFaces(body, dimensionsOf::forceDensity));
    const surfaceScalarField driven(faceMobility * (faceBody + surfaceForce()));
    const vectorField byBody(inCells(faceBody / faceDensity));

    const auto correct = [&](const vectorField& velocity)
    {
        // Interpolating momentum, not velocity, keeps the projection from
        // adding energy.
        const surfaceScalarField unforced(
            fluxOf(phases_.density() * constrained(velocity)) / faceDensity);
        const vectorField change(
            inCells(project(unforced, driven, faceMobility, true)));
        reaction_->primitiveFieldRef() = change / step.value() - byBody;
        setVelocity(velocity + change);
    };

    if (!reaction_)
    {
        reaction_ = &newField<volVectorField>(
            mesh_, "reaction", dimensionsOf::acceleration);
        correct(U_.oldTime().primitiveField());
        savedReaction_ = reaction_->primitiveField();
    }
    const vectorField expected(byBody + reaction_->primitiveField());
    predictVelocity(equation, vectorField(density() * expected), final);
    correct(U_.primitiveField() - step.value() * expected);
}

void twoPhaseFlow::solveByPiso(
    fvVectorMatrix& equation, const vectorField& body, const bool final)
{
    // A face is as mobile as its lighter side, so it takes that side's share
    // of the force: half of the metal's would throw the gas about.
    const volScalarField& rho = phases_.density();
    const surfaceScalarField forcing(
        onFaces(body / density(), dimensionsOf::acceleration)
            / linearInterpolate(1 / rho)
        + surfaceForce());
    if (controls_.momentumPredictor)
    {
        predictVelocity(
            equation, inCells(forcing - fvc::snGrad(p_) * mesh_.magSf()),
            final);
    }

    const volScalarField mobility("rAU", 1 / equation.A());
    const surfaceScalarField faceMobility("rAUf", linearInterpolate(mobility));
    const surfaceScalarField driven(faceMobility * forcing);
    const surfaceScalarField inertia(
        linearInterpolate(rho * mobility) * fvc::ddtCorr(U_, phi_));
    for (label left = controls_.nCorrectors - 1; left >= 0; --left)
    {
        const scalarField& rAU = mobility.primitiveField();
        const vectorField velocity(rAU * equation.H()().primitiveField());
        setVelocity(
            velocity
            + rAU
                  * inCells(
                      project(
                          surfaceScalarField(
                              fluxOf(constrained(velocity)) + inertia),
                          driven, faceMobility, left == 0)
                      / faceMobility));
    }
}

tmp<surfaceScalarField> twoPhaseFlow::project(
    surfaceScalarField unforced, const surfaceScalarField& driven,
    const surfaceScalarField& faceMobility, const bool final)
{
    solids_.block(unforced);
    adjustPhi(unforced, U_, p_);

    surfaceScalarField predicted(unforced + driven);
    solids_.block(predicted);
    constrainPressure(p_, U_, predicted, faceMobility);
    surfaceScalarField openMobility("rAUfOpen", faceMobility);
    solids_.block(openMobility);
    pressure_.solve(openMobility, predicted, final, phi_);
    return phi_ - unforced;
}

void twoPhaseFlow::setVelocity(const vectorField& velocity)
{
    U_.primitiveFieldRef() = setup_.material.fluid() * velocity;
    U_.correctBoundaryConditions();
    stock_.constrain(U_);
}

void twoPhaseFlow::save()
{
    solvedFlow::save();
    savedReaction_ = reaction_ ? reaction_->primitiveField() : vectorField();
}

void twoPhaseFlow::restore()
{
    solvedFlow::restore();
    if (reaction_)
    {
        reaction_->primitiveFieldRef() = savedReaction_;
    }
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
