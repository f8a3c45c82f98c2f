// SPDX-License-Identifier: GPL-3.0-or-later

#include "coupledJacobian.H"

#include <numeric>

namespace Foam
{
namespace mhd
{

sparseMatrix diagonalMatrix(const scalarField& values)
{
    std::vector<label> counting(values.size() + 1);
    std::iota(counting.begin(), counting.end(), 0);
    return {
        values.size(),
        counting,
        {counting.begin(), counting.end() - 1},
        {values.begin(), values.end()}};
}

sparseMatrix coupledJacobian::linkRows(
    const sparseMatrix::entryList& block, const scalarField& factors) const
{
    return diagonalMatrix(factors).times(
        {factors.size(), unknowns.slots().size(), block});
}

scalarField coupledJacobian::stiffLinks() const
{
    return unknowns.links.nearSide([this](label, const label facei)
                                   { return unknowns.ofFace(facei) >= 0; });
}

scalarField coupledJacobian::softLinks() const
{
    return scalarField(
        1 - neg0(unknowns.pressure.conductance()) - stiffLinks());
}

sparseMatrix coupledJacobian::stiffFlux() const
{
    sparseMatrix::entryList entries;
    forAll(unknowns.links, link)
    {
        const label facei = unknowns.links.faces()[link];
        if (unknowns.ofFace(facei) >= 0)
        {
            entries.push_back(
                {link, unknowns.ofFace(facei), unknowns.fluxOf(facei)});
        }
    }
    return {unknowns.links.size(), unknowns.slots().size(), entries};
}

sparseMatrix coupledJacobian::flux() const
{
    // Along a cell's own period there is no pressure to correct the flux.
    const scalarField soft(softLinks());
    scalarField mobility(soft * unknowns.pressure.conductance());
    forAll(mobility, link)
    {
        mobility[link] *= !unknowns.isLoop(link);
    }
    return stiffFlux()
        .plus(1, linkRows(interpolation, soft))
        .plus(-1, linkRows(rise, mobility));
}

sparseMatrix coupledJacobian::takeFlowMatrix(const sparseMatrix& F)
{
    const label n = unknowns.slots().size();
    const scalarField all(unknowns.links.size(), 1.0);
    const sparseMatrix pushed(
        stiffFlux().plus(1, linkRows(interpolation, softLinks())));
    sparseMatrix matrix =
        sparseMatrix(n, n, local)
            .plus(1, linkRows(convection, all).transpose().times(F))
            .plus(1, pushed.transpose().times(linkRows(rise, all)));
    for (auto* block : {&local, &interpolation, &rise, &convection})
    {
        *block = sparseMatrix::entryList();
    }
    return matrix;
}

distributedMatrix coupledJacobian::fieldMatrix(
    const sparseMatrix& map, const sharedNumbering& slots) const
{
    distributedMatrix matrix = lorentz.projected(
        {seenVelocity.times(map), unknowns.exchange(), slots});
    if (damping)
    {
        matrix.add(1, damping(map, slots));
    }
    return matrix;
}

} // namespace mhd
} // namespace Foam
