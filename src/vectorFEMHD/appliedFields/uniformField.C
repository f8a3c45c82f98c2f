// SPDX-License-Identifier: GPL-3.0-or-later

// A uniform applied field.
//
//     type uniform;  value (0 1 0);

#include "appliedField.H"
#include "dictionaryInput.H"
#include "mhdDimensions.H"
#include "addToRunTimeSelectionTable.H"
#include "wedgePolyPatch.H"

namespace Foam
{
namespace mhd
{

class uniformField : public appliedField
{
public:
    ClassName("uniform");

    uniformField(const fvMesh& mesh, const dictionary& dict)
        : appliedField(mesh)
    {
        checkKeywords(dict, {"value", "origin"});
        value_ = readVector(dict, "value", dimensionsOf::fluxDensity);

        origin_ = mesh.bounds().midpoint();
        for (const polyPatch& patch : mesh.boundaryMesh())
        {
            origin_ = isA<wedgePolyPatch>(patch) ? point::zero : origin_;
        }
        if (dict.found("origin"))
        {
            origin_ = readVector(dict, "origin", dimensionsOf::length);
        }
    }

    vectorField
    fluxDensity(const pointField& points, const labelUList&) const override
    {
        return vectorField(points.size(), value_);
    }

    //- In the gauge that does not vary along the mesh's periodic directions
    vectorField
    potential(const pointField& points, const labelUList&) const override
    {
        const tensor periodic = faceImages(mesh()).periodicDirections();
        const tensor bounded = tensor::I - periodic;
        const label nPeriodic = std::lround(tr(periodic));
        if (nPeriodic > 1
            && mag((nPeriodic == 2 ? bounded : periodic) & value_)
                   > 1e-8 * mag(value_))
        {
            refuse(
                "The entry 'scale' of appliedField in constant/mhdProperties "
                "changes the flux through a plane that is periodic or uniform "
                "both ways, which no periodic electric field can do. Bound the "
                "mesh in one more direction, or remove the entry.");
        }
        const vector twist = nPeriodic == 0   ? value_
                             : nPeriodic == 1 ? periodic & value_
                                              : vector::zero;
        return vectorField(
            (value_ - 0.5 * twist) ^ (bounded & (points - origin_)));
    }

private:
    vector value_;

    //- Where the electric field of a changing flux is zero
    point origin_;
};

defineTypeNameAndDebug(uniformField, 0);
addToRunTimeSelectionTable(appliedField, uniformField, dictionary);

} // namespace mhd
} // namespace Foam
