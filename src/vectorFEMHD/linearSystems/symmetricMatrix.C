// SPDX-License-Identifier: GPL-3.0-or-later

#include "symmetricMatrix.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- A sweep leaves an unknown with no diagonal at zero
inline scalar inverseOrZero(const scalar diagonal)
{
    return diagonal != 0 ? 1 / diagonal : 0;
}

} // namespace

symmetricMatrix::symmetricMatrix(const label nRows, const size_t nEntries)
{
    rows_.reserve(nRows);
    columns_.reserve(nEntries / 2);
    values_.reserve(nEntries / 2);
}

symmetricMatrix::symmetricMatrix(const sparseMatrix& whole)
    : symmetricMatrix(whole.nRows(), whole.start(whole.nRows()))
{
    for (label row = 0; row < whole.nRows(); ++row)
    {
        for (label i = whole.start(row); i < whole.start(row + 1); ++i)
        {
            add(whole.column(i), whole.value(i));
        }
        endRow();
    }
}

void symmetricMatrix::endRow()
{
    next_.end = label(columns_.size());
    rows_.push_back(next_);
    next_ = {0, 0, 0};
}

scalarField symmetricMatrix::operator()(const scalarField& field) const
{
    scalarField result(size());
    const scalar* const x = field.cdata();
    scalar* const y = result.data();
    const label* const columns = columns_.data();
    const scalar* const values = values_.data();
    label i = 0;
    for (label row = 0, n = size(); row < n; ++row)
    {
        const band own = rows_[row];
        const scalar here = x[row];
        scalar sum = own.diagonal * here;
        if (row > 0)
        {
            sum += own.adjacent * x[row - 1];
            y[row - 1] += own.adjacent * here;
        }
        for (; i < own.end; ++i)
        {
            const scalar value = values[i];
            sum += value * x[columns[i]];
            y[columns[i]] += value * here;
        }
        y[row] = sum;
    }
    return result;
}

void symmetricMatrix::sweepForward(
    const scalar* const b, scalar* const x, scalar* const residual) const
{
    // What is left of the equations is -L' x.
    const label* const columns = columns_.data();
    const scalar* const values = values_.data();
    scalar last = 0;
    label start = 0;
    for (label row = 0, n = size(); row < n; ++row)
    {
        const band own = rows_[row];
        const scalar inverse = inverseOrZero(own.diagonal);
        scalar sum = b[row];
        for (label i = start; i < own.end; ++i)
        {
            sum -= values[i] * x[columns[i]];
        }
        last = inverse * sum - (inverse * own.adjacent) * last;
        x[row] = last;
        residual[row] = 0;
        if (row > 0)
        {
            residual[row - 1] = -own.adjacent * last;
        }
        for (; start < own.end; ++start)
        {
            residual[columns[start]] -= values[start] * last;
        }
    }
}

void symmetricMatrix::sweepBackward(scalar* const b, scalar* const x) const
{
    // The new values' terms are moved into the source as they are found.
    const label* const columns = columns_.data();
    const scalar* const values = values_.data();
    scalar last = 0;
    scalar link = 0;
    for (label row = size() - 1; row >= 0; --row)
    {
        const band own = rows_[row];
        const scalar inverse = inverseOrZero(own.diagonal);
        const label start = row > 0 ? rows_[row - 1].end : 0;
        scalar sum = row > 0 ? b[row] - own.adjacent * x[row - 1] : b[row];
        for (label i = start; i < own.end; ++i)
        {
            sum -= values[i] * x[columns[i]];
        }
        last = inverse * sum - (inverse * link) * last;
        link = own.adjacent;
        x[row] = last;
        for (label i = start; i < own.end; ++i)
        {
            b[columns[i]] -= values[i] * last;
        }
    }
}

} // namespace mhd
} // namespace Foam
