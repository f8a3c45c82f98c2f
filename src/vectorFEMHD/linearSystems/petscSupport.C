// SPDX-License-Identifier: GPL-3.0-or-later

#include "petscSupport.H"
#include "dictionaryInput.H"
#include "memoryLimits.H"
#include "serialMpiScope.H"
#include "Pstream.H"

#include <cerrno>
#include <cstdlib>
#include <petscmat.h>
#include <sstream>
#include <vector>

namespace Foam
{
namespace mhd
{

namespace
{

bool startedMpi = false;

std::string petscMessage;
bool lackedMemory = false;

//- PETSc calls this at the fault, and again in each function above it
PetscErrorCode keepMessage(
    MPI_Comm, int, const char*, const char*, const PetscErrorCode code,
    const PetscErrorType depth, const char* message, void*)
{
    if (depth == PETSC_ERROR_INITIAL)
    {
        // PETSc 3.18 gives a failed allocation the wrong code.
        lackedMemory = code == PETSC_ERR_MEM || errno == ENOMEM;
        const char* kind = nullptr;
        PetscErrorMessage(code, &kind, nullptr);
        petscMessage = message && *message ? message : kind ? kind : "";
    }
    return code;
}

int finalisePetsc(MPI_Comm, int, void*, void*)
{
    return PetscFinalize();
}

void finaliseMpi()
{
    int done = 0;
    MPI_Finalized(&done);
    if (startedMpi && !done)
    {
        MPI_Finalize();
    }
}

void startSerialMpi()
{
    // One rank needs no helper daemon, no search for networks and no survey of
    // the hardware. The user's own settings win, and child processes get only
    // those. Runs that start side by side would race for one session folder.
    const char* const settings[][2] = {
        {"OMPI_MCA_ess_singleton_isolated", "1"},
        {"OMPI_MCA_orte_create_session_dirs", "0"},
        {"OMPI_MCA_pml", "ob1"},
        {"OMPI_MCA_btl", "self"},
        {"UCX_TLS", "self"},
        {"HWLOC_COMPONENTS", "no_os,stop"},
        {"HWLOC_PLUGINS_PATH", ""}};
    std::vector<const char*> added;
    for (const auto& setting : settings)
    {
        if (!std::getenv(setting[0]))
        {
            setenv(setting[0], setting[1], 0);
            added.push_back(setting[0]);
        }
    }
    MPI_Init(nullptr, nullptr);
    for (const char* name : added)
    {
        unsetenv(name);
    }
    startedMpi = true;
    std::atexit(finaliseMpi);
}

void startPetsc()
{
    int running = 0;
    MPI_Initialized(&running);
    if (!running)
    {
        startSerialMpi();
    }

    PETSC_COMM_WORLD = Pstream::parRun() ? MPI_COMM_WORLD : MPI_COMM_SELF;
    check(PetscOptionsSetValue(nullptr, "-no_signal_handler", nullptr));

    // Newer versions would list our own defaults that a solver had no use for.
    check(PetscOptionsSetValue(nullptr, "-options_left", "0"));

    // With OpenMP, each rank's MUMPS would spin a thread on every core.
    if (!std::getenv("OMP_NUM_THREADS"))
    {
        check(PetscOptionsSetValue(nullptr, "-omp_num_threads", "1"));
    }
    check(PetscPushErrorHandler(keepMessage, nullptr));
    check(PetscInitializeNoArguments());

    // MPI_Finalize deletes this attribute first, whoever calls it.
    int key = 0;
    MPI_Comm_create_keyval(MPI_COMM_NULL_COPY_FN, finalisePetsc, &key, nullptr);
    MPI_Comm_set_attr(MPI_COMM_SELF, key, nullptr);
}

//- Objects with equal options share a prefix, so the database stays small
std::string prefixOf(const std::string& options)
{
    return "mhd" + std::to_string(std::hash<std::string>()(options)) + "_";
}

} // namespace

serialMpiScope::~serialMpiScope()
{
    finaliseMpi();
}

petscScope::petscScope()
{
    if (!PetscInitializeCalled)
    {
        startPetsc();
    }
}

void check(const PetscErrorCode code)
{
    if (code && lackedMemory)
    {
        refuseForMemory();
    }
    if (code)
    {
        refuse(
            "PETSc failed: " + petscMessage
            + "\nIf system/fvSolution sets 'petscOptions', check them.");
    }
}

void copy(const scalarField& from, Vec to)
{
    PetscInt size = 0;
    PetscScalar* values = nullptr;
    check(VecGetLocalSize(to, &size));
    check(VecGetArrayWrite(to, &values));
    std::copy_n(from.begin(), size, values);
    check(VecRestoreArrayWrite(to, &values));
}

void copy(Vec from, scalarField& to)
{
    PetscInt size = 0;
    const PetscScalar* values = nullptr;
    check(VecGetLocalSize(from, &size));
    check(VecGetArrayRead(from, &values));
    std::copy_n(values, size, to.begin());
    check(VecRestoreArrayRead(from, &values));
}

void setOptions(PetscObject object, const std::string& options)
{
    const std::string prefix = prefixOf(options);
    check(PetscObjectSetOptionsPrefix(object, prefix.c_str()));
    check(PetscOptionsPrefixPush(nullptr, prefix.c_str()));
    check(PetscOptionsInsertString(nullptr, options.c_str()));
    check(PetscOptionsPrefixPop(nullptr));
}

void warnOfUnusedOptions(const std::string& options, const std::string& given)
{
    std::istringstream words(given);
    for (std::string item; words >> item;)
    {
        PetscBool used = PETSC_TRUE;
        if (item.size() > 1 && item[0] == '-' && std::isalpha(item[1]))
        {
            check(PetscOptionsUsed(
                nullptr, (prefixOf(options) + item.substr(1)).c_str(), &used));
        }
        if (!used)
        {
            warn(
                "The option " + item
                + " of 'petscOptions' in system/fvSolution has no effect on "
                  "this solver.");
        }
    }
}

std::string fillReducingOrdering()
{
    // AMD comes with SuiteSparse, which a PETSc may lack.
    const petscScope scope;
    PetscFunctionList orderings = nullptr;
    void (*amd)() = nullptr;
    check(MatInitializePackage());
    check(MatGetOrderingList(&orderings));
    check(PetscFunctionListFind(orderings, "amd", &amd));
    return amd ? "amd" : "nd";
}

} // namespace mhd
} // namespace Foam
