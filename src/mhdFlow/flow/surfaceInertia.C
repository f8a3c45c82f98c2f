// SPDX-License-Identifier: GPL-3.0-or-later

#include "surfaceInertia.H"
#include "timeLevels.H"
#include "fvcSurfaceIntegrate.H"
#include "linear.H"

namespace Foam
{
namespace mhd
{

surfaceInertia::surfaceInertia(
    const volScalarField& rho, const volVectorField& U,
    const surfaceScalarField& phi)
{
    const fvMesh& mesh = U.mesh();
    const scalar rate = 1 / mesh.time().deltaTValue();
    diagonal = rate * rho.primitiveField() * mesh.cellVolumes();
    source = rate * rho.oldTime().primitiveField()
             * U.oldTime().primitiveField() * mesh.cellVolumes();
    const scalar ratio = timeLevels(mesh, "U").extrapolation;
    if (ratio == 0)
    {
        return;
    }

    const scalarField mass(
        mesh.cellVolumes()
        * min(
            rho.primitiveField(),
            min(rho.oldTime().primitiveField(),
                rho.oldTime().oldTime().primitiveField())));
    const volVectorField& old = U.oldTime();
    const vectorField extrapolated(
        (1 + ratio) * old.primitiveField()
        - ratio * old.oldTime().primitiveField());
    const vectorField convection(
        fvc::surfaceIntegrate(
            0.5 * ratio * (phi.oldTime() - phi.oldTime().oldTime())
            * linearInterpolate(old))()
            .primitiveField());
    const scalar weight = ratio / ((1 + ratio) * mesh.time().deltaTValue());
    diagonal += weight * mass;
    source += mass * (weight * extrapolated - convection);
}

} // namespace mhd
} // namespace Foam
