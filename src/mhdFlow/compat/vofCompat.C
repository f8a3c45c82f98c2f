// SPDX-License-Identifier: GPL-3.0-or-later

#include "vofCompat.H"
#include "CMULES.H"
#include "MULES.H"
#include "geometricOneField.H"
#include "interfaceProperties.H"

namespace Foam
{
namespace mhd
{

namespace compat
{

namespace
{

IOobject propertiesOf(const fvMesh& mesh)
{
    return IOobject("interfaceProperties", mesh.time().constant(), mesh);
}

} // namespace

#ifdef OPENFOAM

void advanceLimited(
    volScalarField& alpha, const surfaceScalarField& phi,
    surfaceScalarField& alphaFlux)
{
    MULES::explicitSolve(
        geometricOneField(), alpha, phi, alphaFlux, oneField(), zeroField());
}

void correctLimited(
    volScalarField& alpha, const surfaceScalarField& alphaFlux,
    surfaceScalarField& correction)
{
    MULES::correct(
        geometricOneField(), alpha, alphaFlux, correction, oneField(),
        zeroField());
}

struct interface::state
{
    state(
        const dictionary& transport, volScalarField& alpha,
        const volVectorField& U)
        : properties(propertiesOf(U.mesh()), transport),
          model(alpha, U, properties)
    {
    }

    void correct() { model.correct(); }

    IOdictionary properties;
    interfaceProperties model;
};

#else

void advanceLimited(
    volScalarField& alpha, const surfaceScalarField& phi,
    surfaceScalarField& alphaFlux)
{
    const MULES::control controls(
        solverControls(alpha.mesh()).subDict(alpha.name()));
    MULES::explicitSolve(
        controls, geometricOneField(), alpha, phi, alphaFlux, oneField(),
        zeroField());
}

void correctLimited(
    volScalarField& alpha, const surfaceScalarField& alphaFlux,
    surfaceScalarField& correction)
{
    const MULES::control controls(
        solverControls(alpha.mesh()).subDict(alpha.name()));
    MULES::correct(
        controls, geometricOneField(), alpha, alphaFlux, correction, oneField(),
        zeroField());
}

struct interface::state
{
    state(
        const dictionary& transport, volScalarField& alpha,
        const volVectorField& U)
        : properties(propertiesOf(U.mesh()), transport),
          first(alpha),
          second("alphaOfSecondPhase", 1 - alpha),
          model(properties, alpha, second, U)
    {
    }

    void correct()
    {
        second = 1 - first;
        model.correct();
    }

    IOdictionary properties;
    const volScalarField& first;
    volScalarField second;
    interfaceProperties model;
};

#endif

interface::interface(
    const dictionary& transport, volScalarField& alpha, const volVectorField& U)
    : state_(new state(transport, alpha, U))
{
}

interface::~interface() = default;

void interface::correct()
{
    state_->correct();
}

const surfaceScalarField& interface::normalFlux() const
{
    return state_->model.nHatf();
}

tmp<surfaceScalarField> interface::tension() const
{
    return state_->model.surfaceTensionForce();
}

} // namespace compat

} // namespace mhd
} // namespace Foam
