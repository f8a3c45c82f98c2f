// SPDX-License-Identifier: GPL-3.0-or-later

#include "overlappingFactors.H"
#include "distributedRows.H"
#include "petscSupport.H"
#include "rowBundle.H"

#include <algorithm>
#include <random>

namespace Foam
{
namespace mhd
{

namespace
{

//- With a fifth of this, factors on hexahedra break down. Twice as much costs a
//  fifth more iterations, and is taken by those that do break down.
const float firstCompensation = 0.1F;

//- Backflow at an outlet, or Newton's term, can feed a mode. No compensation
//  mends that, so the shift grows the faster.
const float firstShift = 1e-3F;
const float shiftGrowth = 6;

//- Stable factors do not amplify a vector by this much
const float mostGrowth = 1e4F;

//- A matrix in single precision, which is more than the factors keep
class shortMatrix
{
public:
    //- The matrix is freed
    explicit shortMatrix(sparseMatrix&& given)
    {
        const sparseMatrix matrix(std::move(given));
        starts_.reserve(matrix.nRows() + 1);
        entries_.reserve(matrix.start(matrix.nRows()));
        for (label row = 0; row <= matrix.nRows(); ++row)
        {
            starts_.push_back(matrix.start(row));
        }
        matrix.forEntries([this](label, const label column, const scalar value)
                          { entries_.emplace_back(column, float(value)); });
    }

    template<class Function>
    void forRow(const label row, const Function& visit) const
    {
        for (label i = starts_[row], end = starts_[row + 1]; i < end; ++i)
        {
            visit(entries_[i].first, scalar(entries_[i].second));
        }
    }

private:
    std::vector<label> starts_;
    std::vector<std::pair<label, float>> entries_;
};

} // namespace

void overlappingFactors::pairUp(
    const overlappingSystem& system, const scalarField& used,
    const pointField& places)
{
    std::vector<std::pair<std::array<scalar, 3>, label>> sorted(used.size());
    for (direction k = 0; k < 3; ++k)
    {
        const scalarField coordinate(
            system.extended(scalarField(places.component(k))));
        forAll(used, i)
        {
            sorted[i].first[k] = coordinate[i];
            sorted[i].second = i;
        }
    }
    std::sort(sorted.begin(), sorted.end());

    positions_ = labelList(used.size(), -1);
    const std::array<scalar, 3>* single = nullptr;
    for (const auto& item : sorted)
    {
        if (used[item.second] != 0)
        {
            const bool joins = single && *single == item.first;
            positions_[item.second] = joins ? 2 * nNodes_ - 1 : 2 * nNodes_++;
            single = joins ? nullptr : &item.first;
        }
    }
}

labelList overlappingFactors::unknowns() const
{
    labelList result(2 * nNodes_, -1);
    forAll(positions_, i)
    {
        if (positions_[i] >= 0)
        {
            result[positions_[i]] = i;
        }
    }
    return result;
}

void overlappingFactors::order(const overlappingSystem& system)
{
    // Breadth first, through each row and each column of A once
    const labelList members(unknowns());
    labelList rank(nNodes_, -1);
    std::vector<label> queue;
    std::vector<bool> rowSeen(system.A.nRows(), false);
    std::vector<bool> columnSeen(rowSeen);
    const auto reachNode = [&](const label node)
    {
        if (rank[node] < 0)
        {
            rank[node] = nNodes_ - 1 - label(queue.size());
            queue.push_back(node);
        }
    };
    const auto reachUnknown = [&](const label i, scalar)
    {
        if (positions_[i] >= 0)
        {
            reachNode(positions_[i] / 2);
        }
    };
    const auto reachColumn = [&](const label column, scalar)
    {
        if (!columnSeen[column])
        {
            columnSeen[column] = true;
            forRow(system.Z, column, reachUnknown);
        }
    };
    const auto reachRow = [&](const label row, scalar)
    {
        if (!rowSeen[row])
        {
            rowSeen[row] = true;
            forRow(system.A, row, reachColumn);
        }
    };
    size_t next = 0;
    for (label start = 0; start < nNodes_; ++start)
    {
        for (reachNode(start); next < queue.size(); ++next)
        {
            for (const label half : {0, 1})
            {
                const label i = members[2 * queue[next] + half];
                if (i >= 0)
                {
                    forRow(system.transposedZ, i, reachRow);
                }
            }
        }
    }
    for (label& position : positions_)
    {
        position = position < 0 ? -1 : 2 * rank[position / 2] + position % 2;
    }
}

overlappingFactors::overlappingFactors(
    overlappingSystem& system, const scalarField& rowScales,
    const scalarField& columnScales, distributedMatrix G, pointField& places)
    : slots_(system.slots),
      exchange_(slots_)
{
    const scalarField left(system.extended(rowScales));
    const scalarField right(system.extended(columnScales));
    pairUp(system, left, places);
    places.clear();
    order(system);

    const labelList members(unknowns());
    rowBundle<2> image(system.A.nColumns());
    sparseMatrix block(localBlock(G, system.ghosts, reach(G, system.ghosts)));
    G = distributedMatrix();
    const shortMatrix transposedGauge(block.transpose());
    const shortMatrix gauge(std::move(block));
    const shortMatrix Z(std::move(system.Z));
    const shortMatrix transposedZ(std::move(system.transposedZ));
    const shortMatrix A(std::move(system.A));
    const auto fill = [&](const label node, incompleteFactors::workRow& row)
    {
        const auto add =
            [&](const label half, const label j, const scalar value)
        {
            const label position = positions_[j];
            if (position >= 0)
            {
                row[position / 2][2 * half + position % 2] += float(value);
            }
        };
        for (const label half : {0, 1})
        {
            const label i = members[2 * node + half];
            if (i < 0)
            {
                row[node][3 * half] = 1;
                continue;
            }
            transposedZ.forRow(
                i,
                [&](const label k, const scalar z)
                {
                    const scalar factor = left[i] * z;
                    A.forRow(
                        k, [&](const label l, const scalar a)
                        { image[l][half] += factor * a; });
                });
            gauge.forRow(
                i,
                [&](const label k, const scalar g)
                {
                    transposedGauge.forRow(
                        k, [&](const label j, const scalar h)
                        { add(half, j, g * h); });
                });
        }
        image.take(
            [&](const label l, const rowBundle<2>::values& both)
            {
                Z.forRow(
                    l,
                    [&](const label j, const scalar z)
                    {
                        const label position = positions_[j];
                        if (position >= 0)
                        {
                            const auto a = float(both[0] * z * right[j]);
                            const auto b = float(both[1] * z * right[j]);
                            row[position >> 1] +=
                                position & 1
                                    ? incompleteFactors::block{0, a, 0, b}
                                    : incompleteFactors::block{a, 0, b, 0};
                        }
                    });
            });
    };

    // Factors that break down may overflow.
    const petscScope withoutTraps;
    float shift = firstShift;
    for (float compensation = firstCompensation;;
         compensation *= 2, shift *= shiftGrowth)
    {
        factors_.reset();
        factors_.reset(
            new incompleteFactors(nNodes_, fill, compensation, shift));
        if (compensation >= 1 || isStable())
        {
            break;
        }
    }
}

bool overlappingFactors::isStable() const
{
    std::mt19937 generator(1);
    std::uniform_real_distribution<float> uniform(-1, 1);
    std::vector<incompleteFactors::pair> x(nNodes_);
    for (incompleteFactors::pair& values : x)
    {
        values = {{uniform(generator), uniform(generator)}};
    }
    factors_->solve(x);
    return factors_->nBreakdowns() == 0
           && std::all_of(
               x.begin(), x.end(),
               [](const incompleteFactors::pair& values) {
                   return std::abs(values[0]) + std::abs(values[1])
                          < mostGrowth;
               });
}

scalarField overlappingFactors::solve(scalarField source) const
{
    // A float's range is short.
    scalarField values(slots_.size());
    std::copy_n(source.begin(), slots_.nOwned(), values.begin());
    exchange_.share(values);
    scalar size = ROOTVSMALL;
    for (const scalar value : values)
    {
        size = max(size, mag(value));
    }
    std::vector<incompleteFactors::pair> x(nNodes_);
    const scalar inverse = 1 / size;
    forAll(positions_, i)
    {
        if (positions_[i] >= 0)
        {
            x[positions_[i] / 2][positions_[i] % 2] =
                float(values[i] * inverse);
        }
    }
    factors_->solve(x);
    for (label i = 0; i < slots_.nOwned(); ++i)
    {
        const label position = positions_[i];
        source[i] = position < 0 ? 0 : size * x[position / 2][position % 2];
    }
    return source;
}

} // namespace mhd
} // namespace Foam
