// SPDX-License-Identifier: GPL-3.0-or-later
// Feeds electrode currents into the induction model.
//
// A current that enters at one electrode and leaves at another returns along
// the boundary, spread as over a uniform sheet. That sheet sets the tangential
// field: for a cylinder fed at its ends, it is that of a coaxial return.

#ifndef vectorFEMHD_electrodeFeed_H
#define vectorFEMHD_electrodeFeed_H

#include "electricBoundary.H"
#include "mimeticMesh.H"
#include "networkSolver.H"

namespace Foam
{
namespace mhd
{

class electrodeFeed
{
public:
    electrodeFeed(const mimeticMesh& space, const electricBoundary& electric);

    //- This rank's share of the sheet's current along each edge, A
    scalarField edgeCurrent();

private:
    const mimeticMesh& space_;
    const electricBoundary& electric_;
    const faceLinks faces_;

    //- The edge of each link; links to ground have none, and come last
    std::vector<mimeticMesh::faceEdge> sides_;

    std::unique_ptr<network> sheet_;
    std::unique_ptr<networkSolver> solver_;
};

} // namespace mhd
} // namespace Foam

#endif
