// SPDX-License-Identifier: GPL-3.0-or-later
// A small dense matrix over the faces or edges of one cell.

#ifndef vectorFEMHD_localMatrix_H
#define vectorFEMHD_localMatrix_H

#include "sparseMatrix.H"

namespace Foam
{
namespace mhd
{

class localMatrix
{
public:
    explicit localMatrix(const label size)
        : size_(size),
          values_(size * size, 0)
    {
    }

    label size() const { return size_; }

    scalar& operator()(const label i, const label j)
    {
        return values_[i * size_ + j];
    }
    scalar operator()(const label i, const label j) const
    {
        return values_[i * size_ + j];
    }

    //- Add a multiple to an assembly. Elements have a slot and a sign.
    //  Entries below 1e-10 of the diagonal are rounding errors, and are left
    //  out. On an extruded mesh they are the greater number.
    template<class Elements>
    void addTo(
        sparseMatrix::entryList& entries, const Elements& elements,
        const scalar factor) const
    {
        for (label i = 0; i < size_; ++i)
        {
            for (label j = 0; j < size_; ++j)
            {
                const scalar value = factor * (*this)(i, j);
                if (value != 0
                    && sqr((*this)(i, j))
                           >= 1e-20 * (*this)(i, i) * (*this)(j, j))
                {
                    entries.push_back(
                        {elements[i].slot, elements[j].slot,
                         elements[i].sign * elements[j].sign * value});
                }
            }
        }
    }

private:
    label size_;
    std::vector<scalar> values_;
};

} // namespace mhd
} // namespace Foam

#endif
