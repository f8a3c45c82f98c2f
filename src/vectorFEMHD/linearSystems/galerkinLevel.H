// SPDX-License-Identifier: GPL-3.0-or-later
// The coarse correction of a system A, in the span of V = [Z P, H]:
//
//     C = V (V' A V)^-1 V'
//
// The columns of P may be empty, or depend on each other, or lie in the null
// space of Z. Their matrix is factorised whole. The few columns of H are dense,
// and border it through their Schur complement.

#ifndef vectorFEMHD_galerkinLevel_H
#define vectorFEMHD_galerkinLevel_H

#include "linearSolver.H"
#include "overlappingSystem.H"
#include "scalarMatrices.H"

namespace Foam
{
namespace mhd
{

class galerkinLevel
{
public:
    //- What the dense columns add to the coarse matrix
    struct border
    {
        //- The last matrix has the rank's part of H'
        border(
            const distributedMatrix& A, const distributedMatrix& Z,
            const distributedMatrix& P, const sparseMatrix& dense);

        //- P' Z' A H and P' Z' A' H, by columns, and H' A H
        std::vector<scalarField> right;
        std::vector<scalarField> below;
        scalarSquareMatrix corner;
    };

    //- The powers are the size of the system's diagonal
    galerkinLevel(
        const overlappingSystem& system, const scalarField& powers,
        distributedMatrix P, border dense);

    //- Apart from the constructor, so that the system may be freed before
    void factorise();

    //- Turn a residual into its correction: in the rank's own columns of Z, and
    //  in those of H. The ranks' residuals of the latter are summed.
    void correct(scalarField& sparse, scalarField& dense);

private:
    scalarField solve(const scalarField& source);

    //- From the coarse unknowns to the columns of P that are not empty
    const distributedMatrix used_;

    const distributedMatrix prolongation_;
    const sharedNumbering numbering_;
    const ghostExchange exchange_;
    distributedMatrix matrix_;
    linearSolver factors_;

    //- Once factorised: the coarse matrix's inverse times the right part, and
    //  the factors of the Schur complement
    border border_;
    labelList pivots_;
};

} // namespace mhd
} // namespace Foam

#endif
