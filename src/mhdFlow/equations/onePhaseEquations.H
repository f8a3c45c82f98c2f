// SPDX-License-Identifier: GPL-3.0-or-later
// One fluid, per mass and with kinematic pressure. The forces meet the
// pressure in the cells, as in OpenFOAM's single-phase solvers.
//
// At walls and inlets the pressure rises to balance the normal force. The zero
// gradient that cases state there would halve that rise in the first cell.

#ifndef vectorFEMHD_onePhaseEquations_H
#define vectorFEMHD_onePhaseEquations_H

#include "flowEquations.H"

namespace Foam
{
namespace mhd
{

class onePhaseEquations : public flowEquations
{
public:
    onePhaseEquations(caseSetup& setup, const solutionControls& controls);

    scalar density() const { return rho_; }
    scalar viscosity() const { return nu_; }

    scalarField dynamicViscosity() const override
    {
        return scalarField(mesh_.nCells(), nu_ * rho_);
    }

    void restore() override;

    // For a coupled solve

    //- What a state leaves over of the equations
    struct imbalance
    {
        tmp<fvVectorMatrix> momentum;

        //- The net force on each cell, per density, and its net inflow
        vectorField force;
        scalarField inflow;

        //- Each, summed over the mesh, over the size of its terms
        scalar forceResidual;
        scalar inflowResidual;
    };

    //- Set U, and p from its departure from a level, which keeps its digits
    void
    setState(const vectorField& U, const scalarField& departure, scalar level);

    //- Set phi from that state, and weigh the equations. The mobility is how
    //  freely a difference of pressure moves fluid through each face.
    imbalance
    weigh(const vectorField& force, const surfaceScalarField& mobility);

    //- The velocity that the flux carries through each face
    tmp<surfaceVectorField> carriedVelocity() const;

    //- In each cell, turns a force per volume into the acceleration that the
    //  walls' pressure leaves over
    tensorField forceToAcceleration() const;

private:
    //- A face where the pressure takes the normal force
    struct wallFace
    {
        label cell;

        //- Area times the way from cell to face, over the cell's volume
        tensor moment;
    };

    const surfaceScalarField& carrier() const override { return phi_; }
    tmp<fvVectorMatrix> newtonianStress() const override;

    void setForce(const vectorField& lorentzForce) override;
    vectorField netForce() const override;
    vectorField unprojected(const fvVectorMatrix& equation) override;
    void addFaceForces(surfaceScalarField& flux) const override;
    void addProjection(const surfaceScalarField&, vectorField&) override;

    //- Set the gradient, with the walls' share
    void findGradient(const volScalarField& pressure);

    //- Change the driving force, so that the velocity will have its mean
    void holdMeanVelocity(vectorField& velocity);

    const scalar rho_;
    const scalar nu_;
    const surfaceScalarField faceViscosity_;
    std::vector<wallFace> walls_;

    //- The body forces per mass, and the gradient of p
    vectorField forcing_;
    vectorField gradient_;

    //- Whether that gradient is still p's
    bool knowsGradient_ = false;

    //- The pressure less its level, in a coupled solve
    std::unique_ptr<volScalarField> departure_;
};

} // namespace mhd
} // namespace Foam

#endif
