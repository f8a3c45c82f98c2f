// SPDX-License-Identifier: GPL-3.0-or-later

#include "incompleteFactors.H"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace Foam
{
namespace mhd
{

namespace
{

using block = incompleteFactors::block;
using fourWords = std::uint32_t __attribute__((vector_size(16)));
using twoLongs = std::uint64_t __attribute__((vector_size(16)));

const std::uint32_t upperHalf = 0xffff0000;

//- The norm of the smallest block that is kept. The factors then have about as
//  many blocks as the matrix has on hexahedra, and twice as many on tetrahedra.
const float dropTolerance = 0.02F;

const size_t entriesInPage = 1 << 15;

//- The same bits as another type
template<class To, class From>
To bitsAs(const From& from)
{
    static_assert(sizeof(To) == sizeof(From), "The sizes must agree");
    To to;
    std::memcpy(&to, &from, sizeof(to));
    return to;
}

block blockProduct(const block a, const block b)
{
    return block{a[0], a[0], a[2], a[2]} * block{b[0], b[1], b[0], b[1]}
           + block{a[1], a[1], a[3], a[3]} * block{b[2], b[3], b[2], b[3]};
}

//- Whether a block stays. If not, its size is added to the sum.
bool isKept(const block a, block& dropped)
{
    const block square = a * a;
    if (square[0] + square[1] + square[2] + square[3]
        > dropTolerance * dropTolerance)
    {
        return true;
    }
    dropped += a < 0 ? -a : a;
    return false;
}

block blockInverse(const block a)
{
    return block{a[3], -a[1], -a[2], a[0]} / (a[0] * a[3] - a[1] * a[2]);
}

} // namespace

incompleteFactors::workRow::workRow(const label size)
    : values_(size),
      rowOf_(size, -1),
      left_(size / 64 + 1, 0)
{
}

void incompleteFactors::workRow::open(const label column)
{
    rowOf_[column] = row_;
    values_[column] = block{};
    if (column < row_)
    {
        left_[column / 64] |= std::uint64_t(1) << (column % 64);
        first_ = std::min(first_, column);
    }
    else if (column > row_)
    {
        right_.push_back(column);
    }
}

incompleteFactors::entry::entry(const label to, const block values)
    : column(to),
      halves()
{
    const fourWords words = (bitsAs<fourWords>(values) + 0x8000) & upperHalf;
    halves = {{words[0] >> 16 | words[2], words[1] >> 16 | words[3]}};
}

inline block incompleteFactors::entry::value() const
{
    const auto both = bitsAs<std::uint64_t>(halves);
    return bitsAs<block>(
        bitsAs<fourWords>(twoLongs{both << 16, both}) & upperHalf);
}

void incompleteFactors::triangle::append(const std::vector<entry>& entries)
{
    if (pages_.empty()
        || pages_.back().size() + entries.size() > pages_.back().capacity())
    {
        pages_.emplace_back();
        pages_.back().reserve(std::max(entriesInPage, entries.size()));
    }
    std::vector<entry>& page = pages_.back();
    const entry* const first = page.data() + page.size();
    page.insert(page.end(), entries.begin(), entries.end());
    rows_.push_back({first, first + entries.size()});
}

template<int sense>
incompleteFactors::pair
incompleteFactors::triangle::times(const label i, const pair* const x) const
{
    block sum{};
    const row& entries = rows_[i];
    for (std::ptrdiff_t k = 0; k < entries.last - entries.first; ++k)
    {
        const entry& item = sense > 0 ? entries.first[k] : entries.last[-1 - k];
        const auto both = bitsAs<std::uint64_t>(x[item.column]);
        sum += item.value() * bitsAs<block>(twoLongs{both, both});
    }
    return {{sum[0] + sum[1], sum[2] + sum[3]}};
}

incompleteFactors::incompleteFactors(
    const label size, const std::function<void(label, workRow&)>& fill,
    const float compensation, const float shift)
    : pivots_(size)
{
    workRow work(size);
    std::vector<entry> kept;
    for (label i = 0; i < size; ++i)
    {
        work.row_ = work.first_ = i;
        work.right_.clear();
        fill(i, work);

        // Elimination adds columns only to the right of the present one.
        block dropped{};
        kept.clear();
        for (label word = work.first_ / 64; word <= i / 64; ++word)
        {
            for (std::uint64_t& bits = work.left_[word]; bits;)
            {
                const label k = 64 * word + __builtin_ctzll(bits);
                bits &= bits - 1;
                if (!isKept(work.values_[k], dropped))
                {
                    continue;
                }
                kept.emplace_back(k, blockProduct(work.values_[k], pivots_[k]));
                const block factor = kept.back().value();
                for (const entry& item : upper_[k])
                {
                    work[item.column] -= blockProduct(factor, item.value());
                }
            }
        }
        lower_.append(kept);

        kept.clear();
        for (const label j : work.right_)
        {
            if (isKept(work.values_[j], dropped))
            {
                kept.emplace_back(j, work.values_[j]);
            }
        }
        upper_.append(kept);

        block pivot = work[i];
        pivot[0] += shift + compensation * (dropped[0] + dropped[1]);
        pivot[3] += shift + compensation * (dropped[2] + dropped[3]);
        const bool isSound = pivot[0] > shift / 2 && pivot[3] > shift / 2
                             && pivot[0] * pivot[3] > pivot[1] * pivot[2];
        pivots_[i] = isSound ? blockInverse(pivot) : block{1, 0, 0, 1};
        nBreakdowns_ += !isSound;
    }
}

void incompleteFactors::solve(std::vector<pair>& x) const
{
    const label size = label(pivots_.size());
    for (label i = 0; i < size; ++i)
    {
        const pair known = lower_.times<1>(i, x.data());
        x[i] = {{x[i][0] - known[0], x[i][1] - known[1]}};
    }
    for (label i = size - 1; i >= 0; --i)
    {
        const pair known = upper_.times<-1>(i, x.data());
        const float first = x[i][0] - known[0];
        const float second = x[i][1] - known[1];
        const block parts = pivots_[i] * block{first, second, first, second};
        x[i] = {{parts[0] + parts[1], parts[2] + parts[3]}};
    }
}

} // namespace mhd
} // namespace Foam
