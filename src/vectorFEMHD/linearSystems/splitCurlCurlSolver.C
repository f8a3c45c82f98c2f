// SPDX-License-Identifier: GPL-3.0-or-later

#include "splitCurlCurlSolver.H"
#include "foamCompat.H"

#include <random>
#include <unordered_map>

namespace Foam
{
namespace mhd
{

splitCurlCurlSolver::splitCurlCurlSolver(
    const mimeticMesh& space, const ghostExchange& edges)
    : space_(space),
      edges_(edges),
      points_(space.points())
{
}

std::unique_ptr<splitCurlCurlSolver> splitCurlCurlSolver::New(
    const mimeticMesh& space, const ghostExchange& edges,
    const system& equations, const std::string& options,
    const linearSolver::linearOperator& wholeMass)
{
    if (!isAllHexahedra(space.mesh()))
    {
        return nullptr;
    }
    std::unique_ptr<splitCurlCurlSolver> result(
        new splitCurlCurlSolver(space, edges));
    const edgeSuccessors next(nextEdges(space, edges, result->points_));
    result->weigh(equations, next);
    sparseMatrix split = result->assemble(equations, next);
    result->departure_ = result->departure(split, equations);
    if (!result->isClose() && !wholeMass)
    {
        return nullptr;
    }
    result->wholeMass_ = wholeMass;
    result->solver_ = makeUnique<linearSolver>(
        *result->exchange_, linearSolver::method::multigrid, options);
    result->solver_->assumeSymmetry();
    result->solver_->setMatrix(std::move(split));
    return result;
}

void splitCurlCurlSolver::weigh(
    const system& equations, const edgeSuccessors& next)
{
    // No family of edges is likely to lie square to this.
    const vector upwards(0.80317, 0.50741, 0.31229);
    lengths_.setSize(space_.edges().size());
    forAll(lengths_, slot)
    {
        const vector along = space_.meshEdge(slot).vec(space_.mesh().points());
        lengths_[slot] = std::copysign(mag(along), along & upwards);
    }
    edges_.share(lengths_);
    const scalar mean = gAverage(mag(lengths_));
    lengths_ /= mean;
    sections_ = equations.mass * lengths_;

    // The dual areas of the three lines through a point multiply to its dual
    // volume squared.
    const label nPoints = space_.points().size();
    scalarField logArea(nPoints, 0.0);
    scalarField nLines(nPoints, 0.0);
    scalarField held(nPoints, 0.0);
    for (label slot = 0; slot < space_.edges().nOwned(); ++slot)
    {
        const scalar area = Foam::log(mean * mag(sections_[slot]) + VSMALL);
        for (const label end : {0, 1})
        {
            const label pointi = space_.ends(slot)[end];
            const scalar part = next[slot][end].global < 0 ? 1 : 0.5;
            logArea[pointi] += part * area;
            nLines[pointi] += part;
            held[pointi] += equations.fixed[slot];
        }
    }
    for (scalarField* values : {&logArea, &nLines, &held})
    {
        points_.sum(*values);
    }
    gauge_ = neg(held - 0.5) * equations.step
             / (equations.material * exp(1.5 * logArea / nLines) + ROOTVSMALL);
}

std::vector<std::array<label, 2>>
splitCurlCurlSolver::number(const edgeSuccessors& next)
{
    const sharedNumbering& slots = space_.edges();
    DynamicList<label> ghosts;
    std::unordered_map<label, label> ghostSlots;
    for (label slot = slots.nOwned(); slot < slots.size(); ++slot)
    {
        ghostSlots.emplace(slots.global(slot), slot);
        ghosts.append(slots.global(slot));
    }
    const auto slotOf = [&](const label global)
    {
        const label owned = global - slots.global(0);
        if (global < 0 || (owned >= 0 && owned < slots.nOwned()))
        {
            return global < 0 ? -1 : owned;
        }
        if (ghostSlots.emplace(global, slots.nOwned() + ghosts.size()).second)
        {
            ghosts.append(global);
        }
        return ghostSlots[global];
    };

    std::vector<std::array<label, 2>> nextSlots(next.size());
    for (label slot = 0; slot < slots.nOwned(); ++slot)
    {
        for (const label end : {0, 1})
        {
            nextSlots[slot][end] = slotOf(next[slot][end].global);
        }
    }
    unknowns_ = sharedNumbering(slots.nOwned(), ghosts);
    exchange_ = makeUnique<ghostExchange>(unknowns_);
    return nextSlots;
}

sparseMatrix splitCurlCurlSolver::assemble(
    const system& equations, const edgeSuccessors& next)
{
    // The gauge term cancels the links between edges that meet at a corner.
    const sparseMatrix& matrix = equations.matrix;
    sparseMatrix::entryList entries;
    entries.reserve(8 * size_t(lengths_.size()));
    forAll(lengths_, row)
    {
        for (label i = matrix.start(row); i < matrix.start(row + 1); ++i)
        {
            const label column = matrix.column(i);
            if (column == row
                || space_.ends(row).commonVertex(space_.ends(column)) < 0)
            {
                entries.push_back(
                    {row, column,
                     lengths_[row] * matrix.value(i) * lengths_[column]});
            }
        }
    }

    // It links each edge to the one that continues it.
    const std::vector<std::array<label, 2>> nextSlots(number(next));
    scalarField sections(sections_);
    sections.setSize(unknowns_.size(), 0);
    exchange_->share(sections);
    for (label row = 0; row < unknowns_.nOwned(); ++row)
    {
        for (const label end : {0, 1})
        {
            const scalar factor = gauge_[space_.ends(row)[end]] * sections[row];
            entries.push_back({row, row, factor * sections[row]});
            const label column = nextSlots[row][end];
            if (column >= 0)
            {
                const scalar sign = next[row][end].end == end ? 1 : -1;
                entries.push_back(
                    {row, column, sign * factor * sections[column]});
            }
        }
    }
    return sparseMatrix(unknowns_.size(), unknowns_.size(), entries);
}

scalar splitCurlCurlSolver::departure(
    const sparseMatrix& split, const system& equations) const
{
    std::mt19937 generator(1);
    std::uniform_real_distribution<scalar> uniform(-1, 1);
    scalarField trial(unknowns_.size(), 0.0);
    for (label slot = 0; slot < unknowns_.nOwned(); ++slot)
    {
        trial[slot] = equations.fixed[slot] ? 0 : uniform(generator);
    }
    exchange_->share(trial);

    scalarField error(split(trial));
    error -= scaled(equations.matrix(circulation(trial)));
    scalarField size(split.diagonal());
    exchange_->sum(error);
    exchange_->sum(size);
    return largestMagnitude(error / (size + VSMALL));
}

scalarField splitCurlCurlSolver::circulation(const scalarField& unknowns) const
{
    scalarField result(lengths_.size());
    forAll(result, slot)
    {
        result[slot] = lengths_[slot] * unknowns[slot];
    }
    const scalarField whole(wholeMass_ ? wholeMass_(result) : scalarField());
    const label nShares = wholeMass_ ? whole.size() : space_.edges().nOwned();
    scalarField potential(gauge_.size(), 0.0);
    for (label slot = 0; slot < nShares; ++slot)
    {
        const scalar current =
            whole.size() ? whole[slot] : sections_[slot] * unknowns[slot];
        potential[space_.ends(slot).end()] += current;
        potential[space_.ends(slot).start()] -= current;
    }
    points_.sum(potential);
    potential *= gauge_;

    forAll(result, slot)
    {
        const edge& ends = space_.ends(slot);
        result[slot] += potential[ends.end()] - potential[ends.start()];
    }
    return result;
}

scalarField splitCurlCurlSolver::scaled(const scalarField& load) const
{
    scalarField result(unknowns_.size(), 0.0);
    forAll(load, slot)
    {
        result[slot] = lengths_[slot] * load[slot];
    }
    return result;
}

linearSolver::result splitCurlCurlSolver::solve(
    const linearSolver::linearOperator& apply, const bool symmetric,
    const scalarField& source, const linearSolver::target& limits)
{
    const auto applySplit = [&](const scalarField& unknowns)
    { return scaled(apply(circulation(unknowns))); };
    const linearSolver::result outcome =
        apply ? solver_->solve(applySplit, symmetric, scaled(source), limits)
              : solver_->solve(scaled(source), limits);
    return {
        circulation(outcome.solution), outcome.iterations, outcome.converged};
}

} // namespace mhd
} // namespace Foam
