// SPDX-License-Identifier: GPL-3.0-or-later
// The compressed matrix against its own entries, in every row. The kernel has
// what troubles cross approximation: the zeros between coplanar points, and the
// rough error of a quadrature, which gives a far block a high rank.

#include "hierarchicalMatrix.H"
#include "vectorField.H"

#include <gtest/gtest.h>

#include <random>

namespace Foam
{
namespace mhd
{

namespace
{

const scalar tolerance = 1e-4;

//- Points on the six sides of two boxes, crowded towards the edges. The boxes
//  stand on one plane.
struct twoBoxes
{
    twoBoxes(const label n, const unsigned seed) : points(n), normals(n, Zero)
    {
        std::mt19937 engine(seed);
        std::uniform_real_distribution<scalar> share;
        const vector size(1, 0.05 + share(engine), 0.05 + 5 * share(engine));
        forAll(points, i)
        {
            for (direction d = 0; d < 3; ++d)
            {
                points[i][d] = size[d] * sqr(std::sin(M_PI_2 * share(engine)));
            }
            const auto across = direction(i % 3);
            const label high = i / 3 % 2;
            points[i][across] = high * size[across];
            normals[i][across] = 2 * high - 1;
            if (i % 5 == 0)
            {
                points[i] = 0.3 * points[i] + vector(1.2, 0, 0);
            }
        }
    }

    hierarchicalMatrix::extents extents() const
    {
        hierarchicalMatrix::extents spans{3, {}, {}};
        for (const vector& p : points)
        {
            spans.coordinates.insert(
                spans.coordinates.end(), {p.x(), p.y(), p.z()});
            spans.ends.push_back(unsigned(spans.ends.size()) + 1);
        }
        return spans;
    }

    vectorField points;
    vectorField normals;
};

scalar rough(const label i)
{
    return std::sin(sqr(scalar(i + 1)));
}

//- The worst row of a product with a rough vector, over that row's norm
scalar worstRow(const label n, const unsigned seed, const scalar noise)
{
    const twoBoxes shape(n, seed);
    const auto dipole = [&](const label i, const label j)
    {
        const vector apart = shape.points[i] - shape.points[j];
        const scalar distance = mag(apart) + 0.05;
        return (apart & shape.normals[j]) / pow3(distance)
               * (1 + (distance < 0.6) * noise * rough(i * n + j));
    };
    scalarField x(n);
    forAll(x, i)
    {
        x[i] = rough(i);
    }
    const scalarField image(hierarchicalMatrix(
                                shape.extents(), dipole,
                                hierarchicalMatrix::form::general, tolerance)
                                .times(x));
    scalar worst = 0;
    forAll(x, i)
    {
        scalar sum = 0;
        scalar squares = 0;
        forAll(x, j)
        {
            const scalar entry = dipole(i, j);
            sum += entry * x[j];
            squares += sqr(entry);
        }
        worst = max(worst, mag(image[i] - sum) / std::sqrt(squares));
    }
    return worst;
}

} // namespace

TEST(hierarchicalMatrix, keepsEveryRowOfASmoothKernel)
{
    for (unsigned seed = 0; seed < 6; ++seed)
    {
        EXPECT_LT(worstRow(2000, seed, 0), 5 * tolerance) << seed;
    }
}

TEST(hierarchicalMatrix, keepsEveryRowOfARoughKernel)
{
    for (unsigned seed = 0; seed < 6; ++seed)
    {
        EXPECT_LT(worstRow(1700, seed, 10 * tolerance), 10 * tolerance) << seed;
    }
}

} // namespace mhd
} // namespace Foam
