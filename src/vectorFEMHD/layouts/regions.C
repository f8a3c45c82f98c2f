// SPDX-License-Identifier: GPL-3.0-or-later

// Cases whose regions are meshes of their own. They are recognised, and
// refused.

#include "families.H"
#include "folders.H"

namespace Foam
{
namespace mhd
{

namespace
{

bool inCase(const Time& time, const fileName& path)
{
    return returnReduce(exists(caseFolder(time) / path), orOp<bool>());
}

bool inAnyRegion(const Time& time, const word& field)
{
    const fileName first = caseFolder(time) / "0";
    bool found = false;
    for (const fileName& region : compat::subfolders(first))
    {
        found = found || isFile(first / region / field);
    }
    return returnReduce(found, orOp<bool>());
}

std::string familyOfRegions(const Time& time)
{
    if (inAnyRegion(time, "potE"))
    {
        return inAnyRegion(time, "B0") ? "FreeMHD's epotMultiRegionInterFoam"
                                       : "FreeMHD's epotMultiRegionFoam";
    }
    if (inAnyRegion(time, "sigmaEMfield"))
    {
        return "mhdEpotMultiRegionInterFoam";
    }
    return inAnyRegion(time, "PotE")
               ? "mhdEpotMultiRegionFoam or foamLboro's cEpotFoam"
               : "a multi-region solver";
}

} // namespace

void caseDescription::refuseRegions(const Time& time)
{
    const bool listed = time.controlDict().found("regionSolvers");
    if (!inCase(time, "constant/regionProperties") && !listed)
    {
        return;
    }
    const std::string source = listed ? "'regionSolvers' in system/controlDict"
                                      : "constant/regionProperties";

    // A case that was converted may have kept its list of regions.
    if (inCase(time, "constant/mhdProperties")
        || (!inAnyRegion(time, "U") && inCase(time, "0/U")))
    {
        warn(
            "The regions of " + source
            + " are not used: the run is on constant/polyMesh alone.");
        return;
    }
    refuse(
        "The case has the layout of " + familyOfRegions(time)
        + ", with regions in " + source
        + ". Here the fluid and its walls are one mesh. To convert the case:\n"
          "  - keep the mesh as it was before splitMeshRegions, with a "
          "cellZone for each region;\n"
          "  - put U, the pressure, the potential and B0 in 0/, without the "
          "patches between regions;\n"
          "  - give rho, nu and sigma in constant/transportProperties;\n"
          "  - name the walls in constant/mhdProperties, as in\n"
          "        model inductionless;  solids { walls { sigma 1.4e6; } }\n"
          "See docs/migration.md.");
}

} // namespace mhd
} // namespace Foam
