// SPDX-License-Identifier: GPL-3.0-or-later
// The point, or the edge, at each corner of each face.
//
// A polyMesh gives both sides of a baffle the same points and edges. Here cells
// share one only if faces join them round it, so each side has its own.

#ifndef vectorFEMHD_cornerItems_H
#define vectorFEMHD_cornerItems_H

#include "polyMesh.H"

#include <algorithm>

namespace Foam
{
namespace mhd
{

class cornerItems
{
public:
    //- From the polyMesh's items, which keep their indices. The further sides
    //  follow them.
    template<class Corners>
    cornerItems(
        const polyMesh& mesh, label nItems, const UList<Corners>& ofFaces)
        : nItems_(nItems),
          start_(mesh.nFaces() + 1, 0)
    {
        forAll(ofFaces, facei)
        {
            start_[facei + 1] = start_[facei] + ofFaces[facei].size();
        }
        items_.setSize(start_.last());
        forAll(ofFaces, facei)
        {
            std::copy(
                ofFaces[facei].begin(), ofFaces[facei].end(),
                items_.begin() + start_[facei]);
        }
        part(mesh);
    }

    label size() const { return nItems_ + origins_.size(); }

    label operator()(const label facei, const label i) const
    {
        return items_[start_[facei] + i];
    }

    //- The polyMesh's item of which this is a side
    label origin(const label item) const
    {
        return item < nItems_ ? item : origins_[item - nItems_];
    }

private:
    void part(const polyMesh& mesh);

    //- For each corner on the boundary, the first one that cells join it to
    labelList fans(const polyMesh& mesh) const;

    const label nItems_;
    labelList start_;
    labelList items_;
    DynamicList<label> origins_;
};

} // namespace mhd
} // namespace Foam

#endif
