// SPDX-License-Identifier: GPL-3.0-or-later
// The flow's equations as a coupled solve takes them, for one phase or two.
// With g the work of all forces less the rise of pressure across each face:
//
//     momentum(U) = force(g),    phi = flux(U) + rhieChowFlux(g),    div phi =
//     0
//
// in the terms of faceStencil. Then the forces' power on U is their work on
// phi, less a square. So pressure, and a force that dissipates on phi, add no
// energy on any mesh. A face has the mass of its two half cells.
//
// One phase is per mass, and its pressure is kinematic.

#ifndef vectorFEMHD_flowBalance_H
#define vectorFEMHD_flowBalance_H

#include "flowEquations.H"

namespace Foam
{
namespace mhd
{

struct coupledJacobian;

//- What a state leaves over of the equations
struct flowResidual
{
    //- The net force on each cell
    vectorField force;

    //- What each face's flux lacks, and the net flux into each cell
    scalarField flux;
    scalarField inflow;

    //- What the work that the cells feel lacks; see flowBalance::defer()
    scalarField work;
};

class flowBalance
{
public:
    explicit flowBalance(flowEquations& fluid);

    //- Set U, the flux of the free faces, and p from its departure from a
    //  level, which keeps its digits
    void setState(
        const vectorField& U, const scalarField& flux,
        const scalarField& departure, scalar level);

    //- Assemble the momentum equation of that state. Inertia is the reciprocal
    //  of the step's weight, and damping is sigma B^2/rho in each cell.
    void linearise(scalar inertia, const scalarField& damping);

    //- Take the forces of the state, of which the Lorentz force is given: in
    //  the cells, and as a further work on the faces that may be empty
    void load(const vectorField& lorentzForce, const scalarField& work);

    //- A coupled matrix has faceMobility() for all of rhieChowFlux(). Far from
    //  the solution a strong field's work is huge, and so would their
    //  difference be. This takes the difference of another work, which the
    //  iteration brings to the true one.
    void defer(const scalarField& felt);

    flowResidual residual() const;

    //- Its Jacobian, with or without Newton's term of convection, and with a
    //  pseudo-time term, 1/s
    void
    addJacobian(coupledJacobian& jacobian, bool newton, scalar inertia) const;

    //- The change of that work that goes with a correction
    scalarField feltChange(
        const flowResidual& left, const vectorField& U,
        const scalarField& flux) const;

    //- The residuals of momentum and of continuity, each summed over the mesh
    //  and divided by the size of its terms
    Pair<scalar> residuals(const flowResidual& left) const;

    //- Where the force is stiff, the mean speed of the flux that the cells do
    //  not feel, over the mean speed of the flow
    scalar checkerboard() const;

    //- What a further force, N/m^3, would add to the residual
    flowResidual residualOf(const vectorField& force) const;

    fvVectorMatrix& momentum() { return momentum_.ref(); }

    //- All forces and pressure in the cells, per volume
    const vectorField& netForce() const { return netForce_; }

    //- The work of those that act on the faces
    const scalarField& netWork() const { return netWork_; }

    //- The flux that goes with a velocity under the present forces
    scalarField fluxOf(const vectorField& U) const;

    //- In the cells, and about the faces; ones if the equations are per mass
    const scalarField& density() const { return density_; }
    const scalarField& faceDensity() const { return faceDensity_; }

    //- How long a force acts on each cell before its neighbours resist, s
    const scalarField& responseTime() const { return responseTime_; }

    //- The damping that the field gives each cell within that time
    const scalarField& stiffness() const { return stiffness_; }

    //- The flux that a unit of work drives through each face
    scalarField faceMobility() const;

    //- The velocity that the flux carries through each face
    vectorField carriedVelocity() const;

    //- One in each cell that forces move, and zero where a constraint holds U
    scalarField movedCells() const;

#ifndef VECTORFEMHD_NO_DEPRECATED
    using imbalance = flowResidual;
    imbalance weigh() const
    {
        return residual();
    }
    imbalance imbalanceBy(const vectorField& f) const
    {
        return residualOf(f);
    }
    tensorField transfer() const
    {
        return tensorField(
            fluid_.forceScale() * movedCells() * tensor(tensor::I));
    }
#endif

private:
    //- The rate at which each cell would slow down, were it alone in moving
    scalarField ownRate() const;

    //- The part that walls take of a force in the cells, as work
    void addWallReaction(const vectorField& force, scalarField& work) const;

    //- Set the net force, and the flux that the cells do not feel
    void spread(
        const flowEquations::loading& given, vectorField& force,
        scalarField& flux) const;

    //- What a work on the faces between two cells drives through them in a
    //  coupled matrix, beyond rhieChowFlux()
    scalarField deferredFlux(const scalarField& work) const;

    //- What the case's scheme for grad(p) changes in the net force
    void followGradientScheme(const scalarField& rise);

    flowEquations& fluid_;
    const faceStencil& faces_;
    const fvMesh& mesh_;
    const symmTensorField resolution_;

    //- By which each cell's part of faceMobility() is raised
    const scalarField skewFactors_;

    //- One for the free faces, unless they join a cell to itself; else zero
    scalarField between_;

    //- The pressure less its level
    std::unique_ptr<volScalarField> departure_;

    //- The time index at which the pressure's patches were last constrained
    label constrained_ = -1;

    tmp<fvVectorMatrix> momentum_;
    scalarField density_;
    scalarField faceDensity_;
    scalarField responseTime_;
    scalarField stiffness_;

    //- The case's sources that meet the pressure on the faces; may be empty
    vectorField sources_;

    vectorField netForce_;
    scalarField rhieChowFlux_;

    //- Across each face: the rise of pressure, all work less that, and the part
    //  of it that is not yet felt
    scalarField rise_;
    scalarField netWork_;
    scalarField deferred_;
};

} // namespace mhd
} // namespace Foam

#endif
