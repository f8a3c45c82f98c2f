// SPDX-License-Identifier: GPL-3.0-or-later

#include "laminarMomentum.H"
#include "volFields.H"

namespace Foam
{
namespace mhd
{

namespace
{

void addPatchTerms(
    const surfaceScalarField& phi, const surfaceScalarField& conductance,
    fvVectorMatrix& equation)
{
    const fvMesh& mesh = phi.mesh();
    for (const fvPatchVectorField& field : equation.psi().boundaryField())
    {
        const label patchi = field.patch().index();
        if (field.empty())
        {
            continue;
        }
        const scalarField& flux = phi.boundaryField()[patchi];
        const scalarField& weights = mesh.weights().boundaryField()[patchi];
        const scalarField& closeness =
            mesh.nonOrthDeltaCoeffs().boundaryField()[patchi];
        const scalarField viscous(
            conductance.boundaryField()[patchi] / closeness);

        equation.internalCoeffs()[patchi] =
            flux * field.valueInternalCoeffs(weights)
            - viscous
                  * (field.coupled() ? field.gradientInternalCoeffs(closeness)
                                     : field.gradientInternalCoeffs());
        equation.boundaryCoeffs()[patchi] =
            viscous
                * (field.coupled() ? field.gradientBoundaryCoeffs(closeness)
                                   : field.gradientBoundaryCoeffs())
            - flux * field.valueBoundaryCoeffs(weights);
    }
}

} // namespace

tmp<fvVectorMatrix> laminarMomentum(
    const volVectorField& U, const surfaceScalarField& phi,
    const surfaceScalarField& conductance, const timeLevels& levels)
{
    const fvMesh& mesh = U.mesh();
    tmp<fvVectorMatrix> result(
        new fvVectorMatrix(U, U.dimensions() * phi.dimensions()));
    fvVectorMatrix& equation = result.ref();
    scalarField& diagonal = equation.diag();
    scalarField& upper = equation.upper();
    scalarField& lower = equation.lower();
    vectorField& source = equation.source();

    const scalarField& volumes = mesh.cellVolumes();
    const vectorField& old = U.oldTime().primitiveField();
    const vectorField& older =
        levels.secondOrder ? U.oldTime().oldTime().primitiveField() : old;
    const scalar rate = 1 / levels.step;
    const scalar history = levels.history;
    forAll(volumes, celli)
    {
        const scalar inertia = diagonal[celli] = rate * volumes[celli];
        source[celli] =
            inertia * (old[celli] + history * (old[celli] - older[celli]));
    }

    const labelUList& owner = mesh.owner();
    const labelUList& neighbour = mesh.neighbour();
    const scalarField& weights = mesh.weights().primitiveField();
    forAll(neighbour, facei)
    {
        const scalar ofOwner = weights[facei] * phi[facei] + conductance[facei];
        const scalar ofNeighbour = phi[facei] - ofOwner;
        lower[facei] = -ofOwner;
        upper[facei] = ofNeighbour;
        diagonal[owner[facei]] += ofOwner;
        diagonal[neighbour[facei]] -= ofNeighbour;
    }
    addPatchTerms(phi, conductance, equation);
    return result;
}

} // namespace mhd
} // namespace Foam
