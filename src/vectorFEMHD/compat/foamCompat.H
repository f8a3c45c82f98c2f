// SPDX-License-Identifier: GPL-3.0-or-later
// Every call whose spelling differs between openfoam.com and Foundation.

#ifndef vectorFEMHD_foamCompat_H
#define vectorFEMHD_foamCompat_H

#include "fvMesh.H"
#include "Time.H"
#include "Function1.H"
#include "fvPatchField.H"

#include <memory>

namespace Foam
{
namespace mhd
{

//- std::make_unique, which C++11 lacks
template<class Type, class... Arguments>
std::unique_ptr<Type> makeUnique(Arguments&&... arguments)
{
    return std::unique_ptr<Type>(
        new Type(std::forward<Arguments>(arguments)...));
}

namespace compat
{

//- Name of the current time's folder
word timeName(const Time& time);

//- Whether the file of an IOobject exists, whatever its class
bool exists(const IOobject& io);

//- The contents of a rank's own file, whatever its class
dictionary readAsDictionary(const IOobject& io);

//- Index of the named cellZone, or -1
label findCellZone(const polyMesh& mesh, const word& name);

wordList cellZoneNames(const polyMesh& mesh);

//- The contents of system/fvSchemes and system/fvSolution
const dictionary& schemes(const fvMesh& mesh);
const dictionary& solution(const fvMesh& mesh);

//- The copy of fvSolution's 'solvers' that OpenFOAM's libraries consult
dictionary& solverControls(const fvMesh& mesh);

void setFluxRequired(const fvMesh& mesh, const word& fieldName);

//- A scalar function of time
autoPtr<Function1<scalar>>
timeFunction(const word& name, const dictionary& dict);

#ifdef OPENFOAM

using patchMapper = fvPatchFieldMapper;

template<class Type>
void writeEntry(Ostream& os, const word& keyword, const Field<Type>& values)
{
    values.writeEntry(keyword, os);
}

template<class Type>
Field<Type> readValues(
    const word& keyword, const dictionary& dict, const dimensionSet&,
    const label size)
{
    return Field<Type>(keyword, dict, size);
}

#else

using patchMapper = fieldMapper;

template<class Type>
void writeEntry(Ostream& os, const word& keyword, const Field<Type>& values)
{
    Foam::writeEntry(os, keyword, values);
}

template<class Type>
Field<Type> readValues(
    const word& keyword, const dictionary& dict, const dimensionSet& dimensions,
    const label size)
{
    return Field<Type>(keyword, dimensions, dict, size);
}

#endif

//- Mark a face field as a flux, which changes sign with its face
template<class FaceField>
void setOriented(FaceField& field)
{
#ifdef OPENFOAM
    field.setOriented();
#endif
}

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
