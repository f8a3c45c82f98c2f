// SPDX-License-Identifier: GPL-3.0-or-later
// The second-order time derivative of the momentum of immiscible fluids. With r
// the ratio of this step to the last,
//
//     (rho U - rho0 U0)/dt + rhoMin r/(1 + r) ((U - U0)/dt - (U0 - U00)/dt0)
//                          + rhoMin div(r/2 (phi0 - phi00) U0)
//
// The first term is consistent with the mass flux of the step's middle, so a
// uniform stream stays one whatever the densities. Within a phase, the second
// makes it a backward difference, and the third moves that flux to the step's
// end. rhoMin is the least of a cell's three densities, so that a gas takes no
// momentum from metal that has left.
//
// For a small wave, this and the surface's step make the leapfrog scheme, which
// keeps its energy.

#ifndef vectorFEMHD_surfaceInertia_H
#define vectorFEMHD_surfaceInertia_H

#include "surfaceFieldsFwd.H"
#include "volFields.H"

namespace Foam
{
namespace mhd
{

//- Over each cell it is diagonal U - source. An fvMatrix would mark the
//  conditions of U as updated, and between steps the next would then skip them.
struct surfaceInertia
{
    //- Only the first term, under Euler's scheme and in a run's very first step
    surfaceInertia(
        const volScalarField& rho, const volVectorField& U,
        const surfaceScalarField& phi);

    scalarField diagonal;
    vectorField source;
};

} // namespace mhd
} // namespace Foam

#endif
