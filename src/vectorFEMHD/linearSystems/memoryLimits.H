// SPDX-License-Identifier: GPL-3.0-or-later
// The memory that a run takes, and the memory that it may have.

#ifndef vectorFEMHD_memoryLimits_H
#define vectorFEMHD_memoryLimits_H

#include "scalar.H"

#include <string>

namespace Foam
{
namespace mhd
{

//- The most that this rank has held so far, in bytes
scalar peakMemory();

//- Stop unless each rank's bytes fit its limit of address space, and their sum
//  fits its node. The message starts with the purpose, and ends in the advice.
void requireMemory(
    scalar bytes, const std::string& purpose, const std::string& advice);

//- Under a limit of address space, have BLAS take its buffer now, or stop.
//  OpenBLAS would try for it without end, once the room is gone.
void reserveBlasBuffer();

//- Stop the run, since an allocation has failed
void refuseForMemory();

} // namespace mhd
} // namespace Foam

#endif
