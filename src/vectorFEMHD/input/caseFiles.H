// SPDX-License-Identifier: GPL-3.0-or-later
// Finding, reading and creating the dictionaries and fields of a case.

#ifndef vectorFEMHD_caseFiles_H
#define vectorFEMHD_caseFiles_H

#include "dictionaryInput.H"
#include "foamCompat.H"
#include "mhdDimensions.H"
#include "volFields.H"
#include "surfaceFields.H"

namespace Foam
{
namespace mhd
{

//- The file of that name in the current time's folder
IOobject timeFile(const fvMesh& mesh, const word& name, IOobject::readOption read = IOobject::NO_READ, IOobject::writeOption write = IOobject::NO_WRITE);

//- Whether every rank has that file in the current time's folder
bool hasField(const fvMesh& mesh, const word& name);

bool hasConstant(const fvMesh& mesh, const word& name);

//- A dictionary in constant/; an empty one if the file is absent
dictionary readConstant(const fvMesh& mesh, const word& name);

//- Stop unless a field just read has these dimensions and finite values
void checkField(const IOobject& file, const dimensionSet& given, const dimensionSet& expected, bool finite);

//- Stop unless the field's file exists. The purpose completes the message.
void requireField(const fvMesh& mesh, const word& name, const dimensionSet& dimensions, const std::string& purpose);

//- Stop if the field's file gives a condition to a patch that the mesh lacks
void checkPatchNames(const fvMesh& mesh, const word& name);

//- A field that the case must hold, and that is written with the results
template<class GeoField>
tmp<GeoField> readField(const fvMesh& mesh, const word& name, const dimensionSet& dimensions, const std::string& purpose)
{
    requireField(mesh, name, dimensions, purpose);
    tmp<GeoField> field(new GeoField(timeFile(mesh, name, IOobject::MUST_READ, IOobject::AUTO_WRITE), mesh));
    checkField(field(), field().dimensions(), dimensions, std::isfinite(sum(mag(field().primitiveField()))));
    return field;
}

//- A field of zeros that is written with the results
template<class GeoField>
tmp<GeoField> newField(const fvMesh& mesh, const word& name, const dimensionSet& dimensions, const word& patchType = "calculated")
{
    using Type = typename GeoField::value_type;
    return tmp<GeoField>(new GeoField(timeFile(mesh, name, IOobject::NO_READ, IOobject::AUTO_WRITE), mesh, dimensioned<Type>(name, dimensions, Zero), patchType));
}

//- A field that is written with all its digits, whatever writePrecision is
template<class GeoField>
class fullPrecision : public GeoField
{
public:
    explicit fullPrecision(const tmp<GeoField>& field)
        : GeoField(release(field.ref()), field)
    {
    }

    bool writeData(Ostream& os) const override
    {
        os.precision(17);
        return GeoField::writeData(os);
    }

private:
    //- Free the field's name in the registry for this copy
    static IOobject release(GeoField& field)
    {
        field.checkOut();
        return timeFile(field.mesh(), field.name(), IOobject::NO_READ, IOobject::AUTO_WRITE);
    }
};

//- Values on all faces in the order of the polyMesh. Faces of empty patches
//  keep the values that are passed in.
template<class Type>
Field<Type> flatten(const GeometricField<Type, fvsPatchField, surfaceMesh>& field, Field<Type> values)
{
    std::copy(field.begin(), field.end(), values.begin());
    forAll(field.boundaryField(), patchi)
    {
        const Field<Type>& patchValues = field.boundaryField()[patchi];
        std::copy(patchValues.begin(), patchValues.end(), values.begin() + field.mesh().boundaryMesh()[patchi].start());
    }
    return values;
}

//- The same, with zero on empty patches
inline scalarField flatten(const surfaceScalarField& field)
{
    return flatten(field, scalarField(field.mesh().nFaces(), 0.0));
}

//- Set a face field from values on all faces of the polyMesh
template<class Type>
void assignFaces(GeometricField<Type, fvsPatchField, surfaceMesh>& field, const Field<Type>& values)
{
    const fvMesh& mesh = field.mesh();
    field.primitiveFieldRef() = SubList<Type>(values, mesh.nInternalFaces());
    auto& patches = field.boundaryFieldRef();
    forAll(patches, patchi)
    {
        Field<Type>& patchValues = patches[patchi];
        patchValues = SubList<Type>(values, patchValues.size(), mesh.boundaryMesh()[patchi].start());
    }
}

} // namespace mhd
} // namespace Foam

#endif
