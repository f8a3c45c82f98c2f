// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearSolverState.H"

namespace Foam
{
namespace mhd
{

void linearSolver::state::describeSpace(PC preconditioner) const
{
    if (gradient)
    {
        check(PCHYPRESetDiscreteGradient(preconditioner, gradient));
        check(PCHYPRESetEdgeConstantVectors(
            preconditioner, edgeVectors[0], edgeVectors[1], edgeVectors[2]));
    }
    if (subdomains.size())
    {
        std::vector<IS> sets(subdomains.size());
        forAll(subdomains, i)
        {
            const std::vector<PetscInt> rows(
                subdomains[i].begin(), subdomains[i].end());
            check(ISCreateGeneral(
                PETSC_COMM_SELF, PetscInt(rows.size()), rows.data(),
                PETSC_COPY_VALUES, &sets[i]));
        }
        check(PCASMSetLocalSubdomains(
            preconditioner, subdomains.size(), sets.data(), nullptr));
        for (IS& set : sets)
        {
            check(ISDestroy(&set));
        }
    }
}

PCFailedReason linearSolver::state::setUp(const std::string& options)
{
    PC preconditioner = nullptr;
    check(KSPCreate(PETSC_COMM_WORLD, krylov.reset()));
    coarse.reset();
    cycle.reset();
    check(KSPSetOperators(krylov, shell, matrix));
    check(KSPGetPC(krylov, &preconditioner));

    // The method's options are then the cycle's, and would displace it here.
    const bool cycles = halvesCycle && symmetricCycle::suits(matrix);
    untriedOptions = cycles ? givenOptions : options;
    setOptions(reinterpret_cast<PetscObject>(KSP(krylov)), untriedOptions);
    setOptions(reinterpret_cast<PetscObject>(preconditioner), untriedOptions);
    if (cycles)
    {
        cycle.reset(new symmetricCycle(matrix, options));
        cycle->serve(preconditioner);
    }
    else
    {
        check(PCSetFromOptions(preconditioner));
    }
    describeSpace(preconditioner);
    check(PCSetUp(preconditioner));
    check(PCSetUpOnBlocks(preconditioner));
    chosenFor = -1;

    PCFailedReason failure = PC_NOERROR;
    check(PCGetFailedReason(preconditioner, &failure));
    PetscInt nBlocks = 0;
    KSP* blocks = nullptr;
    PetscBool split = PETSC_FALSE;
    check(PetscObjectTypeCompare(
        reinterpret_cast<PetscObject>(preconditioner), PCASM, &split));
    if (split)
    {
        check(PCASMGetSubKSP(preconditioner, &nBlocks, nullptr, &blocks));
    }
    for (PetscInt i = 0; i < nBlocks; ++i)
    {
        PCFailedReason ofBlock = PC_NOERROR;
        check(KSPGetPC(blocks[i], &preconditioner));
        check(PCGetFailedReason(preconditioner, &ofBlock));
        failure = ofBlock == PC_NOERROR ? failure : ofBlock;
    }
    return PCFailedReason(returnReduce(
        label(failure < 0 ? PC_FACTOR_OTHER : failure), maxOp<label>()));
}

void linearSolver::state::chooseMethod(const bool symmetric)
{
    check(KSPSetType(krylov, symmetric ? KSPCG : KSPGMRES));
    if (plainNorm)
    {
        check(KSPSetNormType(krylov, KSP_NORM_UNPRECONDITIONED));
    }
    history.clear();
    check(KSPGMRESSetRestart(krylov, subdomains.size() ? 200 : 40));
    chosenFor = symmetric;
}

bool linearSolver::state::startFromGuess(target& limits)
{
    scalar size = 0;
    if (plainNorm)
    {
        check(VecNorm(source, NORM_2, &size));
    }
    if (!history.project(shell, source))
    {
        return false;
    }

    // The preconditioned source is about the solution, and so about the guess.
    if (!plainNorm)
    {
        check(VecNorm(history.guess(), NORM_2, &size));
    }
    limits.absolute = max(limits.absolute, limits.relative * size);
    limits.relative = plainNorm ? 0 : limits.relative;
    return true;
}

linearSolver::result
linearSolver::state::finish(const label iterations, const bool converged)
{
    if (!givenOptions.empty() && !untriedOptions.empty())
    {
        warnOfUnusedOptions(untriedOptions, givenOptions);
        untriedOptions.clear();
    }
    return {toSlots(solution), iterations, converged};
}

linearSolver::result linearSolver::state::iterate(
    const bool symmetric, const scalarField& b, target limits)
{
    const bool anew = chosenFor != int(symmetric);
    if (anew)
    {
        chooseMethod(symmetric);
    }
    copy(b, source);
    const bool remembers = guesses && symmetric && !givenLimits;
    const bool guessed = remembers && startFromGuess(limits);
    if (anew || !givenLimits)
    {
        check(KSPSetTolerances(
            krylov, limits.relative, max(limits.absolute, VSMALL), GREAT,
            limits.maxIterations));
    }
    if (anew && givenOptions.find("-ksp_") != std::string::npos)
    {
        check(KSPSetFromOptions(krylov));
        for (const char* name : {"-ksp_rtol", "-ksp_atol", "-ksp_max_it"})
        {
            givenLimits =
                givenLimits || givenOptions.find(name) != std::string::npos;
        }
    }
    check(KSPSolve(krylov, source, solution));

    PetscInt iterations = 0;
    KSPConvergedReason outcome = KSP_CONVERGED_ITERATING;
    check(KSPGetIterationNumber(krylov, &iterations));
    check(KSPGetConvergedReason(krylov, &outcome));
    reason = KSPConvergedReasons[outcome];
    if (guessed)
    {
        check(VecAXPY(solution, 1, history.guess()));
    }
    if (remembers && outcome > 0 && iterations > 0)
    {
        history.add(shell, solution);
    }
    return finish(label(iterations), outcome > 0);
}

} // namespace mhd
} // namespace Foam
