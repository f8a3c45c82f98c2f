// SPDX-License-Identifier: GPL-3.0-or-later
// The Jacobian of the coupled solve, as blocks that each term adds to. With x
// the coupledUnknowns, the flux F and the work g along each link obey
//
//     F = I x + K g + lack,    g = -G x + (Lorentz force's work)
//
// where K is the links' mobility. The rows are
//
//     A x + C' F - I' g + V' L V x = residual
//
// Each is weighted so that its product with its unknown is a power. Every
// preconditioner is made from these blocks, and assembles no physics itself.

#ifndef vectorFEMHD_coupledJacobian_H
#define vectorFEMHD_coupledJacobian_H

#include "coupledUnknowns.H"
#include "forceResponse.H"

#include <functional>

namespace Foam
{
namespace mhd
{

struct coupledJacobian
{
    //- The pressure scale is the one that goes with a speed of 1 m/s
    coupledJacobian(
        const coupledUnknowns& numbering, const scalar ofPressure,
        const scalar ofForce)
        : unknowns(numbering),
          pressureScale(ofPressure),
          forceScale(ofForce)
    {
    }

    const coupledUnknowns& unknowns;
    const scalar pressureScale;

    //- Turns a force per volume into the flow's units
    const scalar forceScale;

    //- A: within the cells' equations
    sparseMatrix::entryList local;

    //- I, G and C, with a row for each link: the cells' velocity on it, the
    //  rise of pressure less the scalars' work, and what a unit flux takes from
    //  rows
    sparseMatrix::entryList interpolation;
    sparseMatrix::entryList rise;
    sparseMatrix::entryList convection;

    //- L, of the model's unknowns and the velocity that it sees; and V, which
    //  gives that velocity and keeps the other unknowns
    distributedMatrix lorentz;
    sparseMatrix seenVelocity;

    //- Where the model's unknowns lie. Its entries have gone into L.
    forceResponse model;

    //- Empty, or a further matrix, given how x depends on some slots
    std::function<distributedMatrix(
        const sparseMatrix& map, const sharedNumbering& slots)>
        damping;

    //- The links' rows of a block, each times a factor
    sparseMatrix
    linkRows(const sparseMatrix::entryList& block, const scalarField&) const;

    //- For each link: one if it is stiff, or if its flux is eliminated; else
    //  zero
    scalarField stiffLinks() const;
    scalarField softLinks() const;

    //- F per unit of x: of the stiff links, and of all
    sparseMatrix stiffFlux() const;
    sparseMatrix flux() const;

    //- This rank's share of all but L and the stiff links' I x - F, given
    //  flux(). That frees the blocks.
    sparseMatrix takeFlowMatrix(const sparseMatrix& F);

    //- V' L V and the damping, given how x depends on some slots
    distributedMatrix
    fieldMatrix(const sparseMatrix& map, const sharedNumbering& slots) const;
};

//- A square matrix with only these values, on its diagonal
sparseMatrix diagonalMatrix(const scalarField& values);

} // namespace mhd
} // namespace Foam

#endif
