// SPDX-License-Identifier: GPL-3.0-or-later
// The nodes and links of thin conducting walls.
//
// A wall has a node on each face and one on each edge. An edge's node joins the
// faces that meet there: round corners, at junctions, across ranks and cyclics.

#ifndef vectorFEMHD_thinWallLayout_H
#define vectorFEMHD_thinWallLayout_H

#include "electricBoundary.H"
#include "mimeticMesh.H"
#include "network.H"

namespace Foam
{
namespace mhd
{

class thinWallLayout
{
public:
    //- From a wall face's centre to one of its edges
    struct link
    {
        //- Items, as in network::link
        network::link ends;

        label cell;
        point middle;

        //- The way along which the link's electric field acts
        vector path;

        scalar conductance;

        //- The fixedValue patch that it ends on, or -1
        label groundPatch;

        //- The face, and the edge if that has a node of its own
        label face;
        edge rim;
    };

    //- The items of nodes that the walls may end on
    struct terminals
    {
        //- For each patch, its electrode's item, or -1
        labelList electrodes;

        //- The item of an open spanwise circuit, or -1, and that circuit's
        //  faces
        label span;
        List<bool> spanFaces;
    };

    //- New items are numbered from nItems, which is increased
    thinWallLayout(
        const faceLinks& faces, const electricBoundary& electric,
        const terminals& others, label& nItems);

    const std::vector<link>& links() const { return links_; }

    //- The item on a wall face
    label itemOf(const label facei) const { return faceItems_[facei]; }

    //- Make the copies of each edge's node name one master
    void shareMasters(labelList& masters) const;

private:
    //- For each edge, the largest of the values of its faces, over all ranks
    scalarField edgeMaximum(const scalarField& faceValues) const;

    std::unique_ptr<mimeticMesh> space_;
    std::unique_ptr<ghostExchange> edges_;
    Map<label> faceItems_;

    //- The item on each edge, or -1
    labelList edgeItems_;

    std::vector<link> links_;
};

} // namespace mhd
} // namespace Foam

#endif
