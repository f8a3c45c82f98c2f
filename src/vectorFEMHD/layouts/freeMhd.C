// SPDX-License-Identifier: GPL-3.0-or-later

// FreeMHD's spellings in a case of one region: potE, elcond as a keyword or a
// field, and an imposed field that is called B.

#include "families.H"
#include "fieldNames.H"
#include "IStringStream.H"
#include "OStringStream.H"

namespace Foam
{
namespace mhd
{

namespace
{

void imposeB(caseDescription& found)
{
    // A later B is our own result, and has fewer digits.
    const fvMesh& mesh = found.mesh;
    const bool first =
        returnReduce(compat::exists(IOobject("B", "0", mesh)), andOp<bool>());
    IOobject file(
        first && mesh.time().value() != 0
            ? IOobject("B", "0", mesh, IOobject::MUST_READ)
            : timeFile(mesh, "B", IOobject::MUST_READ));
    file.registerObject() = false;
    const volVectorField B(file, mesh);
    const vectorField& values = B.primitiveField();
    checkField(
        B, B.dimensions(), dimensionsOf::fluxDensity,
        std::isfinite(sum(mag(values))));
    const vector value = gMax(values);
    if (mag(value - gMin(values)) > 1e-12 * mag(value))
    {
        refuse(
            "The case has potE, so " + B.instance()
            + "/B is the imposed field, as in FreeMHD. It is not uniform, and "
              "the results have a B of their own: rename the file to B0. For "
              "induction, add constant/mhdProperties with 'model induction;'.");
    }

    // A vector would be rounded to writePrecision on its way into an entry.
    OStringStream text;
    text.precision(17);
    text << "type uniform; value " << value << ';';
    IStringStream entries(text.str());
    const dictionary applied(entries);
    found.properties.add("appliedField", applied);
    found.properties.set("model", word("inductionless"));
}

} // namespace

void layouts::readFreeMhd(caseDescription& found)
{
    const fvMesh& mesh = found.mesh;
    if (!found.transport.found("phases"))
    {
        respellConductivity(found.transport, "elcond", "sigma");
    }
    takeConductivityField(found, "elcond");

    if (potentialName(mesh) != "potE")
    {
        if (hasField(mesh, "potE"))
        {
            warn("The field potE is not used, since the case has PotE too.");
        }
        return;
    }
    const bool hasB0 =
        found.transport.found("B0") || !folderOfGiven(mesh, "B0").empty();
    if (!hasB0 && !found.properties.found("model")
        && !found.properties.found("appliedField") && hasField(mesh, "B")
        && folderOfGiven(mesh, "pB").empty())
    {
        imposeB(found);
    }
    else if (!hasB0)
    {
        return;
    }

    found.solver = "FreeMHD, in one region";
    const dictionary& controls = mesh.time().controlDict();
    if (!controls.lookupOrDefault<Switch>("JConservativeForm", true))
    {
        warn("The entry 'JConservativeForm' is not used: the force always "
             "comes from the currents through the faces.");
    }
    const auto time = [&controls](const word& keyword) {
        return readNumber(
            controls, keyword, dimensionsOf::time, bound::none, 0);
    };
    if (time("BtStartTime") + time("BtDuration") > mesh.time().value())
    {
        warn("The entries 'BtStartTime' and 'BtDuration' are not used: the "
             "field is at full strength from the start. For a ramp, give the "
             "appliedField a 'scale', which also drives eddy currents.");
    }
}

} // namespace mhd
} // namespace Foam
