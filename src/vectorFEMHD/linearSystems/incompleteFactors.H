// SPDX-License-Identifier: GPL-3.0-or-later
// Threshold ILU of a rank's matrix of 2 x 2 blocks, with a unit diagonal:
//
//     L U = A + D - dropped
//
// A block is dropped if it is small, and a part of it is added to the diagonal
// D of its row. That keeps the factors of a fourth-order operator stable, with
// hardly a shift where nothing is dropped.
//
// Each row is eliminated as it is made, so A is never stored, and a block takes
// 12 bytes. PETSc's ILU needs A beside factors of 48 bytes a block.

#ifndef vectorFEMHD_incompleteFactors_H
#define vectorFEMHD_incompleteFactors_H

#include "label.H"

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

namespace Foam
{
namespace mhd
{

class incompleteFactors
{
public:
    //- By rows
    using block = float __attribute__((vector_size(16)));
    using pair = std::array<float, 2>;

    //- The row that is being made
    class workRow
    {
    public:
        //- Zero until it is first asked for
        block& operator[](const label column)
        {
            if (rowOf_[column] != row_)
            {
                open(column);
            }
            return values_[column];
        }

    private:
        friend class incompleteFactors;

        explicit workRow(label size);
        void open(label column);

        label row_ = 0;
        std::vector<block> values_;

        //- The last row that had each column
        std::vector<label> rowOf_;

        //- A bit for each column left of the diagonal, and the first of them
        std::vector<std::uint64_t> left_;
        label first_ = 0;

        std::vector<label> right_;
    };

    //- The function adds the blocks of the given row. The compensation is the
    //  part of what is dropped that goes to the diagonal. The shift is added to
    //  it too, and the exact pivots of a dissipative matrix are then no
    //  smaller.
    incompleteFactors(
        label size, const std::function<void(label, workRow&)>& fill,
        float compensation, float shift);

    //- The pivots that were not positive, and were replaced
    label nBreakdowns() const { return nBreakdowns_; }

    //- In place
    void solve(std::vector<pair>& x) const;

private:
    //- The upper halves of a block's floats: eight digits of binary precision
    struct entry
    {
        entry(label to, block values);
        block value() const;

        std::uint32_t column;
        std::array<std::uint32_t, 2> halves;
    };

    //- Rows in pages, so that nothing is copied as they grow in number
    class triangle
    {
    public:
        struct row
        {
            const entry* begin() const { return first; }
            const entry* end() const { return last; }

            const entry* first;
            const entry* last;
        };

        void append(const std::vector<entry>& entries);
        const row& operator[](const label i) const { return rows_[i]; }

        //- One row's product with a vector. It reads the entries in the sense,
        //  1 or -1, in which the rows are taken, so that memory is streamed.
        template<int sense>
        pair times(label i, const pair* x) const;

    private:
        std::vector<std::vector<entry>> pages_;
        std::vector<row> rows_;
    };

    triangle lower_;
    triangle upper_;

    //- The inverses of the diagonal blocks of U
    std::vector<block> pivots_;
    label nBreakdowns_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
