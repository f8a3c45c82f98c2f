// SPDX-License-Identifier: GPL-3.0-or-later
// The face and edge shape functions of a trilinear hexahedron, after Matsumoto
// and Tanahashi, and their mass matrices.
//
// Local coordinates (xi, eta, zeta) run from -1 to 1. Faces 0 to 5 lie at
// xi = -1, 1, eta = -1, 1 and zeta = -1, 1, with outward normals. Edges 0 to 3
// run along xi, 4 to 7 along eta and 8 to 11 along zeta, in the paper's order.
// A face function has unit flux through its own face and none through others;
// an edge function has unit circulation along its own edge and none on others.

#ifndef vectorFEMHD_hexShapeFunctions_H
#define vectorFEMHD_hexShapeFunctions_H

#include "localMatrix.H"
#include "FixedList.H"
#include "point.H"
#include "tensor.H"

namespace Foam
{
namespace mhd
{

class hexShapeFunctions
{
public:
    //- Corners in the order of a blockMesh hex
    explicit hexShapeFunctions(const FixedList<point, 8>& corners)
        : corners_(corners)
    {
    }

    //- Local coordinates of a corner, and of the middle of a face or an edge
    static vector corner(label corneri);
    static vector faceMiddle(label facei);
    static vector edgeMiddle(label edgei);

    //- The local direction of an edge
    static direction edgeAxis(const label edgei) { return edgei / 4; }

    point position(const vector& local) const;

    //- Rows are the derivatives of position along xi, eta and zeta
    tensor jacobian(const vector& local) const;

    vector faceFunction(label facei, const vector& local) const;
    vector edgeFunction(label edgei, const vector& local) const;

    //- Integrals of the products of two functions. Lumping integrates at the
    //  corners and keeps the diagonal.
    localMatrix faceMatrix(bool lumped) const;
    localMatrix edgeMatrix(bool lumped) const;

private:
    using shapeFunction =
        vector (hexShapeFunctions::*)(label, const vector&) const;

    localMatrix
    massMatrix(shapeFunction function, label size, bool lumped) const;

    FixedList<point, 8> corners_;
};

} // namespace mhd
} // namespace Foam

#endif
