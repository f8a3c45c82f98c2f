// SPDX-License-Identifier: GPL-3.0-or-later
// A linear map from face fluxes or edge circulations to a vector in each cell,
// and its transpose.

#ifndef vectorFEMHD_cellReconstruction_H
#define vectorFEMHD_cellReconstruction_H

#include "cellElements.H"
#include "vectorField.H"

namespace Foam
{
namespace mhd
{

class cellReconstruction
{
public:
    struct term
    {
        label slot;
        vector weight;
    };

    //- The maps that are exact for constant fields
    static cellReconstruction fromFaces(const polyMesh& mesh);
    static cellReconstruction fromEdges(const mimeticMesh& space);

    //- Add the next cell, with a weight for each of its elements
    void
    append(const elementList& elements, const std::vector<vector>& weights);

    label nCells() const { return label(start_.size()) - 1; }

    //- The terms of a cell are those from start(cell) to start(cell + 1)
    label start(const label celli) const { return start_[celli]; }
    const term& operator[](const label i) const { return terms_[i]; }

    vectorField operator()(const scalarField& values) const;

    //- Add the transpose's product with cell vectors to a face or edge field
    void addTranspose(const vectorField& cellValues, scalarField& values) const;

private:
    std::vector<label> start_{0};
    std::vector<term> terms_;
};

} // namespace mhd
} // namespace Foam

#endif
