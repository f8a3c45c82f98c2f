// SPDX-License-Identifier: GPL-3.0-or-later
// A rank's part of Z' A Z, as its factors: the rows and columns of the rank's
// own unknowns, and of those that they are coupled to. The product would take
// twice the memory, so its users make each row when they need it.

#ifndef vectorFEMHD_overlappingSystem_H
#define vectorFEMHD_overlappingSystem_H

#include "distributedMatrix.H"

namespace Foam
{
namespace mhd
{

struct overlappingSystem
{
    //- The first matrix is freed
    overlappingSystem(distributedMatrix whole, const distributedMatrix& basis);

    //- Values of the own unknowns, followed by those of the overlap
    scalarField extended(scalarField values) const;

    //- Both in the rank's own rows
    scalarField diagonal() const;
    scalarField times(const scalarField& x) const;

    //- The global numbers of the overlap, rising
    labelList ghosts;

    sharedNumbering slots;
    sparseMatrix A;
    sparseMatrix Z;
    sparseMatrix transposedZ;
};

//- Call a function with the column and the value of each entry of a row
template<class Function>
void forRow(const sparseMatrix& matrix, const label row, const Function& visit)
{
    for (label i = matrix.start(row), end = matrix.start(row + 1); i < end; ++i)
    {
        visit(matrix.column(i), matrix.value(i));
    }
}

//- A row with its zeros
inline scalarField wholeRow(const sparseMatrix& matrix, const label row)
{
    scalarField values(matrix.nColumns(), 0.0);
    forRow(matrix, row, [&](const label i, const scalar h) { values[i] = h; });
    return values;
}

} // namespace mhd
} // namespace Foam

#endif
