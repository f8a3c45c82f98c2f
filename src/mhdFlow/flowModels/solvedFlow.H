// SPDX-License-Identifier: GPL-3.0-or-later
// What the flows of one and of two phases share: pressure, solids, the driving
// force and the linear solves.

#ifndef vectorFEMHD_solvedFlow_H
#define vectorFEMHD_solvedFlow_H

#include "drivingForce.H"
#include "flowModel.H"
#include "momentumSolver.H"
#include "pressureSolver.H"
#include "stockModels.H"

namespace Foam
{
namespace mhd
{

class solvedFlow : public flowModel
{
public:
    void save() override;
    void restore() override;
    void correctTurbulence() override;
    word constraint() const override { return stock_.constraint(); }
    void report() const override;
    scalar dissipation() const override;

protected:
    solvedFlow(
        caseSetup& setup, const word& pressureName,
        const dimensionSet& pressureDimensions);

    //- Dynamic viscosity in each cell, Pa s
    virtual scalarField dynamicViscosity() const = 0;

    //- Whether a second-order scheme has only one old time so far
    bool startsWithEuler() const;

    //- Set U, and phi if asked, to their extrapolation from the old times
    void extrapolate(bool flux);

    //- Relax as fvSolution states, and apply constraints and solids
    void constrain(fvVectorMatrix& momentum, bool final) const;

    //- Solve for U, with a further source per volume
    void
    predictVelocity(fvVectorMatrix& equation, vectorField source, bool final);

    //- A predicted velocity, with the values that U's patches set
    tmp<volVectorField> constrained(vectorField velocity) const;

    //- Blend a new pressure with the last, if fvSolution states a factor
    void relaxPressure(const scalarField& last, bool final);

    volScalarField& p_;
    const discretisation schemes_;
    const solidZones solids_;
    pressureSolver pressure_;
    drivingForce drive_;
    stockModels stock_;

private:
    std::unique_ptr<volScalarField> savedPressure_;
    scalarField savedFlux_;
    vector savedDrive_;

    momentumSolver momentumSolver_;

    //- Since the last report
    mutable label momentumIterations_ = 0;

    //- The time index of the last predictor, and how many steps have had one
    label predicted_ = -1;
    label predictions_ = 0;

    //- What the last two added to U
    vectorField lastChange_;
    vectorField earlierChange_;
};

} // namespace mhd
} // namespace Foam

#endif
