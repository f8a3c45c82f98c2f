// SPDX-License-Identifier: GPL-3.0-or-later
// The thermal properties of the fluid or its phases and of the solids, and
// what follows from them in each cell of the whole mesh.
//
// A fluid that gives Pr or DT and no Cp has a capacity of one, so its heat is
// counted in K m^3.

#ifndef vectorFEMHD_thermalMaterials_H
#define vectorFEMHD_thermalMaterials_H

#include "caseSetup.H"
#include "thermalProperty.H"

#include <vector>

namespace Foam
{
namespace mhd
{

class thermalMaterials
{
public:
    struct substance
    {
        word name;

        //- rho Cp, J/(m^3 K)
        scalar capacity = 1;

        //- The conductivity is the factor times this, which may be a viscosity
        thermalProperty conductivity;
        scalar factor = 1;

        //- rho beta, kg/(m^3 K), and the temperature at which it lifts nothing
        scalar lightening = 0;
        scalar beta = 0;
        scalar TRef = 0;

        scalar seebeck = 0;
        thermalProperty sigma;
        thermalProperty nu;

        //- Set only if it depends on T and lifts the fluid
        thermalProperty rho;

        //- Null unless it conducts otherwise when frozen, and how it then does
        const scalarField* liquidFraction = nullptr;
        thermalProperty frozenConductivity;

        scalar conductivityIn(label celli, scalar T) const;
    };

    //- Whether the case gives a way to the fluid's diffusivity. Stops if it has
    //  other properties that need T, and none.
    static bool areGiven(const caseSetup& setup);

    //- A flow that is frozen needs no viscosity, and a steady run no capacity
    //  of the solids. The fraction is empty with one phase.
    thermalMaterials(
        const caseSetup& setup, bool frozen, bool steady, scalarField fraction);

    //- One for each phase
    const std::vector<substance>& fluids() const { return fluids_; }
    const std::vector<substance>& solids() const { return solids_; }

    //- The index of a cell's solid; -1 in the fluid
    const labelList& solidOf() const { return solidOf_; }

    //- Stop unless the case gives Cp. The text says what needs it.
    void requireCapacity(const std::string& user) const;
    bool hasCapacity() const { return hasCapacity_; }

    bool isBuoyant() const;
    bool isThermoelectric() const;
    bool conductivityVaries() const;

    //- The fraction of the first phase in each cell
    void setFraction(const scalarField& alpha) { fraction_ = alpha; }

    //- Give a fluid's frozen part a conductivity. The fraction is followed.
    void setFrozen(
        const label phase, const thermalProperty& kappa,
        const scalarField& liquidFraction)
    {
        fluids_[phase].frozenConductivity = kappa;
        fluids_[phase].liquidFraction = &liquidFraction;
    }

    //- J/(m^3 K), W/(m K) and V/K
    scalarField capacity() const;
    scalarField conductivity(const scalarField& T) const;
    scalarField seebeck(const scalarField& T) const;

    //- That of the faces near a free surface, as phaseLayout::onFaces gives it.
    //  It is empty with one phase.
    scalarField cutConductivity(const scalarField& T) const;

    //- The density that the fluid lacks at a temperature T is the first times T
    //  less a level, plus the second
    void
    findLightening(scalar level, scalarField& slope, scalarField& rest) const;

    //- rho Cp over the turbulent Prandtl number
    scalarField eddyCapacity() const;

    //- Kays's Prt is that number times 1 + this kappa/(eddyCapacity nut). It is
    //  zero where Prt is a constant.
    scalarField eddyLeakage() const;

private:
    //- The dictionary that gives a fluid's entry: its own, else that of both
    const dictionary& home(const word& phase, const word& keyword) const;

    substance readFluid(const word& phase, bool frozen) const;
    substance readSolid(const word& name, bool steady) const;

    //- A fluid's turbulent Prandtl number; 0 if it follows Kays's law
    scalar readPrt(const word& phase) const;

    //- The value in each cell, from that of a substance there
    template<class Function>
    scalarField mix(const Function& valueOf) const;

    template<class Function>
    bool anySubstance(const Function& holds) const;

    const caseSetup& setup_;
    const bool hasCapacity_;
    std::vector<substance> fluids_;
    std::vector<substance> solids_;
    labelList solidOf_;
    scalarField fraction_;
};

} // namespace mhd
} // namespace Foam

#endif
