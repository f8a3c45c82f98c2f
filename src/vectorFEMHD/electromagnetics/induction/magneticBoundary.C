// SPDX-License-Identifier: GPL-3.0-or-later

#include "magneticBoundary.H"
#include "mhdPatchFields.H"
#include "fixedValueFvPatchFields.H"
#include "wallPolyPatch.H"

namespace Foam
{
namespace mhd
{

List<bool> edgesOfFaces(
    const mimeticMesh& space, const ghostExchange& edges,
    const List<bool>& faces)
{
    scalarField marks(space.edges().size(), 0.0);
    forAll(faces, facei)
    {
        for (label i = 0;
             faces[facei] && i < space.mesh().faces()[facei].size(); ++i)
        {
            marks[space.edgeOf(facei, i).slot] = 1;
        }
    }
    edges.maximum(marks);

    List<bool> marked(marks.size());
    forAll(marks, slot)
    {
        marked[slot] = marks[slot] > 0;
    }
    return marked;
}

magneticBoundary::magneticBoundary(
    const mimeticMesh& space, const ghostExchange& edges,
    const volVectorField& B, const vectorField& totalField,
    const volVectorField& U, const electricBoundary& electric)
    : space_(space),
      B_(B),
      kinds_(B.boundaryField().size())
{
    forAll(kinds_, patchi)
    {
        kinds_[patchi] = classify(patchi, totalField, U, electric);
    }
    conductorEdges_ = edgesOfFaces(space, edges, faces(kind::conductor));
}

bool magneticBoundary::isWall(const fvPatchVectorField& U)
{
    if (isA<wallPolyPatch>(U.patch().patch()) || U.type() == "noSlip"
        || U.type() == "slip")
    {
        return true;
    }
    return U.type() == "fixedValue"
           && gSum(mag(U & U.patch().Sf()))
                  <= 1e-6 * gSum(mag(U) * U.patch().magSf());
}

magneticBoundary::kind magneticBoundary::classify(
    const label patchi, const vectorField& totalField, const volVectorField& U,
    const electricBoundary& electric) const
{
    const fvPatchVectorField& field = B_.boundaryField()[patchi];
    const fvPatch& patch = field.patch();
    const word& type = field.type();
    if (patch.coupled() || type == "empty" || type == "wedge")
    {
        return kind::none;
    }
    if (isA<perfectConductorPatchField>(field)
        || electric[patchi] == electricBoundary::kind::electrode
        || electric[patchi] == electricBoundary::kind::fixedPotential)
    {
        return kind::conductor;
    }
    if (isA<pseudoVacuumPatchField>(field))
    {
        return kind::pseudoVacuum;
    }
    if (isA<fixedValueFvPatchVectorField>(field))
    {
        return kind::fixedField;
    }
    if (type == "zeroGradient" || type == "inletOutlet")
    {
        return isWall(U.boundaryField()[patchi]) ? kind::conductor
                                                 : kind::openEnd;
    }
    if (type == "symmetry" || type == "symmetryPlane" || type == "slip")
    {
        // A field either lies in a mirror plane or crosses it at right angles.
        const vectorField beside(totalField, patch.faceCells());
        const bool crosses =
            gSum(sqr(beside & patch.nf())) > 0.5 * gSum(magSqr(beside));
        return crosses ? kind::pseudoVacuum : kind::conductor;
    }
    refuse(
        "The patch '" + patch.name() + "' in " + B_.instance() + "/B has type "
        + type
        + ". Use fixedValue, zeroGradient, pseudoVacuum or perfectConductor.");
}

List<bool> magneticBoundary::faces(const kind wanted) const
{
    List<bool> marked(space_.mesh().nFaces(), false);
    for (const polyPatch& patch : space_.mesh().boundaryMesh())
    {
        std::fill_n(
            marked.begin() + patch.start(), patch.size(),
            kinds_[patch.index()] == wanted);
    }
    return marked;
}

bool magneticBoundary::has(const kind wanted) const
{
    bool found = false;
    forAll(kinds_, patchi)
    {
        found =
            found
            || (kinds_[patchi] == wanted && B_.boundaryField()[patchi].size());
    }
    return returnReduce(found, orOp<bool>());
}

vector magneticBoundary::meanFixedField() const
{
    vector integral(Zero);
    scalar area = 0;
    forAll(kinds_, patchi)
    {
        if (kinds_[patchi] == kind::fixedField)
        {
            const fvPatchVectorField& field = B_.boundaryField()[patchi];
            integral += sum(field * field.patch().magSf());
            area += sum(field.patch().magSf());
        }
    }
    return returnReduce(integral, sumOp<vector>())
           / returnReduce(area, sumOp<scalar>());
}

bool magneticBoundary::drawsMagnet(const vector& uniformField) const
{
    scalar departure = 0;
    scalar largest = 0;
    forAll(kinds_, patchi)
    {
        const fvPatchVectorField& field = B_.boundaryField()[patchi];
        if (kinds_[patchi] == kind::fixedField && field.size())
        {
            departure =
                max(departure,
                    max(mag((field - uniformField) & field.patch().nf())));
            largest = max(largest, max(mag(field)));
        }
    }
    return returnReduce(departure, maxOp<scalar>())
           > 1e-3 * returnReduce(largest, maxOp<scalar>());
}

scalarField magneticBoundary::fixedFlux(const vector& uniformField) const
{
    scalarField flux(space_.mesh().nFaces(), 0.0);
    for (const fvPatchVectorField& field : B_.boundaryField())
    {
        const fvPatch& patch = field.patch();
        for (label i = 0;
             kinds_[patch.index()] == kind::fixedField && i < patch.size(); ++i)
        {
            flux[patch.start() + i] = (field[i] - uniformField) & patch.Sf()[i];
        }
    }
    return flux;
}

scalarField magneticBoundary::circulation(
    const vector& uniformField, const vectorField& reach) const
{
    const polyMesh& mesh = space_.mesh();
    scalarField result(space_.edges().size(), 0.0);
    for (const fvPatchVectorField& field : B_.boundaryField())
    {
        const kind type = kinds_[field.patch().index()];
        if (type != kind::fixedField && type != kind::pseudoVacuum)
        {
            continue;
        }
        forAll(field, i)
        {
            const label facei = field.patch().start() + i;
            const face& corners = mesh.faces()[facei];
            const vector normal =
                mesh.faceAreas()[facei] / mag(mesh.faceAreas()[facei]);
            const vector B =
                (type == kind::fixedField ? field[i] : vector::zero)
                - uniformField;
            forAll(corners, j)
            {
                const mimeticMesh::faceEdge side = space_.edgeOf(facei, j);
                vector path = corners.faceEdge(j).centre(mesh.points())
                              - mesh.faceCentres()[facei];
                if (reach.size())
                {
                    path +=
                        reach[side.slot] - normal * (normal & reach[side.slot]);
                }
                result[side.slot] += side.sign * (B & path);
            }
        }
    }
    return result;
}

} // namespace mhd
} // namespace Foam
