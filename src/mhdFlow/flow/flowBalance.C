// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowBalance.H"
#include "caseFiles.H"
#include "flowTerms.H"
#include "cellResolution.H"
#include "mimeticMesh.H"
#include "outflowCompat.H"
#include "patchRoles.H"
#include "calculatedFvPatchFields.H"
#include "constrainPressure.H"
#include "convectionScheme.H"
#include "fvcGrad.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- The most that rhieChowFlux() may be of faceMobility(). Beyond this, the
//  work that is deferred would grow in each iteration.
const scalar mostOvershoot = 2;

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

//- One where the field is weak beside a cell's own rate, and else zero. What
//  pressure and the field do not balance to the last digit is amplified by the
//  stiffness, so only this part of a force may bypass the faces.
scalar weakness(const scalar stiffness)
{
    return 1 / (1 + sqr(stiffness));
}

} // namespace

flowBalance::flowBalance(flowEquations& fluid)
    : fluid_(fluid),
      faces_(fluid.faces()),
      mesh_(fluid.mesh()),
      resolution_(cellResolution(mesh_)),
      skewFactors_(max(faces_.rhieChowBounds() / mostOvershoot, scalar(1))),
      departure_(looseCopy(fluid.p())),
      density_(mesh_.nCells(), 1.0),
      faceDensity_(mesh_.nFaces(), 1.0)
{
    const faceLinks& links = fluid.pressure().faces();
    const labelList masters(links.masters());
    scalarField joins(links.size());
    forAll(joins, link)
    {
        joins[link] =
            faces_.isFree(links.faces()[link])
            && (links.to(link) == faceLinks::ground
                || masters[links.to(link)] != masters[links.from(link)]);
    }
    between_ = mag(links.toFaces(joins));
}

void flowBalance::setState(
    const vectorField& U, const scalarField& flux, const scalarField& departure,
    const scalar level)
{
    volVectorField& velocity = fluid_.U();
    volScalarField& p = fluid_.p();
    surfaceScalarField& phi = fluid_.setFlux(flux);
    velocity.primitiveFieldRef() = U;
    velocity.correctBoundaryConditions();
    for (const fvPatchVectorField& patch : velocity.boundaryField())
    {
        const label patchi = patch.patch().index();
        if (patch.size() && !faces_.isFree(patch.patch().start()))
        {
            phi.boundaryFieldRef()[patchi]
                == (mesh_.Sf().boundaryField()[patchi] & patch);
        }
    }
    compat::adjustOutflow(phi, velocity, p);

    p.primitiveFieldRef() = level + departure;
    if (constrained_ != mesh_.time().timeIndex())
    {
        // No pressure drives fluid through a patch that sets its own flux.
        constrained_ = mesh_.time().timeIndex();
        constrainPressure(
            p, velocity, phi,
            surfaceScalarField(
                timeFile(mesh_, "unitMobility"), mesh_,
                dimensionedScalar("one", dimTime, 1)));
    }
    p.correctBoundaryConditions();

    departure_->primitiveFieldRef() = departure;
    departure_->correctBoundaryConditions();
    for (const fvPatchScalarField& patch : p.boundaryField())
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

scalarField flowBalance::ownRate() const
{
    const volVectorField& U = fluid_.U();
    const scalarField viscosity(fluid_.models().turbulence().viscosity());
    scalarField rate(fluid_.wallDrag() / density_);
    if (fluid_.porous())
    {
        rate += fluid_.forceScale() * fluid_.porous()->drag / density_;
    }
    forAll(rate, celli)
    {
        rate[celli] +=
            0.5 * viscosity[celli] * tr(resolution_[celli])
            + 0.5 * Foam::sqrt(mag(U[celli] & resolution_[celli] & U[celli]));
    }
    return rate;
}

void flowBalance::linearise(const scalar inertia, const scalarField& damping)
{
    if (fluid_.densityField())
    {
        density_ = fluid_.densityField()->primitiveField();
        faceDensity_ = faces_.mean(density_);
    }
    const scalarField& volumes = mesh_.cellVolumes();
    volVectorField& U = fluid_.U();
    momentum_ = fluid_.unsourcedMomentum();
    fvVectorMatrix& equation = momentum_.ref();

    // A field that sees U, and not the flux, cannot hold the flux back. Then a
    // long response time would turn small errors of the gradient into fluxes as
    // large as the flow.
    const bool balanced = fluid_.fieldSeesFlux();
    scalarField rate(inertia + ownRate() + (balanced ? 1e-12 : 1) * damping);
    if (fluid_.tie())
    {
        // All of it would put the errors of interpolation into U. With none,
        // the deferred work would take twice the iterations to settle.
        rate += 0.3 * fluid_.forceScale() * *fluid_.tie() / density_;
    }
    scalarField resistance;
    if (fluid_.models().hasSources())
    {
        sources_ = -equation.source();
        resistance = -equation.diag();
        fluid_.models().addSources(fluid_.densityField(), U, equation);
        sources_ += equation.source();
        resistance += equation.diag();
        rate += mag(resistance) / (density_ * volumes);
    }
    responseTime_ = 1 / (rate + ROOTVSMALL);
    stiffness_ = scalar(balanced) * damping * responseTime_;
    fluid_.holdOldRates();

    // Beside an implicit part, a source is the remainder of that part.
    forAll(resistance, celli)
    {
        sources_[celli] *=
            (resistance[celli] == 0) * (1 - weakness(stiffness_[celli]));
        equation.source()[celli] -= sources_[celli];
        sources_[celli] /= volumes[celli];
    }

    // A constraint also sets U in its cells, which would hide their error.
    const labelList& held = fluid_.heldCells();
    const vectorField velocity(U.primitiveField(), held);
    fluid_.models().constrain(equation);
    UIndirectList<vector>(U.primitiveFieldRef(), held) = velocity;
    for (label i = 0; sources_.size() && i < held.size(); ++i)
    {
        sources_[held[i]] = Zero;
    }
}

void flowBalance::addWallReaction(
    const vectorField& force, scalarField& work) const
{
    const labelList& walls = faces_.walls();
    for (label i = 0; force.size() && i < walls.size(); ++i)
    {
        work[walls[i]] -=
            force[mesh_.faceOwner()[walls[i]]] & faces_.span(walls[i]);
    }
}

void flowBalance::spread(
    const flowEquations::loading& given, vectorField& force,
    scalarField& flux) const
{
    scalarField work(given.work);
    addWallReaction(given.inCells, work);
    work /= faceDensity_;
    force = density_ * faces_.force(work);
    if (given.inCells.size())
    {
        force += given.inCells;
    }
    flux = faces_.rhieChowFlux(work, density_ * responseTime_) / faceDensity_;
}

void flowBalance::load(const vectorField& lorentzForce, const scalarField& work)
{
    flowEquations::loading given = fluid_.loads(lorentzForce);
    given.work.setSize(mesh_.nFaces(), 0);
    if (fluid_.models().hasSources())
    {
        given.work += faces_.work(sources_);
    }
    if (work.size())
    {
        given.work += work;
    }
    rise_ = faces_.rise(*departure_);
    given.work -= rise_;
    spread(given, netForce_, rhieChowFlux_);
    if (fluid_.tie())
    {
        netForce_ += fluid_.tieForce();
    }
    netWork_.transfer(given.work);
    if (!fluid_.densityField())
    {
        followGradientScheme(rise_);
    }
}

scalarField flowBalance::deferredFlux(const scalarField& work) const
{
    return scalarField(
        faceMobility() * work
        - faces_.rhieChowFlux(work / faceDensity_, density_ * responseTime_)
              / faceDensity_);
}

void flowBalance::defer(const scalarField& felt)
{
    deferred_ = between_ * (netWork_ - felt);
    rhieChowFlux_ += deferredFlux(deferred_);
}

scalarField flowBalance::feltChange(
    const flowResidual& left, const vectorField& U,
    const scalarField& flux) const
{
    return scalarField(
        left.work
        + between_
              * (flux - faces_.flux(density_ * U) / faceDensity_ - left.flux)
              / (faceMobility() + (1 - between_)));
}

void flowBalance::followGradientScheme(const scalarField& rise)
{
    const tmp<volVectorField> stated = fvc::grad(*departure_, "grad(p)");
    const vectorField gauss(faces_.force(rise));
    scalar lost = 0;
    scalar size = 0;
    forAll(gauss, celli)
    {
        const vector change = gauss[celli] - stated()[celli];
        netForce_[celli] += weakness(stiffness_[celli]) * change;
        lost = max(lost, (stiffness_[celli] > 1) * magSqr(change));
        size = max(size, magSqr(gauss[celli]));
    }
    const scalar level = gMax(mag(departure_->primitiveField()));
    if (returnReduce(lost, maxOp<scalar>())
        > 1e-4 * returnReduce(size, maxOp<scalar>())
              + sqr(1e-6 * level / mag(mesh_.bounds().span())))
    {
        warn("Where the field is strong, the pressure gradient is Gauss "
             "linear, with no gradient at walls, whatever the case states. No "
             "other one balances the Lorentz force.");
    }
}

scalarField flowBalance::fluxOf(const vectorField& U) const
{
    scalarField flux(faces_.flux(density_ * U) / faceDensity_ + rhieChowFlux_);
    for (const fvPatchVectorField& patch : fluid_.U().boundaryField())
    {
        const label start = patch.patch().start();
        const label patchi = patch.patch().index();
        forAll(patch, i)
        {
            if (!faces_.isFree(start + i))
            {
                flux[start + i] = fluid_.phi().boundaryField()[patchi][i];
            }
            else if (
                !patch.coupled() && patch.fixesValue() && !patch.assignable())
            {
                flux[start + i] = rhieChowFlux_[start + i]
                                  + (mesh_.faceAreas()[start + i] & patch[i]);
            }
        }
    }
    return flux;
}

flowResidual flowBalance::residual() const
{
    const scalarField flux(flatten(fluid_.phi()));
    return {
        momentumResidual(momentum_(), netForce_),
        scalarField(fluxOf(fluid_.U().primitiveField()) - flux),
        continuityResidual(mesh_, flux), deferred_};
}

void flowBalance::addJacobian(
    coupledJacobian& jacobian, const bool newton, const scalar inertia) const
{
    addMomentum(jacobian, momentum_(), inertia);
    if (newton)
    {
        addConvection(jacobian, fluid_.U().primitiveField(), carriedVelocity());
    }
    addContinuity(
        jacobian, jacobian.unknowns.links.nearSide(
                      [this](const label celli, const label facei) {
                          return faces_.share()[facei] * density_[celli]
                                 / faceDensity_[facei];
                      }));
}

Pair<scalar> flowBalance::residuals(const flowResidual& left) const
{
    // Where nothing resists the flow, rounding in the matrix sets the scale.
    const scalarField& volumes = mesh_.cellVolumes();
    const vectorField& U = fluid_.U().primitiveField();
    const vectorField gradient(faces_.force(rise_));
    const scalar size = gSum(
        volumes * (mag(netForce_ + gradient) + mag(gradient))
        + mag(volumes * netForce_ - left.force)
        + 1e-6 * mag(momentum_().diag() * U));

    // A flow along the cells' own period crosses no face between two cells.
    const scalar stirred = gSum(
        (mag(U) + 1e-6 * mag(gradient) * gMax(responseTime_ / (1 + stiffness_)))
        * pow(volumes, 2.0 / 3));

    // The field would take back most of what a stiff face's flux lacks.
    const scalarField lack(left.flux / (1 + faces_.mean(stiffness_)));
    const scalar lacking = gSumMag(left.inflow) + gSumMag(lack);
    const vector solved = 0.5 * (vector::one + vector(mesh_.solutionD()));
    return {
        gSum(mag(cmptMultiply(left.force, solved))) / (size + ROOTVSMALL),
        lacking
            / (max(gSumMag(flatten(fluid_.phi())) + stirred, lacking)
               + ROOTVSMALL)};
}

scalar flowBalance::checkerboard() const
{
    const scalarField stiffness(faces_.mean(stiffness_));
    scalar alternating = 0;
    forAll(stiffness, facei)
    {
        if (stiffness[facei] > 10 && faces_[facei] == faceStencil::kind::link)
        {
            alternating += (mesh_.isInternalFace(facei) ? 1 : 0.5)
                           * mag(faces_.span(facei) * rhieChowFlux_[facei]);
        }
    }

    // A flow at rest has only the pressure's rounding errors.
    const scalarField& volumes = mesh_.cellVolumes();
    const scalarField noise(
        1e-6 * responseTime_ * mag(faces_.force(rise_)) / density_);
    return returnReduce(alternating, sumOp<scalar>())
           / (gSum(volumes * (mag(fluid_.U().primitiveField()) + noise))
              + ROOTVSMALL);
}

flowResidual flowBalance::residualOf(const vectorField& force) const
{
    flowResidual left{
        vectorField(), scalarField(), scalarField(force.size(), 0.0),
        scalarField()};
    flowEquations::loading given = fluid_.placed(force);
    given.work.setSize(mesh_.nFaces(), 0);
    spread(given, left.force, left.flux);
    left.force *= mesh_.cellVolumes();
    left.work = between_ * given.work;
    left.flux += deferredFlux(left.work);
    return left;
}

scalarField flowBalance::faceMobility() const
{
    scalarField mobility(
        faces_.conductance()
        * faces_.mean(skewFactors_ * density_ * responseTime_)
        / sqr(faceDensity_));
    for (label facei = mesh_.nInternalFaces(); facei < mesh_.nFaces(); ++facei)
    {
        mobility[facei] *= faces_.isFree(facei);
    }
    return mobility;
}

vectorField flowBalance::carriedVelocity() const
{
    const surfaceScalarField& phi = fluid_.phi();
    return flatten<vector>(
        fv::convectionScheme<vector>::New(
            mesh_, phi, compat::divScheme(mesh_, "div(phi,U)"))()
            .interpolate(phi, fluid_.U())(),
        vectorField(mesh_.nFaces(), Zero));
}

scalarField flowBalance::movedCells() const
{
    scalarField result(mesh_.nCells(), 1.0);
    UIndirectList<scalar>(result, fluid_.heldCells()) = 0;
    return result;
}

} // namespace mhd
} // namespace Foam
