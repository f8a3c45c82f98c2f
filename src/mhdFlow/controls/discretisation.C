// SPDX-License-Identifier: GPL-3.0-or-later

#include "discretisation.H"
#include "dictionaryInput.H"
#include "foamCompat.H"
#include "fvcGrad.H"
#include "OStringStream.H"
#include "surfaceFields.H"
#include "volFields.H"

namespace Foam
{
namespace mhd
{

scalar largestNonOrthogonality(const fvMesh& mesh)
{
    // The correction vector's length is the tangent of the angle.
    return 180 / M_PI
           * Foam::atan(
               max(gMax(mag(mesh.nonOrthCorrectionVectors().primitiveField())),
                   0.0));
}

discretisation::discretisation(const fvMesh& mesh)
    : mesh_(mesh),
      orthogonal_(largestNonOrthogonality(mesh) < 1e-6)
{
}

std::string discretisation::find(
    const word& group, const wordList& terms,
    const std::string& byDefault) const
{
    const dictionary& schemes = optionalDict(compat::schemes(mesh_), group);
    wordList keywords(terms);
    keywords.append("default");
    for (const word& keyword : keywords)
    {
        if (schemes.found(keyword))
        {
            OStringStream text;
            const tokenList& tokens = schemes.lookup(keyword);
            for (const token& item : tokens)
            {
                text << item << ' ';
            }
            return text.str() == "none " ? byDefault : std::string(text.str());
        }
    }
    return byDefault;
}

std::string discretisation::laplacianText(const wordList& terms) const
{
    std::string text =
        find("laplacianSchemes", terms, "Gauss linear corrected");
    const size_t at = std::min(text.find(" corrected"), text.find(" limited "));
    return orthogonal_ && at != std::string::npos
               ? text.substr(0, at) + " uncorrected"
               : text;
}

bool discretisation::isUncorrected(const wordList& terms) const
{
    const std::string text = laplacianText(terms);
    return text.find(" uncorrected") != std::string::npos
           || (orthogonal_ && text.find(" orthogonal") != std::string::npos);
}

vectorField discretisation::gradient(const volScalarField& field) const
{
    if (find("gradSchemes", {word("grad(" + field.name() + ")")}, "")
        != "Gauss linear ")
    {
        return fvc::grad(field)().primitiveField();
    }

    // The same as OpenFOAM's, with no face field and no patch values.
    const labelUList& start = mesh_.lduAddr().ownerStartAddr();
    const labelUList& neighbour = mesh_.neighbour();
    const scalarField& weights = mesh_.weights().primitiveField();
    const vectorField& areas = mesh_.faceAreas();
    const scalarField& volumes = mesh_.cellVolumes();
    vectorField result(field.size(), Zero);
    for (const fvPatchScalarField& values : field.boundaryField())
    {
        const fvPatch& patch = values.patch();
        const labelUList& cells = patch.faceCells();
        scalarField onFaces(values);
        if (values.coupled())
        {
            onFaces = patch.weights() * values.patchInternalField()
                      + (1 - patch.weights()) * values.patchNeighbourField();
        }
        const label first = patch.start();
        forAll(onFaces, i)
        {
            result[cells[i]] += onFaces[i] * areas[first + i];
        }
    }
    forAll(result, celli)
    {
        vector sum = result[celli];
        for (label facei = start[celli]; facei < start[celli + 1]; ++facei)
        {
            const scalar far = field[neighbour[facei]];
            const vector push =
                (far + weights[facei] * (field[celli] - far)) * areas[facei];
            sum += push;
            result[neighbour[facei]] -= push;
        }
        result[celli] = (1 / volumes[celli]) * sum;
    }
    return result;
}

tmp<surfaceScalarField> discretisation::diffusivity(
    const volScalarField& cells, const wordList& terms) const
{
    IStringStream text(laplacianText(terms));
    const word gauss(text);
    return surfaceInterpolationScheme<scalar>::New(mesh_, text)().interpolate(
        cells);
}

} // namespace mhd
} // namespace Foam
