// SPDX-License-Identifier: GPL-3.0-or-later

#include "conjugateInput.H"
#include "caseFiles.H"
#include "conjugateScalar.H"
#include "controlsCompat.H"
#include "heatedWalls.H"
#include "patchInput.H"
#include "timeLevels.H"

namespace Foam
{
namespace mhd
{

volScalarField& readConjugateField(
    const fvMesh& mesh, const word& name, const dimensionSet& dimensions)
{
    using fieldType = fullPrecision<volScalarField>;
    const word folder = startFolder(mesh, name);
    noteStartFolder(mesh, name, folder);
    IOobject file(name, folder, mesh, IOobject::MUST_READ);
    file.registerObject() = false;

    dictionary contents(compat::readAsDictionary(file));
    layouts::takeHeatedWalls(contents, mesh, folder / name);
    fieldType& field = regIOobject::store(new fieldType(
        IOobject(name, folder, mesh, IOobject::NO_READ, IOobject::AUTO_WRITE),
        mesh, contents));
    checkField(
        field, field.dimensions(), dimensions,
        std::isfinite(sumMag(field.primitiveField())));
    return field;
}

bool isSteadyScalar(
    const fvMesh& mesh, const word& name, const std::string& what)
{
    const bool steadyFlow = timeLevels(mesh, "U").steady;
    const word term("ddt(" + name + ")");
    if (steadyFlow
        && contains(
            optionalDict(compat::schemes(mesh), "ddtSchemes").toc(), term)
        && !timeLevels(mesh, name).steady)
    {
        refuse(
            "The flow is steady, and " + term
            + " in system/fvSchemes is not. For " + what
            + " that changes in a "
              "steady flow, solve the flow first, and go on with 'flow frozen' "
              "in constant/mhdProperties.");
    }
    return steadyFlow || timeLevels(mesh, name).steady;
}

void warnOfUnsetInflow(const conjugateScalar& equation)
{
    const conjugateFaces& faces = equation.faces();
    const Time& time = faces.mesh.time();
    if (!equation.isSteady()
        || time.value() + 0.5 * time.deltaTValue() < time.endTime().value())
    {
        return;
    }
    const auto entering = [&](const label i)
    { return faces.isExterior(i) ? max(-equation.flux[i], 0.0) : 0; };
    scalar whole = 0;
    for (label i = faces.nInner; i < faces.size(); ++i)
    {
        whole += entering(i);
    }
    reduce(whole, sumOp<scalar>());
    for (const fvPatch& patch : faces.mesh.boundary())
    {
        if (patch.coupled())
        {
            continue;
        }
        scalar unset = 0;
        forAll(patch, j)
        {
            // Beside conduction, a flux of rounding errors brings nothing.
            const label i = faces.start(patch.index()) + j;
            if (equation.patches().valueFraction(i) == 0
                && entering(i) > 1e-6 * equation.conductor().conductance()[i])
            {
                unset += entering(i);
            }
        }
        if (returnReduce(unset, sumOp<scalar>()) > 0.01 * whole)
        {
            warn(
                "Fluid enters through the patch '" + patch.name()
                + "', whose condition sets no value of "
                + equation.field().name()
                + ". So the steady field may be far off. Make it inletOutlet "
                  "or fixedValue.");
        }
    }
}

} // namespace mhd
} // namespace Foam
