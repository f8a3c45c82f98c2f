// SPDX-License-Identifier: GPL-3.0-or-later

// The inductionless model's linear response to velocity.
//
// A link's voltage is g.x, with x the velocities and potentials at its ends. It
// adds conductance g g' to the system, which is therefore symmetric.

#include "inductionlessModel.H"

namespace Foam
{
namespace mhd
{

forceResponse inductionlessModel::response(const faceLinks&) const
{
    const network& graph = circuit_.graph();
    const scalar size =
        gMax(mag(B_.primitiveField())) * Foam::cbrt(gSum(mesh_.cellVolumes()));
    forceResponse result{
        faces_.nItems(),
        graph.nodes(),
        circuit_.homeCells(),
        scalarField(graph.nodes().size(), size > 0 ? size : 1),
        {},
        circuit_.places()};

    // (u x B).r = u.(B x r), with rounding noise in r left out
    std::vector<scalarField> near;
    std::vector<scalarField> far;
    for (direction k = 0; k < 3; ++k)
    {
        const auto lever = [&](const label celli, const label facei)
        {
            const vector r =
                mesh_.faceCentres()[facei] - mesh_.cellCentres()[celli];
            const scalar value =
                (plates_.exist() ? ownPart_[celli] : 1) * (B_[celli] ^ r)[k];
            return sqr(value) > 1e-16 * magSqr(B_[celli]) * magSqr(r) ? value
                                                                      : 0;
        };
        near.push_back(faces_.nearSide(lever));
        far.push_back(faces_.farSide(lever));
    }

    std::vector<std::pair<label, scalar>> g;
    const auto add = [&g](const label index, const scalar value)
    {
        if (value != 0)
        {
            g.emplace_back(index, value);
        }
    };
    forAll(graph.conductance(), link)
    {
        const scalar conductance = graph.conductance()[link];
        const network::link& ends = graph.links()[link];
        g.clear();
        for (direction k = 0; link < faces_.size() && k < 3; ++k)
        {
            add(result.velocity(faces_.from(link), k), near[k][link]);
            add(result.velocity(faces_.to(link), k), -far[k][link]);
        }
        if (ends.from != ends.to)
        {
            add(result.unknown(ends.from), 1);
            add(result.unknown(ends.to), ends.to == faceLinks::ground ? 0 : -1);
        }

        for (size_t i = 0; conductance > 0 && i < g.size(); ++i)
        {
            for (const auto& column : g)
            {
                result.entries.push_back(
                    {g[i].first, column.first,
                     conductance * g[i].second * column.second});
            }
        }
    }

    for (const label node : graph.anchors())
    {
        result.entries.push_back(
            {result.unknown(node), result.unknown(node),
             graph.diagonal()[node]});
    }
    return result;
}

} // namespace mhd
} // namespace Foam
