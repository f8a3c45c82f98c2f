// SPDX-License-Identifier: GPL-3.0-or-later
// The Jacobian of the Lorentz force, as a sparse system with unknowns x of the
// model's own:
//
//     Auu du + Aux dx = -d(force),    Axu du + Axx dx = 0
//
// A coupled solve uses it to precondition, so it need only be close.
//
// Indices are first the velocity components of the items of faceLinks, then the
// model's unknowns. A velocity's row is minus the force on that cell, N. An
// unknown's row is the equation that sets it.

#ifndef vectorFEMHD_forceResponse_H
#define vectorFEMHD_forceResponse_H

#include "faceLinks.H"
#include "sparseMatrix.H"

#include <memory>

namespace Foam
{
namespace mhd
{

class cycleBasis;

//- The centre of a cell, of one of its faces, or of the edge between two of
//  them. What does not apply is -1; so is the cell, for a whole electrode.
struct nodePlace
{
    label cell;
    label faces[2];
};

struct forceResponse
{
    label velocity(const label item, const direction i) const
    {
        return 3 * item + i;
    }
    label unknown(const label slot) const { return 3 * nItems + slot; }

    label nItems;
    sharedNumbering unknowns;

    //- A cell next to each owned unknown
    labelList homeCells;

    //- The size of each unknown that goes with a speed of 1 m/s
    scalarField scales;

    sparseMatrix::entryList entries;

    //- Where each owned unknown lies, if all of them are potentials
    std::vector<nodePlace> places;

    //- How many of the owned unknowns, from the first on, are potentials
    label nPotentials;

    //- If currents in a network are unknowns: the slot of each link's, and of
    //  each face's, or -1 if it is open. That runs out of a face that is its
    //  pair's master.
    labelList linkCurrents;
    labelList faceCurrents;

    //- Null, or that network's currents without divergence
    std::shared_ptr<const cycleBasis> cycles;

    //- Empty, or a row for each cell, with an entry in each slot that a
    //  subdomain must have with it
    sparseMatrix stars;
};

} // namespace mhd
} // namespace Foam

#endif
