// SPDX-License-Identifier: GPL-3.0-or-later
// Grad, curl, div and reconstruction on random meshes.

#include "cellReconstruction.H"
#include "everyMesh.H"

namespace Foam
{
namespace mhd
{

TEST(operators, divOfCurlIsZero)
{
    onEveryMesh(
        [](randomMesh& mesh, cellKind)
        {
            const mimeticMesh space(mesh());
            const faceFlux flux =
                space.curl(edgeCirculation(mesh.numbers(space.edges().size())));
            EXPECT_GT(max(mag(flux)), 1);
            EXPECT_LT(max(mag(space.div(flux))), 1e-14);
        });
}

TEST(operators, curlOfGradIsZero)
{
    onEveryMesh(
        [](randomMesh& mesh, cellKind)
        {
            const mimeticMesh space(mesh());
            const edgeCirculation gradient =
                space.grad(pointValues(mesh.numbers(space.points().size())));
            EXPECT_GT(max(mag(gradient)), 1);
            EXPECT_LT(max(mag(space.curl(gradient))), 1e-14);
        });
}

TEST(operators, stokesTheoremHolds)
{
    onEveryMesh(
        [](randomMesh& mesh, cellKind)
        {
            const mimeticMesh space(mesh());
            const vector B = mesh.direction();
            const faceFlux flux = space.curl(space.circulation(
                [&B](const point& x) { return 0.5 * B ^ x; }));
            EXPECT_LT(max(mag(flux - (B & mesh().faceAreas()))), 1e-14);
        });
}

TEST(operators, reconstructionHoldsConstantFields)
{
    onEveryMesh(
        [](randomMesh& mesh, cellKind)
        {
            const mimeticMesh space(mesh());
            const vector value = mesh.direction();
            const auto constant = [&value](const point&) { return value; };
            EXPECT_LT(
                max(mag(
                    cellReconstruction::fromFaces(mesh())(space.flux(constant))
                    - value)),
                1e-12);
            EXPECT_LT(
                max(
                    mag(cellReconstruction::fromEdges(space)(
                            space.circulation(constant))
                        - value)),
                1e-12);
        });
}

} // namespace mhd
} // namespace Foam
