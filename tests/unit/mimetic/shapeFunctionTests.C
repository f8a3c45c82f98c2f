// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's equations 3, 4 and 6, on random warped hexahedra.

#include "hexShapeFunctions.H"

#include <gtest/gtest.h>
#include <random>

namespace Foam
{
namespace mhd
{

namespace
{

using hex = hexShapeFunctions;

hex randomHexahedron(const unsigned seed)
{
    std::mt19937 generator(seed);
    std::uniform_real_distribution<scalar> shift(-0.3, 0.3);
    FixedList<point, 8> corners;
    forAll(corners, i)
    {
        corners[i] =
            hex::corner(i)
            + vector{shift(generator), shift(generator), shift(generator)};
    }
    return hex(corners);
}

vector unitAxis(const label i)
{
    vector axis(Zero);
    axis[i % 3] = 1;
    return axis;
}

//- The derivative of position, which is exact as position is trilinear
vector tangent(const hex& cell, const vector& local, const label axis)
{
    return 0.5
           * (cell.position(local + unitAxis(axis))
              - cell.position(local - unitAxis(axis)));
}

const scalar gaussPoints[2] = {-0.5773502691896258, 0.5773502691896258};

} // namespace

TEST(shapeFunctions, faceFunctionHasFluxThroughItsOwnFaceOnly)
{
    for (unsigned seed = 0; seed < 20; ++seed)
    {
        const hex cell = randomHexahedron(seed);
        for (label pair = 0; pair < 36; ++pair)
        {
            const label a = pair / 6;
            const label b = pair % 6;
            scalar flux = 0;
            for (const scalar s : gaussPoints)
            {
                for (const scalar t : gaussPoints)
                {
                    const vector at = hex::faceMiddle(b)
                                      + s * unitAxis(b / 2 + 1)
                                      + t * unitAxis(b / 2 + 2);
                    flux += (b % 2 ? 1 : -1) * cell.faceFunction(a, at)
                            & (tangent(cell, at, b / 2 + 1)
                               ^ tangent(cell, at, b / 2 + 2));
                }
            }
            EXPECT_NEAR(flux, a == b, 1e-13) << a << ' ' << b;
        }
    }
}

TEST(shapeFunctions, edgeFunctionHasCirculationAlongItsOwnEdgeOnly)
{
    for (unsigned seed = 0; seed < 20; ++seed)
    {
        const hex cell = randomHexahedron(seed);
        for (label pair = 0; pair < 144; ++pair)
        {
            const label a = pair / 12;
            const label b = pair % 12;
            scalar circulation = 0;
            for (const scalar s : gaussPoints)
            {
                const vector at = hex::edgeMiddle(b) + s * unitAxis(b / 4);
                circulation +=
                    cell.edgeFunction(a, at) & tangent(cell, at, b / 4);
            }
            EXPECT_NEAR(circulation, a == b, 1e-13) << a << ' ' << b;
        }
    }
}

TEST(shapeFunctions, curlOfEdgeFunctionIsDifferenceOfFaceFunctions)
{
    // The paper's equation 6, with its numbers of the faces
    const label plus[12] = {3, 5, 4, 6, 5, 1, 6, 2, 1, 3, 2, 4};
    const label minus[12] = {5, 4, 6, 3, 1, 6, 2, 5, 3, 2, 4, 1};
    const vector at(0.3, -0.6, 0.2);
    for (unsigned seed = 0; seed < 20; ++seed)
    {
        const hex cell = randomHexahedron(seed);
        const tensor toLocal = inv(tensor(
            tangent(cell, at, 0), tangent(cell, at, 1), tangent(cell, at, 2)));
        for (label a = 0; a < 12; ++a)
        {
            vector curl(Zero);
            for (label i = 0; i < 3; ++i)
            {
                const vector step = 1e-5 * (unitAxis(i) & toLocal);
                curl += unitAxis(i)
                        ^ (cell.edgeFunction(a, at + step)
                           - cell.edgeFunction(a, at - step))
                              / 2e-5;
            }
            const vector expected = cell.faceFunction(plus[a] - 1, at)
                                    - cell.faceFunction(minus[a] - 1, at);
            EXPECT_LT(mag(curl - expected), 1e-8) << a;
        }
    }
}

TEST(shapeFunctions, matricesOfACubeAreTheKnownOnes)
{
    FixedList<point, 8> corners;
    forAll(corners, i)
    {
        corners[i] = 0.5 * hex::corner(i);
    }
    const hex cube(corners);
    EXPECT_NEAR(cube.faceMatrix(false)(0, 0), 1.0 / 3, 1e-14);
    EXPECT_NEAR(cube.faceMatrix(false)(0, 1), -1.0 / 6, 1e-14);
    EXPECT_NEAR(cube.faceMatrix(true)(0, 0), 1.0 / 2, 1e-14);
    EXPECT_NEAR(cube.edgeMatrix(false)(0, 0), 1.0 / 9, 1e-14);
    EXPECT_NEAR(cube.edgeMatrix(false)(0, 1), 1.0 / 18, 1e-14);
    EXPECT_NEAR(cube.edgeMatrix(false)(0, 2), 1.0 / 36, 1e-14);
    EXPECT_NEAR(cube.edgeMatrix(true)(0, 0), 1.0 / 4, 1e-14);
}

} // namespace mhd
} // namespace Foam
