// SPDX-License-Identifier: GPL-3.0-or-later

#include "finiteFields.H"
#include "caseFiles.H"

namespace Foam
{
namespace mhd
{

namespace
{

template<class Type>
bool isFinite(const Field<Type>& values)
{
    const auto* first = reinterpret_cast<const scalar*>(values.cdata());
    return std::all_of(
        first, first + size_t(values.size()) * pTraits<Type>::nComponents,
        [](const scalar value) { return std::isfinite(value); });
}

template<class GeoField>
bool isSpoiltAs(const regIOobject& object)
{
    const auto* field = dynamic_cast<const GeoField*>(&object);
    if (!field)
    {
        return false;
    }
    bool finite = isFinite(field->primitiveField());
    for (const auto& patch : field->boundaryField())
    {
        finite = finite && isFinite(patch);
    }
    return !returnReduce(finite, andOp<bool>());
}

template<class GeoField>
void checkEach(const fvMesh& mesh)
{
    for (const word& name : mesh.thisDb().sortedToc())
    {
        if (!mesh.foundObject<GeoField>(name))
        {
            continue;
        }
        const GeoField& field = mesh.lookupObject<GeoField>(name);

        // A function object may write the field that it has read and solves.
        const bool written = field.writeOpt() == IOobject::AUTO_WRITE
                             || field.readOpt() == IOobject::MUST_READ;
        if (written && isSpoiltAs<GeoField>(field))
        {
            refuseDivergence(mesh.time(), name);
        }
    }
}

} // namespace

void refuseDivergence(const Time& time, const std::string& what)
{
    refuse(
        "The run diverged at time " + compat::timeName(time) + ": " + what
        + " is out of all bounds. Nothing of this step is written, and earlier "
          "results are intact. Shorten 'deltaT' or lower 'maxCo' in "
          "system/controlDict.");
}

void checkResults(const fvMesh& mesh)
{
    checkEach<volScalarField>(mesh);
    checkEach<volVectorField>(mesh);
    checkEach<volSymmTensorField>(mesh);
    checkEach<surfaceScalarField>(mesh);
    checkEach<surfaceVectorField>(mesh);
}

bool isSpoilt(const regIOobject& object)
{
    return isSpoiltAs<volScalarField>(object)
           || isSpoiltAs<volVectorField>(object)
           || isSpoiltAs<volSymmTensorField>(object)
           || isSpoiltAs<surfaceScalarField>(object)
           || isSpoiltAs<surfaceVectorField>(object);
}

} // namespace mhd
} // namespace Foam
