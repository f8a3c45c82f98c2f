// SPDX-License-Identifier: GPL-3.0-or-later
// The fields of the discrete de Rham complex. Each space has a type of its own,
// so that a flux cannot be taken for a circulation.
//
//     pointValues --grad--> edgeCirculation --curl--> faceFlux --div--> cells

#ifndef vectorFEMHD_cochains_H
#define vectorFEMHD_cochains_H

#include "scalarField.H"

namespace Foam
{
namespace mhd
{

template<class Space>
class cochain : public scalarField
{
public:
    cochain() = default;

    //- A field of zeros
    explicit cochain(const label size) : scalarField(size, 0.0) {}

    explicit cochain(scalarField values) { transfer(values); }

    explicit cochain(const tmp<scalarField>& values) : scalarField(values) {}
};

//- Values at the points of a mimeticMesh
using pointValues = cochain<struct pointSpace>;

//- Line integrals along the edges of a mimeticMesh; V for the electric field
using edgeCirculation = cochain<struct edgeSpace>;

//- Surface integrals out of the owner cell, on every face of the polyMesh,
//  empty ones included; Wb for the magnetic field
using faceFlux = cochain<struct faceSpace>;

} // namespace mhd
} // namespace Foam

#endif
