// SPDX-License-Identifier: GPL-3.0-or-later
// BoomerAMG's V-cycle for a symmetric matrix A, with its interpolation P:
//
//     x = (D + L)^-1 b
//     x += P cycle(P' (b - A x))
//     x += (D + L')^-1 (b - A x)
//
// The levels are hypre's. Its cycle reads each matrix three times, and this one
// reads half of it twice. Between ranks the sweeps are Jacobi's, with the l1
// diagonal. Small levels take little time, and are left to hypre.

#ifndef vectorFEMHD_symmetricCycle_H
#define vectorFEMHD_symmetricCycle_H

#include "petscMatrix.H"

#include <petscpc.h>

namespace Foam
{
namespace mhd
{

class symmetricCycle
{
public:
    //- Whether a matrix is large enough to gain
    static bool suits(Mat matrix);

    //- The options are those of BoomerAMG
    symmetricCycle(Mat matrix, const std::string& options);
    ~symmetricCycle();

    //- Make a preconditioner apply this cycle, which must outlast its use
    void serve(PC preconditioner);

private:
    struct level;

    static PetscErrorCode apply(PC preconditioner, Vec b, Vec x);

    void cycle(size_t depth, Vec b, Vec x) const;

    //- The finest first
    std::vector<std::unique_ptr<level>> levels_;

    //- hypre's cycle of the levels below those
    petscObject<PC, PCDestroy> rest_;
};

} // namespace mhd
} // namespace Foam

#endif
