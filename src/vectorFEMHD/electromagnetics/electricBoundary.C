// SPDX-License-Identifier: GPL-3.0-or-later

#include "electricBoundary.H"
#include "fieldNames.H"
#include "mhdPatchFields.H"
#include "fixedValueFvPatchFields.H"

namespace Foam
{
namespace mhd
{

electricBoundary::electricBoundary(const fvMesh& mesh)
    : potential_(
        hasField(mesh, potentialName(mesh))
            ? readField<volScalarField>(
                mesh, potentialName(mesh), dimensionsOf::potential, "")
            : newField<volScalarField>(
                mesh, "PotE", dimensionsOf::potential, word("zeroGradient"))),
      kinds_(mesh.boundary().size(), kind::insulating)
{
    checkPatchNames(mesh, potential_.name());
    forAll(kinds_, patchi)
    {
        const fvPatchScalarField& field = potential_.boundaryField()[patchi];
        if (isA<thinWallPatchField>(field))
        {
            kinds_[patchi] = kind::thinWall;
        }
        else if (isA<electrodePatchField>(field))
        {
            kinds_[patchi] = kind::electrode;
        }
        else if (isA<fixedValueFvPatchScalarField>(field))
        {
            kinds_[patchi] = kind::fixedPotential;
        }
        else if (
            field.type() != "zeroGradient" && field.type() != "slip"
            && !isConstraint(field.type()))
        {
            refuse(
                "The patch '" + field.patch().name() + "' in "
                + potential_.instance() / potential_.name() + " has type "
                + field.type()
                + ". Use zeroGradient, fixedValue, thinWall or electrode.");
        }
    }
}

labelList electricBoundary::patches(const kind wanted) const
{
    labelList found;
    forAll(kinds_, patchi)
    {
        if (kinds_[patchi] == wanted)
        {
            found.append(patchi);
        }
    }
    return found;
}

scalar electricBoundary::conductance(const label patchi) const
{
    return thinWall::conductance(
        refCast<const thinWallPatchField>(potential_.boundaryField()[patchi])
            .parameters());
}

scalar electricBoundary::current(const label patchi) const
{
    return electrode::current(
        refCast<const electrodePatchField>(potential_.boundaryField()[patchi])
            .parameters(),
        potential_.time().value());
}

void electricBoundary::refuseCurrents(const labelList& electrodes) const
{
    std::string names;
    scalar sum = 0;
    for (const label patchi : electrodes)
    {
        names += " '" + potential_.mesh().boundary()[patchi].name() + "'";
        sum += current(patchi);
    }
    refuse(
        "The entries 'current' of the electrodes" + names + " in PotE sum to "
        + toText(sum)
        + " A, and no conductor joins them to a patch that could take it. Make "
          "the currents sum to zero, or make one patch fixedValue.");
}

} // namespace mhd
} // namespace Foam
