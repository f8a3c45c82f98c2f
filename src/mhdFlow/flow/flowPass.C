// SPDX-License-Identifier: GPL-3.0-or-later

// One pass of momentum and pressure, for every algorithm.

#include "flowEquations.H"
#include "caseFiles.H"
#include "outflowCompat.H"
#include "surfaceInertia.H"
#include "timeLevels.H"
#include "constrainHbyA.H"
#include "constrainPressure.H"
#include "EulerDdtScheme.H"
#include "fvcDdt.H"
#include "fvcSnGrad.H"
#include "fvmDdt.H"
#include "fvmDiv.H"

namespace Foam
{
namespace mhd
{

namespace
{

template<class GeoField>
void markAsCurrent(const fvMesh& mesh)
{
    for (const word& name : mesh.thisDb().toc())
    {
        if (name.find("dt0(") != word::npos && mesh.foundObject<GeoField>(name))
        {
            mesh.lookupObjectRef<GeoField>(name).timeIndex() =
                mesh.time().timeIndex();
        }
    }
}

//- The largest diagonal of the viscous term, times the step
scalar viscousNumber(const faceStencil& faces, const scalarField& viscosity)
{
    const fvMesh& mesh = faces.mesh();
    const scalarField conductance(faces.conductance());
    scalarField sum(mesh.nCells(), 0.0);
    forAll(conductance, facei)
    {
        sum[mesh.faceOwner()[facei]] += conductance[facei];
    }
    forAll(mesh.faceNeighbour(), facei)
    {
        sum[mesh.faceNeighbour()[facei]] += conductance[facei];
    }
    return mesh.time().deltaTValue()
           * gMax(viscosity * sum / mesh.cellVolumes());
}

} // namespace

volumeFlux::weighting flowEquations::weighting() const
{
    return isSmac() ? volumeFlux::weighting::mass
                    : volumeFlux::weighting::distance;
}

tmp<fvVectorMatrix> flowEquations::unsourcedMomentum() const
{
    // The model's stress makes PISO and PIMPLE give what OpenFOAM's solvers do
    // with the same files. A laminar flow needs no more than the Newtonian one.
    const bool modelled = stock_.isTurbulent()
                          || (stock_.hasModelFile() && !isSmac() && !steady_);
    tmp<fvVectorMatrix> equation = fvm::div(carrier(), U_);
    if (modelled)
    {
        equation.ref() += stock_.turbulence().stress(density_, U_);
    }
    else
    {
        equation.ref() -= newtonianStress();
    }

    const timeLevels levels(mesh_, "U");
    if (density_)
    {
        const surfaceInertia inertia(*density_, U_, phi_);
        equation.ref().diag() += inertia.diagonal;
        equation.ref().source() += inertia.source;
    }
    else if (levels.scheme == "backward" && levels.extrapolation == 0)
    {
        // A backward step has no older time to start from.
        equation.ref() += fv::EulerDdtScheme<vector>(mesh_).fvmDdt(U_);
    }
    else if (!steady_)
    {
        equation.ref() += fvm::ddt(U_);
    }
    if (dragAcross_.size())
    {
        equation.ref().diag() += mesh_.cellVolumes() * dragAcross_;
    }
    if (porous_)
    {
        const scalarField drag(
            forceScale() * mesh_.cellVolumes() * porous_->drag);
        equation.ref().diag() += drag;
        equation.ref().source() += drag * porous_->velocity;
    }
    return equation;
}

tmp<fvVectorMatrix> flowEquations::momentum() const
{
    tmp<fvVectorMatrix> equation = unsourcedMomentum();
    stock_.addSources(density_, U_, equation.ref());
    return equation;
}

void flowEquations::holdOldRates() const
{
    if (timeLevels(mesh_, "U").scheme == "CrankNicolson")
    {
        markAsCurrent<volVectorField>(mesh_);
        markAsCurrent<surfaceScalarField>(mesh_);
    }
}

void flowEquations::solveMomentum(
    fvVectorMatrix& equation, vectorField force, const bool final)
{
    const dictionary& stated = controls_.solver("U", final);
    dictionary tighter;

    // The drag swells the size that a residual is measured by. The default
    // solver's measure has only the source.
    if (porous_ && (stated.found("solver") || mag(porous_->velocity) > 0))
    {
        const scalarField& volumes = mesh_.cellVolumes();
        const scalar tolerance =
            readNumber(stated, "tolerance", dimless, bound::notNegative, 1e-8);
        tighter = stated;
        tighter.name() = stated.name();
        tighter.set(new primitiveEntry(
            "tolerance",
            token(
                max(tolerance * gSum(volumes) / gSum(volumes / openness()),
                    min(tolerance, 1e-14)))));
    }
    momentumIterations_ += velocity_.solve(
        equation, std::move(force), tighter.empty() ? stated : tighter,
        records_);
}

void flowEquations::findHeldCells()
{
    if (!stock_.hasSources())
    {
        return;
    }

    // Such a constraint replaces a row's source, and leaves its diagonal.
    const vectorField velocity(U_.primitiveField());
    const vector mark(GREAT, GREAT, GREAT);
    fvVectorMatrix probe(
        U_, U_.dimensions() * dimVolume / mobility_.dimensions());
    probe.diag() = 1;
    probe.source() = mark;
    stock_.constrain(probe);
    U_.primitiveFieldRef() = velocity;

    DynamicList<label> held;
    forAll(velocity, celli)
    {
        if (probe.diag()[celli] == 1 && probe.source()[celli] != mark)
        {
            held.append(celli);
        }
    }
    heldCells_.transfer(held);
}

void flowEquations::relax(fvVectorMatrix& equation, const bool final) const
{
    const scalar factor = controls_.relaxation("equations", "U", final);
    if (factor > 0)
    {
        equation.relax(factor);
    }
}

void flowEquations::tellMobility(const scalarField& mobility) const
{
    // A constraint finds the force that it needs from a matrix's diagonal.
    fvVectorMatrix response(
        U_, U_.dimensions() * dimVolume / mobility_.dimensions());
    response.diag() = mesh_.cellVolumes() / mobility;
    response.source() = response.diag() * U_.primitiveField();
    stock_.constrain(response);
}

void flowEquations::setMobility(const fvVectorMatrix& equation)
{
    neighbourMobility_.reset();
    if (!isSmac())
    {
        mobility_ = 1 / equation.A();

        // What a solve leaves of the pressure acts for the whole next step. If
        // viscosity makes the diagonal's time far shorter, that would grow.
        pressure_.loosest =
            steady_ ? 1
                    : 1
                          / (1
                             + viscousNumber(
                                 faces_, stock_.turbulence().viscosity()));
        if (!density_
            && controls_.algorithm().lookupOrDefault<Switch>(
                "consistent", false))
        {
            // Without relaxation or inertia, the neighbours would cancel all of
            // the diagonal.
            const scalar least = steady_ ? 1e-6 : 0.1;
            neighbourMobility_ = makeUnique<volScalarField>(
                "neighbourMobility",
                1 / max(1 / mobility_ - equation.H1(), least / mobility_)
                    - mobility_);
        }
        faceMobility_ = flux_.onFaces(
            neighbourMobility_ ? (mobility_ + *neighbourMobility_)()
                               : mobility_,
            weighting());
        return;
    }

    const dimensionedScalar step("step", dimTime, timeLevels(mesh_, "U").step);
    if (density_)
    {
        mobility_ = step / *density_;
        faceMobility_ = step / flux_.onFaces(*density_, weighting());
    }
    else if (step.value() != mobilityStep_)
    {
        mobility_ = step;
        faceMobility_ = step;
        mobilityStep_ = step.value();
    }
    if (porous_)
    {
        closePores();
    }
    if (stock_.hasSources())
    {
        tellMobility(mobility_.primitiveField());
    }
}

void flowEquations::closePores()
{
    volScalarField open(
        timeFile(mesh_, "openness"), mesh_,
        dimensionedScalar("one", dimless, 1), word("zeroGradient"));
    open.primitiveFieldRef() = openness();
    open.correctBoundaryConditions();

    // The face of a solid cell stays half open, so that the cell's pressure is
    // that of a wall.
    faceOpenness_.reset();
    faceOpenness_ = makeUnique<surfaceScalarField>(
        "faceOpenness", flux_.onFaces(open, weighting()));
    mobility_ *= open;
    faceMobility_ *= *faceOpenness_;
    mobilityStep_ = 0;
}

scalar flowEquations::pseudoStep()
{
    const scalar last = gMax(mobility_.primitiveField());
    if (last > 0)
    {
        return last;
    }
    tmp<fvVectorMatrix> equation = momentum();
    relax(equation.ref(), false);
    return 1 / (gMin(equation().A()().primitiveField()) + ROOTVSMALL);
}

void flowEquations::constrainVelocity()
{
    if (!trial_ && stock_.hasSources())
    {
        // Foundation's constraints change the cells, and tell no other rank.
        stock_.constrain(U_);
        refreshCoupled(U_);
    }
}

void flowEquations::solve(const vectorField& force, const bool final)
{
    if (estimated_)
    {
        U_ == U_.oldTime();
        estimated_ = false;
    }
    fluxLag_ = 0;
    tmp<fvVectorMatrix> equation = momentum();
    if (tie())
    {
        equation.ref().source() += mesh_.cellVolumes() * tieForce();
    }
    relax(equation.ref(), final);
    stock_.constrain(equation.ref());

    pressureRelaxation_ = controls_.relaxation("fields", p_.name(), final);
    if (pressureRelaxation_ > 0)
    {
        p_.storePrevIter();
    }
    setMobility(equation());
    setForce(force);

    if (controls_.momentumPredictor)
    {
        solveMomentum(equation.ref(), netForce(), final);

        // SMAC builds on this velocity, and would be constrained twice.
        if (!isSmac())
        {
            constrainVelocity();
        }
    }
    for (label left = controls_.nCorrectors - 1; left >= 0; --left)
    {
        project(unprojected(equation()), left == 0 && !steady_);
        if (trial_)
        {
            holdOldRates();
        }
    }
    pressure_.setLevel(pressureOffset());
}

void flowEquations::project(vectorField velocity, const bool last)
{
    tmp<volVectorField> HbyA(new volVectorField(
        timeFile(mesh_, "HbyA"), mesh_, U_.dimensions(),
        "extrapolatedCalculated"));
    HbyA.ref().primitiveFieldRef().transfer(velocity);
    HbyA.ref().correctBoundaryConditions();
    tmp<volVectorField> constrained = constrainHbyA(HbyA, U_, p_);

    surfaceScalarField flux(
        "phiHbyA", flux_.carried(constrained(), weighting()));
    if (!isSmac() && !steady_)
    {
        flux +=
            flux_.onFaces(
                density_ ? (*density_ * mobility_)() : mobility_, weighting())
            * fvc::ddtCorr(U_, phi_);
    }
    compat::adjustOutflow(flux, U_, p_);

    tmp<surfaceScalarField> predicted(flux);
    if (hasWork() || neighbourMobility_)
    {
        predicted = tmp<surfaceScalarField>(
            new surfaceScalarField("predictedFlux", flux));
        addFaceForces(predicted.ref());
    }
    constrainPressure(p_, U_, predicted(), faceMobility_);
    pressure_.solve(faceMobility_, predicted(), last, phi_);
    if (pressureRelaxation_ > 0)
    {
        p_.relax(pressureRelaxation_);
    }

    vectorField& projected = constrained.ref().primitiveFieldRef();
    addProjection(flux, projected);
    U_.primitiveFieldRef().swap(projected);
    U_.correctBoundaryConditions();
    constrainVelocity();
}

} // namespace mhd
} // namespace Foam
