// SPDX-License-Identifier: GPL-3.0-or-later

#include "solvedFlow.H"
#include "mimeticMesh.H"
#include "timeLevels.H"
#include "constrainHbyA.H"
#include "gaussGrad.H"

namespace Foam
{
namespace mhd
{

solvedFlow::solvedFlow(
    caseSetup& setup, const word& pressureName,
    const dimensionSet& pressureDimensions)
    : flowModel(setup),
      p_(readField<volScalarField>(
          mesh_, pressureName, pressureDimensions,
          "it is the pressure, which only 'flow frozen' does without")),
      schemes_(mesh_),
      solids_(setup),
      pressure_(setup, controls_, schemes_, solids_, p_),
      drive_(setup),
      stock_(setup),
      savedDrive_(Zero),
      momentumSolver_(U_),
      lastChange_(setup.isTwoPhase() ? 0 : U_.size(), Zero),
      earlierChange_(lastChange_)
{
    solids_.block(phi_);
    refreshCoupled(p_);
    if (timeLevels(mesh_, "U").secondOrder)
    {
        refreshCoupled(const_cast<volVectorField&>(
            static_cast<const volVectorField&>(U_).oldTime()));
        U_.oldTime().oldTime();
        phi_.oldTime().oldTime();
    }
    else
    {
        U_.oldTime();
        phi_.oldTime();
    }
}

void solvedFlow::save()
{
    IOobject copy(timeFile(mesh_, "savedPressure"));
    copy.registerObject() = false;
    savedPressure_ = makeUnique<volScalarField>(copy, p_);
    savedFlux_ = flatten(phi_);
    savedDrive_ = drive_.value();
}

void solvedFlow::restore()
{
    p_ == *savedPressure_;
    assignFaces(phi_, savedFlux_);
    drive_.set(savedDrive_);
}

void solvedFlow::correctTurbulence()
{
    if (stock_.isTurbulent())
    {
        stock_.turbulence().correct();
    }
}

bool solvedFlow::startsWithEuler() const
{
    const timeLevels levels(mesh_, "U");
    return levels.secondOrder && levels.extrapolation == 0;
}

void solvedFlow::extrapolate(const bool flux)
{
    const scalar ratio = timeLevels(mesh_, "U").extrapolation;
    if (ratio > 0)
    {
        vectorField& velocity = U_.primitiveFieldRef();
        velocity +=
            ratio * (velocity - U_.oldTime().oldTime().primitiveField());
        if (flux)
        {
            phi_ += ratio * (phi_ - phi_.oldTime().oldTime());
        }
    }
    U_.correctBoundaryConditions();
}

void solvedFlow::constrain(fvVectorMatrix& momentum, const bool final) const
{
    const scalar factor = controls_.relaxation("equations", "U", final);
    if (factor > 0)
    {
        momentum.relax(factor);
    }
    stock_.constrain(momentum);
    solids_.constrain(momentum);
}

void solvedFlow::predictVelocity(
    fvVectorMatrix& equation, vectorField source, const bool final)
{
    const scalarField& fluid = setup_.material.fluid();
    const scalarField& volumes = mesh_.cellVolumes();
    const vectorField& unforced = equation.source();
    forAll(source, celli)
    {
        source[celli] =
            unforced[celli] + fluid[celli] * volumes[celli] * source[celli];
    }

    // A step's first solve extrapolates the changes that the last two made.
    const bool first =
        predicted_ != mesh_.time().timeIndex() && !setup_.isTwoPhase();
    predicted_ = mesh_.time().timeIndex();
    const scalar trend = (predictions_ += first) > 3;
    vectorField& velocity = U_.primitiveFieldRef();
    for (label celli = 0; first && celli < velocity.size(); ++celli)
    {
        const vector start = velocity[celli];
        velocity[celli] +=
            lastChange_[celli]
            + trend * (lastChange_[celli] - earlierChange_[celli]);
        earlierChange_[celli] = lastChange_[celli];
        lastChange_[celli] = -start;
    }

    const dictionary& settings = controls_.solver("U", final);
    if (!settings.found("solver") && momentumSolver_.holdsPatches())
    {
        momentumIterations_ += momentumSolver_.solve(
            equation, std::move(source), settings, velocity);
        U_.correctBoundaryConditions();
    }
    else
    {
        dictionary complete(IStringStream(
            "solver PBiCGStab; preconditioner DILU; tolerance 1e-8;")());
        complete.merge(settings);
        U_.correctBoundaryConditions();
        std::swap_ranges(
            source.begin(), source.end(), equation.source().begin());
        momentumIterations_ += cmptMax(equation.solve(complete).nIterations());
        equation.source() = source;
    }
    if (first)
    {
        lastChange_ += velocity;
    }

    // SMAC builds on this velocity, and would have the constraints act twice.
    if (!controls_.isSmac())
    {
        stock_.constrain(U_);
    }
}

tmp<volVectorField> solvedFlow::constrained(vectorField velocity) const
{
    tmp<volVectorField> field(new volVectorField(
        timeFile(mesh_, "HbyA"), mesh_,
        dimensionedVector("zero", U_.dimensions(), Zero),
        "extrapolatedCalculated"));
    field.ref().primitiveFieldRef().transfer(velocity);
    field.ref().correctBoundaryConditions();
    return constrainHbyA(field, U_, p_);
}

void solvedFlow::relaxPressure(const scalarField& last, const bool final)
{
    const scalar factor = controls_.relaxation("fields", p_.name(), final);
    if (factor > 0 && factor != 1)
    {
        p_.primitiveFieldRef() = last + factor * (p_.primitiveField() - last);
        p_.correctBoundaryConditions();
    }
}

void solvedFlow::report() const
{
    Info << "flow: momentum iterations " << momentumIterations_
         << ", pressure iterations " << pressure_.takeIterations() << ", div U "
         << relativeDivergence(mesh_, flatten(phi_));
    if (drive_.holdsVelocity())
    {
        Info << ", pressure gradient " << -drive_.value();
    }
    Info << endl;
    momentumIterations_ = 0;
}

scalar solvedFlow::dissipation() const
{
    const tensorField gradient(fv::gaussGrad<vector>(mesh_)
                                   .calcGrad(U_, "grad(U)")()
                                   .primitiveField());
    return gSum(
        2 * dynamicViscosity() * magSqr(symm(gradient))
        * setup_.material.fluid() * mesh_.cellVolumes());
}

} // namespace mhd
} // namespace Foam
