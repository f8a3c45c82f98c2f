// SPDX-License-Identifier: GPL-3.0-or-later
// Those of OpenFOAM's own models that a case asks for: turbulence, and sources
// and constraints. A laminar case with no sources needs no file.

#ifndef vectorFEMHD_stockModels_H
#define vectorFEMHD_stockModels_H

#include "caseSetup.H"
#include "modelsCompat.H"

namespace Foam
{
namespace mhd
{

class stockModels
{
public:
    explicit stockModels(const caseSetup& setup);

    bool isTurbulent() const { return turbulent_; }

    //- Build the turbulence model, or give it a new kinematic viscosity
    void setViscosity(
        const volVectorField& U, const surfaceScalarField& phi,
        const tmp<volScalarField>& viscosity);

    compat::turbulence& turbulence() const { return *turbulence_; }

    bool hasSources() const { return bool(sources_); }

    //- The type of a source that sets the velocity, and so cannot be part of a
    //  coupled solve; empty if there is none
    const word& constraint() const { return constraint_; }

    //- The density is null for an equation per mass
    void addSources(
        const volScalarField* density, volVectorField& U,
        fvVectorMatrix& momentum) const;

    //- Apply the constraints to the momentum equation, or to its solution
    template<class Type>
    void constrain(Type& item) const
    {
        if (sources_)
        {
            sources_->constrain(item);
        }
    }

private:
    const bool turbulent_;
    std::unique_ptr<volScalarField> viscosity_;
    std::unique_ptr<compat::turbulence> turbulence_;
    std::unique_ptr<compat::sources> sources_;
    word constraint_;
};

} // namespace mhd
} // namespace Foam

#endif
