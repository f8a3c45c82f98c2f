// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearSolver.H"
#include "coarseLevel.H"
#include "curlCurlSolver.H"
#include "dictionaryInput.H"
#include "distributedState.H"
#include "memoryLimits.H"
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

linearSolver::linearSolver(
    const ghostExchange& unknowns, const method kind,
    const std::string& options)
    : unknowns_(unknowns),
      method_(kind),
      options_(
          optionsOf(
              kind, returnReduce(unknowns.numbering().nOwned(), sumOp<label>()))
          + " " + smallPivots() + options),
      state_(new state(unknowns))
{
    state_->givenOptions = options;
    const petscScope scope;
    const label size = unknowns.numbering().nOwned();
    check(MatCreateShell(
        PETSC_COMM_WORLD, size, size, PETSC_DETERMINE, PETSC_DETERMINE,
        state_.get(), state_->shell.reset()));
    check(MatShellSetOperation(
        state_->shell, MATOP_MULT,
        reinterpret_cast<void (*)()>(state::multiply)));
    check(MatCreateVecs(
        state_->shell, state_->solution.reset(), state_->source.reset()));
}

linearSolver::~linearSolver() = default;

void linearSolver::judgeByResidual()
{
    state_->plainNorm = true;
}

void linearSolver::guessFromEarlierSolutions()
{
    state_->guesses = true;
}

void linearSolver::assumeSymmetry()
{
    // The user's options for the preconditioner are meant for PETSc's own.
    state_->halvesCycle =
        method_ == method::multigrid
        && state_->givenOptions.find("-pc_") == std::string::npos;
}

void linearSolver::setGradient(
    const sparseMatrix& gradient, const sharedNumbering& points,
    const vectorField& edgeVectors)
{
    // Every rank has the whole row of a shared edge; the owner's is taken.
    sparseMatrix::entryList owned;
    for (label row = 0; row < unknowns_.numbering().nOwned(); ++row)
    {
        for (label i = gradient.start(row); i < gradient.start(row + 1); ++i)
        {
            owned.push_back({row, gradient.column(i), gradient.value(i)});
        }
    }

    const petscScope scope;
    assemble(
        sparseMatrix(gradient.nRows(), gradient.nColumns(), owned), unknowns_,
        points, false, state_->gradient);
    for (direction i = 0; i < 3; ++i)
    {
        check(VecDuplicate(state_->source, state_->edgeVectors[i].reset()));
        copy(edgeVectors.component(i)(), state_->edgeVectors[i]);
    }
}

void linearSolver::setSubdomains(const List<labelList>& subdomains)
{
    List<labelList> rows(subdomains);
    for (labelList& members : rows)
    {
        for (label& member : members)
        {
            member = unknowns_.numbering().global(member);
        }
    }
    setSubdomainRows(rows);
}

void linearSolver::setSubdomainRows(const List<labelList>& rows)
{
    state_->subdomains = rows;
}

void linearSolver::addCoarseLevel(const coarseRows& rows)
{
    if (returnReduce(state_->subdomains.size(), sumOp<label>()) > 1)
    {
        const petscScope scope;
        state_->coarse.reset(new coarseLevel(
            state_->krylov, state_->matrix, state_->subdomains, rows));
    }
}

void linearSolver::setMatrix(sparseMatrix matrix)
{
    const petscScope scope;
    state_->krylov.reset();
    assemble(matrix, unknowns_, unknowns_.numbering(), true, state_->matrix);

    // Memory peaks in the set-up.
    matrix = sparseMatrix();
    setUp();
}

void linearSolver::setMatrix(sparseMatrix matrix, distributedMatrix further)
{
    const petscScope scope;
    state_->krylov.reset();
    assemble(matrix, unknowns_, unknowns_.numbering(), true, state_->matrix);
    matrix = sparseMatrix();
    check(MatAXPY(
        state_->matrix, 1, further.held().matrix, DIFFERENT_NONZERO_PATTERN));
    further = distributedMatrix();
    setUp();
}

void linearSolver::setMatrix(distributedMatrix matrix)
{
    const petscScope scope;
    state_->krylov.reset();
    Mat given = matrix.held().matrix;
    check(PetscObjectReference(reinterpret_cast<PetscObject>(given)));
    *state_->matrix.reset() = given;
    setUp();
}

distributedMatrix linearSolver::matrix() const
{
    distributedMatrix same;
    check(PetscObjectReference(
        reinterpret_cast<PetscObject>(Mat(state_->matrix))));
    *same.held().matrix.reset() = state_->matrix;
    return same;
}

void linearSolver::setUp()
{
    if (method_ == method::cholesky)
    {
        check(MatSetOption(state_->matrix, MAT_SPD, PETSC_TRUE));
    }

    // Pivoting can outgrow the workspace that MUMPS has estimated.
    PCFailedReason failure = state_->setUp(options_);
    for (label spare = 300; failure == PC_FACTOR_OUTMEMORY && spare < 3000;
         spare *= 3)
    {
        Info
            << "The factorisation ran short of workspace, and is repeated with "
            << spare << "% to spare" << endl;
        std::string options = options_;
        for (const char* part : {" -", " -sub_", " -redundant_"})
        {
            options += part + ("mat_mumps_icntl_14 " + std::to_string(spare));
        }
        failure = state_->setUp(options);
    }
    if (failure == PC_FACTOR_OUTMEMORY)
    {
        refuseForMemory();
    }
    if (failure != PC_NOERROR)
    {
        failToConverge(
            "A matrix could not be factorised; PETSc's reason is "
            + std::string(PCFailedReasons[failure])
            + ". Check that the boundary conditions fix the solution.");
    }
}

linearSolver::result
linearSolver::solve(const scalarField& source, const target& limits)
{
    const petscScope scope;
    state_->apply = nullptr;
    return isDirect()
               ? precondition(source)
               : state_->iterate(method_ != method::schwarz, source, limits);
}

linearSolver::result linearSolver::precondition(const scalarField& source)
{
    const petscScope scope;
    PC factors = nullptr;
    PCFailedReason failure = PC_NOERROR;
    check(KSPGetPC(state_->krylov, &factors));
    copy(source, state_->source);
    check(PCApply(factors, state_->source, state_->solution));
    check(PCGetFailedReason(factors, &failure));
    state_->reason = PCFailedReasons[failure];
    return state_->finish(1, failure == PC_NOERROR);
}

scalarField
linearSolver::applyOnce(const scalarField& source, const std::string& what)
{
    result outcome = precondition(source);
    if (!returnReduce(outcome.converged, andOp<bool>()))
    {
        failToConverge(
            "The solve of " + what + " failed; PETSc's reason is " + reason()
            + ".");
    }
    return std::move(outcome.solution);
}

const std::string& linearSolver::reason() const
{
    return state_->reason;
}

linearSolver::result linearSolver::solve(
    const linearOperator& apply, const bool symmetric,
    const scalarField& source, const target& limits)
{
    const petscScope scope;
    state_->apply = &apply;
    return state_->iterate(symmetric, source, limits);
}

} // namespace mhd
} // namespace Foam
