// SPDX-License-Identifier: GPL-3.0-or-later

#include "stockModels.H"
#include "caseFiles.H"
#include "OSspecific.H"

namespace Foam
{
namespace mhd
{

namespace
{

bool asksForTurbulence(const caseSetup& setup)
{
    bool turbulent = false;
    for (const char* name : {"turbulenceProperties", "momentumTransport"})
    {
        const dictionary dict = readConstant(setup.mesh, name);
        if (readChoice(
                dict, "simulationType", {"laminar", "RAS", "LES"}, "laminar")
                == "laminar"
            && !dict.found("laminar"))
        {
            continue;
        }
        if (!hasConstant(setup.mesh, compat::turbulence::fileName()))
        {
            refuse(
                dict, "This OpenFOAM reads its turbulence model from constant/"
                          + std::string(compat::turbulence::fileName())
                          + ". Rename the file.");
        }
        if (setup.material.hasSolids())
        {
            refuse(
                dict, "Turbulence models know no walls but patches, so they do "
                      "not work with 'solids'. Use thinWall patches, or set "
                      "'simulationType' to laminar.");
        }
        turbulent = true;
    }
    return turbulent;
}

bool hasFile(const Time& time, const word& name)
{
    return returnReduce(
        isFile(caseFolder(time) / "constant" / name)
            || isFile(caseFolder(time) / "system" / name),
        orOp<bool>());
}

} // namespace

stockModels::stockModels(const caseSetup& setup)
    : turbulent_(asksForTurbulence(setup))
{
    const wordList known(compat::sources::fileNames());
    bool any = false;
    for (const char* name :
         {"fvOptions", "fvModels", "fvConstraints", "MRFProperties"})
    {
        if (!hasFile(setup.mesh.time(), name))
        {
            continue;
        }
        if (!contains(known, name))
        {
            refuse(
                "The file " + std::string(name)
                + " is not supported. Remove it; sources belong in constant/"
                + known[0] + ".");
        }
        any = true;
    }
    if (any)
    {
        sources_ = makeUnique<compat::sources>(setup.mesh);
    }

    for (const word& type : sources_ ? sources_->types() : wordList())
    {
        if (type == "mhdSource")
        {
            refuse(
                "The source mhdSource is for OpenFOAM's own solvers; this "
                "one has the force built in. Remove it from "
                + known[0] + ".");
        }
        for (const char* part :
             {"eanVelocityForce", "Constraint", "limit", "fixedValue"})
        {
            constraint_ = type.find(part) == word::npos ? constraint_ : type;
        }
    }
}

void stockModels::setViscosity(
    const volVectorField& U, const surfaceScalarField& phi,
    const tmp<volScalarField>& viscosity)
{
    if (turbulence_)
    {
        *viscosity_ == viscosity;
        return;
    }
    viscosity_ =
        makeUnique<volScalarField>(timeFile(U.mesh(), "nu"), viscosity);
    turbulence_ = makeUnique<compat::turbulence>(U, phi, *viscosity_);
}

void stockModels::addSources(
    const volScalarField* density, volVectorField& U,
    fvVectorMatrix& momentum) const
{
    if (sources_)
    {
        momentum -= sources_->source(density, U);
    }
}

} // namespace mhd
} // namespace Foam
