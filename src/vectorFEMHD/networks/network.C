// SPDX-License-Identifier: GPL-3.0-or-later

#include "network.H"

#include <numeric>

namespace Foam
{
namespace mhd
{

namespace
{

//- The root of each node's connected group on this rank
labelList localRoots(
    const std::vector<network::link>& links, const scalarField& conductance,
    const label nNodes)
{
    labelList parent(nNodes);
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&parent](label node)
    {
        while (parent[node] != node)
        {
            node = parent[node] = parent[parent[node]];
        }
        return node;
    };
    forAll(conductance, i)
    {
        if (conductance[i] > 0 && links[i].to != faceLinks::ground)
        {
            const label a = root(links[i].from);
            const label b = root(links[i].to);
            parent[max(a, b)] = min(a, b);
        }
    }
    forAll(parent, node)
    {
        parent[node] = root(node);
    }
    return parent;
}

//- Give each node the largest value in its group, over all ranks
scalarField groupMaximum(
    scalarField values, const labelList& roots, const ghostExchange& exchange)
{
    for (bool changed = true; changed;)
    {
        forAll(roots, node)
        {
            values[roots[node]] = max(values[roots[node]], values[node]);
        }
        const scalarField local(values, roots);
        values = local;
        exchange.maximum(values);
        changed = returnReduce(values != local, orOp<bool>());
    }
    return values;
}

} // namespace

network::network(const faceLinks& faces)
    : network(faces, faces.masters(), linksOf(faces))
{
}

network::network(
    const faceLinks& faces, sharedNumbering nodes, std::vector<link> links)
    : faces_(faces),
      nodes_(std::move(nodes)),
      exchange_(nodes_),
      links_(std::move(links))
{
}

network::network(
    const faceLinks& faces, const labelList& masters, std::vector<link> links)
    : network(faces, sharedNumbering(masters), std::move(links))
{
    for (link& ends : links_)
    {
        ends.from = nodes_.slot(ends.from);
        ends.to = ends.to == faceLinks::ground ? ends.to : nodes_.slot(ends.to);
    }
}

std::vector<network::link> network::linksOf(const faceLinks& faces)
{
    std::vector<link> links(faces.size());
    forAll(faces, i)
    {
        links[i] = {faces.from(i), faces.to(i)};
    }
    return links;
}

bool network::setConductance(const scalarField& conductance)
{
    bool reconnected = conductance_.size() != conductance.size();
    for (label i = 0; !reconnected && i < conductance.size(); ++i)
    {
        reconnected = (conductance[i] > 0) != (conductance_[i] > 0);
    }
    conductance_ = conductance;

    diagonal_ = scalarField(nodes_.size(), 0.0);
    forAll(conductance_, i)
    {
        const link& ends = links_[i];
        if (ends.from != ends.to)
        {
            diagonal_[ends.from] += conductance_[i];
            if (ends.to != faceLinks::ground)
            {
                diagonal_[ends.to] += conductance_[i];
            }
        }
    }
    exchange_.sum(diagonal_);

    reduce(reconnected, orOp<bool>());
    if (reconnected)
    {
        findAnchors();
    }
    return reconnected;
}

void network::findAnchors()
{
    const labelList roots(localRoots(links_, conductance_, nodes_.size()));

    // The anchor is the best connected node, unless the group has ground.
    scalarField rank(diagonal_);
    grounded_ = false;
    forAll(conductance_, i)
    {
        if (conductance_[i] > 0 && links_[i].to == faceLinks::ground)
        {
            rank[links_[i].from] = VGREAT;
            grounded_ = true;
        }
    }
    reduce(grounded_, orOp<bool>());
    const scalarField best(groupMaximum(rank, roots, exchange_));

    scalarField candidate(nodes_.size());
    forAll(candidate, node)
    {
        candidate[node] =
            diagonal_[node] == best[node] ? nodes_.global(node) : -1;
    }
    groups_ = groupMaximum(candidate, roots, exchange_);

    DynamicList<label> anchors;
    for (label node = 0; node < nodes_.nOwned(); ++node)
    {
        if (diagonal_[node] > 0 && groups_[node] == nodes_.global(node))
        {
            anchors.append(node);
        }
    }
    anchors_.transfer(anchors);
}

scalarField network::outflow(const scalarField& flow) const
{
    scalarField net(nodes_.size(), 0.0);
    forAll(flow, i)
    {
        const link& ends = links_[i];
        if (ends.from != ends.to)
        {
            net[ends.from] += flow[i];
            if (ends.to != faceLinks::ground)
            {
                net[ends.to] -= flow[i];
            }
        }
    }
    exchange_.sum(net);
    return net;
}

void network::drive(const scalarField& change, scalarField& flow) const
{
    forAll(flow, i)
    {
        const link& ends = links_[i];
        const scalar far = ends.to == faceLinks::ground ? 0 : change[ends.to];
        flow[i] += conductance_[i] * (change[ends.from] - far);
    }
}

scalarField network::response(const scalarField& potential) const
{
    scalarField net(nodes_.size(), 0.0);
    forAll(conductance_, i)
    {
        const link& ends = links_[i];
        if (ends.to == faceLinks::ground)
        {
            net[ends.from] += conductance_[i] * potential[ends.from];
            continue;
        }
        const scalar flow =
            conductance_[i] * (potential[ends.from] - potential[ends.to]);
        net[ends.from] += flow;
        net[ends.to] -= flow;
    }
    exchange_.sum(net);
    for (const label node : anchors_)
    {
        net[node] += diagonal_[node] * potential[node];
    }
    return net;
}

sparseMatrix network::matrix(const scalar shift) const
{
    sparseMatrix::entryList entries;
    entries.reserve(2 * links_.size() + nodes_.nOwned());
    forAll(conductance_, i)
    {
        const link& ends = links_[i];
        if (conductance_[i] > 0 && ends.to != faceLinks::ground
            && ends.from != ends.to)
        {
            entries.push_back({ends.from, ends.to, -conductance_[i]});
            entries.push_back({ends.to, ends.from, -conductance_[i]});
        }
    }
    for (label node = 0; node < nodes_.nOwned(); ++node)
    {
        entries.push_back({node, node, (1 + shift) * diagonal_[node]});
    }
    for (const label node : anchors_)
    {
        entries.push_back({node, node, diagonal_[node]});
    }
    return sparseMatrix(nodes_.size(), nodes_.size(), entries);
}

} // namespace mhd
} // namespace Foam
