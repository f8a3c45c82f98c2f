// SPDX-License-Identifier: GPL-3.0-or-later
// Upwinding along the field, for cells that are many Hartmann layers wide.
//
// Velocity and induced field are carried along B, at a cell Peclet number of
// the cell's Hartmann number. The Lorentz coupling is central, so an irregular
// mesh feeds cell-sized modes that nothing damps. Two terms on the faces do:
//
//     stress = 0.2 Z [u]                        on the flow
//     tau dw/dt + w = div(0.16 h^2 [f]/Z)       a subscale velocity in u x B
//
// where [u] are faceJumps, and [f] the steps of the Lorentz force. Both are
// sums of squares. Z = |f|/|grad u|, kg/(m^2 s), is the flow's own impedance,
// which keeps them a small part of the true drag, whatever that is. They fade
// with the mesh's irregularity, and as far as viscosity does their job.

#ifndef vectorFEMHD_stabilisation_H
#define vectorFEMHD_stabilisation_H

#include "faceJumps.H"
#include "flowEquations.H"
#include "fluidRegion.H"

namespace Foam
{
namespace mhd
{

class stabilisation : public bodyForce
{
public:
    //- In the fluid's cells
    struct medium
    {
        //- sigma B^2, or less where the field gives way, kg/(m^3 s)
        scalarField braking;

        scalarField squareOfB;
        scalarField density;
        scalarField dynamicViscosity;
        scalar irregularity;
    };

    //- Reads the state of a run that is continued
    stabilisation(const fluidRegion& region, const flowEquations& fluid);

    const fluidRegion& region() const { return region_; }
    const faceStencil& faces() const { return faces_; }

    //- Before the flow is solved. Inertia is the reciprocal of the time step;
    //  zero if steady.
    void update(medium cells, scalar inertia);

    //- Whether any face of any rank has the terms
    bool isActive() const { return active_; }

    //- Take the impedance from the present flow and its force, N/m^3
    void follow(const vectorField& force);

    //- In the cells; empty until it is active
    const scalarField& impedance() const { return impedance_; }

    // The stress

    void addTo(vectorField&) const override {}
    bool doesWork() const override { return active_; }
    void addWork(scalarField& sum) const override;

    //- Its work across each face for any flux, Pa
    scalarField work(const scalarField& flux) const
    {
        return jumps_->work(flux, stressWeights_);
    }

    //- A drag that holds U to the velocity of the fluxes, which is the one that
    //  the field governs, kg/(m^3 s). Empty unless it is active.
    const scalarField& tie() const { return tie_; }

    //- Of the square of each face's jump, kg/s
    const scalarField& stressWeights() const { return stressWeights_; }

    // The subscale velocity

    //- Empty unless it is active
    const vectorField& subscale() const { return subscale_; }
    void setSubscale(const vectorField& velocity) { subscale_ = velocity; }

    //- What it should be under a force, and what a change of force adds to that
    vectorField subscaleFor(const vectorField& force) const;
    vectorField subscaleChange(const vectorField& force) const;

    //- One Jacobi sweep towards that, for a force that lags
    void relaxSubscale(const vectorField& force);

    //- Of the square of each face's step of force, m^7 s/kg
    const scalarField& subscaleWeights() const { return subscaleWeights_; }

    //- The same for a step of the current density across the field, in
    //  this step
    scalarField currentWeights() const
    {
        return scalarField(
            subscaleWeights_
            * faces_.mean(scalarField(gain_ * cells_.squareOfB)));
    }

    //- The part of the way to its steady value that it goes in this step
    const scalarField& subscaleGain() const { return gain_; }

    //- The largest velocity that it would have, per unit of one that drives a
    //  current in a single cell
    scalar subscaleStiffness() const;

    //- A cell of over six faces has more loops of current than its velocity
    //  can balance, and so would brake any shear. For each cell: how many times
    //  its own resistance those loops need, beyond what they have.
    scalarField misfitFactors() const;

    // Results

    //- The power that each term takes from each cell, W
    scalarField stressPower() const;
    scalarField subscalePower(const vectorField& force) const;

    //- Set the fields that a restart needs
    void store() const;

private:
    //- On each face: how much of the terms it needs, from 0 to 1
    scalarField need() const;

    void setWeights();

    //- The mean over a few cells around each
    scalarField smooth(scalarField values) const;

    //- The mean square of a field, without what alternates from cell to cell
    template<class Type>
    scalarField smoothSquare(const Field<Type>& values) const;

    //- In each cell, the sum of a value over its faces
    scalarField sumOverFaces(const scalarField& values) const;

    const fluidRegion& region_;
    const flowEquations& fluid_;
    const faceStencil& faces_;
    const fvMesh& mesh_;

    //- Null until it is first active
    std::unique_ptr<faceJumps> jumps_;

    medium cells_;
    scalar inertia_ = 0;
    scalarField need_;
    bool active_ = false;

    scalarField impedance_;
    scalarField stressWeights_;
    scalarField tie_;
    scalarField subscaleWeights_;

    //- The subscale velocity per unit of a force in the cell alone
    scalarField mobility_;
    scalarField gain_;

    vectorField subscale_;
    vectorField oldSubscale_;
    label timeIndex_ = -1;
};

} // namespace mhd
} // namespace Foam

#endif
