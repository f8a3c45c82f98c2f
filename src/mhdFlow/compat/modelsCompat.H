// SPDX-License-Identifier: GPL-3.0-or-later
// OpenFOAM's turbulence models and its sources (fvOptions, or fvModels and
// fvConstraints), behind one interface for openfoam.com and Foundation.
//
// A null density stands for an equation that is per mass.

#ifndef vectorFEMHD_modelsCompat_H
#define vectorFEMHD_modelsCompat_H

#include "foamCompat.H"
#include "fvMatrices.H"

namespace Foam
{
namespace mhd
{

namespace compat
{

class turbulence
{
public:
    //- The file in constant/ that selects the model
    static const char* fileName();

    turbulence(
        const volVectorField& U, const surfaceScalarField& phi,
        const volScalarField& viscosity);
    ~turbulence();

    //- Minus the divergence of the viscous and turbulent stress
    tmp<fvVectorMatrix>
    stress(const volScalarField* density, volVectorField& U) const;

    //- Advance the model's own equations
    void correct();

private:
    struct state;
    std::unique_ptr<state> state_;
};

class sources
{
public:
    //- The files in constant/ or system/ that select them
    static wordList fileNames();

    explicit sources(const fvMesh& mesh);

    //- The type of each source and constraint
    wordList types() const;

    tmp<fvVectorMatrix>
    source(const volScalarField* density, volVectorField& U) const;

    void constrain(fvVectorMatrix& momentum) const;
    void constrain(volVectorField& U) const;

private:
    const fvMesh& mesh_;
};

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
