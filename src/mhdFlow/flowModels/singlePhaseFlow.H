// SPDX-License-Identifier: GPL-3.0-or-later
// Incompressible flow of one fluid, with kinematic pressure:
//
//     dU/dt + div(phi U) = -grad p + nu laplacian U + force/rho,    div U = 0
//
// SMAC is one momentum solve and one projection, whose matrix is constant. PISO
// projects with the momentum diagonal, and repeats.

#ifndef vectorFEMHD_singlePhaseFlow_H
#define vectorFEMHD_singlePhaseFlow_H

#include "solvedFlow.H"

namespace Foam
{
namespace mhd
{

class singlePhaseFlow : public solvedFlow
{
public:
    explicit singlePhaseFlow(caseSetup& setup);

    const scalarField& density() const override { return density_; }
    scalar viscosity() const override { return nu_; }

    void beginStep() override;
    void solve(const vectorField& force, bool final) override;
    void updateResults() override { drive_.store(); }

private:
    friend class monolithicSolver;

    //- A face where the pressure is not set, and no fluid can be pushed through
    struct wallFace
    {
        label cell;

        //- Area times the way from cell to face, over the cell's volume
        tensor moment;
    };

    scalarField dynamicViscosity() const override
    {
        return scalarField(nu_ * density_);
    }

    //- Inertia and viscosity
    tmp<fvVectorMatrix> momentum() const;

    //- The scheme for div(phi,U), and the values that it gives the faces
    std::string convectionScheme() const;
    tmp<surfaceVectorField> carriedVelocity() const;

    //- Interpolation by the cells' volumes, whose divergence is minus the
    //  transpose of the Gauss gradient. With linear weights, force errors in
    //  thin wall cells drive a checkerboard of velocity along B in the thickest
    //  cells.
    tmp<surfaceScalarField>
    fluxOf(const volVectorField& field, const surfaceVectorField& areas) const;

    //- The Lorentz and driving forces per mass
    vectorField acceleration(const vectorField& force) const;

    //- At walls and inlets the pressure rises to balance the normal force. The
    //  zero gradient that cases state there would halve it in the first cell.
    vectorField pressureGradient(const vectorField& acceleration) const;

    void findGradient();

    //- Set the acceleration, and bring the pressure gradient up to date. If p
    //  is as the last projection left it, only the walls' share is new.
    void setForce(const vectorField& force);

    //- How freely pressure moves the fluid: the step, or PISO's 1/A
    void setMobility(const fvVectorMatrix& equation);

    //- Project a velocity that lacks the pressure gradient. Updates that
    //  gradient and, if a mean velocity is held, the acceleration.
    void project(vectorField velocity, bool final);

    const scalar rho_;
    const scalar nu_;
    const scalarField density_;
    surfaceScalarField faceViscosity_;
    std::vector<wallFace> walls_;

    //- Viscosity times area over distance
    std::unique_ptr<surfaceScalarField> conductance_;

    //- On the faces of solids it is zero
    volScalarField mobility_;
    surfaceScalarField faceMobility_;

    //- The step that they were set for; zero under PISO
    scalar mobilityStep_ = 0;

    //- The acceleration and the pressure gradient, and p's event number when
    //  the gradient was found
    vectorField forcing_;
    vectorField gradient_;
    label gradientEvent_ = -1;
};

} // namespace mhd
} // namespace Foam

#endif
