// SPDX-License-Identifier: GPL-3.0-or-later

#include "linearSolverState.H"
#include "curlCurlSolver.H"
#include "dictionaryInput.H"
#include "distributedState.H"
#include "memoryLimits.H"

namespace Foam
{
namespace mhd
{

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
