// SPDX-License-Identifier: GPL-3.0-or-later
// Sums the ranks' sparse matrices into one distributed PETSc matrix.

#ifndef vectorFEMHD_petscMatrix_H
#define vectorFEMHD_petscMatrix_H

#include "ghostExchange.H"
#include "petscSupport.H"
#include "sparseMatrix.H"

#include <petscmat.h>

namespace Foam
{
namespace mhd
{

using petscMatrix = petscObject<Mat, MatDestroy>;

//- Rows that are empty on all ranks get a unit diagonal if asked
void assemble(
    const sparseMatrix& local, const ghostExchange& rows,
    const sharedNumbering& columns, bool fillDiagonal, petscMatrix& result);

} // namespace mhd
} // namespace Foam

#endif
