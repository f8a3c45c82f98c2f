// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's operators write their result over a temporary operand. With the
// wrong compiler options that spoils those that mix components.

#include "primitiveFields.H"

#include <gtest/gtest.h>

namespace Foam
{

TEST(temporaries, areOverwrittenSafely)
{
    tensorField tensors(37);
    vectorField vectors(tensors.size());
    forAll(tensors, i)
    {
        tensors[i] = (i + 1) * tensor(1, 2, 3, 4, 5, 6, 7, 8, 10);
        vectors[i] = vector(i, 2 - i, 3 + i * i);
    }
    const vectorField others(tensors & vectors);

    const tensorField transposed(tensors.T());
    tensorField inPlace(tensors);
    T(inPlace, inPlace);
    const vectorField turned(tensors & (1.0 * vectors));
    const vectorField crossed((1.0 * vectors) ^ others);
    forAll(tensors, i)
    {
        EXPECT_TRUE(inPlace[i] == transposed[i]) << i;
        EXPECT_TRUE(turned[i] == others[i]) << i;
        EXPECT_TRUE(crossed[i] == (vectors[i] ^ others[i])) << i;
    }
}

} // namespace Foam
