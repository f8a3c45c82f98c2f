// SPDX-License-Identifier: GPL-3.0-or-later

// The inductionless model's linear response to velocity. A link's voltage is
// g.x, with x the velocities and potentials at its ends:
//
//     R I = g.x,    div I = 0,    force = -g' I
//
// The mixed form keeps the currents I. The other takes the diagonal of R and
// eliminates them, which adds conductance g g' for each link.

#include "inductionlessModel.H"

namespace Foam
{
namespace mhd
{

namespace
{

using linkVoltage = std::vector<std::pair<label, scalar>>;

//- The terms of g. The potentials' slots are the response's.
void setVoltage(
    const forceResponse& response, const network::link& moving,
    const vector& near, const vector& far, const network::link& potentials,
    linkVoltage& g)
{
    g.clear();
    for (direction k = 0; k < 3; ++k)
    {
        if (near[k] != 0)
        {
            g.emplace_back(response.velocity(moving.from, k), near[k]);
        }
        if (far[k] != 0)
        {
            g.emplace_back(response.velocity(moving.to, k), -far[k]);
        }
    }
    if (potentials.from != potentials.to)
    {
        g.emplace_back(response.unknown(potentials.from), 1);
        if (potentials.to != faceLinks::ground)
        {
            g.emplace_back(response.unknown(potentials.to), -1);
        }
    }
}

//- The nodes, then the links, then the boundary faces whose link is an image's
sharedNumbering numberMixed(const network& graph, const faceLinks& faces)
{
    const polyMesh& mesh = faces.mesh();
    const label nNodes = graph.nodes().size();
    const label firstFace = nNodes + label(graph.links().size());
    const label nInternal = mesh.nInternalFaces();
    labelList masters(firstFace + mesh.nFaces() - nInternal);
    const globalIndex all(masters.size());
    forAll(masters, item)
    {
        masters[item] = all.toGlobal(item);
    }

    scalarField owners(nNodes);
    std::copy_n(masters.begin(), nNodes, owners.begin());
    graph.exchange().share(owners);
    std::copy(owners.begin(), owners.end(), masters.begin());

    labelList own(mesh.nFaces() - nInternal);
    forAll(own, i)
    {
        own[i] = all.toGlobal(nNodes + max(faces.linkOf(nInternal + i), 0));
    }
    labelList across(own);
    faces.images().swap(across);
    forAll(own, i)
    {
        masters[firstFace + i] =
            faces.images().isMaster(nInternal + i) ? own[i] : across[i];
    }
    return sharedNumbering(masters);
}

} // namespace

Pair<vectorField> inductionlessModel::motionalCoefficients() const
{
    // (u x B).r = u.(B x r), with rounding noise in r left out
    const auto coefficient = [this](const label celli, const label facei)
    {
        const vector r =
            mesh_.faceCentres()[facei] - mesh_.cellCentres()[celli];
        vector value =
            (plates_.exist() ? ownPart_[celli] : 1) * (B_[celli] ^ r);
        for (direction k = 0; k < 3; ++k)
        {
            value[k] *= sqr(value[k]) > 1e-16 * magSqr(B_[celli]) * magSqr(r);
        }
        return value;
    };
    Pair<vectorField> result{
        vectorField(faces_.size()), vectorField(faces_.size())};
    for (direction k = 0; k < 3; ++k)
    {
        const auto part = [&](const label celli, const label facei)
        { return coefficient(celli, facei)[k]; };
        result.first().replace(k, faces_.nearSide(part));
        result.second().replace(k, faces_.farSide(part));
    }
    result.first().setSize(current_.size(), Zero);
    result.second().setSize(current_.size(), Zero);
    label link = faces_.size();
    for (const thinWallLayout::link& wall : circuit_->wallLinks())
    {
        result.first()[link++] = wall.isTap * coefficient(wall.cell, wall.face);
    }
    return result;
}

network::link inductionlessModel::movingEnds(const label link) const
{
    if (link < faces_.size())
    {
        return {faces_.from(link), faces_.to(link)};
    }
    return {
        circuit_->wallLinks()[link - faces_.size()].cell, faceLinks::ground};
}

scalar inductionlessModel::potentialScale() const
{
    const scalar size =
        gMax(mag(B_.primitiveField())) * Foam::cbrt(gSum(mesh_.cellVolumes()));
    return size > 0 ? size : 1;
}

forceResponse inductionlessModel::response(const faceLinks&) const
{
    const network& graph = circuit_->graph();
    forceResponse result{
        faces_.nItems(),
        graph.nodes(),
        circuit_->homeCells(),
        scalarField(graph.nodes().size(), potentialScale()),
        {},
        circuit_->places(),
        graph.nodes().nOwned(),
        {},
        {},
        nullptr,
        {}};

    const Pair<vectorField> coefficient(motionalCoefficients());
    linkVoltage g;
    forAll(graph.conductance(), link)
    {
        const scalar conductance = graph.conductance()[link];
        setVoltage(
            result, movingEnds(link), coefficient.first()[link],
            coefficient.second()[link], graph.links()[link], g);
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

forceResponse inductionlessModel::mixedResponse(const faceLinks&) const
{
    const network& graph = circuit_->graph();
    const scalarField& conductance = graph.conductance();
    const label nNodes = graph.nodes().size();
    forceResponse result{};
    result.nItems = faces_.nItems();
    result.unknowns = numberMixed(graph, faces_);
    result.nPotentials = graph.nodes().nOwned();
    result.homeCells = circuit_->homeCells();
    result.homeCells.setSize(result.unknowns.nOwned());

    const sharedNumbering& slots = result.unknowns;
    const auto node = [&slots](const label item)
    { return item == faceLinks::ground ? item : slots.slot(item); };
    const auto current = [&](const label link)
    { return result.unknown(slots.slot(nNodes + link)); };
    const scalar voltage = potentialScale();
    const scalar length = Foam::cbrt(gSum(mesh_.cellVolumes()));
    result.scales.setSize(slots.size(), voltage);
    result.linkCurrents.setSize(conductance.size());

    const Pair<vectorField> coefficient(motionalCoefficients());
    linkVoltage g;
    forAll(conductance, link)
    {
        const network::link moving = movingEnds(link);
        const label slot = slots.slot(nNodes + link);
        result.homeCells[slot] = moving.from;
        result.linkCurrents[link] = slot;
        if (conductance[link] <= 0)
        {
            continue;
        }
        result.scales[slot] = conductance[link] * voltage / length
                              * Foam::cbrt(mesh_.cellVolumes()[moving.from]);
        const network::link& ends = graph.links()[link];
        setVoltage(
            result, moving, coefficient.first()[link],
            coefficient.second()[link], {node(ends.from), node(ends.to)}, g);
        result.entries.push_back(
            {current(link), current(link), 1 / conductance[link]});
        for (const auto& term : g)
        {
            result.entries.push_back({current(link), term.first, -term.second});
            result.entries.push_back({term.first, current(link), term.second});
        }
    }
    ghostExchange(slots).share(result.scales);
    for (const label anchor : graph.anchors())
    {
        const label index = result.unknown(node(anchor));
        result.entries.push_back({index, index, graph.diagonal()[anchor]});
    }
    circuit_->forMutualResistances(
        [&](const label link, const label other, const scalar resistance) {
            result.entries.push_back(
                {current(link), current(other), resistance});
        });

    // Each face's current as its owner sees it; zero if the link is open
    const scalarField sense(faces_.toFaces(scalarField(1 - neg0(conductance))));
    const auto ofFace = [&](const label facei)
    {
        const label nInternal = mesh_.nInternalFaces();
        return slots.slot(
            nNodes + facei
            + (facei < nInternal ? 0 : conductance.size() - nInternal));
    };
    for (const auto& skew : resistance_.skewCells())
    {
        const cell& sides = mesh_.cells()[skew.first];
        const auto outward = [&](const label facei) {
            return (mesh_.faceOwner()[facei] == skew.first ? 1 : -1)
                   * sense[facei];
        };
        for (label k = 0; k < sides.size() * sides.size(); ++k)
        {
            const label i = k / sides.size();
            const label j = k % sides.size();
            const scalar both = outward(sides[i]) * outward(sides[j]);
            const scalar own = conductivity()[skew.first];
            const scalar sigma =
                max(resistance_.conductivity(sides[i], own),
                    resistance_.conductivity(sides[j], own));
            if (both != 0 && sigma > 0)
            {
                result.entries.push_back(
                    {result.unknown(ofFace(sides[i])),
                     result.unknown(ofFace(sides[j])),
                     both * skew.second(i, j) / sigma});
            }
        }
    }
    result.faceCurrents.setSize(mesh_.nFaces());
    forAll(result.faceCurrents, facei)
    {
        result.faceCurrents[facei] = sense[facei] == 0 ? -1 : ofFace(facei);
    }
    if (!faces_.images().isThin() && !setup_.isTwoPhase())
    {
        result.cycles = circuit_->cycles();
    }
    return result;
}

} // namespace mhd
} // namespace Foam
