// SPDX-License-Identifier: GPL-3.0-or-later

#include "cornerItems.H"

#include <numeric>

namespace Foam
{
namespace mhd
{

labelList cornerItems::fans(const polyMesh& mesh) const
{
    labelList parent(items_.size());
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&parent](label corner)
    {
        while (parent[corner] != corner)
        {
            corner = parent[corner] = parent[parent[corner]];
        }
        return corner;
    };

    const label inside = -2;
    labelList lastCell(nItems_, inside);
    for (label corner = start_[mesh.nInternalFaces()]; corner < items_.size();
         ++corner)
    {
        lastCell[items_[corner]] = -1;
    }

    labelList lastCorner(nItems_, -1);
    forAll(mesh.cells(), celli)
    {
        for (const label facei : mesh.cells()[celli])
        {
            for (label corner = start_[facei]; corner < start_[facei + 1];
                 ++corner)
            {
                const label item = items_[corner];
                if (lastCell[item] == celli)
                {
                    const label a = root(corner);
                    const label b = root(lastCorner[item]);
                    parent[max(a, b)] = min(a, b);
                }
                else if (lastCell[item] != inside)
                {
                    lastCell[item] = celli;
                    lastCorner[item] = corner;
                }
            }
        }
    }
    forAll(parent, corner)
    {
        parent[corner] = lastCell[items_[corner]] == inside ? -1 : root(corner);
    }
    return parent;
}

void cornerItems::part(const polyMesh& mesh)
{
    const labelList first(fans(mesh));
    List<bool> taken(nItems_, false);
    forAll(first, corner)
    {
        label& item = items_[corner];
        if (first[corner] != corner)
        {
            item = first[corner] < 0 ? item : items_[first[corner]];
        }
        else if (taken[item])
        {
            origins_.append(item);
            item = size() - 1;
        }
        else
        {
            taken[item] = true;
        }
    }
}

} // namespace mhd
} // namespace Foam
