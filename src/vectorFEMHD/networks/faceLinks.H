// SPDX-License-Identifier: GPL-3.0-or-later
// The cells of a mesh as the nodes of a network, and its faces as the links.
//
// Each pair of image faces is one link, held by one rank. Items are the cells,
// followed by the far cell of each such link. Links run out of the face's owner
// cell: first the internal faces, then the pairs, then the exterior faces.

#ifndef vectorFEMHD_faceLinks_H
#define vectorFEMHD_faceLinks_H

#include "faceImages.H"
#include "sharedNumbering.H"

namespace Foam
{
namespace mhd
{

class faceLinks
{
public:
    //- Marks the outer end of an exterior face's link
    static constexpr label ground = -1;

    explicit faceLinks(const faceImages& images);

    const faceImages& images() const { return images_; }
    const polyMesh& mesh() const { return images_.mesh(); }

    label size() const { return faces_.size(); }
    label nItems() const { return mesh().nCells() + nPairs_; }

    const labelList& faces() const { return faces_; }

    //- The link of a face, or -1 for the second face of a pair
    label linkOf(const label facei) const
    {
        return facei < mesh().nInternalFaces()
                   ? facei
                   : boundaryLinks_[facei - mesh().nInternalFaces()];
    }

    label from(const label link) const
    {
        return mesh().faceOwner()[faces_[link]];
    }

    //- The item at the far end, or ground
    label to(label link) const;

    //- Masters for a sharedNumbering of the items and of further ones, each of
    //  which stands for itself
    labelList masters(label nFurther = 0) const;

    //- Values of all items, from those of the cells
    scalarField itemValues(const UList<scalar>& cellValues) const;

    //- For each link, a value that belongs to its far side. The function takes
    //  a cell and one of its faces.
    template<class Function>
    scalarField farSide(const Function& valueAt) const
    {
        const label nInternal = mesh().nInternalFaces();
        const labelList& owner = mesh().faceOwner();
        const labelList& neighbour = mesh().faceNeighbour();
        scalarField boundary(mesh().nFaces() - nInternal);
        forAll(boundary, i)
        {
            boundary[i] = valueAt(owner[nInternal + i], nInternal + i);
        }
        images_.swap(boundary);

        scalarField values(size(), 0.0);
        for (label link = 0; link < nInternal; ++link)
        {
            values[link] = valueAt(neighbour[link], link);
        }
        for (label link = nInternal; link < nInternal + nPairs_; ++link)
        {
            values[link] = boundary[faces_[link] - nInternal];
        }
        return values;
    }

    //- The same for its near side
    template<class Function>
    scalarField nearSide(const Function& valueAt) const
    {
        const labelList& owner = mesh().faceOwner();
        scalarField values(size());
        forAll(values, link)
        {
            values[link] = valueAt(owner[faces_[link]], faces_[link]);
        }
        return values;
    }

    //- The flux through every face, from the flow in the leading links
    scalarField toFaces(const scalarField& flow) const;

private:
    const faceImages& images_;
    labelList faces_;
    labelList boundaryLinks_;
    label nPairs_ = 0;
};

} // namespace mhd
} // namespace Foam

#endif
