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
// then one diffusion problem for each component of U and for a scalar.

#ifndef vectorFEMHD_latticeSystem_H
#define vectorFEMHD_latticeSystem_H

#include "columnMultigrid.H"
#include "coupledMatrix.H"
#include "latticeUnknowns.H"

namespace Foam
{
namespace mhd
{

class latticeSystem
{
public:
    //- Finds the unknowns and the levels
    latticeSystem(
        const cellLattice& lattice, const fluidRegion& region,
        const faceLinks& whole, const network& pressure,
        const forceResponse& force, bool hasScalar);

    //- False if the unknowns do not fit the lattice, or the shape of the case
    //  keeps it from being coarsened
    bool isPractical() const;

    //- The force is per volume, and the scale turns it into the flow's units
    void assemble(
        const coupledMatrix::flowTerms& flow,
        const coupledMatrix::faceTerms& more, forceResponse force,
        scalar forceScale);

    //- Turn residuals into changes, and what the felt work along each link
    //  lacks into its change
    void correct(coupledMatrix::vectors& values, scalarField& work);

    label nLevels() const { return multigrid_->nLevels(); }

private:
    //- The slot of a velocity component, or as the fourth of the scalar, of an
    //  item of the whole mesh
    label cellSlot(const label item, const direction i) const
    {
        return blocks_.slot(0, cells_.slot(item), i);
    }

    // The matrices, in latticeMatrices.C

    //- With enough diffusion that no neighbour has a positive entry
    sparseMatrix::entryList cellEntries(
        const coupledMatrix::flowTerms& flow,
        const coupledMatrix::faceTerms& more) const;

    void setLinkMatrices(
        const coupledMatrix::flowTerms& flow,
        const coupledMatrix::faceTerms& more);

    //- Each cell's velocity by the fluxes at its lower and its upper ends, with
    //  these weights. The function gives the row of a fluid cell's component.
    template<class Row>
    sparseMatrix::entryList
    momentEntries(scalar lower, scalar upper, const Row& row) const;

    void setFriction();

    //- The friction of what the cells' velocity cannot carry of a flux, which
    //  only the mobility resists
    distributedMatrix springMatrix() const;

    distributedMatrix lorentzMatrix(forceResponse force, scalar scale) const;
    distributedMatrix pressureMatrix() const;

    //- The same on the slots of the cells and of the lattice. The flux's field
    //  also takes each cell's inflow, and gives its pressure.
    void cycle(scalarField& cells, scalarField& flux, scalarField& work);

    const network& pressure_;
    const faceLinks& faces_;
    const fluidRegion& region_;
    const sharedNumbering cells_;
    const blockNumbering blocks_;
    const ghostExchange exchange_;
    const latticeUnknowns unknowns_;
    std::unique_ptr<columnMultigrid> multigrid_;
    linearSolver diffusion_;

    //- Among the cells; from them to the faces, and back
    distributedMatrix momentum_;
    distributedMatrix interpolation_;
    distributedMatrix moment_;

    //- From the fluxes to what they carry of a scalar, and to the felt work
    std::unique_ptr<distributedMatrix> carrying_;
    distributedMatrix friction_;

    //- Which of the lattice's own unknowns are fluxes
    List<bool> atFace_;

    scalar pressureScale_ = 1;
};

} // namespace mhd
} // namespace Foam

#endif
