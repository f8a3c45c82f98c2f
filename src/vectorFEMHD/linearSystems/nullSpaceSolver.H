// SPDX-License-Identifier: GPL-3.0-or-later
// Solves A x = b within the null space of a system's constraints:
//
//     Z' A Z y = Z' b,    x = Z y
//
// That leaves out the constraints and their multipliers, with which incomplete
// factors are useless. GMRES takes a galerkinLevel of Z' A Z, and then its
// overlappingFactors. Z may have a null space of its own, which a gauge term
// fills in the factors alone.

#ifndef vectorFEMHD_nullSpaceSolver_H
#define vectorFEMHD_nullSpaceSolver_H

#include "galerkinLevel.H"
#include "overlappingFactors.H"

namespace Foam
{
namespace mhd
{

class nullSpaceSolver
{
public:
    struct basis
    {
        //- The sparse columns of Z, and columns that those turn into zero
        distributedMatrix local;
        distributedMatrix gauge;

        //- The rank's part of its few dense columns, as rows
        sparseMatrix global;

        //- One for the sparse columns of an equation that has no natural weight
        //  beside the others, and else zero
        scalarField unweighted;

        //- Where each sparse column lies
        pointField places;

        //- Smooth combinations of the sparse columns, for the coarse level
        distributedMatrix coarse;
    };

    //- The matrix is close to A, and the product of a vector and its image is a
    //  power. A is not applied before a solve. Options are PETSc's, for GMRES.
    nullSpaceSolver(
        linearSolver::linearOperator apply, distributedMatrix matrix,
        basis columns, std::string options);

    //- A x
    scalarField times(const scalarField& x) const { return apply_(x); }

    //- Vectors hold the rank's own unknowns
    linearSolver::result solve(const scalarField& source, scalar relTol);

private:
    //- The scales, the coarse matrix and the incomplete factors
    void makeLevels(
        overlappingSystem system, basis& columns, galerkinLevel::border dense);

    //- Weight that equation so that it drives the others as much as they do it
    void balance(const overlappingSystem& system, const scalarField& own);

    //- The scales that give each dense column unit power
    scalarField denseScales() const;

    scalarField precondition(const scalarField& residual);

    //- The dense columns' values in a vector; zeros but on the first rank
    scalarField densePart(const scalarField& y) const;

    //- The vector of those two parts
    static scalarField joined(scalarField sparse, const scalarField& dense);

    //- Z y, and Z' x
    scalarField expand(const scalarField& y) const;
    scalarField restrict(const scalarField& x) const;

    const linearSolver::linearOperator apply_;
    const std::string options_;
    const distributedMatrix sparse_;
    const sparseMatrix dense_;

    std::unique_ptr<galerkinLevel> coarse_;
    std::unique_ptr<overlappingFactors> factors_;

    //- They give the sparse part of Z' A Z a unit diagonal, and are zero for
    //  empty columns
    scalarField rowScales_;
    scalarField columnScales_;

    //- Of the dense part's rows and columns, from the first solve on
    scalarField denseScales_;

    //- Of GMRES. It grows when a solve is slow.
    label restart_;
};

} // namespace mhd
} // namespace Foam

#endif
