// SPDX-License-Identifier: GPL-3.0-or-later

#include "stabilisation.H"
#include "caseFiles.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- Of the stress and of the subscale. Less of the first leaves noise in a flow
//  between conducting walls, and less of the second brakes one between
//  insulating walls, on the coarsest tetrahedra. Full upwinding has 0.5.
const scalar stressFactor = 0.2;
const scalar subscaleFactor = 0.16;

//- The most that the stress takes, across a cell, of the field's own braking.
//  In a step that lags the force it also has to stay a part of the inertia.
const scalar mostOfBraking = 0.2;
const scalar mostOfInertia = 0.004;

//- The tie, over the stress on a cell that moves alone. Where a short step
//  leaves little of that, it is over the braking, up to a part of the inertia.
const scalar tieFactor = 0.25;
const scalar tieOfInertia = 0.05;

//- Passes that average over about two cells each way
const label smoothingPasses = 4;

//- The cell Hartmann number up to which viscosity damps a central scheme
const scalar centralLimit = 4;

const dimensionSet impedanceUnit(1, -2, -1, 0, 0, 0, 0);

//- A field of the whole mesh's that is written with the results
template<class Type>
void keep(
    const fluidRegion& region, const word& name, const dimensionSet& unit,
    const Field<Type>& values)
{
    using fieldType = compat::cellField<Type>;
    const fvMesh& mesh = region.whole().mesh;
    fieldType& field =
        mesh.foundObject<fieldType>(name)
            ? mesh.lookupObjectRef<fieldType>(name)
            : newField<fieldType>(mesh, name, unit, word("zeroGradient"));
    field.primitiveFieldRef() = region.inWhole(values);
    field.correctBoundaryConditions();
}

//- Its values in the fluid; empty if the run does not start with it
template<class Type>
Field<Type>
kept(const fluidRegion& region, const word& name, const dimensionSet& unit)
{
    const fvMesh& mesh = region.whole().mesh;
    return hasField(mesh, name) ? Field<Type>(region.inFluid(
               readField<compat::cellField<Type>>(mesh, name, unit, "")
                   .primitiveField()))
                                : Field<Type>();
}

} // namespace

stabilisation::stabilisation(
    const fluidRegion& region, const flowEquations& fluid)
    : region_(region),
      fluid_(fluid),
      faces_(fluid.faces()),
      mesh_(fluid.mesh()),
      impedance_(kept<scalar>(region, "impedance", impedanceUnit)),
      subscale_(
          kept<vector>(region, "subscaleVelocity", dimensionsOf::velocity))
{
}

scalarField stabilisation::need() const
{
    const scalar rough = cells_.irregularity;
    const scalarField braking(faces_.mean(cells_.braking));
    const scalarField viscosity(faces_.mean(cells_.dynamicViscosity));
    scalarField result(braking.size(), 0.0);
    forAll(result, facei)
    {
        const scalar width = (faces_[facei] == faceStencil::kind::link ? 1 : 2)
                             * mag(faces_.span(facei));
        const scalar layer =
            Foam::sqrt(viscosity[facei] / (braking[facei] + ROOTVSMALL));
        if (braking[facei] > 0 && rough > SMALL && width > 0)
        {
            result[facei] = max(rough - centralLimit * layer / width, 0);
        }
    }
    return result;
}

void stabilisation::update(medium cells, const scalar inertia)
{
    cells_ = std::move(cells);
    inertia_ = inertia;
    need_ = need();
    active_ = gMax(need_) > 0;
    if (!active_)
    {
        subscale_.clear();
        tie_.clear();
        return;
    }
    if (!jumps_)
    {
        jumps_ = makeUnique<faceJumps>(faces_);
    }

    // With no flow to tell, halfway between a Hartmann layer's impedance and
    // that of a perfectly conducting wall
    if (impedance_.empty())
    {
        impedance_ = pow025(
            pow3(cells_.braking) * cells_.dynamicViscosity
            * pow(mesh_.cellVolumes(), 2.0 / 3));
    }
    subscale_.setSize(mesh_.nCells(), Zero);
    if (timeIndex_ != mesh_.time().timeIndex())
    {
        timeIndex_ = mesh_.time().timeIndex();
        oldSubscale_ = subscale_;
    }
    oldSubscale_.setSize(mesh_.nCells(), Zero);
    setWeights();
}

scalarField stabilisation::sumOverFaces(const scalarField& values) const
{
    scalarField sum(mesh_.nCells(), 0.0);
    forAll(values, facei)
    {
        sum[mesh_.faceOwner()[facei]] += values[facei];
        if (mesh_.isInternalFace(facei))
        {
            sum[mesh_.faceNeighbour()[facei]] += values[facei];
        }
    }
    return sum;
}

scalarField stabilisation::smooth(scalarField values) const
{
    const scalarField count(sumOverFaces(scalarField(mesh_.nFaces(), 1.0)));
    for (label pass = 0; pass < smoothingPasses; ++pass)
    {
        values = sumOverFaces(faces_.mean(values)) / count;
    }
    return values;
}

template<class Type>
scalarField stabilisation::smoothSquare(const Field<Type>& values) const
{
    scalarField square(values.size(), 0.0);
    for (direction i = 0; i < Type::nComponents; ++i)
    {
        square += sqr(smooth(scalarField(values.component(i))));
    }
    return smooth(square);
}

void stabilisation::follow(const vectorField& force)
{
    if (!active_)
    {
        return;
    }
    const scalarField drag(smoothSquare(force));
    const scalarField shear(smoothSquare(jumps_->gradient(
        faces_.unwarping() & faces_.velocity(fluid_.estimatedFlux()))));

    // No wall brakes harder than a perfect conductor does.
    const scalar length = Foam::cbrt(gSum(mesh_.cellVolumes()));
    forAll(drag, celli)
    {
        const scalar most = length * cells_.braking[celli];
        if (drag[celli] > 0 && most > 0)
        {
            impedance_[celli] =
                most
                * Foam::sqrt(
                    drag[celli] / (drag[celli] + sqr(most) * shear[celli]));
        }
    }
    setWeights();
}

void stabilisation::setWeights()
{
    // A face takes the harmonic mean, so that a gas takes no part in either.
    const auto onFaces = [this](const scalarField& values)
    { return scalarField(1 / faces_.mean(1 / (values + ROOTVSMALL))); };
    const scalarField braking(onFaces(cells_.braking));
    const scalarField contrast(
        braking / (faces_.mean(cells_.braking) + ROOTVSMALL));

    // No wall brakes less than its Hartmann layer does.
    const scalarField impedance(faces_.mean(pow025(
        pow4(impedance_) + sqr(cells_.braking * cells_.dynamicViscosity))));

    const scalarField density(faces_.mean(cells_.density));
    stressWeights_ = scalarField(need_.size(), 0.0);
    subscaleWeights_ = stressWeights_;
    forAll(need_, facei)
    {
        if (need_[facei] == 0)
        {
            continue;
        }
        const scalar area = mag(mesh_.faceAreas()[facei]);
        const bool link = faces_[facei] == faceStencil::kind::link;
        const scalar width = (link ? 1 : 2) * mag(faces_.span(facei));

        const scalar inertia = inertia_ * density[facei];
        const scalar strong = mostOfBraking * braking[facei];
        const scalar implicit =
            1
            / (1
               + sqr(
                   10 * inertia
                   / (braking[facei] + 1e-9 * inertia + ROOTVSMALL)));
        const scalar most =
            width
            * max(implicit * strong, min(strong, mostOfInertia * inertia));
        const scalar stress = stressFactor * impedance[facei];
        stressWeights_[facei] =
            need_[facei] * area * stress * most / (stress + most + VSMALL);
        subscaleWeights_[facei] =
            link * need_[facei] * area * subscaleFactor
            * sqr(width * contrast[facei])
            / (impedance[facei] + 1e-3 * most + ROOTVSMALL);
    }

    tie_ = tieFactor * sumOverFaces(stressWeights_) / mesh_.cellVolumes();
    tie_ = max(
        tie_, sumOverFaces(need_) / sumOverFaces(scalarField(need_.size(), 1.0))
                  * min(
                      tieFactor * cells_.braking,
                      tieOfInertia * inertia_ * cells_.density));
    UIndirectList<scalar>(tie_, fluid_.heldCells()) = 0;

    // The subscale has at least twice the inertia of the fluid in any mode.
    mobility_ = sumOverFaces(subscaleWeights_) / mesh_.cellVolumes();
    gain_ = 1 / (1 + 4 * inertia_ * cells_.density * mobility_);
}

void stabilisation::addWork(scalarField& sum) const
{
    sum += work(fluid_.estimatedFlux());
}

vectorField stabilisation::subscaleFor(const vectorField& force) const
{
    return active_
               ? vectorField(subscaleChange(force) + (1 - gain_) * oldSubscale_)
               : vectorField();
}

vectorField stabilisation::subscaleChange(const vectorField& force) const
{
    const vectorField steps(subscaleWeights_ * jumps_->steps(force));
    vectorField sum(force.size(), Zero);
    forAll(steps, facei)
    {
        sum[mesh_.faceOwner()[facei]] -= steps[facei];
        if (mesh_.isInternalFace(facei))
        {
            sum[mesh_.faceNeighbour()[facei]] += steps[facei];
        }
    }
    return vectorField(gain_ * sum / mesh_.cellVolumes());
}

void stabilisation::relaxSubscale(const vectorField& force)
{
    if (active_)
    {
        subscale_ += (subscaleFor(force) - subscale_)
                     / (1 + 2 * gain_ * mobility_ * cells_.braking);
    }
}

scalar stabilisation::subscaleStiffness() const
{
    return active_ ? gMax(gain_ * mobility_ * cells_.braking) : 0;
}

scalarField stabilisation::misfitFactors() const
{
    scalarField factors(mesh_.nCells(), 0.0);
    for (label celli = 0; active_ && celli < mesh_.nCells(); ++celli)
    {
        const scalar spare = max(1 - 6.0 / mesh_.cells()[celli].size(), 0);
        factors[celli] = spare * cells_.braking[celli] * mobility_[celli] / 3;
    }
    return factors;
}

scalarField stabilisation::stressPower() const
{
    return active_ ? jumps_->power(fluid_.estimatedFlux(), stressWeights_)
                   : scalarField(mesh_.nCells(), 0.0);
}

scalarField stabilisation::subscalePower(const vectorField& force) const
{
    if (!active_)
    {
        return scalarField(mesh_.nCells(), 0.0);
    }
    return scalarField(
        0.5 * gain_
        * sumOverFaces(subscaleWeights_ * magSqr(jumps_->steps(force))));
}

void stabilisation::store() const
{
    if (active_)
    {
        keep(region_, "impedance", impedanceUnit, impedance_);
        keep(region_, "subscaleVelocity", dimensionsOf::velocity, subscale_);
    }
}

} // namespace mhd
} // namespace Foam
