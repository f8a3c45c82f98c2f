// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowTerms.H"
#include "caseFiles.H"
#include "mimeticMesh.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- Call a function with each link that is free, and with each of its sides: the
//  item, and one on the near side or minus one on the far
template<class Function>
void forLinkSides(const coupledUnknowns& unknowns, const Function& visit)
{
    forAll(unknowns.links, link)
    {
        if (unknowns.pressure.conductance()[link] > 0)
        {
            visit(link, unknowns.links.from(link), 1);
            if (unknowns.links.to(link) != faceLinks::ground)
            {
                visit(link, unknowns.links.to(link), -1);
            }
        }
    }
}

//- What each row's sum lacks of zero, in one component. Fluid that leaves at a
//  given velocity takes that from it, and a matrix with such rows feeds any
//  error.
scalarField deficit(const fvVectorMatrix& momentum, const direction i)
{
    fvVectorMatrix& patches = compat::withPatches(momentum);
    const fvMesh& mesh = momentum.psi().mesh();
    scalarField sum(momentum.diag());
    forAll(mesh.neighbour(), facei)
    {
        sum[mesh.owner()[facei]] += momentum.upper()[facei];
        sum[mesh.neighbour()[facei]] += momentum.lower()[facei];
    }
    for (const fvPatch& patch : mesh.boundary())
    {
        forAll(patch, j)
        {
            sum[patch.faceCells()[j]] +=
                patches.internalCoeffs()[patch.index()][j][i]
                - scalar(patch.coupled())
                      * patches.boundaryCoeffs()[patch.index()][j][i];
        }
    }
    return scalarField(max(-sum, scalar(0)));
}

} // namespace

template<class Type>
sparseMatrix::entryList matrixEntries(
    const fvMatrix<Type>& matrix, const direction i, const faceLinks& links)
{
    const fvMesh& mesh = matrix.psi().mesh();
    fvMatrix<Type>& patches = compat::withPatches(matrix);
    scalarField diagonal(matrix.diag());
    scalarField across(mesh.nFaces(), 0.0);
    for (const fvPatch& patch : mesh.boundary())
    {
        forAll(patch, j)
        {
            diagonal[patch.faceCells()[j]] +=
                component(patches.internalCoeffs()[patch.index()][j], i);
            across[patch.start() + j] =
                -component(patches.boundaryCoeffs()[patch.index()][j], i);
        }
    }
    sparseMatrix::entryList entries;
    entries.reserve(diagonal.size() + 2 * size_t(links.size()));
    forAll(diagonal, celli)
    {
        entries.push_back({celli, celli, diagonal[celli]});
    }
    const scalarField back(
        links.farSide([&](label, const label facei) { return across[facei]; }));
    forAll(links, link)
    {
        const bool inner = link < mesh.nInternalFaces();
        if (links.to(link) != faceLinks::ground)
        {
            entries.push_back(
                {links.from(link), links.to(link),
                 inner ? matrix.upper()[link] : across[links.faces()[link]]});
            entries.push_back(
                {links.to(link), links.from(link),
                 inner ? matrix.lower()[link] : back[link]});
        }
    }
    return entries;
}

template sparseMatrix::entryList
matrixEntries(const fvScalarMatrix&, direction, const faceLinks&);

vectorField
momentumResidual(const fvVectorMatrix& momentum, const vectorField& force)
{
    const volVectorField& U = momentum.psi();
    return vectorField(
        U.mesh().cellVolumes() * (force - (momentum & U)().primitiveField()));
}

void addMomentum(
    coupledJacobian& jacobian, const fvVectorMatrix& momentum,
    const scalar inertia)
{
    const coupledUnknowns& unknowns = jacobian.unknowns;
    const scalarField& volumes = unknowns.links.mesh().cellVolumes();
    for (direction i = 0; i < 3; ++i)
    {
        for (const auto& item : matrixEntries(momentum, i, unknowns.links))
        {
            jacobian.local.push_back(
                {unknowns.ofFluid(item.row, i),
                 unknowns.ofFluid(item.column, i), item.value});
        }
        const scalarField added(inertia * volumes + deficit(momentum, i));
        forAll(added, celli)
        {
            const label slot = unknowns.ofFluid(celli, i);
            jacobian.local.push_back({slot, slot, added[celli]});
        }
    }
}

void addConvection(
    coupledJacobian& jacobian, const vectorField& U, const vectorField& carried)
{
    // More flux takes out of a cell what it carries beyond the cell's velocity.
    const coupledUnknowns& unknowns = jacobian.unknowns;
    for (direction i = 0; i < 3; ++i)
    {
        const auto excess = [&](const label celli, const label facei)
        { return carried[facei][i] - U[celli][i]; };
        const scalarField near(unknowns.links.nearSide(excess));
        const scalarField far(unknowns.links.farSide(excess));
        forLinkSides(
            unknowns,
            [&](const label link, const label item, const scalar outward)
            {
                if (unknowns.links.to(link) != faceLinks::ground
                    && !unknowns.isLoop(link))
                {
                    jacobian.convection.push_back(
                        {link, unknowns.ofFluid(item, i),
                         outward > 0 ? near[link] : -far[link]});
                }
            });
    }
}

scalarField continuityResidual(const polyMesh& mesh, const scalarField& flux)
{
    return scalarField(-netOutflow(mesh, flux));
}

void addContinuity(coupledJacobian& jacobian, const scalarField& nearShare)
{
    const coupledUnknowns& unknowns = jacobian.unknowns;
    const faceLinks& links = unknowns.links;
    const polyMesh& mesh = links.mesh();
    const scalar scale = jacobian.pressureScale;

    // The far side's own area is turned as its velocity is.
    vectorField farArea(links.size());
    for (direction i = 0; i < 3; ++i)
    {
        farArea.replace(
            i, links.farSide(
                   [&](label, const label facei)
                   {
                       return mesh.faceAreas()[facei][i]
                              * (mesh.isInternalFace(facei) ? 1 : -1);
                   }));
    }
    forLinkSides(
        unknowns,
        [&](const label link, const label item, const scalar outward)
        {
            const scalar share =
                links.to(link) == faceLinks::ground ? 1 : nearShare[link];
            const vector weights =
                outward > 0 ? share * mesh.faceAreas()[links.faces()[link]]
                            : (1 - share) * farArea[link];
            for (direction i = 0; i < 3; ++i)
            {
                if (isComponent(weights, i))
                {
                    jacobian.interpolation.push_back(
                        {link, unknowns.ofFluid(item, i), weights[i]});
                }
            }
            const label slot = unknowns.ofFluid(item, coupledUnknowns::p);
            jacobian.rise.push_back({link, slot, -outward * scale});
            jacobian.convection.push_back({link, slot, outward * scale});
        });
    for (const label celli : unknowns.pressure.anchors())
    {
        const label slot = unknowns.ofFluid(celli, coupledUnknowns::p);
        jacobian.local.push_back(
            {slot, slot, sqr(scale) * unknowns.pressure.diagonal()[celli]});
    }
}

void addScalar(
    coupledJacobian& jacobian, const label k,
    const coupledScalar::linearisation& terms, const scalar scale,
    const scalar inertia)
{
    const coupledUnknowns& unknowns = jacobian.unknowns;
    const auto slot = [&](const label item)
    { return unknowns.ofCell(item, coupledUnknowns::firstScalar + k); };
    for (const sparseMatrix::entry& item : terms.entries)
    {
        jacobian.local.push_back(
            {slot(item.row), slot(item.column), scale * item.value});
    }
    forAll(terms.capacity, celli)
    {
        jacobian.local.push_back(
            {slot(celli), slot(celli),
             scale * inertia * terms.capacity[celli]});
    }
    forLinkSides(
        unknowns,
        [&](const label link, const label item, const scalar outward)
        {
            const label there = unknowns.place.links[link];
            const label column = slot(unknowns.place.items[item]);
            const bool near = outward > 0;
            jacobian.rise.push_back(
                {link, column,
                 -scale * jacobian.forceScale
                     * (near ? terms.nearWork : terms.farWork)[there]});
            jacobian.convection.push_back(
                {link, column,
                 !unknowns.isLoop(link)
                     * (near ? terms.nearLoss : terms.farLoss)[there]});
        });
}

} // namespace mhd
} // namespace Foam
