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
    for (direction k = 0; k < 3; ++k)
    {
        for (size_t i = 0; i < elements.size(); ++i)
        {
            // Rounding noise would couple components that the mesh keeps apart.
            const scalar weight = elements[i].sign * weights[i][k];
            if (sqr(weight) <= 1e-26 * magSqr(weights[i]))
            {
                continue;
            }
            const auto image = std::find(
                slots_.begin() + start_.back(), slots_.end(), elements[i].slot);
            if (image == slots_.end())
            {
                slots_.push_back(elements[i].slot);
                weights_.push_back(weight);
            }
            else
            {
                weights_[image - slots_.begin()] += weight;
            }
        }
        start_.push_back(label(slots_.size()));
    }
}

std::vector<cellReconstruction::term>
cellReconstruction::terms(const label celli) const
{
    std::vector<term> result;
    for (direction k = 0; k < 3; ++k)
    {
        const label row = 3 * celli + k;
        for (label i = start_[row]; i < start_[row + 1]; ++i)
        {
            result.push_back({slots_[i], vector::zero});
            result.back().weight[k] = weights_[i];
        }
    }
    return result;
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
