// SPDX-License-Identifier: GPL-3.0-or-later

#include "patchInput.H"
#include "patchRoles.H"
#include "inletOutletFvPatchFields.H"
#include "Time.H"

namespace Foam
{
namespace mhd
{

bool isInlet(const fvPatchVectorField& U)
{
    return U.fixesValue() && !U.assignable() && !isWall(U)
           && gMax(scalarField(U & U.patch().Sf())) <= 0;
}

std::vector<scalar> sampleTimes(const Time& time)
{
    const scalar step = time.deltaTValue();
    const scalar rest =
        max(min(time.endTime().value() - time.value(), 1e6 * step), scalar(0));
    return {
        time.value(), time.value() + min(step, rest),
        time.value() + 0.382 * rest, time.value() + rest};
}

vectorField setValues(const fvPatchVectorField& field)
{
    return isA<inletOutletFvPatchVectorField>(field)
               ? refCast<const inletOutletFvPatchVectorField>(field).refValue()
               : static_cast<const vectorField&>(field);
}

vectorField setValues(const fvPatchVectorField& field, const scalar time)
{
    if (isA<inletOutletFvPatchVectorField>(field))
    {
        return setValues(field);
    }

    // A patch field asks the clock, so a copy is evaluated with that moved.
    scalar& clock = const_cast<Time&>(field.db().time()).value();
    const scalar now = clock;
    tmp<fvPatchVectorField> copy(field.clone(field.internalField()));
    clock = time;
    copy.ref().evaluate();
    clock = now;
    return setValues(copy());
}

std::vector<scalar> distinctValues(const UList<scalar>& values)
{
    std::vector<scalar> found;
    for (scalar bound = VGREAT;; found.push_back(bound))
    {
        scalar next = -1;
        for (const scalar value : values)
        {
            next = value < bound ? max(next, value) : next;
        }
        bound = returnReduce(next, maxOp<scalar>());
        if (bound < 0)
        {
            return found;
        }
    }
}

} // namespace mhd
} // namespace Foam
