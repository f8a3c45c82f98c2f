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
      savedDrive_(Zero)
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
    fvVectorMatrix& equation, const vectorField& source, const bool final)
{
    const vectorField unforced(equation.source());
    const scalarField& fluid = setup_.material.fluid();
    const scalarField& volumes = mesh_.cellVolumes();
    forAll(source, celli)
    {
        equation.source()[celli] +=
            fluid[celli] * volumes[celli] * source[celli];
    }

    // A step's first solve starts from the change that the last step's made.
    const bool first = predicted_ != mesh_.time().timeIndex();
    predicted_ = mesh_.time().timeIndex();
    const vectorField start(first ? U_.primitiveField() : vectorField());
    if (first && lastChange_.size())
    {
        U_.primitiveFieldRef() += lastChange_;
        U_.correctBoundaryConditions();
    }

    dictionary settings(controls_.solver("U", final));
    if (!settings.found("solver"))
    {
        settings.add("solver", word("PBiCGStab"));
        settings.add("preconditioner", word("DILU"));
    }
    if (!settings.found("tolerance"))
    {
        settings.add("tolerance", 1e-8);
    }
    equation.solve(settings);
    equation.source() = unforced;
    if (first && !setup_.isTwoPhase())
    {
        lastChange_ = U_.primitiveField() - start;
    }

    // SMAC builds on this velocity, and would have the constraints act twice.
    if (!controls_.isSmac())
    {
        stock_.constrain(U_);
    }
}

tmp<volVectorField> solvedFlow::constrained(const vectorField& velocity) const
{
    tmp<volVectorField> field(new volVectorField(
        timeFile(mesh_, "HbyA"), mesh_,
        dimensionedVector("zero", U_.dimensions(), Zero),
        "extrapolatedCalculated"));
    field.ref().primitiveFieldRef() = velocity;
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
    Info << "flow: pressure iterations " << pressure_.takeIterations()
         << ", div U " << relativeDivergence(mesh_, flatten(phi_));
    if (drive_.holdsVelocity())
    {
        Info << ", pressure gradient " << -drive_.value();
    }
    Info << endl;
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
