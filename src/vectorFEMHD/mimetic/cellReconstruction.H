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

    vector inCell(const label celli, const scalarField& values) const
    {
        vector sum(Zero);
        for (label i = start_[celli]; i < start_[celli + 1]; ++i)
        {
            sum += terms_[i].weight * values[terms_[i].slot];
        }
        return sum;
    }

    //- The vectors of all cells
    vectorField operator()(const scalarField& values) const;
    void apply(const scalarField& values, vectorField& result) const;

    //- Add the transpose's product with cell vectors to a face or edge field
    void addTranspose(const vectorField& cellValues, scalarField& values) const;

    //- The same, with a function that gives a cell's vector
    template<class Function>
    void addTransposeOf(const Function& valueIn, scalarField& values) const
    {
        for (label celli = 0; celli < nCells(); ++celli)
        {
            const vector value = valueIn(celli);
            for (label i = start_[celli]; i < start_[celli + 1]; ++i)
            {
                values[terms_[i].slot] += terms_[i].weight & value;
            }
        }
    }

private:
    std::vector<label> start_{0};
    std::vector<term> terms_;
};

} // namespace mhd
} // namespace Foam

#endif
