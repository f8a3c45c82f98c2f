// SPDX-License-Identifier: GPL-3.0-or-later
// Applied fields against Biot and Savart, and Maxwell's equations.

#include "appliedFieldSum.H"
#include "everyMesh.H"

namespace Foam
{
namespace mhd
{

namespace
{

const char* const coilText = "type coil; centre (0.5 0.4 -1); axis (0 1 2); "
                             "radius 0.7; current 1e3; turns 5;";

std::string profileText()
{
    std::string rows;
    for (int i = -30; i <= 30; ++i)
    {
        rows += "(" + std::to_string(0.3 * i) + " "
                + std::to_string(0.5 - 0.5 * std::tanh(0.15 * i)) + ")";
    }
    return "type profile; axis (1 0 0); direction (0 1 0); magnitude 2; values "
           "("
           + rows + ");";
}

vector fieldAt(const appliedField& field, const point& x)
{
    return field.fluxDensity(pointField(1, x), labelList(1, 0))[0];
}

template<class Function>
tensor gradientOf(const Function& field, const point& x)
{
    const auto along = [&](const vector& step)
    { return (field(x + step) - field(x - step)) / 2e-5; };
    return {along({1e-5, 0, 0}), along({0, 1e-5, 0}), along({0, 0, 1e-5})};
}

vector curlOf(const tensor& g)
{
    return {g.yz() - g.zy(), g.zx() - g.xz(), g.xy() - g.yx()};
}

} // namespace

TEST(appliedFields, coilMatchesBiotSavart)
{
    randomMesh mesh(cellKind::hexahedra, 1);
    const autoPtr<appliedField> coil =
        appliedField::New(mesh(), parse(coilText));
    const vector first(0.7, 0, 0);
    const vector second = (vector(0, 1, 2) / Foam::sqrt(5.0)) ^ first;
    for (label i = 0; i < 20; ++i)
    {
        const point x = cmptMag(mesh.direction());
        vector expected(Zero);
        for (label k = 0; k < 400; ++k)
        {
            const scalar c = std::cos(M_PI * k / 200);
            const scalar s = std::sin(M_PI * k / 200);
            const vector r = x - point(0.5, 0.4, -1) - c * first - s * second;
            expected += 5e3 * 1e-7 * M_PI / 200 * ((c * second - s * first) ^ r)
                        / pow3(mag(r));
        }
        EXPECT_LT(mag(fieldAt(coil(), x) - expected), 1e-8 * mag(expected));
    }
}

TEST(appliedFields, haveNoDivergenceNorCurlAndMatchTheirPotentials)
{
    randomMesh mesh(cellKind::hexahedra, 2);
    for (const std::string& text :
         {std::string(coilText), profileText(),
          std::string("type uniform; value (1 2 3);")})
    {
        const autoPtr<appliedField> field =
            appliedField::New(mesh(), parse(text));
        const auto B = [&field](const point& x) { return fieldAt(field(), x); };
        const auto A = [&field](const point& x)
        { return field->potential(pointField(1, x), labelList(1, 0))[0]; };
        for (label i = 0; i < 20; ++i)
        {
            const point x = cmptMag(mesh.direction());
            const scalar limit = 1e-6 * mag(B(x));
            EXPECT_LT(mag(tr(gradientOf(B, x))), limit);
            EXPECT_LT(mag(curlOf(gradientOf(B, x))), limit);
            EXPECT_LT(mag(curlOf(gradientOf(A, x)) - B(x)), limit);
        }
    }
}

TEST(appliedFields, profileFollowsItsTable)
{
    const randomMesh mesh(cellKind::hexahedra, 3);
    const autoPtr<appliedField> field =
        appliedField::New(mesh(), parse(profileText()));
    for (const scalar x : {-12.0, -2.0, 0.1, 1.0, 12.0})
    {
        EXPECT_NEAR(
            fieldAt(field(), point(x, 0, 0)).y(), 1 - std::tanh(0.5 * x), 5e-3);
    }
}

TEST(appliedFields, sumsMultiplyTheirScales)
{
    const randomMesh mesh(cellKind::hexahedra, 4);
    const appliedFieldSum parts(
        mesh(),
        parse(
            "type sum; scale 2; fields { a { type uniform; value (1 0 0); } b "
            "{ type uniform; value (0 1 0); scale table ((0 0) (1 3)); } }"));
    vector total(Zero);
    forAll(parts, i)
    {
        total += parts.scale(i, 0.5) * fieldAt(parts.shape(i), point::zero);
    }
    EXPECT_LT(mag(total - vector(2, 3, 0)), 1e-14);
}

} // namespace mhd
} // namespace Foam
