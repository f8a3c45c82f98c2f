// SPDX-License-Identifier: GPL-3.0-or-later

#include "drivingForce.H"
#include "dictionaryInput.H"
#include "mhdDimensions.H"

namespace Foam
{
namespace mhd
{

drivingForce::drivingForce(caseSetup& setup)
    : setup_(setup),
      holdsVelocity_(setup.properties.found("meanVelocity"))
{
    const dictionary& dict = setup.properties;
    if (dict.found("pressureGradient"))
    {
        if (holdsVelocity_)
        {
            refuse(
                dict, "The entries 'pressureGradient' and 'meanVelocity' both "
                      "drive the flow. Keep one.");
        }
        value_ =
            -readVector(dict, "pressureGradient", dimensionsOf::forceDensity);
    }
    if (holdsVelocity_)
    {
        const vector velocity =
            readVector(dict, "meanVelocity", dimensionsOf::velocity);
        speed_ = mag(velocity);
        if (speed_ == 0
            || mag(setup.images.periodicDirections() & velocity)
                   < 1e-3 * speed_)
        {
            refuse(
                dict, "The entry 'meanVelocity' must point along a periodic "
                      "direction of the mesh. Add cyclic patches, or drive the "
                      "flow by an inlet.");
        }
        direction_ = velocity / speed_;
        value_ =
            -direction_ * (direction_ & setup.state.get("pressureGradient"));
    }
}

scalar drivingForce::mean(const vectorField& field) const
{
    const scalarField volume(
        setup_.material.fluid() * setup_.mesh.cellVolumes());
    return gSumProd(volume, scalarField(field & direction_)) / gSum(volume);
}

void drivingForce::store() const
{
    if (holdsVelocity_)
    {
        setup_.state.set("pressureGradient", -value_);
    }
}

} // namespace mhd
} // namespace Foam
