// SPDX-License-Identifier: GPL-3.0-or-later
// A symmetric sparse matrix of one rank, of which only half is stored:
//
//     A = L + D + L'
//
// Each entry of L is read once, and serves its row and its column. Products and
// Gauss-Seidel sweeps are bound by memory, so that about halves their time.

#ifndef vectorFEMHD_symmetricMatrix_H
#define vectorFEMHD_symmetricMatrix_H

#include "sparseMatrix.H"

namespace Foam
{
namespace mhd
{

class symmetricMatrix
{
public:
    //- With no rows yet, and room for those of a whole matrix of this size
    symmetricMatrix(label nRows, size_t nEntries);

    explicit symmetricMatrix(const sparseMatrix& whole);

    //- Add to the row that is being built. Entries of L' are passed over.
    void add(const label column, const scalar value)
    {
        const label row = size();
        if (column == row)
        {
            next_.diagonal += value;
        }
        else if (column == row - 1)
        {
            next_.adjacent += value;
        }
        else if (column < row)
        {
            columns_.push_back(column);
            values_.push_back(value);
        }
    }

    void endRow();

    label size() const { return label(rows_.size()); }

    //- Product with a vector
    scalarField operator()(const scalarField& x) const;

    //- A forward sweep from zero, x = (D + L)^-1 b, and its residual b - A x
    void sweepForward(const scalar* b, scalar* x, scalar* residual) const;

    //- A backward sweep from x, which spends the source b
    void sweepBackward(scalar* b, scalar* x) const;

private:
    struct band
    {
        scalar diagonal;

        //- The entry beside the diagonal. A sweep waits for its term, which is
        //  therefore kept in a register.
        scalar adjacent;

        //- Where the row's other entries end
        label end;
    };

    std::vector<band> rows_;
    band next_{0, 0, 0};
    std::vector<label> columns_;
    std::vector<scalar> values_;
};

} // namespace mhd
} // namespace Foam

#endif
