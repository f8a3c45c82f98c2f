// SPDX-License-Identifier: GPL-3.0-or-later
// A few sparse rows that are being summed, side by side. Where they share most
// of their columns, a product then reads each row of a matrix only once.

#ifndef vectorFEMHD_rowBundle_H
#define vectorFEMHD_rowBundle_H

#include "overlappingSystem.H"

#include <array>

namespace Foam
{
namespace mhd
{

template<size_t width>
class rowBundle
{
public:
    using values = std::array<scalar, width>;

    explicit rowBundle(const label size) : places_(size, -1) {}

    //- Zero until it is first asked for
    values& operator[](const label column)
    {
        label& place = places_[column];
        if (place < 0)
        {
            place = label(columns_.size());
            columns_.push_back(column);
            values_.emplace_back();
        }
        return values_[place];
    }

    //- Call a function with each column and its values, and start anew
    template<class Function>
    void take(const Function& visit)
    {
        for (size_t i = 0; i < columns_.size(); ++i)
        {
            visit(columns_[i], values_[i]);
            places_[columns_[i]] = -1;
        }
        columns_.clear();
        values_.clear();
    }

    //- Add the product with a matrix to other rows, and start anew
    void multiply(const sparseMatrix& matrix, rowBundle& sum)
    {
        take(
            [&](const label row, const values factors)
            {
                forRow(
                    matrix, row,
                    [&](const label column, const scalar value)
                    {
                        values& to = sum[column];
#pragma GCC unroll 8
                        for (size_t k = 0; k < width; ++k)
                        {
                            to[k] += factors[k] * value;
                        }
                    });
            });
    }

private:
    //- Of each column in the two lists, or -1
    std::vector<label> places_;

    std::vector<label> columns_;
    std::vector<values> values_;
};

} // namespace mhd
} // namespace Foam

#endif
