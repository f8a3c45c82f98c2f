// SPDX-License-Identifier: GPL-3.0-or-later

#include "hexShapeFunctions.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- Factors 1 + xi_a xi of a trilinear function that peaks at a
vector linearFactors(const vector& peak, const vector& local)
{
    return vector::one + cmptMultiply(peak, local);
}

vector row(const tensor& t, const direction i)
{
    return vector(t[3 * i], t[3 * i + 1], t[3 * i + 2]);
}

} // namespace

vector hexShapeFunctions::corner(const label corneri)
{
    const label round = corneri % 4;
    return vector(
        round == 1 || round == 2 ? 1 : -1, round >= 2 ? 1 : -1,
        corneri >= 4 ? 1 : -1);
}

vector hexShapeFunctions::faceMiddle(const label facei)
{
    vector middle(Zero);
    middle[facei / 2] = facei % 2 ? 1 : -1;
    return middle;
}

vector hexShapeFunctions::edgeMiddle(const label edgei)
{
    const direction axis = edgeAxis(edgei);
    const vector round = corner(edgei % 4);
    vector middle(Zero);
    middle[(axis + 1) % 3] = round.x();
    middle[(axis + 2) % 3] = round.y();
    return middle;
}

point hexShapeFunctions::position(const vector& local) const
{
    point result(Zero);
    forAll(corners_, a)
    {
        result +=
            cmptProduct(linearFactors(corner(a), local)) / 8 * corners_[a];
    }
    return result;
}

tensor hexShapeFunctions::jacobian(const vector& local) const
{
    tensor result(Zero);
    forAll(corners_, a)
    {
        const vector f = linearFactors(corner(a), local);
        const vector others(f.y() * f.z(), f.z() * f.x(), f.x() * f.y());
        const vector slope = cmptMultiply(corner(a), others) / 8;
        result += slope * (corners_[a] - corners_[0]);
    }
    return result;
}

vector
hexShapeFunctions::faceFunction(const label facei, const vector& local) const
{
    // grad(eta) x grad(zeta) is the tangent along xi over the determinant.
    const tensor J = jacobian(local);
    const direction axis = facei / 2;
    const scalar side = faceMiddle(facei)[axis];
    return side * (1 + side * local[axis]) / 8 * row(J, axis) / det(J);
}

vector
hexShapeFunctions::edgeFunction(const label edgei, const vector& local) const
{
    const tensor J = jacobian(local);
    const direction axis = edgeAxis(edgei);
    const vector gradient =
        (row(J, (axis + 1) % 3) ^ row(J, (axis + 2) % 3)) / det(J);
    return cmptProduct(linearFactors(edgeMiddle(edgei), local)) / 8 * gradient;
}

localMatrix hexShapeFunctions::massMatrix(
    const shapeFunction function, const label size, const bool lumped) const
{
    localMatrix matrix(size);
    std::vector<vector> values(size);
    forAll(corners_, q)
    {
        const vector local = corner(q) / (lumped ? 1 : Foam::sqrt(3.0));
        const scalar weight = mag(det(jacobian(local)));
        for (label i = 0; i < size; ++i)
        {
            values[i] = (this->*function)(i, local);
        }
        for (label i = 0; i < size; ++i)
        {
            for (label j = 0; j < size; ++j)
            {
                matrix(i, j) +=
                    lumped && i != j ? 0 : weight * (values[i] & values[j]);
            }
        }
    }
    return matrix;
}

localMatrix hexShapeFunctions::faceMatrix(const bool lumped) const
{
    return massMatrix(&hexShapeFunctions::faceFunction, 6, lumped);
}

localMatrix hexShapeFunctions::edgeMatrix(const bool lumped) const
{
    return massMatrix(&hexShapeFunctions::edgeFunction, 12, lumped);
}

} // namespace mhd
} // namespace Foam
