// SPDX-License-Identifier: GPL-3.0-or-later

// The induction model's linear response to velocity.
//
// Each edge has two unknowns, the changes of e and of the circulation j of
// J/sigma. With both, every entry comes from a single cell:
//
//     Me j + Mwall e + step C' Mf C e = 0,    Me (j - e) = K u,    force = -K'
//     j

#include "inductionModel.H"
#include "contactJumps.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- For each cell, both unknowns of every edge at its points. The curl-curl term
//  holds any other e far harder than a gradient, so a subdomain that lacks one
//  edge of a point cannot change that point's potential.
sparseMatrix
starsOfCells(const mimeticMesh& space, const cellReconstruction& edges)
{
    const label nEdges = space.edges().size();
    sparseMatrix::entryList ofCells;
    for (label celli = 0; celli < space.mesh().nCells(); ++celli)
    {
        for (const auto& side : edges.terms(celli))
        {
            ofCells.push_back({celli, side.slot, 1});
        }
    }
    sparseMatrix::entryList ends;
    sparseMatrix::entryList ofPoints;
    space.gradMatrix().forEntries(
        [&](const label slot, const label pointi, scalar)
        {
            ends.push_back({slot, pointi, 1});
            ofPoints.push_back({pointi, 2 * slot, 1});
            ofPoints.push_back({pointi, 2 * slot + 1, 1});
        });
    const label nPoints = space.points().size();
    return sparseMatrix(space.mesh().nCells(), nEdges, ofCells)
        .times({nEdges, nPoints, ends})
        .times({nPoints, 2 * nEdges, ofPoints});
}

} // namespace

sparseMatrix inductionModel::cellCurl() const
{
    sparseMatrix::entryList entries;
    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        for (const auto& side : inCells_.terms(celli))
        {
            for (direction k = 0; k < 3; ++k)
            {
                entries.push_back({3 * celli + k, side.slot, side.weight[k]});
            }
        }
    }
    return sparseMatrix(3 * mesh_.nCells(), mesh_.nFaces(), entries)
        .times(space_.curlMatrix());
}

sparseMatrix inductionModel::motionMatrix() const
{
    const label nFaces = mesh_.nFaces();
    sparseMatrix::entryList entries;
    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        for (const auto& side : motion_.duals().terms(celli))
        {
            const vector weight =
                system_.conductivity()[celli] * (side.weight ^ U_[celli]);
            for (direction k = 0; k < 3; ++k)
            {
                entries.push_back(
                    {side.slot, nFaces + 3 * celli + k, weight[k]});
            }
        }
    }
    ends_.addEntries(U_, system_.conductivity(), holdFlux_, entries);
    if (advection_.active())
    {
        advection_.addEntries(entries);
    }

    sparseMatrix::entryList ofFaces;
    sparseMatrix::entryList ofCells;
    for (const sparseMatrix::entry& item : entries)
    {
        const bool face = item.column < nFaces;
        (face ? ofFaces : ofCells)
            .push_back(
                {item.row, item.column - (face ? 0 : nFaces),
                 motion_.edgeWeights()[item.row] * item.value});
    }
    const label nEdges = space_.edges().size();
    return sparseMatrix(nEdges, nFaces, ofFaces)
        .times(space_.curlMatrix())
        .plus(
            1, sparseMatrix(nEdges, 3 * mesh_.nCells(), ofCells)
                   .times(cellCurl()));
}

forceResponse inductionModel::response(const faceLinks& faces) const
{
    const sharedNumbering& edges = space_.edges();
    labelList ghosts(2 * (edges.size() - edges.nOwned()));
    forAll(ghosts, i)
    {
        ghosts[i] = 2 * edges.global(edges.nOwned() + i / 2) + i % 2;
    }

    forceResponse result{
        faces.nItems(),
        sharedNumbering(2 * edges.nOwned(), ghosts),
        labelList(2 * edges.nOwned()),
        scalarField(2 * edges.size()),
        {},
        {},
        0,
        {},
        {},
        nullptr,
        faces.images().isThin() ? sparseMatrix()
                                : starsOfCells(space_, motion_.duals())};
    const auto e = [&result](const label slot)
    { return result.unknown(2 * slot); };
    const auto j = [&result](const label slot)
    { return result.unknown(2 * slot + 1); };
    const List<bool>& fixed = boundary_.conductorEdges();

    const scalar field = gMax(mag(totalField_)) + ROOTVSMALL;
    forAll(result.scales, i)
    {
        result.scales[i] = field * space_.meshEdge(i / 2).mag(mesh_.points());
    }

    const sparseMatrix& mass = system_.metalMass();
    const sparseMatrix curlCurl = system_.curlCurl().without(fixed);

    // Gradients need an equation where nothing conducts.
    scalarField inertia(system_.mass().diagonal());
    scalarField diffusion(step_ * curlCurl.diagonal());
    edges_.sum(inertia);
    edges_.sum(diffusion);
    for (label row = 0; row < edges.nOwned(); ++row)
    {
        const scalar lift = edgeSolver::lift(inertia[row], diffusion[row]);
        if (lift > 0)
        {
            result.entries.push_back({e(row), e(row), lift});
        }
    }

    forAll(fixed, row)
    {
        for (label i = mass.start(row); i < mass.start(row + 1); ++i)
        {
            const label column = mass.column(i);
            result.entries.push_back({j(row), j(column), mass.value(i)});
            if (!fixed[column])
            {
                result.entries.push_back({j(row), e(column), -mass.value(i)});
            }
            if (!fixed[row])
            {
                result.entries.push_back({e(row), j(column), mass.value(i)});
            }
        }
        for (label i = curlCurl.start(row); i < curlCurl.start(row + 1); ++i)
        {
            result.entries.push_back(
                {e(row), e(curlCurl.column(i)), step_ * curlCurl.value(i)});
        }
    }

    system_.wallMass().forEntries(
        [&](const label row, const label column, const scalar value)
        {
            if (!fixed[row] && !fixed[column])
            {
                result.entries.push_back({e(row), e(column), value});
            }
        });

    const auto couple = [&](const label celli,
                            const cellReconstruction::term& side,
                            const bool feelsForce)
    {
        const vector& B = totalField_[celli];
        const vector lever = system_.conductivity()[celli]
                             * motion_.edgeWeights()[side.slot] * side.weight;
        const vector motion = B ^ lever;
        const vector force =
            (B - (pressureProjector_ & (B - backgroundField_[celli]))) ^ lever;
        for (direction k = 0; k < 3; ++k)
        {
            if (mag(motion[k]) > 1e-9 * mag(motion))
            {
                result.entries.push_back(
                    {j(side.slot), result.velocity(celli, k), -motion[k]});
            }
            if (feelsForce && mag(force[k]) > 1e-9 * mag(force))
            {
                result.entries.push_back(
                    {result.velocity(celli, k), j(side.slot), force[k]});
            }
        }
    };

    for (label celli = 0; celli < mesh_.nCells(); ++celli)
    {
        for (const auto& side : motion_.duals().terms(celli))
        {
            couple(celli, side, true);
            if (side.slot < edges.nOwned())
            {
                std::fill_n(result.homeCells.begin() + 2 * side.slot, 2, celli);
            }
        }
    }

    // Where the flow carries the induced field, that moves the force too.
    const scalar reach =
        min(step_ * gMax(mag(U_.primitiveField())), mag(mesh_.bounds().span()));
    if (reach * gMax(mag(U_.primitiveField()) / diffusivity_) > 10)
    {
        const sparseMatrix carried = motionMatrix();
        for (label row = 0; row < carried.nRows(); ++row)
        {
            for (label i = carried.start(row); i < carried.start(row + 1); ++i)
            {
                if (!fixed[carried.column(i)])
                {
                    result.entries.push_back(
                        {j(row), e(carried.column(i)),
                         step_ * carried.value(i)});
                }
            }
        }

        const sparseMatrix curl = cellCurl();
        const vectorField J(
            system_.conductivity()
            * motion_.duals()(currentCirculation_ * motion_.edgeWeights()));
        for (label row = 0; row < curl.nRows(); ++row)
        {
            const label celli = row / 3;
            vector field(Zero);
            field[row % 3] = 1;
            const vector force =
                J[celli] ^ (field - (pressureProjector_ & field));
            for (label i = curl.start(row); i < curl.start(row + 1); ++i)
            {
                for (direction k = 0; k < 3 && !fixed[curl.column(i)]; ++k)
                {
                    result.entries.push_back(
                        {result.velocity(celli, k), e(curl.column(i)),
                         step_ * curl.value(i) * force[k]});
                }
            }
        }
    }

    // Beyond an outlet, the fluid moves with the cell that it leaves.
    forAll(ends_.faces(), end)
    {
        for (const auto& side : ends_.duals().terms(end))
        {
            if (ends_.followsCell()[end])
            {
                couple(mesh_.faceOwner()[ends_.faces()[end]], side, false);
            }
        }
    }
    if (contacts_)
    {
        contacts_->addTo(result, totalField_, motion_.edgeWeights());
    }
    return result;
}

} // namespace mhd
} // namespace Foam
