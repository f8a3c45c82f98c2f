// SPDX-License-Identifier: GPL-3.0-or-later
// The solver as the first release's classes let a user write it, with a use of
// each class that the solver itself no longer needs. It must go on working.

#include "byteOrderMark.H"
#include "caseReport.H"
#include "heap.H"
#include "laminarMomentum.H"
#include "monolithicSolver.H"
#include "numberText.H"
#include "postProcessing.H"
#include "runMonitor.H"
#include "serialMpiScope.H"
#include "argList.H"

#include <cfenv>

using namespace Foam;
using namespace Foam::mhd;

namespace
{

//- Prints how far the flow is from its steady momentum and continuity equations
void useParts(
    caseSetup& setup, flowModel& flow, const electromagneticModel& model)
{
    const fvMesh& mesh = setup.mesh;
    const discretisation schemes(mesh);
    const solidZones solids(setup);
    const drivingForce drive(setup);

    surfaceScalarField viscosity(
        timeFile(mesh, "viscosity"), mesh,
        dimensionedScalar("nu", dimensionsOf::viscosity, flow.viscosity()));
    solids.setWallViscosity(
        scalarField(mesh.nCells(), flow.viscosity()), viscosity);
    const surfaceScalarField conductance(
        viscosity * mesh.magSf() * mesh.nonOrthDeltaCoeffs());
    const tmp<fvVectorMatrix> momentum = laminarMomentum(
        flow.U(), flow.phi(), conductance, timeLevels(mesh, "U"));
    Info << "momentum imbalance "
         << gMax(
                setup.material.fluid()
                * mag(
                    (momentum() & flow.U())().primitiveField()
                    - (model.force() + drive.value()) / flow.density()))
         << endl;

    auto& p = mesh.lookupObjectRef<volScalarField>("p");
    pressureSolver pressure(setup, flow.controls(), schemes, solids, p);
    surfaceScalarField mobility(
        timeFile(mesh, "mobility"), mesh, dimensionedScalar("one", dimTime, 1));
    solids.block(mobility);
    surfaceScalarField phi("projected", flow.phi());
    pressure.solve(mobility, flow.phi(), true, phi);
    Info << "change by projection "
         << gMax(mag(flatten(phi) - flatten(flow.phi()))) << endl;
}

} // namespace

int main(int argc, char* argv[])
{
    argList::addNote("Liquid-metal magnetohydrodynamics");
    argList::addBoolOption(
        "dry-run", "Check the case and print its report, without solving");
    const bool storedResults = argList::postProcess(argc, argv);
    argList::addBoolOption(
        "postProcess", "Run function objects on stored results");
    if (storedResults)
    {
        addPostProcessingOptions();
    }
    prepareHeap(32 << 20);
    std::locale::global(quickNumberLocale());
    const argList args(argc, argv);
    if (!args.checkRootCase())
    {
        FatalError.exit();
    }

    const serialMpiScope mpi;
    compat::skipByteOrderMarks();
    Time time(Time::controlDictName, args);
    checkTimeControls(time);
    caseSetup::refuseMotion(time);
    const fvMesh mesh(IOobject(
        fvMesh::defaultRegion, compat::timeName(time), time,
        IOobject::MUST_READ));
    prepareHeap(size_t(6000) * mesh.nCells());

    // A run that diverges gets a message of its own, not a trap.
    fedisableexcept(FE_ALL_EXCEPT);

    if (storedResults)
    {
        postProcess(args, time, mesh);
        Info << "End" << nl << endl;
        return 0;
    }

    // Time gives the log as many digits as the results.
    Sout.precision(6);

    caseSetup setup(mesh);
    const std::unique_ptr<flowModel> flow = flowModel::New(setup);
    autoPtr<electromagneticModel> model =
        electromagneticModel::New(setup, flow->U());
    forceCoupling coupling(setup, *flow, model());

    reportCase(setup, *flow, model());
    if (args.options().found("dry-run"))
    {
        Info << "The case is ready to run" << nl << endl;
        return 0;
    }

    runMonitor monitor(time, setup, *flow, model(), coupling);
    while (time.run())
    {
        const stepLimits limits = coupling.limits();
        if (!coupling.isSteady())
        {
            adjustTimeStep(time, limits);
        }
        ++time;
        monitor.beginStep(limits);

        // Electric field, magnetic flux and force; then velocity and pressure
        coupling.advance();

        monitor.endStep();
    }
    monitor.finish();
    useParts(setup, *flow, model());

    Info << "End" << nl << endl;
    return 0;
}
