// SPDX-License-Identifier: GPL-3.0-or-later

#include "distributedState.H"

#include <numeric>

namespace Foam
{
namespace mhd
{

distributedMatrix::distributedMatrix() : state_(new state) {}

distributedMatrix::distributedMatrix(
    sparseMatrix::entryList&& entries, const ghostExchange& rows,
    const sharedNumbering& columns)
    : distributedMatrix(
        sparseMatrix(
            rows.numbering().size(), columns.size(),
            sparseMatrix::entryList(std::move(entries))),
        rows, columns)
{
}

distributedMatrix::distributedMatrix(
    const sparseMatrix& share, const ghostExchange& rows,
    const sharedNumbering& columns)
    : distributedMatrix()
{
    const petscScope scope;
    assemble(share, rows, columns, false, state_->matrix);
}

distributedMatrix::distributedMatrix(
    const sparseMatrix& rows, const label nOwnedColumns)
    : distributedMatrix()
{
    std::vector<PetscInt> starts(rows.nRows() + 1);
    for (label row = 0; row <= rows.nRows(); ++row)
    {
        starts[row] = rows.start(row);
    }
    std::vector<PetscInt> columns(starts.back() + 1);
    std::vector<PetscScalar> values(columns.size());
    for (label i = 0; i < starts.back(); ++i)
    {
        columns[i] = rows.column(i);
        values[i] = rows.value(i);
    }

    // One of the two calls fits the matrix's type, and the other does nothing.
    const petscScope scope;
    petscMatrix& matrix = state_->matrix;
    check(MatCreate(PETSC_COMM_WORLD, matrix.reset()));
    check(MatSetSizes(
        matrix, rows.nRows(), nOwnedColumns, PETSC_DETERMINE, PETSC_DETERMINE));
    check(MatSetType(matrix, MATAIJ));
    check(MatSeqAIJSetPreallocationCSR(
        matrix, starts.data(), columns.data(), values.data()));
    check(MatMPIAIJSetPreallocationCSR(
        matrix, starts.data(), columns.data(), values.data()));
}

distributedMatrix::distributedMatrix(const scalarField& diagonal)
    : distributedMatrix()
{
    const petscScope scope;
    petscMatrix& matrix = state_->matrix;
    petscVector values;
    check(MatCreateAIJ(
        PETSC_COMM_WORLD, diagonal.size(), diagonal.size(), PETSC_DETERMINE,
        PETSC_DETERMINE, 1, nullptr, 0, nullptr, matrix.reset()));
    check(MatCreateVecs(matrix, values.reset(), nullptr));
    copy(diagonal, values);
    check(MatDiagonalSet(matrix, values, INSERT_VALUES));
}

distributedMatrix::distributedMatrix(distributedMatrix&&) noexcept = default;
distributedMatrix&
distributedMatrix::operator=(distributedMatrix&&) noexcept = default;
distributedMatrix::~distributedMatrix() = default;

void distributedMatrix::addProduct(
    const scalar factor, const scalar* x, scalar* sum) const
{
    state_->multiply(false, factor, x, sum);
}

void distributedMatrix::addTransposed(
    const scalar factor, const scalar* x, scalar* sum) const
{
    state_->multiply(true, factor, x, sum);
}

scalarField distributedMatrix::operator()(const scalarField& x) const
{
    return state_->product(false, x.cdata());
}

scalarField distributedMatrix::transposeTimes(const scalarField& x) const
{
    return state_->product(true, x.cdata());
}

distributedMatrix distributedMatrix::times(const distributedMatrix& right) const
{
    const petscScope scope;
    distributedMatrix result;
    check(MatMatMult(
        state_->matrix, right.state_->matrix, MAT_INITIAL_MATRIX, 2,
        result.state_->matrix.reset()));
    check(MatProductClear(result.state_->matrix));
    return result;
}

distributedMatrix
distributedMatrix::projected(const distributedMatrix& map) const
{
    const petscScope scope;
    distributedMatrix result;
    check(MatPtAP(
        state_->matrix, map.state_->matrix, MAT_INITIAL_MATRIX, 2,
        result.state_->matrix.reset()));
    check(MatProductClear(result.state_->matrix));
    return result;
}

distributedMatrix distributedMatrix::squared() const
{
    const petscScope scope;
    distributedMatrix result;
    check(MatTransposeMatMult(
        state_->matrix, state_->matrix, MAT_INITIAL_MATRIX, 2,
        result.state_->matrix.reset()));
    check(MatProductClear(result.state_->matrix));
    return result;
}

distributedMatrix distributedMatrix::transposed() const
{
    const petscScope scope;
    distributedMatrix result;
    check(MatTranspose(
        state_->matrix, MAT_INITIAL_MATRIX, result.state_->matrix.reset()));
    return result;
}

label distributedMatrix::nOwnedColumns() const
{
    PetscInt size = 0;
    check(MatGetLocalSize(state_->matrix, nullptr, &size));
    return label(size);
}

scalarField distributedMatrix::diagonal() const
{
    const petscScope scope;
    petscVector values;
    check(MatCreateVecs(state_->matrix, values.reset(), nullptr));
    check(MatGetDiagonal(state_->matrix, values));
    scalarField result(nOwnedColumns());
    copy(values, result);
    return result;
}

scalarField distributedMatrix::columnSquares(const scalarField& weights) const
{
    const petscScope scope;
    distributedMatrix weighted;
    check(MatDuplicate(
        state_->matrix, MAT_COPY_VALUES, weighted.state_->matrix.reset()));
    scalarField result(nOwnedColumns(), 1.0);
    weighted.scale(scalarField(sqrt(weights)), result);

    // PETSc has no such sum that gives a rank its own columns only.
    const distributedMatrix columns = weighted.transposed();
    Mat matrix = columns.state_->matrix;
    PetscInt first = 0;
    check(MatGetOwnershipRange(matrix, &first, nullptr));
    forAll(result, i)
    {
        PetscInt n = 0;
        const PetscScalar* values = nullptr;
        check(MatGetRow(matrix, first + i, &n, nullptr, &values));
        result[i] = std::inner_product(values, values + n, values, 0.0);
        check(MatRestoreRow(matrix, first + i, &n, nullptr, &values));
    }
    return result;
}

void distributedMatrix::scale(
    const scalarField& rows, const scalarField& columns)
{
    const petscScope scope;
    petscVector left;
    petscVector right;
    check(MatCreateVecs(state_->matrix, right.reset(), left.reset()));
    copy(rows, left);
    copy(columns, right);
    check(MatDiagonalScale(state_->matrix, left, right));
}

void distributedMatrix::add(const scalar factor, const distributedMatrix& other)
{
    const petscScope scope;
    check(MatAXPY(
        state_->matrix, factor, other.state_->matrix,
        DIFFERENT_NONZERO_PATTERN));
}

void distributedMatrix::fillEmptyRows()
{
    const petscScope scope;
    petscObject<IS, ISDestroy> empty;
    petscVector ones;
    check(MatFindZeroRows(state_->matrix, empty.reset()));
    check(MatCreateVecs(state_->matrix, ones.reset(), nullptr));
    if (empty)
    {
        check(VecISSet(ones, empty, 1));
    }
    scalarField values(nOwnedColumns());
    copy(ones, values);
    add(1, distributedMatrix(values));
}

} // namespace mhd
} // namespace Foam
