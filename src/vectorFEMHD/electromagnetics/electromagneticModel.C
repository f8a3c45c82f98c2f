// SPDX-License-Identifier: GPL-3.0-or-later

#include "electromagneticModel.H"
#include "fieldNames.H"
#include "meshSymmetry.H"
#include "patchInput.H"
#include "storedField.H"

namespace Foam
{
namespace mhd
{

defineTypeNameAndDebug(electromagneticModel, 0);
defineRunTimeSelectionTable(electromagneticModel, setup);

namespace
{

word modelOfOtherSolver(const caseSetup& setup)
{
    word last(modelOfResults(setup));
    if (!last.empty())
    {
        return last;
    }

    const fvMesh& mesh = setup.mesh;
    const bool hasB0 =
        hasField(mesh, "B0") || setup.transport.found("B0")
        || readConstant(mesh, "electromagneticProperties").found("B0");
    if (hasField(mesh, potentialName(mesh)) && (hasB0 || !hasField(mesh, "B")))
    {
        return "inductionless";
    }
    if (!hasField(mesh, "B"))
    {
        refuse(
            "The file " + compat::timeName(mesh.time())
            + "/B is missing, and so is constant/mhdProperties. Add B for "
              "induction, PotE and B0 for the inductionless model, or "
              "mhdProperties with the entries 'model' and 'appliedField'.");
    }
    return "induction";
}

template<class GeoField>
void readStored(GeoField& field)
{
    if (hasField(field.mesh(), field.name()))
    {
        IOobject file(
            timeFile(field.mesh(), field.name(), IOobject::MUST_READ));
        file.registerObject() = false;
        field == GeoField(file, field.mesh());
    }
}

} // namespace

autoPtr<electromagneticModel>
electromagneticModel::New(caseSetup& setup, const volVectorField& U)
{
    const word name =
        setup.properties.found("model")
                || (!setup.properties.empty() && !hasField(setup.mesh, "B")
                    && !hasField(setup.mesh, potentialName(setup.mesh)))
            ? readChoice(
                setup.properties, "model",
                setupConstructorTablePtr_->sortedToc())
            : modelOfOtherSolver(setup);
    Info << "Electromagnetic model: " << name << endl;
    return (*setupConstructorTablePtr_)[name](setup, U);
}

electromagneticModel::electromagneticModel(
    caseSetup& setup, const dictionary& applied)
    : setup_(setup),
      mesh_(setup.mesh),
      applied_(mesh_, applied),
      force_(mesh_.nCells(), Zero),
      J_(newField<volVectorField>(
          mesh_, "J", dimensionsOf::currentDensity, word("zeroGradient"))),
      E_(newField<volVectorField>(
          mesh_, "E", dimensionsOf::electricField, word("zeroGradient"))),
      lorentzForce_(newField<volVectorField>(
          mesh_, "lorentzForce", dimensionsOf::forceDensity,
          word("zeroGradient"))),
      jouleHeat_(newField<volScalarField>(
          mesh_, "jouleHeat", dimensionsOf::powerDensity,
          word("zeroGradient"))),
      phiB_(newField<fullPrecision<surfaceScalarField>>(
          mesh_, "phiB", dimensionsOf::magneticFlux)),
      phiJ_(newField<fullPrecision<surfaceScalarField>>(
          mesh_, "phiJ", dimensionsOf::current))
{
    compat::setOriented(phiB_);
    compat::setOriented(phiJ_);
}

void electromagneticModel::checkAppliedField(
    const std::vector<vectorField>& shapes) const
{
    if (shapes.empty())
    {
        return;
    }
    const meshSymmetry symmetry(setup_.images);
    const std::vector<scalar> times(sampleTimes(mesh_.time()));
    forAll(applied_, i)
    {
        const vector mean = gAverage(shapes[i]);
        const scalar small = 1e-3 * gMax(mag(shapes[i]));
        if (gMax(mag(shapes[i] - mean)) < 1e-6 * small
            && mag(mean - (symmetry.invariant() & mean)) > small)
        {
            warn("The uniform appliedField is not along the axis of the wedge "
                 "or sector, so it is taken to turn with the mesh.");
        }
        if (mag(trappedPart(symmetry.endless()) & mean) > small
            && applied_.scale(i, times[0]) != applied_.scale(i, times[2]))
        {
            Info << "The applied field changes across a periodic plane: that "
                    "part enters at once, with no eddy currents"
                 << endl;
        }
    }
}

void electromagneticModel::readResults(const volVectorField& U)
{
    updateResults(U);
    readStored(J_);
    readStored(E_);
    readStored(lorentzForce_);
    readStored(jouleHeat_);
    compat::turnForReconstruction(phiJ_);
    readStored(phiJ_);
    compat::turnForReconstruction(phiJ_);
}

void electromagneticModel::setResults(
    const vectorField& J, const vectorField& E)
{
    const scalarField& sigma = setup_.material.conductivity();
    scalarField heat(J.size());
    forAll(heat, celli)
    {
        heat[celli] = sigma[celli] > 0 ? magSqr(J[celli]) / sigma[celli] : 0;
    }
    setCells(J_, J);
    setCells(E_, E);
    setCells(lorentzForce_, vectorField(J ^ fluxDensity()));
    setCells(jouleHeat_, heat);
    assignFaces(phiJ_, faceCurrent());
}

} // namespace mhd
} // namespace Foam
