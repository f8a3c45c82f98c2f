// SPDX-License-Identifier: GPL-3.0-or-later

// An applied field given cell by cell, in the file B0 of the start time.
//
//     type file;  name B0;

#include "appliedField.H"
#include "caseFiles.H"
#include "meshSymmetry.H"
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
        const vectorField beside(
            fluxDensity(mesh().faceCentres(), mesh().faceOwner()));
        vectorField values(flatten(linearInterpolate(field_)(), beside));

        // OpenFOAM mirrors a vector, so it drops a field that crosses the
        // plane.
        for (const polyPatch& patch : mesh().boundaryMesh())
        {
            if (isMirror(patch))
            {
                const vectorField inside(patch.patchSlice(beside));
                const vectorField n(patch.faceAreas() / mag(patch.faceAreas()));
                if (gSum(sqr(inside & n)) > 0.5 * gSum(magSqr(inside)))
                {
                    std::copy(
                        inside.begin(), inside.end(),
                        values.begin() + patch.start());
                }
            }
        }
        return values;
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
