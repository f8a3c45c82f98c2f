// SPDX-License-Identifier: GPL-3.0-or-later

#include "andersonHistory.H"
#include "PstreamReduceOps.H"

#include <limits>

namespace Foam
{
namespace mhd
{

namespace
{

//- So much of a vector stays in the cache while the history passes over it
const label historyChunk = 1024;

//- In sums that need not wait for each other
template<class Stored>
scalar chunkDot(const Stored* const a, const scalar* const b, const label n)
{
    scalar sums[8] = {};
    label i = 0;
    for (; i + 8 <= n; i += 8)
    {
        for (label k = 0; k < 8; ++k)
        {
            sums[k] += a[i + k] * b[i + k];
        }
    }
    for (; i < n; ++i)
    {
        sums[0] += a[i] * b[i];
    }
    return ((sums[0] + sums[1]) + (sums[2] + sums[3]))
           + ((sums[4] + sums[5]) + (sums[6] + sums[7]));
}

} // namespace

template<class Stored>
void andersonHistory<Stored>::reduceBy(
    scalarField& correction, scalarField& x) const
{
    scalarField parts(size(), 0.0);
    for (label first = 0; first < x.size(); first += historyChunk)
    {
        const label n = min(historyChunk, x.size() - first);
        forAll(parts, i)
        {
            parts[i] +=
                chunkDot(&pairs_[i].correction[first], &correction[first], n);
        }
    }
    reduce(parts, sumOp<scalarField>());
    for (label first = 0; first < x.size(); first += historyChunk)
    {
        const label end = min(first + historyChunk, x.size());
        forAll(parts, i)
        {
            const Stored* const along = pairs_[i].correction.data();
            const Stored* const moved = pairs_[i].position.data();
            const scalar part = parts[i];
            for (label k = first; k < end; ++k)
            {
                correction[k] -= part * along[k];
                x[k] -= part * moved[k];
            }
        }
    }
}

template<class Stored>
void andersonHistory<Stored>::add(scalarField& correction, scalarField& x)
{
    const scalar whole = gSumSqr(correction);
    reduceBy(correction, x);
    scalar rest = gSumSqr(correction);

    // What little is left after cancellation is not yet orthogonal.
    if (rest < 0.01 * whole)
    {
        reduceBy(correction, x);
        rest = gSumSqr(correction);
    }
    if (rest > 0.5 * std::numeric_limits<Stored>::epsilon() * whole)
    {
        correction /= Foam::sqrt(rest);
        x /= Foam::sqrt(rest);
        pairs_.push_back(
            {{correction.begin(), correction.end()},
             {x.begin(), x.end()},
             sumSqr(x)});
    }
}

template<class Stored>
scalar andersonHistory<Stored>::gain() const
{
    scalar all = 0;
    for (const pair& held : pairs_)
    {
        all += held.gain;
    }
    reduce(all, sumOp<scalar>());
    return max(Foam::sqrt(all / max(size(), 1)), 1);
}

template class andersonHistory<float>;
template class andersonHistory<double>;

} // namespace mhd
} // namespace Foam
