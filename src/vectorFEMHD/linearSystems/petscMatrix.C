// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscMatrix.H"

namespace Foam
{
namespace mhd
{

void assemble(
    const sparseMatrix& local, const ghostExchange& rows,
    const sharedNumbering& columns, const bool fillDiagonal,
    petscMatrix& result)
{
    const sharedNumbering& slots = rows.numbering();

    // Upper bounds: an entry of a ghost row may land in either block.
    scalarField nNear(slots.size(), 0.0);
    scalarField nFar(slots.size(), 0.0);
    for (label row = 0; row < slots.size(); ++row)
    {
        const bool ghost = row >= slots.nOwned();
        for (label i = local.start(row); i < local.start(row + 1); ++i)
        {
            const bool near = local.column(i) < columns.nOwned();
            nNear[row] += ghost || near;
            nFar[row] += ghost || !near;
        }
    }
    rows.sum(nNear);
    rows.sum(nFar);

    const label nFarColumns =
        returnReduce(columns.nOwned(), sumOp<label>()) - columns.nOwned();
    std::vector<PetscInt> near(slots.nOwned());
    std::vector<PetscInt> far(slots.nOwned());
    for (label row = 0; row < slots.nOwned(); ++row)
    {
        near[row] =
            min(label(nNear[row]) + label(fillDiagonal), columns.nOwned());
        far[row] = min(label(nFar[row]), nFarColumns);
    }

    check(MatCreateAIJ(
        PETSC_COMM_WORLD, slots.nOwned(), columns.nOwned(), PETSC_DETERMINE,
        PETSC_DETERMINE, 0, near.data(), 0, far.data(), result.reset()));

    std::vector<PetscInt> indices;
    std::vector<PetscScalar> values;
    for (label row = 0; row < slots.size(); ++row)
    {
        const PetscInt globalRow = slots.global(row);
        indices.clear();
        values.clear();
        for (label i = local.start(row); i < local.start(row + 1); ++i)
        {
            indices.push_back(columns.global(local.column(i)));
            values.push_back(local.value(i));
        }
        if (fillDiagonal && row < slots.nOwned())
        {
            indices.push_back(globalRow);
            values.push_back(nNear[row] + nFar[row] > 0 ? 0 : 1);
        }
        check(MatSetValues(
            result, 1, &globalRow, PetscInt(indices.size()), indices.data(),
            values.data(), ADD_VALUES));
    }
    check(MatAssemblyBegin(result, MAT_FINAL_ASSEMBLY));
    check(MatAssemblyEnd(result, MAT_FINAL_ASSEMBLY));

    // A matrix keeps the room that it was given, and a copy takes what it
    // needs.
    MatInfo info;
    check(MatGetInfo(result, MAT_GLOBAL_SUM, &info));
    if (info.nz_allocated > 1.25 * info.nz_used)
    {
        Mat tight = nullptr;
        check(MatDuplicate(result, MAT_COPY_VALUES, &tight));
        *result.reset() = tight;
    }
}

} // namespace mhd
} // namespace Foam
