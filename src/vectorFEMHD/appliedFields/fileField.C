// SPDX-License-Identifier: GPL-3.0-or-later

// An applied field given cell by cell, in the file B0 of the start time.
//
//     type file;  name B0;

#include "appliedField.H"
#include "caseFiles.H"
#include "vectorPotential.H"
#include "addToRunTimeSelectionTable.H"
#include "linear.H"

namespace Foam
{
namespace mhd
{

class fileField : public appliedField
{
public:
    ClassName("file");

    fileField(const fvMesh& mesh, const dictionary& dict)
        : appliedField(mesh),
          field_(read(mesh, dict))
    {
    }

    vectorField
    fluxDensity(const pointField&, const labelUList& cells) const override
    {
        return vectorField(field_.primitiveField(), cells);
    }

    vectorField faceValues() const override
    {
        return flatten(
            linearInterpolate(field_)(),
            fluxDensity(mesh().faceCentres(), mesh().faceOwner()));
    }

    vectorField
    potential(const pointField& points, const labelUList& cells) const override
    {
        if (returnReduce(cellPotential_.empty(), andOp<bool>()))
        {
            cellPotential_ =
                vectorPotential(mesh(), faceValues() & mesh().faceAreas());
        }
        vectorField values(points.size());
        forAll(points, i)
        {
            values[i] =
                cellPotential_[cells[i]]
                + 0.5
                      * (field_[cells[i]]
                         ^ (points[i] - mesh().cellCentres()[cells[i]]));
        }
        return values;
    }

private:
    static const volVectorField&
    read(const fvMesh& mesh, const dictionary& dict)
    {
        checkKeywords(dict, {"name"});
        const word name = dict.lookupOrDefault<word>("name", "B0");

        // Other solvers leave the file in the first time's folder.
        const IOobject first(name, "0", mesh, IOobject::MUST_READ);
        if (!hasField(mesh, name)
            && returnReduce(compat::exists(first), andOp<bool>()))
        {
            return regIOobject::store(new volVectorField(first, mesh));
        }
        return readField<fullPrecision<volVectorField>>(
            mesh, name, dimensionsOf::fluxDensity, "it is the applied field");
    }

    const volVectorField& field_;
    mutable vectorField cellPotential_;
};

defineTypeNameAndDebug(fileField, 0);
addToRunTimeSelectionTable(appliedField, fileField, dictionary);

} // namespace mhd
} // namespace Foam
