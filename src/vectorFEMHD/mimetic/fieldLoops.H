// SPDX-License-Identifier: GPL-3.0-or-later
// Loops over whole fields, in forms that the compiler can vectorise.

#ifndef vectorFEMHD_fieldLoops_H
#define vectorFEMHD_fieldLoops_H

#include "scalarField.H"

#include <algorithm>

namespace Foam
{
namespace mhd
{

//- Assignment as one block copy; OpenFOAM's may go item by item
inline void copyInto(scalarField& to, const scalarField& from)
{
    to.setSize(from.size());
    std::copy(from.begin(), from.end(), to.begin());
}

//- The scalar product of the first n values, on this rank
inline scalar
localDot(const scalarField& a, const scalarField& b, const label n)
{
    // Four running sums keep the additions from waiting for each other.
    scalar sums[4] = {0, 0, 0, 0};
    const label whole = n / 4 * 4;
    for (label i = 0; i < whole; i += 4)
    {
        for (label k = 0; k < 4; ++k)
        {
            sums[k] += a[i + k] * b[i + k];
        }
    }
    for (label i = whole; i < n; ++i)
    {
        sums[0] += a[i] * b[i];
    }
    return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

} // namespace mhd
} // namespace Foam

#endif
