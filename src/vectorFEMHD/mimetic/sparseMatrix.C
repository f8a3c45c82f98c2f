// SPDX-License-Identifier: GPL-3.0-or-later

#include "sparseMatrix.H"

#include <algorithm>
#include <numeric>

namespace Foam
{
namespace mhd
{

namespace
{

//- Sums the entries of one row
class rowSum
{
public:
    explicit rowSum(const label nColumns)
        : sum_(nColumns, 0),
          used_(nColumns, 0)
    {
    }

    void operator()(const label column, const scalar value)
    {
        if (!used_[column])
        {
            used_[column] = 1;
            columns_.push_back(column);
        }
        sum_[column] += value;
    }

    void moveTo(std::vector<label>& columns, std::vector<scalar>& values)
    {
        std::sort(columns_.begin(), columns_.end());
        for (const label column : columns_)
        {
            if (sum_[column] != 0)
            {
                columns.push_back(column);
                values.push_back(sum_[column]);
            }
            sum_[column] = 0;
            used_[column] = 0;
        }
        columns_.clear();
    }

private:
    std::vector<scalar> sum_;
    std::vector<char> used_;
    std::vector<label> columns_;
};

} // namespace

template<class Fill>
sparseMatrix sparseMatrix::byRows(
    const label nRows, const label nColumns, const size_t expected,
    const Fill& fill)
{
    sparseMatrix result;
    result.nColumns_ = nColumns;
    result.start_.reserve(nRows + 1);
    result.columns_.reserve(expected);
    result.values_.reserve(expected);
    rowSum add(nColumns);
    for (label row = 0; row < nRows; ++row)
    {
        fill(row, add);
        add.moveTo(result.columns_, result.values_);
        result.start_.push_back(label(result.columns_.size()));
    }

    // A copy to fit takes as long as the filling did.
    if (5 * result.values_.size() < 4 * result.values_.capacity())
    {
        result.columns_.shrink_to_fit();
        result.values_.shrink_to_fit();
    }
    return result;
}

sparseMatrix::sparseMatrix(
    const label nRows, const label nColumns, const entryList& entries)
{
    std::vector<label> first(nRows + 1, 0);
    for (const entry& item : entries)
    {
        ++first[item.row + 1];
    }
    std::partial_sum(first.begin(), first.end(), first.begin());

    std::vector<label> next(first);
    std::vector<label> order(entries.size());
    for (label i = 0; i < label(entries.size()); ++i)
    {
        order[next[entries[i].row]++] = i;
    }

    *this = byRows(
        nRows, nColumns, entries.size(),
        [&](const label row, rowSum& add)
        {
            for (label i = first[row]; i < first[row + 1]; ++i)
            {
                add(entries[order[i]].column, entries[order[i]].value);
            }
        });
}

scalarField sparseMatrix::operator()(const scalarField& x) const
{
    scalarField result(nRows());
    forAll(result, row)
    {
        result[row] = rowTimes(row, x.cdata());
    }
    return result;
}

void sparseMatrix::addProduct(
    const scalar factor, const scalarField& x, scalarField& sum) const
{
    forAll(sum, row)
    {
        sum[row] += factor * rowTimes(row, x.cdata());
    }
}

scalarField sparseMatrix::transposeTimes(const scalarField& x) const
{
    scalarField result(nColumns_, 0.0);
    forAll(x, row)
    {
        const scalar factor = x[row];
        for (label i = start_[row]; i < start_[row + 1]; ++i)
        {
            result[columns_[i]] += values_[i] * factor;
        }
    }
    return result;
}

sparseMatrix sparseMatrix::transpose() const
{
    sparseMatrix result;
    result.nColumns_ = nRows();
    result.start_.assign(nColumns_ + 1, 0);
    for (const label column : columns_)
    {
        ++result.start_[column + 1];
    }
    std::partial_sum(
        result.start_.begin(), result.start_.end(), result.start_.begin());

    result.columns_.resize(columns_.size());
    result.values_.resize(values_.size());
    std::vector<label> next(result.start_);
    for (label row = 0; row < nRows(); ++row)
    {
        for (label i = start_[row]; i < start_[row + 1]; ++i)
        {
            const label place = next[columns_[i]]++;
            result.columns_[place] = row;
            result.values_[place] = values_[i];
        }
    }
    return result;
}

sparseMatrix sparseMatrix::times(const sparseMatrix& right) const
{
    // Counting the entries first costs less than moving them as they grow.
    size_t nEntries = 0;
    std::vector<label> lastRow(right.nColumns_, -1);
    forEntries(
        [&](const label row, const label inner, scalar)
        {
            for (label j = right.start(inner); j < right.start(inner + 1); ++j)
            {
                nEntries += lastRow[right.columns_[j]] != row;
                lastRow[right.columns_[j]] = row;
            }
        });
    return byRows(
        nRows(), right.nColumns_, nEntries,
        [&](const label row, rowSum& add)
        {
            for (label i = start_[row]; i < start_[row + 1]; ++i)
            {
                const label inner = columns_[i];
                for (label j = right.start(inner); j < right.start(inner + 1);
                     ++j)
                {
                    add(right.columns_[j], values_[i] * right.values_[j]);
                }
            }
        });
}

sparseMatrix
sparseMatrix::plus(const scalar factor, const sparseMatrix& other) const
{
    return byRows(
        nRows(), nColumns_, std::max(values_.size(), other.values_.size()),
        [&](const label row, rowSum& add)
        {
            for (label i = start_[row]; i < start_[row + 1]; ++i)
            {
                add(columns_[i], values_[i]);
            }
            for (label i = other.start(row); i < other.start(row + 1); ++i)
            {
                add(other.columns_[i], factor * other.values_[i]);
            }
        });
}

sparseMatrix sparseMatrix::without(const List<bool>& marked) const
{
    return byRows(
        nRows(), nColumns_, values_.size(),
        [&](const label row, rowSum& add)
        {
            for (label i = start_[row]; i < start_[row + 1]; ++i)
            {
                if (!marked[row] && !marked[columns_[i]])
                {
                    add(columns_[i], values_[i]);
                }
            }
        });
}

sparseMatrix sparseMatrix::thinned(const scalar part) const
{
    const scalarField size(sqrt(mag(diagonal())));
    return byRows(
        nRows(), nColumns_, nRows(),
        [&](const label row, rowSum& add)
        {
            for (label i = start_[row]; i < start_[row + 1]; ++i)
            {
                const label column = columns_[i];
                if (column != row
                    && mag(values_[i]) < part * size[row] * size[column])
                {
                    add(row, mag(values_[i]) * size[row] / size[column]);
                }
                else
                {
                    add(column, values_[i]);
                }
            }
        });
}

scalarField sparseMatrix::diagonal() const
{
    scalarField result(nRows(), 0.0);
    forAll(result, row)
    {
        for (label i = start_[row]; i < start_[row + 1]; ++i)
        {
            result[row] += columns_[i] == row ? values_[i] : 0;
        }
    }
    return result;
}

bool sparseMatrix::isDiagonal() const
{
    for (label row = 0; row < nRows(); ++row)
    {
        for (label i = start_[row]; i < start_[row + 1]; ++i)
        {
            if (columns_[i] != row)
            {
                return false;
            }
        }
    }
    return true;
}

} // namespace mhd
} // namespace Foam
