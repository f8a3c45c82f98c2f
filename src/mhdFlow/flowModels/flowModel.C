// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowModel.H"
#include "frozenFlow.H"
#include "singlePhaseFlow.H"
#include "twoPhaseFlow.H"
#include "linear.H"

namespace Foam
{
namespace mhd
{

namespace
{

volVectorField& readVelocity(const caseSetup& setup)
{
    auto& U = readField<volVectorField>(
        setup.mesh, "U", dimensionsOf::velocity, "it is the velocity");
    refreshCoupled(U);
    if (setup.material.hasSolids())
    {
        U.primitiveFieldRef() *= setup.material.fluid();
        U.correctBoundaryConditions();
    }
    return U;
}

surfaceScalarField& readFlux(const volVectorField& U)
{
    const fvMesh& mesh = U.mesh();
    if (hasField(mesh, "phi"))
    {
        return readField<surfaceScalarField>(
            mesh, "phi", U.dimensions() * dimArea, "");
    }
    auto& phi =
        newField<surfaceScalarField>(mesh, "phi", U.dimensions() * dimArea);
    phi = linearInterpolate(U) & mesh.Sf();
    return phi;
}

} // namespace

std::unique_ptr<flowModel> flowModel::New(caseSetup& setup)
{
    if (readChoice(setup.properties, "flow", {"solved", "frozen"}, "solved")
        == "frozen")
    {
        return makeUnique<frozenFlow>(setup);
    }
    if (setup.isTwoPhase())
    {
        return makeUnique<twoPhaseFlow>(setup);
    }
    return makeUnique<singlePhaseFlow>(setup);
}

flowModel::flowModel(caseSetup& setup)
    : setup_(setup),
      mesh_(setup.mesh),
      controls_(mesh_),
      U_(readVelocity(setup)),
      phi_(readFlux(U_))
{
}

scalarField flowModel::courantRate() const
{
    const labelUList& owner = mesh_.owner();
    const labelUList& neighbour = mesh_.neighbour();
    scalarField rate(mesh_.nCells(), 0.0);
    forAll(neighbour, facei)
    {
        const scalar half = 0.5 * mag(phi_[facei]);
        rate[owner[facei]] += half;
        rate[neighbour[facei]] += half;
    }
    for (const fvsPatchScalarField& flux : phi_.boundaryField())
    {
        const labelUList& cells = flux.patch().faceCells();
        forAll(flux, i)
        {
            rate[cells[i]] += 0.5 * mag(flux[i]);
        }
    }
    rate /= mesh_.cellVolumes();
    return rate;
}

stepLimits flowModel::limits() const
{
    return {gMax(courantRate()), 0, GREAT};
}

scalar flowModel::kineticEnergy() const
{
    return 0.5
           * gSum(
               density() * magSqr(U_.primitiveField()) * mesh_.cellVolumes());
}

} // namespace mhd
} // namespace Foam
