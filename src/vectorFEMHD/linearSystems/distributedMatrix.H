// SPDX-License-Identifier: GPL-3.0-or-later
// A matrix of PETSc's, summed over ranks, for code that builds an operator from
// products. Its vectors hold each rank's own unknowns first.

#ifndef vectorFEMHD_distributedMatrix_H
#define vectorFEMHD_distributedMatrix_H

#include "ghostExchange.H"
#include "sparseMatrix.H"

namespace Foam
{
namespace mhd
{

class distributedMatrix
{
public:
    //- Some rows, and the slots by which they and their columns are numbered
    struct part
    {
        sparseMatrix rows;
        sharedNumbering slots;
    };

    distributedMatrix();

    //- From each rank's share of the entries, which are freed
    distributedMatrix(
        sparseMatrix::entryList&& entries, const ghostExchange& rows,
        const sharedNumbering& columns);

    distributedMatrix(
        const sparseMatrix& share, const ghostExchange& rows,
        const sharedNumbering& columns);

    //- From rows that are all the rank's own, with global columns
    distributedMatrix(const sparseMatrix& rows, label nOwnedColumns);

    explicit distributedMatrix(const scalarField& diagonal);

    distributedMatrix(distributedMatrix&&) noexcept;
    distributedMatrix& operator=(distributedMatrix&&) noexcept;
    ~distributedMatrix();

    //- Add a multiple of the product with a vector, or of the transpose's
    void addProduct(scalar factor, const scalar* x, scalar* sum) const;
    void addTransposed(scalar factor, const scalar* x, scalar* sum) const;

    //- The product with a vector, and the transpose's
    scalarField operator()(const scalarField& x) const;
    scalarField transposeTimes(const scalarField& x) const;

    distributedMatrix times(const distributedMatrix& right) const;

    //- map' this map
    distributedMatrix projected(const distributedMatrix& map) const;

    //- this' this
    distributedMatrix squared() const;

    distributedMatrix transposed() const;

    label nOwnedColumns() const;

    scalarField diagonal() const;

    //- For each column, the sum of its squares times the rows' weights
    scalarField columnSquares(const scalarField& weights) const;

    void scale(const scalarField& rows, const scalarField& columns);

    void add(scalar factor, const distributedMatrix& other);

    //- Of a square matrix: put one on the diagonal of each row of zeros
    void fillEmptyRows();

    //- Of a square matrix: the rank's own rows, and those of other ranks that
    //  are asked for, in rising order. They take the first ghost slots.
    part localPart(const labelList& ghostRows) const;

    //- PETSc's matrix, for the code that includes distributedState.H
    struct state;
    const state& held() const { return *state_; }
    state& held() { return *state_; }

private:
    std::unique_ptr<state> state_;
};

} // namespace mhd
} // namespace Foam

#endif
