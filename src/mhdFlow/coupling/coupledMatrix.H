// SPDX-License-Identifier: GPL-3.0-or-later
// Velocity, pressure and the electromagnetic model's unknowns in one sparse
// system: momentum, continuity, and Ohm's law, on compact stencils.
//
// Thin meshes are factorised whole. Others take GMRES with overlapping
// subdomains of bounded size, so that memory grows linearly with the cells.

#ifndef vectorFEMHD_coupledMatrix_H
#define vectorFEMHD_coupledMatrix_H

#include "forceResponse.H"
#include "linearSolver.H"
#include "network.H"
#include "fvMatrices.H"

namespace Foam
{
namespace mhd
{

class coupledMatrix
{
public:
    //- The flow's part of the system, in kinematic units
    struct flowTerms
    {
        const fvVectorMatrix& momentum;

        //- The velocity that each face's flux carries, for Newton's method.
        //  If it is empty, the flux in the momentum equation is held.
        const vectorField& carried;

        //- Added to the momentum equation like the reciprocal of a step, 1/s
        scalar inertia;

        //- Links hold the flux that a unit pressure difference drives
        const network& pressure;

        //- 1 in the fluid, 0 in solids
        const scalarField& fluid;

        //- In each cell, turns a force per volume into the acceleration that
        //  the walls' pressure leaves over
        const tensorField& forceToAcceleration;

        //- The pressure that goes with a speed of 1 m/s
        scalar pressureScale;
    };

    //- Subdomains are lists of cells; with none the system is factorised whole
    coupledMatrix(
        const flowTerms& flow, const forceResponse& force,
        const List<labelList>& subdomains, const std::string& options);

    //- For a flow that fills a part of the model's mesh. Its momentum and its
    //  pressure are on its own mesh, whose items are the given ones of the
    //  whole. All else is on the whole mesh.
    coupledMatrix(
        const flowTerms& flow, const faceLinks& whole, labelList items,
        const forceResponse& force, const List<labelList>& subdomains,
        const std::string& options);

    //- Four values for each cell. Takes the residuals of momentum and
    //  continuity, and gives the changes of U and of p over its scale.
    linearSolver::result solve(const scalarField& residual, scalar relTol);

    //- PETSc's name for why that solve ended
    const std::string& reason() const { return solver_.reason(); }

private:
    //- Slots of a velocity component or, as the fourth, the pressure of an item
    label flowSlot(label item, direction i) const;

    //- The same for an item of the flow's mesh
    label fluidSlot(const label item, const direction i) const
    {
        return flowSlot(items_[item], i);
    }

    //- The slot of one of the model's unknowns
    label modelSlot(label slot) const;

    sharedNumbering number(const sharedNumbering& model) const;

    void
    addMomentum(const flowTerms& flow, sparseMatrix::entryList& entries) const;
    void
    addPressure(const flowTerms& flow, sparseMatrix::entryList& entries) const;
    void addForce(
        const flowTerms& flow, const forceResponse& force,
        sparseMatrix::entryList& entries) const;

    //- Which unknowns stay as they are: those of solids and of empty directions
    List<bool> frozenSlots(const flowTerms& flow) const;

    const faceLinks& faces_;
    const faceLinks& whole_;
    const labelList items_;
    const sharedNumbering cells_;
    const label nOwnedByModel_;
    const sharedNumbering slots_;
    const ghostExchange exchange_;
    linearSolver solver_;
    List<bool> frozen_;
};

} // namespace mhd
} // namespace Foam

#endif
