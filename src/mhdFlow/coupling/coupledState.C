// SPDX-License-Identifier: GPL-3.0-or-later

#include "coupledState.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- A pressure that holds a force in check leaves its rounding errors in U. So a
//  speed below this part of that pressure is no measure for a correction.
const scalar slowestFlow = 1e-5;

//- The lowest pressure that a patch sets, or else the lowest in the cells
scalar levelOf(const volScalarField& p)
{
    scalar level = VGREAT;
    for (const fvPatchScalarField& patch : p.boundaryField())
    {
        if (patch.fixesValue() && patch.size())
        {
            level = min(level, min(patch));
        }
    }
    reduce(level, minOp<scalar>());
    return level < VGREAT ? level : gMin(p.primitiveField());
}

//- The largest magnitude in a part of a vector, over all ranks
scalar largestIn(const scalarField& state, const label start, const label end)
{
    scalar largest = 0;
    for (label i = start; i < end; ++i)
    {
        // A maximum would drop a NaN.
        largest = mag(state[i]) <= largest  ? largest
                  : std::isfinite(state[i]) ? mag(state[i])
                                            : VGREAT;
    }
    return returnReduce(largest, maxOp<scalar>());
}

} // namespace

coupledState::coupledState(lorentzCoupling& lorentz, const bool defers)
    : lorentz_(lorentz),
      fluid_(lorentz.flow().equations()),
      balance_(fluid_),
      checkerboards_(lorentz.flow().region(), fluid_),
      length_(Foam::cbrt(gSum(fluid_.mesh().cellVolumes()))),
      defers_(defers),
      felt_(defers ? fluid_.mesh().nFaces() : 0, 0.0)
{
    DynamicList<label> free;
    for (label facei = 0; facei < fluid_.mesh().nFaces(); ++facei)
    {
        if (fluid_.faces().isFree(facei))
        {
            free.append(facei);
        }
    }
    free_.transfer(free);
    areas_ = mag(vectorField(fluid_.mesh().faceAreas(), free_));
}

void coupledState::update(const scalar inertia)
{
    lorentz_.update();
    checkerboards_.update(
        lorentz_.damping(), lorentz_.model().fluxDensity(), inertia);
}

void coupledState::load(const vectorField& lorentzForce)
{
    balance_.load(
        lorentzForce, checkerboards_.isActive()
                          ? checkerboards_.work(flatten(fluid_.phi()))
                          : scalarField());
}

void coupledState::resume(const vectorField& lorentzForce)
{
    balance_.linearise(0, lorentz_.damping());
    load(lorentzForce);
    const scalar withAll = balance_.residuals(balance_.residual()).second();
    balance_.defer(felt_);
    if (10 * withAll < balance_.residuals(balance_.residual()).second())
    {
        felt_ = balance_.netWork();
    }
}

void coupledState::warnOfCheckerboard() const
{
    if (!fluid_.densityField() && !lorentz_.stabiliser().isActive()
        && balance_.checkerboard() > 0.05)
    {
        warn("The velocity alternates from cell to cell, by over 5% of its "
             "mean. A layer across the flow, as at a plug inlet or a step, is "
             "thinner than its cells. Grade the mesh towards it, or give the "
             "inlet a developed profile.");
    }
}

scalar coupledState::stirring() const
{
    scalar rate = 0;
    for (const coupledScalar* field : scalars_)
    {
        rate = max(rate, field->rate());
    }
    return rate;
}

void coupledState::setScales(const scalar inertia)
{
    scalars_ = fluid_.coupledScalars();
    scalars_.resize(inertia == 0 ? scalars_.size() : 0);
    const scalar speed =
        max(gMax(mag(fluid_.U().primitiveField())),
            lorentz_.flow().viscosity() / length_);
    const scalar free = stirring();
    const scalar braking = inertia + gMax(lorentz_.damping());
    const scalar rate = braking + free + speed / length_;
    const scalar density = gMax(lorentz_.flow().density());
    pressureScale_ =
        rate * length_ * density * fluid_.forceScale() + ROOTVSMALL;
    driveScale_ = rate * density + ROOTVSMALL;
    if (defers_)
    {
        balance_.linearise(inertia + speed / length_, lorentz_.damping());
        workScales_ = areas_ / scalarField(balance_.faceMobility(), free_);
    }
    scalarScales_.setSize(label(scalars_.size()));
    forAll(scalarScales_, k)
    {
        scalarScales_[k] =
            scalars_[k]->scale()
            / (max(speed, sqr(free) * length_ / (rate + ROOTVSMALL))
               + ROOTVSMALL);
    }
}

scalarField coupledState::take()
{
    pressureLevel_ = levelOf(fluid_.p());
    scalarField carried;
    for (const coupledScalar* field : scalars_)
    {
        carried.append(field->values());
    }
    const drivingForce& drive = fluid_.drive();
    return pack(
        {fluid_.U().primitiveField(),
         scalarField(fluid_.p().primitiveField() - pressureLevel_),
         fluid_.estimatedFlux(), felt_, carried,
         drive.value() & drive.direction(), lorentz_.stabiliser().subscale()});
}

void coupledState::give(const scalarField& state)
{
    const flowValues values = unpack(state);
    balance_.setState(values.U, values.flux, values.p, pressureLevel_);
    felt_ = values.felt;
    lorentz_.stabiliser().setSubscale(values.subscale);
    drivingForce& drive = fluid_.drive();
    if (drive.holdsVelocity())
    {
        drive.set(values.drive * drive.direction());
    }
    lorentz_.flow().showFlow();
    const label n = lorentz_.flow().region().whole().mesh.nCells();
    forAll(scalarScales_, k)
    {
        scalars_[k]->setValues(
            scalarField(SubField<scalar>(values.carried, n, k * n)));
    }
}

template<class Values, class Function>
void coupledState::forValues(Values& values, const Function& visit) const
{
    for (auto& velocity : values.U)
    {
        visit(velocity.x(), 1), visit(velocity.y(), 1), visit(velocity.z(), 1);
    }
    forAll(free_, i)
    {
        visit(values.flux[free_[i]], areas_[i]);
    }
    for (auto& pressure : values.p)
    {
        visit(pressure, pressureScale_);
    }
    forAll(workScales_, i)
    {
        visit(values.felt[free_[i]], workScales_[i]);
    }
    for (auto& velocity : values.subscale)
    {
        visit(velocity.x(), 1), visit(velocity.y(), 1), visit(velocity.z(), 1);
    }
    const label n = lorentz_.flow().region().whole().mesh.nCells();
    forAll(values.carried, i)
    {
        visit(values.carried[i], scalarScales_[i / n]);
    }
    visit(values.drive, driveScale_);
}

scalarField coupledState::pack(const flowValues& values) const
{
    scalarField state(
        4 * values.U.size() + free_.size() + workScales_.size()
        + 3 * values.subscale.size() + values.carried.size() + 1);
    scalar* next = state.data();
    forValues(
        values, [&next](const scalar value, const scalar scale)
        { *next++ = value / scale; });
    return state;
}

flowValues coupledState::unpack(const scalarField& state) const
{
    const label nCells = fluid_.mesh().nCells();
    flowValues values{
        vectorField(nCells),
        scalarField(nCells),
        scalarField(fluid_.mesh().nFaces(), 0.0),
        scalarField(felt_.size(), 0.0),
        scalarField(
            scalarScales_.size()
            * lorentz_.flow().region().whole().mesh.nCells()),
        0,
        vectorField(lorentz_.stabiliser().subscale().size())};
    const scalar* next = state.cdata();
    forValues(
        values, [&next](scalar& value, const scalar scale)
        { value = scale * *next++; });
    return values;
}

scalar coupledState::speed(const scalarField& state) const
{
    return largestIn(state, 0, 3 * fluid_.mesh().nCells() + free_.size());
}

scalar coupledState::flowSize(const scalarField& state) const
{
    return max(
        largestIn(state, 0, 4 * fluid_.mesh().nCells() + free_.size()),
        mag(state.last()));
}

scalar coupledState::relativeSize(
    const scalarField& change, const scalarField& state) const
{
    const label first = 3 * fluid_.mesh().nCells() + free_.size();
    const label end = first + fluid_.mesh().nCells();
    const auto part = [](const scalar size, const scalar whole)
    { return size / (max(whole, size) + VSMALL); };

    // Buoyancy adds the rounding errors of T, which are larger.
    const scalar rounding = (stirring() > 0 ? 100 : 1) * slowestFlow;
    const scalar flow = speed(state);
    const scalar pressure = largestIn(state, first, end);
    scalar size =
        max(part(speed(change), flow + rounding * pressure),
            part(
                max(largestIn(change, first, end), mag(change.last())),
                max(max(flow, pressure), mag(state.last()))));
    const label n = lorentz_.flow().region().whole().mesh.nCells();
    forAll(scalarScales_, k)
    {
        const label start = change.size() - 1 - (scalarScales_.size() - k) * n;
        size =
            max(size, part(
                          largestIn(change, start, start + n),
                          scalars_[k]->scale() / scalarScales_[k]));
    }
    return size;
}

bool coupledState::isNoise(
    const scalarField& change, const scalarField& state) const
{
    const scalar flow = speed(state);
    const scalar correction = speed(change);
    const scalar whole = flowSize(state);
    return flow < 10 * correction && flow + correction < slowestFlow * whole;
}

scalar coupledState::stepChange() const
{
    const volVectorField& U = fluid_.U();
    return gMax(mag(U.primitiveField() - U.oldTime().primitiveField()));
}

} // namespace mhd
} // namespace Foam
