// SPDX-License-Identifier: GPL-3.0-or-later

#include "mhdPatchFields.H"
#include "dictionaryInput.H"
#include "mhdDimensions.H"
#include "addToRunTimeSelectionTable.H"
#include "volFields.H"

namespace Foam
{

defineTemplateTypeNameAndDebugWithName(
    mhd::pseudoVacuumPatchField, mhd::pseudoVacuum::name(), 0);
defineTemplateTypeNameAndDebugWithName(
    mhd::insulatingWallPatchField, mhd::insulatingWall::name(), 0);
defineTemplateTypeNameAndDebugWithName(
    mhd::perfectConductorPatchField, mhd::perfectConductor::name(), 0);
defineTemplateTypeNameAndDebugWithName(
    mhd::thinWallPatchField, mhd::thinWall::name(), 0);
defineTemplateTypeNameAndDebugWithName(
    mhd::electrodePatchField, mhd::electrode::name(), 0);

namespace mhd
{

addParameterPatchField(fvPatchVectorField, pseudoVacuumPatchField);
addParameterPatchField(fvPatchVectorField, insulatingWallPatchField);
addParameterPatchField(fvPatchVectorField, perfectConductorPatchField);
addParameterPatchField(fvPatchScalarField, thinWallPatchField);
addParameterPatchField(fvPatchScalarField, electrodePatchField);

void pseudoVacuum::check(const dictionary& dict)
{
    checkKeywords(dict, {"type", "value"});
}

void perfectConductor::check(const dictionary& dict)
{
    checkKeywords(dict, {"type", "value"});
}

void thinWall::check(const dictionary& dict)
{
    checkKeywords(dict, {"type", "value", "conductance"});
    conductance(dict);
}

scalar thinWall::conductance(const dictionary& dict)
{
    return readNumber(
        dict, "conductance", dimensionsOf::conductance, bound::notNegative);
}

void electrode::check(const dictionary& dict)
{
    checkKeywords(dict, {"type", "value", "current", "currentCoeffs"});
    current(dict, 0);
}

scalar electrode::current(const dictionary& dict, const scalar time)
{
    return isFunction(dict, "current")
               ? compat::timeFunction("current", dict)->value(time)
               : readNumber(dict, "current", dimensionsOf::current);
}

} // namespace mhd
} // namespace Foam
