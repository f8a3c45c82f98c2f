// SPDX-License-Identifier: GPL-3.0-or-later
// The PETSc objects behind a linearSolver: its preconditioner's set-up, and its
// Krylov iteration.

#ifndef vectorFEMHD_linearSolverState_H
#define vectorFEMHD_linearSolverState_H

#include "coarseLevel.H"
#include "linearSolver.H"
#include "petscMatrix.H"
#include "solutionHistory.H"
#include "symmetricCycle.H"

#include <petscksp.h>

namespace Foam
{
namespace mhd
{

struct linearSolver::state
{
    explicit state(const ghostExchange& exchange) : unknowns(exchange) {}

    static PetscErrorCode multiply(Mat shell, Vec x, Vec y)
    {
        state* self = nullptr;
        check(MatShellGetContext(shell, &self));
        if (!self->apply)
        {
            return MatMult(self->matrix, x, y);
        }
        copy((*self->apply)(self->toSlots(x)), y);
        return 0;
    }

    scalarField toSlots(Vec x) const
    {
        scalarField values(unknowns.numbering().size());
        copy(x, values);
        unknowns.share(values);
        return values;
    }

    void describeSpace(PC preconditioner) const;

    //- Returns why the factors or levels could not be made, if they could not
    PCFailedReason setUp(const std::string& options);

    void chooseMethod(bool symmetric);

    //- Leaves the residual of the history's guess as the source, and the limits
    //  as those of its correction. False if there is no guess.
    bool startFromGuess(target& limits);

    result finish(label iterations, bool converged);
    result iterate(bool symmetric, const scalarField& b, target limits);

    const ghostExchange& unknowns;
    const linearOperator* apply = nullptr;
    bool plainNorm = false;
    bool guesses = false;
    bool halvesCycle = false;

    //- The user's options; and all that are set, until a solve has used them
    std::string givenOptions;
    std::string untriedOptions;

    //- Whether the method is for symmetric systems; -1 before it is chosen
    int chosenFor = -1;

    //- Whether the user's options set the limits of the iteration
    bool givenLimits = false;

    std::string reason;

    petscMatrix matrix;
    petscMatrix shell;
    petscVector source;
    petscVector solution;
    petscObject<KSP, KSPDestroy> krylov;

    petscMatrix gradient;
    petscVector edgeVectors[3];
    List<labelList> subdomains;
    std::unique_ptr<coarseLevel> coarse;
    std::unique_ptr<symmetricCycle> cycle;
    solutionHistory history;
};

} // namespace mhd
} // namespace Foam

#endif
