// SPDX-License-Identifier: GPL-3.0-or-later
// Makes a solver for systems of the form mass + curl-curl on a mesh's edges.

#ifndef vectorFEMHD_curlCurlSolver_H
#define vectorFEMHD_curlCurlSolver_H

#include "linearSolver.H"
#include "mimeticMesh.H"

namespace Foam
{
namespace mhd
{

//- Options with which Cholesky factors take any pivot above zero. PETSc's own
//  limit is absolute, and a poor conductor or a small cell falls below it.
std::string smallPivots();

//- Cholesky factors if direct, else CG with hypre's AMS
std::unique_ptr<linearSolver> curlCurlSolver(
    const mimeticMesh& space, const ghostExchange& edges, bool direct,
    const std::string& options = "");

} // namespace mhd
} // namespace Foam

#endif
