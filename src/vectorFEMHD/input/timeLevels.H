// SPDX-License-Identifier: GPL-3.0-or-later
// The time scheme of a field, from ddtSchemes, as the weights of one step:
//
//     x = x0 + history (x0 - x00) + step dx/dt
//
// and x0 + extrapolation (x0 - x00) estimates x to the scheme's order.

#ifndef vectorFEMHD_timeLevels_H
#define vectorFEMHD_timeLevels_H

#include "fvMesh.H"

namespace Foam
{
namespace mhd
{

struct timeLevels
{
    timeLevels(const fvMesh& mesh, const word& fieldName);

    word scheme;
    bool steady = false;
    bool secondOrder = false;

    scalar step = 0;
    scalar history = 0;
    scalar extrapolation = 0;
};

} // namespace mhd
} // namespace Foam

#endif
