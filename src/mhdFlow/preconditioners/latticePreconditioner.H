// SPDX-License-Identifier: GPL-3.0-or-later
// One multigrid cycle for the coupled system on a lattice. With g the work that
// the cells feel across each face, the system's rows are
//
//     A U - I' g                        momentum
//     flux - I U - mobility g           what the flux lacks
//     g + grad p + Lorentz(flux, PotE)  what the work lacks
//
// with continuity and Ohm's law. The cycle puts a friction of the fluxes
// themselves for g. That leaves a staggered system for columnMultigrid, and
// then one diffusion problem for each component of U and for each scalar.

#ifndef vectorFEMHD_latticePreconditioner_H
#define vectorFEMHD_latticePreconditioner_H

#include "columnMultigrid.H"
#include "coupledPreconditioner.H"
#include "latticeUnknowns.H"

namespace Foam
{
namespace mhd
{

class latticePreconditioner : public coupledPreconditioner
{
public:
    //- Finds the levels. Every free face must be stiff.
    latticePreconditioner(
        const coupledUnknowns& unknowns, const cellLattice& lattice,
        const fluidRegion& region, const forceResponse& model);

    //- False if the unknowns do not fit the lattice, or the shape of the case
    //  keeps it from being coarsened
    bool isPractical() const;

    label nLevels() const { return multigrid_->nLevels(); }

    void forget() override { multigrid_->forget(); }
    void setJacobian(coupledJacobian jacobian) override;

    //- The flux's residual must lack the mobility times the work's
    linearSolver::result solve(vectors& values, scalar relTol) override;

private:
    //- Set the maps from the sites and from the cells to the unknowns
    void setMaps(const coupledJacobian& jacobian);

    //- The slot of a part of one of the flow's cells, among the cells'
    label cellSlot(const label celli, const direction i) const
    {
        return cells_.slot(
            0, unknowns_.cells.slot(unknowns_.place.items[celli]), i);
    }

    // In latticeFriction.C

    //- Each cell's velocity by the fluxes at its lower and its upper ends, with
    //  these weights
    sparseMatrix::entryList moments(scalar lower, scalar upper) const;

    void setFriction();

    //- The friction of what the cells' velocity cannot carry of a flux, which
    //  only the mobility resists
    distributedMatrix springs() const;

    const coupledUnknowns& unknowns_;
    const polyMesh& mesh_;
    const latticeUnknowns sites_;
    std::unique_ptr<columnMultigrid> multigrid_;

    //- U and the scalars
    const blockNumbering cells_;
    const ghostExchange exchange_;
    linearSolver diffusion_;

    //- The unknowns per unit of those, and of the sites; the links' flux too
    sparseMatrix ofCells_;
    sparseMatrix ofSites_;
    sparseMatrix flux_;

    //- Minus one for the sites of pressure, which makes their matrix symmetric
    scalarField signs_;

    //- Among the cells; from them to the faces, and back
    distributedMatrix momentum_;
    distributedMatrix interpolation_;
    distributedMatrix moment_;

    //- From the fluxes to what they take from the cells, and to the felt work
    distributedMatrix convection_;
    distributedMatrix friction_;
};

} // namespace mhd
} // namespace Foam

#endif
