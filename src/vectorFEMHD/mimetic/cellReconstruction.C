// SPDX-License-Identifier: GPL-3.0-or-later

#include "cellReconstruction.H"
#include "polyhedralHodge.H"

#include <algorithm>

namespace Foam
{
namespace mhd
{

cellReconstruction cellReconstruction::fromFaces(const polyMesh& mesh)
{
    cellReconstruction map;
    map.terms_.reserve(mesh.nFaces() + mesh.nInternalFaces());
    for (label celli = 0; celli < mesh.nCells(); ++celli)
    {
        const elementList faces = cellFaces(mesh, celli);
        map.append(faces, reconstructionWeights(faces));
    }
    return map;
}

cellReconstruction cellReconstruction::fromEdges(const mimeticMesh& space)
{
    cellReconstruction map;
    for (label celli = 0; celli < space.mesh().nCells(); ++celli)
    {
        const elementList edges = cellEdges(space, celli);
        map.append(edges, reconstructionWeights(edges));
    }
    return map;
}

void cellReconstruction::append(
    const elementList& elements, const std::vector<vector>& weights)
{
    for (size_t i = 0; i < elements.size(); ++i)
    {
        term next{elements[i].slot, scalar(elements[i].sign) * weights[i]};

        // Rounding noise would couple components that the mesh keeps apart.
        const scalar noise = 1e-13 * mag(next.weight);
        for (direction k = 0; k < 3; ++k)
        {
            next.weight[k] = mag(next.weight[k]) < noise ? 0 : next.weight[k];
        }

        const auto image = std::find_if(
            terms_.begin() + start_.back(), terms_.end(),
            [&next](const term& other) { return other.slot == next.slot; });
        if (image == terms_.end())
        {
            terms_.push_back(next);
        }
        else
        {
            image->weight += next.weight;
        }
    }
    start_.push_back(label(terms_.size()));
}

vectorField cellReconstruction::operator()(const scalarField& values) const
{
    vectorField result;
    apply(values, result);
    return result;
}

void cellReconstruction::apply(
    const scalarField& values, vectorField& result) const
{
    result.setSize(nCells());
    forAll(result, celli)
    {
        result[celli] = inCell(celli, values);
    }
}

void cellReconstruction::addTranspose(
    const vectorField& cellValues, scalarField& values) const
{
    addTransposeOf(
        [&cellValues](const label celli) { return cellValues[celli]; }, values);
}

} // namespace mhd
} // namespace Foam
