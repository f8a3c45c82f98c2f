// SPDX-License-Identifier: GPL-3.0-or-later
// Solves a distributed sparse system with PETSc. The factorisation or multigrid
// set-up is kept until the next matrix, and may precondition a nearby operator.

#ifndef vectorFEMHD_linearSolver_H
#define vectorFEMHD_linearSolver_H

#include "ghostExchange.H"
#include "sparseMatrix.H"
#include "vectorField.H"

#include <functional>

namespace Foam
{
namespace mhd
{

class distributedMatrix;

class linearSolver
{
public:
    enum class method
    {
        //- Factorisations, of a positive definite or of any matrix
        cholesky,
        lu,

        //- hypre's BoomerAMG, for Poisson problems
        multigrid,

        //- hypre's AMS, for edge systems; needs setGradient()
        ams,

        //- Symmetric sweeps, for matrices that their mass dominates
        gaussSeidel,

        //- Overlapping subdomains, each factorised; needs setSubdomains()
        schwarz
    };

    //- Takes values on all slots, and gives values summed over ranks
    using linearOperator = std::function<scalarField(const scalarField&)>;

    //- Limits on the norm of the preconditioned residual
    struct target
    {
        scalar relative;
        scalar absolute;
        label maxIterations;
    };

    struct result
    {
        scalarField solution;
        label iterations;
        bool converged;
    };

    //- What a coarse level needs to know of each owned row
    struct coarseRows
    {
        //- 0, 1 and so on for pressure, potential and the like; else -1
        labelList kinds;

        //- With these the product of a vector and its image is a power
        scalarField weights;
    };

    //- Options are in PETSc's command-line form, and override the method's
    linearSolver(
        const ghostExchange& unknowns, method kind,
        const std::string& options = "");
    ~linearSolver();

    bool isDirect() const
    {
        return method_ == method::cholesky || method_ == method::lu;
    }

    //- Put the limits on the plain residual, which saves preconditioning the
    //  last one
    void judgeByResidual();

    //- Start each symmetric solve from the best combination of the last
    //  solutions. The limits stay relative to the source.
    void guessFromEarlierSolutions();

    //- The matrices to come are symmetric, which halves the work of multigrid
    void assumeSymmetry();

    //- The edge-point incidence and the edges' vectors, for AMS
    void setGradient(
        const sparseMatrix& gradient, const sharedNumbering& points,
        const vectorField& edgeVectors);

    //- The slots of each of this rank's subdomains
    void setSubdomains(const List<labelList>& subdomains);

    //- The same by global numbers, which may be other ranks' too
    void setSubdomainRows(const List<labelList>& rows);

    //- Give the subdomains a coarse level, once the matrix is set
    void addCoarseLevel(const coarseRows& rows);

    //- This rank's share of the matrix. Empty rows count as the identity's.
    //  Stops the run if it cannot be factorised, even with more workspace.
    void setMatrix(sparseMatrix matrix);

    //- The same for the sum of two, which are freed
    void setMatrix(sparseMatrix matrix, distributedMatrix further);

    //- The same for one that has no empty row
    void setMatrix(distributedMatrix matrix);

    //- That matrix itself, and no copy
    distributedMatrix matrix() const;

    //- Solve with the matrix. The source is already summed over ranks.
    result solve(const scalarField& source, const target& limits);

    //- Solve with another operator, which the matrix preconditions
    result solve(
        const linearOperator& apply, bool symmetric, const scalarField& source,
        const target& limits);

    //- One use of the factors, or one cycle
    result precondition(const scalarField& source);

    //- The same, but stops the run if that fails, and names the system
    scalarField applyOnce(const scalarField& source, const std::string& what);

    //- PETSc's name for why the last solve ended
    const std::string& reason() const;

private:
    struct state;

    //- For a system of that many unknowns in all
    static std::string optionsOf(method kind, label size);

    //- Make the factors or the levels
    void setUp();

    const ghostExchange& unknowns_;
    const method method_;
    const std::string options_;
    std::unique_ptr<state> state_;
};

} // namespace mhd
} // namespace Foam

#endif
