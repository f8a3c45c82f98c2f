// SPDX-License-Identifier: GPL-3.0-or-later

#include "pointPotentials.H"
#include "curlCurlSolver.H"
#include "dictionaryInput.H"
#include "foamCompat.H"
#include "networkSolver.H"

namespace Foam
{
namespace mhd
{

scalarField joinedPoints(
    const mimeticMesh& space, const faceLinks& faces, const List<bool>& edges)
{
    std::vector<network::link> links;
    forAll(edges, slot)
    {
        if (edges[slot])
        {
            links.push_back({space.ends(slot).start(), space.ends(slot).end()});
        }
    }
    network joined(faces, space.points(), links);
    joined.setConductance(scalarField(label(links.size()), 1.0));
    if (returnReduce(links.empty(), andOp<bool>()))
    {
        scalarField own(space.points().size());
        forAll(own, slot)
        {
            own[slot] = space.points().global(slot);
        }
        return own;
    }
    return joined.groups();
}

pointPotentials::pointPotentials(
    const mimeticMesh& space, const List<bool>& fixed)
    : space_(space),
      faces_(space.images())
{
    const scalarField bodies(joinedPoints(space, faces_, fixed));
    const globalIndex owned(space.points().nOwned());
    const globalIndex all(space.points().size());
    labelList masters(bodies.size());
    forAll(masters, slot)
    {
        const auto body = label(bodies[slot]);
        const label rank = owned.whichProcID(body);
        masters[slot] = all.toGlobal(rank, owned.toLocal(rank, body));
    }

    std::vector<network::link> links(fixed.size());
    forAll(fixed, slot)
    {
        links[slot] = {space.ends(slot).start(), space.ends(slot).end()};
    }
    graph_ = makeUnique<network>(faces_, masters, std::move(links));

    sparseMatrix::entryList incidence;
    incidence.reserve(2 * size_t(fixed.size()));
    forAll(fixed, slot)
    {
        incidence.push_back({slot, graph_->links()[slot].from, -1});
        incidence.push_back({slot, graph_->links()[slot].to, 1});
    }
    gradient_ = sparseMatrix(fixed.size(), graph_->nodes().size(), incidence);
}

void pointPotentials::setMass(const sparseMatrix& mass)
{
    mass_ = &mass;
    graph_->setConductance(mass.diagonal());
    solver_.reset();
}

scalarField pointPotentials::inflow(const scalarField& load) const
{
    scalarField net(gradient_.transposeTimes(load));
    graph_->exchange().sum(net);
    return net;
}

scalarField pointPotentials::solve(scalarField inflow, const scalar tolerance)
{
    const scalarField& diagonal = graph_->diagonal();
    if (!solver_)
    {
        // The shift keeps the pivots positive where a good conductor floats
        // between poor ones.
        sparseMatrix::entryList ties;
        for (label node = 0; node < graph_->nodes().nOwned(); ++node)
        {
            ties.push_back({node, node, 1e-14 * diagonal[node]});
        }
        for (const label node : graph_->anchors())
        {
            ties.push_back({node, node, diagonal[node]});
        }
        const bool direct = space_.images().isThin();
        solver_ = makeUnique<linearSolver>(
            graph_->exchange(), direct ? linearSolver::method::cholesky
                                       : linearSolver::method::multigrid);
        solver_->assumeSymmetry();

        // Multigrid can do without the mass's weak entries.
        solver_->setMatrix(
            gradient_.transpose()
                .times(mass_->thinned(direct ? 0 : 0.03).times(gradient_))
                .plus(1, sparseMatrix(diagonal.size(), diagonal.size(), ties)));
    }

    const auto apply = [&](const scalarField& potential)
    {
        scalarField net(gradient_.transposeTimes((*mass_)(grad(potential))));
        for (const label node : graph_->anchors())
        {
            net[node] += diagonal[node] * potential[node];
        }
        graph_->exchange().sum(net);
        return net;
    };
    forAll(inflow, node)
    {
        inflow[node] = diagonal[node] > 0 ? inflow[node] : 0;
    }
    linearSolver::result outcome =
        solver_->solve(apply, true, inflow, {tolerance, 0, 500});
    if (!outcome.converged && std::isfinite(gSumMag(inflow)))
    {
        failToConverge(
            "The solve for the potential on the points did not converge in "
            + std::to_string(outcome.iterations)
            + " iterations. Check the mesh with checkMesh.");
    }
    return std::move(outcome.solution);
}

scalarField pointPotentials::leak(const scalarField& load) const
{
    const scalarField net(inflow(load));
    if (largestMagnitude(net) <= 1e-13 * largestMagnitude(load))
    {
        return scalarField();
    }

    scalarField wet(graph_->conductance());
    ghostExchange(space_.edges()).sum(wet);
    scalarField conductance(wet.size());
    forAll(wet, slot)
    {
        conductance[slot] = slot >= space_.edges().nOwned() ? 0
                            : wet[slot] > 0                 ? 1e7
                                                            : 1;
    }
    network all(faces_, graph_->nodes(), graph_->links());
    const auto solver = networkSolver::New(all, "B", dictionary::null);
    solver->setConductance(conductance);
    scalarField flow(wet.size(), 0.0);
    scalarField potential(net.size(), 0.0);
    if (!solver->balance(flow, potential, net, {1e-11, 0, nullptr}).converged)
    {
        failToConverge("The solve for the current that the walls' field sends "
                       "into insulators did not converge. Check the mesh with "
                       "checkMesh.");
    }
    forAll(wet, slot)
    {
        flow[slot] = wet[slot] > 0 ? 0 : flow[slot];
    }
    return flow;
}

} // namespace mhd
} // namespace Foam
