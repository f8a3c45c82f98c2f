// SPDX-License-Identifier: GPL-3.0-or-later

#include "families.H"

namespace Foam
{
namespace mhd
{

namespace
{

dictionary readOwnProperties(const fvMesh& mesh)
{
    dictionary properties = readConstant(mesh, "mhdProperties");
    if (Pstream::master())
    {
        checkKeywords(
            properties,
            {"model", "flow", "appliedField", "pressureGradient",
             "meanVelocity", "lorentzForce", "spanwiseCircuit", "solids",
             "inductionScheme", "hodge", "coupling", "writeEdges", "mirrors"},
            macroNames(mesh, "mhdProperties", properties));
    }
    return properties;
}

void checkHeat(caseDescription& found)
{
    if (found.solver.empty() || !hasField(found.mesh, "T"))
    {
        return;
    }
    if (!found.transport.found("phases") && found.transport.found("beta")
        && hasField(found.mesh, "p_rgh"))
    {
        refuse(
            "The case has T, p_rgh and 'beta', as a Boussinesq solver of the "
            "family of "
            + found.solver
            + " has. Buoyancy is not solved here. Run it with OpenFOAM's "
              "buoyant solver and the source mhdSource, or remove T and p_rgh "
              "and give p its patch types for an isothermal run.");
    }
    warn("The temperature T is not solved, and drives no flow.");
}

} // namespace

caseDescription::caseDescription(const fvMesh& theMesh)
    : mesh(theMesh),
      properties(readOwnProperties(mesh)),
      transport(layouts::readPropertyFiles(mesh))
{
    const bool isOurs =
        properties.found("model") || properties.found("appliedField");
    layouts::readFreeMhd(*this);
    layouts::readEpotFoam(*this);
    layouts::readMhdFoam(*this);
    if (isOurs)
    {
        solver.clear();
        differences.clear();
    }
    checkHeat(*this);
}

void caseDescription::report() const
{
    Info << "Layout: " << (solver.empty() ? "gsmacMhdFoam" : solver.c_str())
         << (differences.empty() ? "" : ". Unlike that solver:") << nl;
    for (const std::string& difference : differences)
    {
        Info << "  - " << difference.c_str() << nl;
    }
}

} // namespace mhd
} // namespace Foam
