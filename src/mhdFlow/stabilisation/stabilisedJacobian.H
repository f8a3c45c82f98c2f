// SPDX-License-Identifier: GPL-3.0-or-later
// The stabilisation's part of the coupled Jacobian:
//
//     stress + tie + V' L V + L S L
//
// where S gives the subscale velocity of a force. A product takes each factor
// in turn, with the stabilisation's present weights. Only a preconditioner
// needs the sums, and takes shorter, first-order rows for the stress.

#ifndef vectorFEMHD_stabilisedJacobian_H
#define vectorFEMHD_stabilisedJacobian_H

#include "coupledJacobian.H"
#include "stabilisation.H"

namespace Foam
{
namespace mhd
{

class stabilisedJacobian
{
public:
    //- Takes L from the Jacobian. Terms that are not active leave only V' L V,
    //  and have neither a stress nor a subscale to ask for.
    stabilisedJacobian(coupledJacobian& jacobian, const stabilisation& terms);

    bool isActive() const { return terms_.isActive(); }

    //- From the unknowns on all slots to the rank's own
    void addProduct(const scalarField& x, scalarField& sum) const;

    //- The residual that a change of the subscale velocity takes away, and the
    //  change of it that unknowns make
    void addSubscale(const vectorField& change, scalarField& residual) const;
    void followSubscale(const scalarField& x, vectorField& change) const;

    //- From the unknowns to the velocity that the tie holds U to
    const distributedMatrix& seenVelocity() const { return seenVelocity_; }

    //- V' L V and the tie
    distributedMatrix field() const;

    //- L S L
    distributedMatrix subscale() const
    {
        return subscale(terms_.subscaleWeights());
    }

    //- The first-order stress. Cells of more than the given number of faces
    //  have only their misfits, which feel any strain with far shorter rows.
    distributedMatrix plainStress(label mostFaces) const;

    //- L S L, but for such cells, in which the current's misfits stand for it.
    //  Elsewhere a current along the field stays free, as the slowest flows
    //  need.
    distributedMatrix
    plainSubscale(const forceResponse& model, label mostFaces) const;

private:
    //- For a cell and one of its faces: the slot of an unknown, or -1, and the
    //  flux of a unit of it
    using faceUnknown = std::function<std::pair<label, scalar>(label, label)>;

    //- One for the links beside a cell of no more faces than given, else zero
    scalarField steppedFaces(label mostFaces) const;

    //- The weighted squares of the cells' plain steps, and of their misfits.
    //  The moments give the cells' values, and keep the faces' unknowns.
    distributedMatrix roughness(
        const scalarField& ofSteps, const scalarField& ofMisfits,
        const faceUnknown& unknown, const distributedMatrix& moments) const;

    distributedMatrix subscale(const scalarField& weights) const;

    //- The subscale velocity that goes with the rows of a force
    vectorField subscaleOf(const scalarField& rows) const;

    //- Add a multiple of the rows that a velocity in the cells gives by L
    void addMotion(
        scalar factor, const vectorField& velocity, scalarField& rows) const;

    //- On the rank's own slots
    scalarField tieWeights() const;

    const coupledUnknowns& unknowns_;
    const polyMesh& mesh_;
    const stabilisation& terms_;
    const scalar forceScale_;
    const distributedMatrix lorentz_;
    const distributedMatrix seenVelocity_;

    //- L's columns of the velocities
    const distributedMatrix motion_;

    //- From the unknowns to the faces, and one for those whose work is counted
    const sparseMatrix flux_;
    scalarField counted_;
};

} // namespace mhd
} // namespace Foam

#endif
