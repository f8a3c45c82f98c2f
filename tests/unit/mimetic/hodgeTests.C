// SPDX-License-Identifier: GPL-3.0-or-later
// The Hodge matrices of random cells.

#include "everyMesh.H"
#include "hodgeMatrices.H"
#include "polyhedralHodge.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- Gaussian elimination meets only positive pivots in a definite matrix.
void expectSymmetricPositiveDefinite(localMatrix matrix)
{
    const localMatrix original(matrix);
    forAll(matrix, k)
    {
        ASSERT_GT(matrix(k, k), 1e-6 * original(k, k));
        for (label i = k + 1; i < matrix.size(); ++i)
        {
            EXPECT_DOUBLE_EQ(original(i, k), original(k, i));
            for (label j = k + 1; j < matrix.size(); ++j)
            {
                matrix(i, j) -= matrix(i, k) * matrix(k, j) / matrix(k, k);
            }
        }
    }
}

void expectExactForConstants(
    const elementList& elements, const vector& field, const scalar volume)
{
    const localMatrix hodge = polyhedralHodge(elements);
    scalar energy = 0;
    forAll(hodge, i)
    {
        scalar dual = 0;
        forAll(hodge, j)
        {
            dual += hodge(i, j) * (elements[j].primal & field);
        }
        EXPECT_NEAR(dual, elements[i].dual & field, 1e-12);
        energy += dual * (elements[i].primal & field);
    }
    EXPECT_NEAR(energy, volume * magSqr(field), 1e-13);
}

} // namespace

TEST(hodge, cellMatricesAreSymmetricPositiveDefinite)
{
    onEveryMesh(
        [](randomMesh& mesh, cellKind)
        {
            const mimeticMesh space(mesh());
            for (label celli = 0; celli < mesh().nCells(); ++celli)
            {
                expectSymmetricPositiveDefinite(
                    polyhedralHodge(cellFaces(mesh(), celli)));
                expectSymmetricPositiveDefinite(
                    polyhedralHodge(cellEdges(space, celli)));
            }
        });
}

TEST(hodge, exactForConstantFieldsWhereFacesArePlanar)
{
    onEveryMesh(
        [](randomMesh& mesh, const cellKind kind)
        {
            const mimeticMesh space(mesh());
            for (label celli = 0;
                 kind != cellKind::hexahedra && celli < mesh().nCells();
                 ++celli)
            {
                const scalar volume = mesh().cellVolumes()[celli];
                expectExactForConstants(
                    cellFaces(mesh(), celli), mesh.direction(), volume);
                expectExactForConstants(
                    cellEdges(space, celli), mesh.direction(), volume);
            }
        });
}

TEST(hodge, diagonalOnOrthogonalCells)
{
    const randomMesh mesh(cellKind::hexahedra, 1, 3, 0);
    const mimeticMesh space(mesh());
    const scalarField one(mesh().nCells(), 1.0);
    for (const hodgeType type : {hodgeType::polyhedral, hodgeType::lumped})
    {
        const sparseMatrix faces = faceHodge(space, one, type);
        EXPECT_TRUE(faces.isDiagonal());
        EXPECT_TRUE(edgeHodge(space, one, type).isDiagonal());
        EXPECT_NEAR(faces.diagonal()[0], 3, 1e-12);
    }
}

TEST(hodge, paperMatricesIntegrateAConstantFieldOnBoxes)
{
    randomMesh mesh(cellKind::hexahedra, 1, 3, 0);
    const mimeticMesh space(mesh());
    const scalarField one(mesh().nCells(), 1.0);
    const vector value = mesh.direction();
    const auto constant = [&value](const point&) { return value; };
    const faceFlux b = space.flux(constant);
    const edgeCirculation e = space.circulation(constant);
    EXPECT_NEAR(
        sum(b * faceHodge(space, one, hodgeType::consistent)(b)), magSqr(value),
        1e-13);
    EXPECT_NEAR(
        sum(e * edgeHodge(space, one, hodgeType::consistent)(e)), magSqr(value),
        1e-13);
}

} // namespace mhd
} // namespace Foam
