// SPDX-License-Identifier: GPL-3.0-or-later

#include "onePhaseEquations.H"
#include "caseFiles.H"
#include "mimeticMesh.H"
#include "patchRoles.H"
#include "adjustPhi.H"
#include "calculatedFvPatchFields.H"
#include "constrainPressure.H"
#include "convectionScheme.H"
#include "fvcGrad.H"
#include "fvcSnGrad.H"
#include "fvmLaplacian.H"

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

//- A field with a pressure's couplings, whose other patches are given values
std::unique_ptr<volScalarField> looseCopy(const volScalarField& p)
{
    auto copy =
        makeUnique<volScalarField>(timeFile(p.mesh(), "pressureDeparture"), p);
    for (const fvPatch& patch : p.mesh().boundary())
    {
        if (!p.boundaryField()[patch.index()].coupled()
            && !isConstraint(patch.type()))
        {
            copy->boundaryFieldRef().set(
                patch.index(), new calculatedFvPatchScalarField(patch, *copy));
        }
    }
    return copy;
}

} // namespace

onePhaseEquations::onePhaseEquations(
    caseSetup& setup, const solutionControls& controls)
    : flowEquations(setup, controls, "p", nullptr),
      rho_(readNumber(
          setup.transport, "rho", dimensionsOf::density, bound::positive)),
      nu_(readViscosity(setup.transport)),
      faceViscosity_(
          timeFile(mesh_, "nuf"), mesh_,
          dimensionedScalar("nu", dimensionsOf::viscosity, nu_))
{
    stock_.setViscosity(
        U_, phi_,
        tmp<volScalarField>(new volScalarField(
            timeFile(mesh_, "nuOfFluid"), mesh_,
            dimensionedScalar("nu", dimensionsOf::viscosity, nu_))));
    add(stock_);

    for (const fvPatchScalarField& field : p_.boundaryField())
    {
        const fvPatch& patch = field.patch();
        for (label i = 0, n = takesNormalForce(field) ? patch.size() : 0; i < n;
             ++i)
        {
            const label celli = patch.faceCells()[i];
            walls_.push_back(
                {celli, patch.Sf()[i]
                            * (patch.Cf()[i] - mesh_.cellCentres()[celli])
                            / mesh_.cellVolumes()[celli]});
        }
    }
}

tmp<fvVectorMatrix> onePhaseEquations::newtonianStress() const
{
    return fvm::laplacian(faceViscosity_, U_, "laplacian(nu,U)");
}

void onePhaseEquations::findGradient(const volScalarField& pressure)
{
    tmp<volVectorField> gradient = fvc::grad(pressure, "grad(p)");
    if (gradient.isTmp())
    {
        gradient_.transfer(gradient.ref().primitiveFieldRef());
    }
    else
    {
        gradient_ = gradient().primitiveField();
    }
    for (const wallFace& wall : walls_)
    {
        gradient_[wall.cell] += wall.moment & forcing_[wall.cell];
    }
    knowsGradient_ = &pressure == &p_;
}

void onePhaseEquations::setForce(const vectorField& lorentzForce)
{
    vectorField force(totalForce(lorentzForce, 1 / rho_));
    force.swap(forcing_);
    if (!knowsGradient_)
    {
        findGradient(p_);
        return;
    }
    for (const wallFace& wall : walls_)
    {
        gradient_[wall.cell] +=
            wall.moment & (forcing_[wall.cell] - force[wall.cell]);
    }
}

void onePhaseEquations::restore()
{
    flowEquations::restore();
    knowsGradient_ = false;
}

vectorField onePhaseEquations::netForce() const
{
    return vectorField(forcing_ - gradient_);
}

vectorField onePhaseEquations::unprojected(const fvVectorMatrix& equation)
{
    const scalarField& mobility = mobility_.primitiveField();
    vectorField velocity(U_.size());
    if (isSmac())
    {
        forAll(velocity, celli)
        {
            velocity[celli] = U_[celli] + mobility[celli] * gradient_[celli];
        }
    }
    else
    {
        velocity = mobility * (equation.H()().primitiveField() + forcing_);
    }
    if (drive_.holdsVelocity())
    {
        holdMeanVelocity(velocity);
    }
    return velocity;
}

void onePhaseEquations::holdMeanVelocity(vectorField& velocity)
{
    const scalarField& mobility = mobility_.primitiveField();
    const vector change = drive_.direction()
                          * drive_.shortfall(velocity - mobility * gradient_)
                          / drive_.mean(mobility * drive_.direction());
    drive_.set(drive_.value() + rho_ * change);
    forcing_ += change;
    velocity += mobility * change;
}

void onePhaseEquations::addFaceForces(surfaceScalarField& flux) const
{
    // The projection takes this out again, with the new pressure.
    flux += flux_.onFaces(*neighbourMobility_, weighting()) * fvc::snGrad(p_)
            * mesh_.magSf();
}

void onePhaseEquations::addProjection(
    const surfaceScalarField&, vectorField& velocity)
{
    if (neighbourMobility_)
    {
        velocity += neighbourMobility_->primitiveField() * gradient_;
    }
    findGradient(p_);
    if (neighbourMobility_)
    {
        velocity -= neighbourMobility_->primitiveField() * gradient_;
    }
    forAll(velocity, celli)
    {
        velocity[celli] -= mobility_[celli] * gradient_[celli];
    }
}

void onePhaseEquations::setState(
    const vectorField& U, const scalarField& departure, const scalar level)
{
    U_.primitiveFieldRef() = U;
    U_.correctBoundaryConditions();

    // No pressure drives fluid through a patch that sets its own flux.
    const surfaceScalarField any(
        timeFile(mesh_, "unitMobility"), mesh_,
        dimensionedScalar("one", dimTime, 1));
    surfaceScalarField flux("phiHbyA", phi_);
    forAll(U_.boundaryField(), patchi)
    {
        flux.boundaryFieldRef()[patchi]
            == (mesh_.Sf().boundaryField()[patchi]
                & U_.boundaryField()[patchi]);
    }
    p_.primitiveFieldRef() = level + departure;
    constrainPressure(p_, U_, flux, any);
    p_.correctBoundaryConditions();

    if (!departure_)
    {
        departure_ = looseCopy(p_);
    }
    departure_->primitiveFieldRef() = departure;
    departure_->correctBoundaryConditions();
    for (const fvPatchScalarField& patch : p_.boundaryField())
    {
        fvPatchScalarField& copy =
            departure_->boundaryFieldRef()[patch.patch().index()];
        if (patch.fixesValue() && !patch.coupled())
        {
            copy == patch - level;
        }
        else if (takesNormalForce(patch))
        {
            copy
                == copy.patchInternalField()
                       + (patch - patch.patchInternalField());
        }
    }
}

onePhaseEquations::imbalance onePhaseEquations::weigh(
    const vectorField& force, const surfaceScalarField& mobility)
{
    forcing_ = totalForce(force, 1 / rho_);
    findGradient(*departure_);
    volVectorField gradient(
        timeFile(mesh_, "wallGradient"), mesh_,
        dimensionedVector("zero", dimensionsOf::acceleration, Zero),
        "extrapolatedCalculated");
    gradient.primitiveFieldRef() = gradient_;
    gradient.correctBoundaryConditions();
    phi_ = flux_.stabilised(U_, *departure_, gradient, mobility);
    adjustPhi(phi_, U_, p_);

    imbalance left{momentum(), vectorField(), scalarField(), 0, 0};

    holdOldRates();

    // A constraint also sets U in its cells, which would hide their error.
    const vectorField velocity(U_.primitiveField(), heldCells_);
    stock_.constrain(left.momentum.ref());
    UIndirectList<vector>(U_.primitiveFieldRef(), heldCells_) = velocity;
    const scalarField& volumes = mesh_.cellVolumes();
    const vectorField resistance((left.momentum() & U_)().primitiveField());
    left.force = volumes * (forcing_ - gradient_ - resistance);
    const scalarField flux(flatten(phi_));
    left.inflow = -netOutflow(mesh_, flux);

    // Where nothing resists the flow, rounding in the matrix sets the scale.
    const scalar size = gSum(
        volumes * (mag(forcing_) + mag(gradient_) + mag(resistance))
        + 1e-6 * mag(left.momentum().diag() * U_.primitiveField()));
    left.forceResidual = gSum(mag(left.force)) / (size + ROOTVSMALL);

    // A flow along the cells' own period crosses no face between two cells.
    const scalar stirred = gSum(
        mag(U_.primitiveField()) * pow(volumes, 2.0 / 3)
        + 1e-6 * mag(gradient_) * volumes * gMax(mobility.primitiveField())
              / pow(volumes, 1.0 / 3));
    left.inflowResidual =
        gSumMag(left.inflow) / (gSumMag(flux) + stirred + ROOTVSMALL);
    return left;
}

tmp<surfaceVectorField> onePhaseEquations::carriedVelocity() const
{
    return fv::convectionScheme<vector>::New(
               mesh_, phi_, compat::divScheme(mesh_, "div(phi,U)"))()
        .interpolate(phi_, U_);
}

tensorField onePhaseEquations::forceToAcceleration() const
{
    tensorField result(mesh_.nCells(), tensor::I);
    for (const wallFace& wall : walls_)
    {
        result[wall.cell] -= wall.moment;
    }
    UIndirectList<tensor>(result, heldCells_) = tensor::zero;
    result /= rho_;
    return result;
}

} // namespace mhd
} // namespace Foam
