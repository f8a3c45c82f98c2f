// SPDX-License-Identifier: GPL-3.0-or-later

// The induction model's linear response to velocity.
//
// Each edge has two unknowns, the changes of e and of the circulation j of
// J/sigma. With both, every entry comes from a single cell:
//
//     Me j + step C' Mf C e = 0,    Me (j - e) = K u,    force = -K' j

#include "inductionModel.H"

namespace Foam
{
namespace mhd
{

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
        {}};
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

    const sparseMatrix& mass = system_.mass();
    const sparseMatrix curlCurl = system_.curlCurl().without(fixed);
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

    const auto couple = [&](const label celli,
                            const cellReconstruction::term& side,
                            const bool feelsForce)
    {
        const vector weight = system_.conductivity()[celli]
                              * motion_.edgeWeights()[side.slot]
                              * (totalField_[celli] ^ side.weight);
        for (direction k = 0; k < 3; ++k)
        {
            if (mag(weight[k]) > 1e-9 * mag(weight))
            {
                result.entries.push_back(
                    {j(side.slot), result.velocity(celli, k), -weight[k]});
                if (feelsForce)
                {
                    result.entries.push_back(
                        {result.velocity(celli, k), j(side.slot), weight[k]});
                }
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
    return result;
}

} // namespace mhd
} // namespace Foam
