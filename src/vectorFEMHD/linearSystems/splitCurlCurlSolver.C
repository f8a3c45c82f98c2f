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
    const system& equations, const std::string& options)
{
    std::unique_ptr<splitCurlCurlSolver> result(
        new splitCurlCurlSolver(space, edges));
    if (!result->align())
    {
        return nullptr;
    }
    result->weigh(equations);
    sparseMatrix split = result->assemble(equations);
    const scalar departure = result->departure(split, equations);
    if (!(departure < 1e-3))
    {
        return nullptr;
    }
    result->exact_ = departure < 1e-7;
    result->solver_ = makeUnique<linearSolver>(
        *result->exchange_, linearSolver::method::multigrid, options);
    result->solver_->setMatrix(std::move(split));
    return result;
}

tensor splitCurlCurlSolver::frame() const
{
    const polyMesh& mesh = space_.mesh();
    const bool first = globalIndex(mesh.nCells()).isLocal(0);
    tensor axes(Zero);
    if (first)
    {
        const face& side = mesh.faces()[mesh.cells()[0][0]];
        const vector a = side.faceEdge(0).vec(mesh.points());
        const vector c = a ^ side.faceEdge(1).vec(mesh.points());
        const auto unit = [](const vector& way)
        { return way / (mag(way) + VSMALL); };
        axes = tensor(unit(a), unit(c ^ a), unit(c));
    }
    return returnReduce(axes, sumOp<tensor>());
}

bool splitCurlCurlSolver::align()
{
    const tensor axes = frame();
    bool follows = true;
    lengths_.setSize(space_.edges().size());
    aligned_.resize(lengths_.size());
    forAll(lengths_, slot)
    {
        const vector along =
            axes & space_.meshEdge(slot).vec(space_.mesh().points());
        const vector size = cmptMag(along);
        const auto axis =
            direction(std::max_element(size.v_, size.v_ + 3) - size.v_);
        follows = follows && cmptSum(size) < (1 + 1e-3) * size[axis];
        lengths_[slot] = along[axis];
        aligned_[slot] = {
            space_.ends(slot)[along[axis] < 0],
            space_.ends(slot)[along[axis] > 0], axis};
    }
    return returnReduce(follows, andOp<bool>());
}

void splitCurlCurlSolver::weigh(const system& equations)
{
    const scalar mean = gAverage(mag(lengths_));
    lengths_ /= mean;
    sections_ = equations.mass * mag(lengths_);

    // The three dual areas at a point multiply to its dual volume squared.
    const label nPoints = space_.points().size();
    std::vector<scalarField> areas(3, scalarField(nPoints, 0.0));
    scalarField held(nPoints, 0.0);
    forAll(lengths_, slot)
    {
        for (const label pointi : {aligned_[slot].from, aligned_[slot].to})
        {
            areas[aligned_[slot].axis][pointi] = mean * sections_[slot];
            held[pointi] += equations.fixed[slot];
        }
    }
    for (scalarField& area : areas)
    {
        points_.maximum(area);
    }
    points_.maximum(held);
    gauge_ = neg(held - 0.5) * equations.step
             / (equations.material * sqrt(areas[0] * areas[1] * areas[2])
                + ROOTVSMALL);
}

sparseMatrix splitCurlCurlSolver::assemble(const system& equations)
{
    const sharedNumbering& slots = space_.edges();
    const sparseMatrix& matrix = equations.matrix;
    sparseMatrix::entryList entries;
    entries.reserve(8 * size_t(slots.size()));
    for (label row = 0; row < slots.size(); ++row)
    {
        for (label i = matrix.start(row); i < matrix.start(row + 1); ++i)
        {
            const label column = matrix.column(i);
            if (aligned_[column].axis == aligned_[row].axis)
            {
                entries.push_back(
                    {row, column,
                     lengths_[row] * matrix.value(i) * lengths_[column]});
            }
        }
    }

    DynamicList<label> ghosts;
    std::unordered_map<label, label> ghostSlots;
    const auto slotOf = [&](const label global)
    {
        const label owned = slots.nOwned() ? global - slots.global(0) : -1;
        if (owned >= 0 && owned < slots.nOwned())
        {
            return owned;
        }
        const label next = slots.nOwned() + ghosts.size();
        if (ghostSlots.emplace(global, next).second)
        {
            ghosts.append(global);
        }
        return ghostSlots[global];
    };
    for (label slot = slots.nOwned(); slot < slots.size(); ++slot)
    {
        ghostSlots.emplace(slots.global(slot), slot);
        ghosts.append(slots.global(slot));
    }

    // The gauge term links each edge to the one that continues it.
    for (const auto end : {&alignedEdge::from, &alignedEdge::to})
    {
        const auto other =
            end == &alignedEdge::to ? &alignedEdge::from : &alignedEdge::to;
        std::vector<scalarField> beyond(3, scalarField(gauge_.size(), -1.0));
        forAll(lengths_, slot)
        {
            beyond[aligned_[slot].axis][aligned_[slot].*other] =
                slots.global(slot);
        }
        for (scalarField& indices : beyond)
        {
            points_.maximum(indices);
        }
        for (label row = 0; row < slots.nOwned(); ++row)
        {
            const label pointi = aligned_[row].*end;
            const auto next = label(beyond[aligned_[row].axis][pointi]);
            const scalar value = gauge_[pointi] * sqr(sections_[row]);
            entries.push_back({row, row, value});
            if (next >= 0)
            {
                entries.push_back({row, slotOf(next), -value});
            }
        }
    }

    unknowns_ = sharedNumbering(slots.nOwned(), ghosts);
    exchange_ = makeUnique<ghostExchange>(unknowns_);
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
    scalarField potential(gauge_.size(), 0.0);
    for (label slot = 0; slot < space_.edges().nOwned(); ++slot)
    {
        const scalar current = sections_[slot] * unknowns[slot];
        potential[aligned_[slot].to] += current;
        potential[aligned_[slot].from] -= current;
    }
    points_.sum(potential);
    potential *= gauge_;

    scalarField result(lengths_.size());
    forAll(result, slot)
    {
        const alignedEdge& ends = aligned_[slot];
        result[slot] = lengths_[slot] * unknowns[slot]
                       + std::copysign(1.0, lengths_[slot])
                             * (potential[ends.to] - potential[ends.from]);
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
