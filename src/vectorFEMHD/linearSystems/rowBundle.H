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

    explicit rowBundle(const label size) : values_(size), isOpen_(size, 0) {}

    values& operator[](const label column)
    {
        if (!isOpen_[column])
        {
            isOpen_[column] = 1;
            columns_.push_back(column);
        }
        return values_[column];
    }

    //- Call a function with each column and its values, and start anew
    template<class Function>
    void take(const Function& visit)
    {
        for (const label column : columns_)
        {
            visit(column, values_[column]);
            values_[column] = {};
            isOpen_[column] = 0;
        }
        columns_.clear();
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
                        for (size_t k = 0; k < width; ++k)
                        {
                            to[k] += factors[k] * value;
                        }
                    });
            });
    }

private:
    std::vector<values> values_;
    std::vector<std::int16_t> isOpen_;
    std::vector<label> columns_;
};

} // namespace mhd
} // namespace Foam

#endif
