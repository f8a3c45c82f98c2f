// SPDX-License-Identifier: GPL-3.0-or-later

#include "phaseTransport.H"
#include "caseFiles.H"
#include "mimeticMesh.H"
#include "EulerDdtScheme.H"
#include "linear.H"
#include "subCycle.H"

namespace Foam
{
namespace mhd
{

phaseTransport::phaseTransport(
    const caseSetup& setup, const discretisation& schemes,
    const solidZones& solids, volScalarField& alpha, const volVectorField& U,
    const surfaceScalarField& phi)
    : schemes_(schemes),
      solids_(solids),
      alpha_(alpha),
      U_(U),
      phi_(phi)
{
    if (!setup.transport.isDict("sigma"))
    {
        readNumber(
            setup.transport, "sigma", dimensionsOf::pressure * dimLength,
            bound::notNegative);
    }
    compat::setFluxRequired(setup.mesh, alpha.name());
    controls();
    alpha_.oldTime();
    interface_ = makeUnique<compat::interface>(setup.transport, alpha, U);
    followInterface();
}

std::pair<std::string, scalar> phaseTransport::advection() const
{
    const std::string text =
        schemes_.find("divSchemes", {"div(phi,alpha)"}, "Gauss vanLeer");

    // Foundation writes: Gauss interfaceCompression <scheme> <compression>
    const std::string wrapper = "Gauss interfaceCompression ";
    const size_t last = text.rfind(' ', text.size() - 2);
    if (text.find(wrapper) != 0 || last < wrapper.size())
    {
        return {text, 1};
    }
    return {
        "Gauss " + text.substr(wrapper.size(), last - wrapper.size()),
        std::atof(text.c_str() + last)};
}

const dictionary& phaseTransport::controls() const
{
    dictionary& solvers = compat::solverControls(alpha_.mesh());
    if (!solvers.found(alpha_.name()))
    {
        solvers.add(alpha_.name(), dictionary());
    }

    dictionary& dict = solvers.subDict(alpha_.name());
    if (!dict.found("cAlpha"))
    {
        dict.add("cAlpha", advection().second);
    }
    if (!dict.found("solver"))
    {
        dict.add("solver", word("smoothSolver"));
        dict.add("smoother", word("symGaussSeidel"));
    }
    if (!dict.found("tolerance"))
    {
        dict.add("tolerance", 1e-10);
    }
    return dict;
}

void phaseTransport::followInterface()
{
    if (!solids_.any())
    {
        interface_->correct();
        return;
    }

    // Solids meet the interface at right angles.
    const scalarField inCells(alpha_.primitiveField());
    solids_.extend(alpha_);
    interface_->correct();
    alpha_.primitiveFieldRef() = inCells;
    alpha_.correctBoundaryConditions();
}

tmp<surfaceScalarField>
phaseTransport::sharpFlux(const surfaceScalarField& compression) const
{
    const auto carried = [this](
                             const surfaceScalarField& flux,
                             const volScalarField& field,
                             const std::string& scheme)
    { return schemes_.convection<scalar>(flux, scheme)().flux(flux, field); };
    const std::string across =
        schemes_.find("divSchemes", {"div(phirb,alpha)"}, "Gauss linear");

    // The first phase moves along the normal into the room that the second
    // leaves by moving against it.
    const surfaceScalarField against(-compression * interface_->normalFlux());
    const volScalarField second("secondPhase", 1 - alpha_);
    const surfaceScalarField room(-carried(against, second, across));
    return carried(phi_, alpha_, advection().first)
           + carried(room, alpha_, across);
}

tmp<surfaceScalarField> phaseTransport::stepExplicitly(
    const surfaceScalarField& compression, const label nCorrectors)
{
    tmp<surfaceScalarField> flux;
    for (label i = 0; i < nCorrectors; ++i)
    {
        flux = sharpFlux(compression);
        compat::advanceLimited(alpha_, phi_, flux.ref());
        followInterface();
    }
    return flux;
}

tmp<surfaceScalarField> phaseTransport::stepImplicitly(
    const surfaceScalarField& compression, const label nCorrectors)
{
    const fvMesh& mesh = alpha_.mesh();
    fvScalarMatrix upwindStep(
        fv::EulerDdtScheme<scalar>(mesh).fvmDdt(alpha_)
        + schemes_.convection<scalar>(phi_, "Gauss upwind")().fvmDiv(
            phi_, alpha_));
    upwindStep.solve(controls());
    tmp<surfaceScalarField> flux = upwindStep.flux();

    // Taking alpha from the flux conserves it whatever the solver's tolerance.
    const auto follow = [&]
    {
        alpha_.primitiveFieldRef() = alpha_.oldTime().primitiveField()
                                     - mesh.time().deltaTValue()
                                           * netOutflow(mesh, flatten(flux()))
                                           / mesh.cellVolumes();
        alpha_.correctBoundaryConditions();
        followInterface();
    };
    follow();

    for (label i = 0; i < nCorrectors; ++i)
    {
        const surfaceScalarField sharp(sharpFlux(compression));
        surfaceScalarField correction(sharp - flux());
        compat::correctLimited(alpha_, sharp, correction);

        // Later corrections are halved, or they would overshoot in turn.
        flux.ref() += (i == 0 ? 1.0 : 0.5) * correction;
        follow();
    }
    return flux;
}

tmp<surfaceScalarField> phaseTransport::advance()
{
    const fvMesh& mesh = alpha_.mesh();
    const dictionary& dict = controls();
    const auto count = [&dict](const word& keyword, const word& otherKeyword)
    {
        return label(readNumber(
            dict, dict.found(keyword) ? keyword : otherKeyword, dimless,
            bound::positive, 1));
    };
    const label nCorrectors = count("nAlphaCorr", "nCorrectors");
    const label nCycles = count("nAlphaSubCycles", "nSubCycles");
    const bool implicit = dict.lookupOrDefault<Switch>("MULESCorr", false);

    const scalar isotropic =
        readNumber(dict, "icAlpha", dimless, bound::notNegative, 0);
    surfaceScalarField compression(mag(phi_ / mesh.magSf()));
    if (isotropic > 0)
    {
        compression += isotropic * (linearInterpolate(mag(U_)) - compression);
    }
    compression *= readNumber(dict, "cAlpha", dimless, bound::notNegative);
    for (fvsPatchScalarField& patch : compression.boundaryFieldRef())
    {
        if (!patch.coupled())
        {
            patch == 0;
        }
    }
    solids_.block(compression);

    const auto step = [&]
    {
        return implicit ? stepImplicitly(compression, nCorrectors)
                        : stepExplicitly(compression, nCorrectors);
    };
    if (nCycles == 1)
    {
        return step();
    }

    tmp<surfaceScalarField> mean(0 * phi_);
    for (subCycle<volScalarField> cycle(alpha_, nCycles); !(++cycle).end();)
    {
        mean.ref() += step() / scalar(nCycles);
    }
    return mean;
}

} // namespace mhd
} // namespace Foam
