// SPDX-License-Identifier: GPL-3.0-or-later

#include "memoryLimits.H"
#include "dictionaryInput.H"
#include "petscMatrix.H"

#include <fstream>
#include <new>

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

namespace Foam
{
namespace mhd
{

namespace
{

//- A little over OpenBLAS's, in bytes
const size_t blasBuffer = 136 << 20;

scalar addressLimit()
{
    rlimit space{RLIM_INFINITY, RLIM_INFINITY};
    getrlimit(RLIMIT_AS, &space);
    return space.rlim_cur == RLIM_INFINITY ? VGREAT : scalar(space.rlim_cur);
}

std::string megabytes(const scalar bytes)
{
    return std::to_string(std::llround(bytes / 1e6)) + " MB";
}

scalar sumOverNode(double value)
{
    const petscScope scope;
    MPI_Comm node = MPI_COMM_NULL;
    MPI_Comm_split_type(
        PETSC_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &node);
    MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_DOUBLE, MPI_SUM, node);
    MPI_Comm_free(&node);
    return value;
}

} // namespace

scalar peakMemory()
{
    // The peak of getrusage starts from that of the program that launched ours.
    std::ifstream status("/proc/self/status");
    std::string key;
    while (status >> key && key != "VmHWM:")
    {
    }
    scalar kilobytes = 0;
    status >> kilobytes;
    return 1024 * kilobytes;
}

void requireMemory(
    const scalar bytes, const std::string& purpose, const std::string& advice)
{
    const auto require =
        [&](const scalar needed, const scalar limit, const char* where)
    {
        const bool lacks = needed > limit;
        if (returnReduce(lacks, orOp<bool>()))
        {
            refuse(
                purpose + " at least "
                + megabytes(returnReduce(lacks * needed, maxOp<scalar>()))
                + where + megabytes(returnReduce(limit, minOp<scalar>())) + ". "
                + advice);
        }
    };
    require(bytes, addressLimit(), " on one rank, where 'ulimit -v' allows ");
    require(
        sumOverNode(bytes),
        scalar(sysconf(_SC_PHYS_PAGES)) * scalar(sysconf(_SC_PAGESIZE)),
        " on one node, which has ");
}

void refuseForMemory()
{
    // The message needs memory too.
    std::set_new_handler(nullptr);
    const scalar limit = addressLimit();
    refuse(
        "The run is out of memory, at " + megabytes(peakMemory())
        + " on this rank"
        + (limit < VGREAT ? ". 'ulimit -v' allows " + megabytes(limit)
                                + ", and counts the libraries and what is only "
                                  "reserved. Raise it, or take"
                          : std::string(". Take"))
        + " more nodes or a coarser mesh. Earlier results are intact.");
}

void reserveBlasBuffer()
{
    if (returnReduce(addressLimit(), minOp<scalar>()) == VGREAT)
    {
        return;
    }
    const petscScope scope;
    petscMatrix one;
    check(MatCreateSeqDense(PETSC_COMM_SELF, 1, 1, nullptr, one.reset()));
    check(MatShift(one, 1));

    void* room = mmap(
        nullptr, blasBuffer, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (returnReduce(room == MAP_FAILED, orOp<bool>()))
    {
        refuse(
            "The limit 'ulimit -v' of "
            + megabytes(returnReduce(addressLimit(), minOp<scalar>()))
            + " leaves no room for the " + megabytes(blasBuffer)
            + " that BLAS needs. Raise it.");
    }
    munmap(room, blasBuffer);
    check(MatLUFactor(one, nullptr, nullptr, nullptr));
}

} // namespace mhd
} // namespace Foam
