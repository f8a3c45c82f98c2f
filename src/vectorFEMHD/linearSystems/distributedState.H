// SPDX-License-Identifier: GPL-3.0-or-later
// The PETSc objects behind a distributedMatrix.

#ifndef vectorFEMHD_distributedState_H
#define vectorFEMHD_distributedState_H

#include "distributedMatrix.H"
#include "petscMatrix.H"

namespace Foam
{
namespace mhd
{

struct distributedMatrix::state
{
    scalarField product(const bool transposed, const scalar* x)
    {
        const petscScope scope;
        if (!byColumn)
        {
            PetscInt nRows = 0;
            PetscInt nColumns = 0;
            check(MatGetLocalSize(matrix, &nRows, &nColumns));
            check(VecCreateMPIWithArray(
                PETSC_COMM_WORLD, 1, nRows, PETSC_DECIDE, nullptr,
                byRow.reset()));
            check(VecCreateMPIWithArray(
                PETSC_COMM_WORLD, 1, nColumns, PETSC_DECIDE, nullptr,
                byColumn.reset()));
        }
        Vec from = transposed ? byRow : byColumn;
        Vec to = transposed ? byColumn : byRow;
        PetscInt size = 0;
        check(VecGetLocalSize(to, &size));
        scalarField result(size);
        check(VecPlaceArray(from, x));
        check(VecPlaceArray(to, result.data()));
        check((transposed ? MatMultTranspose : MatMult)(matrix, from, to));
        check(VecResetArray(from));
        check(VecResetArray(to));
        return result;
    }

    void multiply(
        const bool transposed, const scalar factor, const scalar* x,
        scalar* sum)
    {
        const scalarField values(product(transposed, x));
        forAll(values, i)
        {
            sum[i] += factor * values[i];
        }
    }

    petscMatrix matrix;

    //- With no values of their own
    petscVector byRow;
    petscVector byColumn;
};

} // namespace mhd
} // namespace Foam

#endif
