// SPDX-License-Identifier: GPL-3.0-or-later

#include "solverProgram.H"
#include "byteOrderMark.H"
#include "caseSetup.H"
#include "faultSignals.H"
#include "foamCompat.H"
#include "heap.H"
#include "joinedCase.H"
#include "memoryLimits.H"
#include "nesting.H"
#include "numberText.H"
#include "postProcessing.H"
#include "timeStepControl.H"

namespace Foam
{
namespace mhd
{

solverProgram::solverProgram(int& argc, char**& argv, const char* purpose)
    : postProcesses_(argList::postProcess(argc, argv))
{
    argList::addNote(purpose);
    argList::addBoolOption(
        "dry-run", "Check the case by one step, and write nothing");
    argList::addBoolOption(
        "postProcess", "Run function objects on stored results");
    if (postProcesses_)
    {
        addPostProcessingOptions();
    }

    prepareHeap(0);
    std::set_new_handler(refuseForMemory);
    std::locale::global(quickNumberLocale());
    args_ = makeUnique<argList>(argc, argv);

    // The check makes the file handler list the ranks' folders, on all ranks at
    // once. Foundation's Time would else do so on the first alone, and hang.
    compat::skipByteOrderMarks();
    if (!args_->checkRootCase())
    {
        FatalError.exit();
    }
    catchFaultSignals();
    reserveBlasBuffer();
    checkNesting(args_->rootPath() / args_->globalCaseName());

    time_ = makeUnique<Time>(Time::controlDictName, *args_);
    checkTimeControls(*time_);
    std::unique_ptr<regionCase> regions = regionCase::New(*time_);
    caseSetup::refuseMotion(*time_);
    if (regions)
    {
        regions_ = makeUnique<joinedCase>(std::move(regions));
    }
    else
    {
        mesh_ = makeUnique<fvMesh>(IOobject(
            fvMesh::defaultRegion, compat::timeName(*time_), *time_,
            IOobject::MUST_READ));
    }

    // Time gives the log as many digits as the results.
    if (!postProcesses_)
    {
        Sout.precision(6);
    }
}

const fvMesh& solverProgram::mesh() const
{
    return regions_ ? regions_->mesh() : *mesh_;
}

solverProgram::~solverProgram()
{
    Info << "End" << nl << endl;
}

} // namespace mhd
} // namespace Foam
