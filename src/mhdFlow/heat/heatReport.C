// SPDX-License-Identifier: GPL-3.0-or-later
// What the log says of heat.

#include "heatTransfer.H"
#include "conjugateInput.H"
#include "patchRoles.H"

namespace Foam
{
namespace mhd
{

std::vector<physicsModule::boundaryLayer>
heatTransfer::describe(const volVectorField& U, const scalar speed) const
{
    const std::vector<thermalMaterials::substance>& fluids =
        materials_.fluids();
    const scalar T = equation_.level();
    const thermalMaterials::substance& metal =
        fluids.back().sigma(T) > fluids.front().sigma(T) ? fluids.back()
                                                         : fluids.front();
    const scalar diffusivity =
        metal.factor * metal.conductivity(T) / metal.capacity;
    const scalar nu = metal.nu(T);
    const scalar L = length_;
    const scalar Pe = speed * L / diffusivity;
    Info << "Heat: half width " << L << " m, diffusivity " << diffusivity
         << " m^2/s" << nl << "    Pe " << Pe;

    // The layer that a flow leaves a half width on, or that buoyancy makes
    scalar thinning = Foam::sqrt(Pe);
    if (nu > 0)
    {
        Info << ", Pr " << nu / diffusivity;
    }
    if (nu > 0 && buoyancy_)
    {
        const scalar Pr = nu / diffusivity;
        const scalar rise = scale();
        const scalar Gr = mag(buoyancy_->gravity()) * mag(metal.beta) * rise
                          * pow3(L) / sqr(nu);
        Info << ", Gr " << Gr << " for " << rise << " K";
        thinning = max(thinning, pow025(Gr * sqr(Pr) / (1 + Pr)));
    }
    Info << nl;

    const scalar thickness = L / max(thinning, 1.0);
    List<bool> heated(setup_.material.surface(setup_.images));
    for (const fvPatchScalarField& field : equation_.T().boundaryField())
    {
        const fvPatch& patch = field.patch();
        if (isWall(U.boundaryField()[patch.index()])
            && field.type() != "zeroGradient")
        {
            std::fill_n(heated.begin() + patch.start(), patch.size(), true);
        }
    }
    return {boundaryLayer{"thermal", thickness, heated}};
}

void heatTransfer::report() const
{
    const scalarField& T = equation_.T().primitiveField();
    Info << "heat: iterations " << equation_.takeIterations() << ", T from "
         << gMin(T) << " to " << gMax(T);
    if (equation_.isSteady())
    {
        Info << ", residual " << residual_;
    }
    Info << endl;
    warnOfUnsetInflow(equation_);
}

} // namespace mhd
} // namespace Foam
