// SPDX-License-Identifier: GPL-3.0-or-later
// In a serial run this library starts MPI itself, for PETSc, and ends it when
// the program exits. OpenFOAM warns if it finds MPI still running as its
// argList goes, so a main holds one of these from just after its argList.

#ifndef vectorFEMHD_serialMpiScope_H
#define vectorFEMHD_serialMpiScope_H

namespace Foam
{
namespace mhd
{

class serialMpiScope
{
public:
    serialMpiScope() = default;
    serialMpiScope(const serialMpiScope&) = delete;
    void operator=(const serialMpiScope&) = delete;
    ~serialMpiScope();
};

} // namespace mhd
} // namespace Foam

#endif
