// SPDX-License-Identifier: GPL-3.0-or-later

#include "coarseLevel.H"
#include "dictionaryInput.H"
#include "distributedState.H"
#include "globalIndex.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- The subdomain that solves last for each of the rank's rows
labelList lastParts(Mat matrix, const List<labelList>& subdomains)
{
    PetscInt first = 0;
    PetscInt end = 0;
    check(MatGetOwnershipRange(matrix, &first, &end));
    labelList parts(label(end - first), 0);
    forAll(subdomains, i)
    {
        for (const label row : subdomains[i])
        {
            if (row >= first && row < end)
            {
                parts[label(row - first)] = i;
            }
        }
    }
    return parts;
}

//- Subdomains of one colour share no neighbour. Tells how many there are.
label colour(Mat neighbours, labelList& colours)
{
    petscObject<MatColoring, MatColoringDestroy> method;
    petscObject<ISColoring, ISColoringDestroy> result;
    check(MatColoringCreate(neighbours, method.reset()));
    check(MatColoringSetType(method, MATCOLORINGGREEDY));
    check(MatColoringSetDistance(method, 2));
    check(MatColoringSetWeightType(method, MAT_COLORING_WEIGHT_LEXICAL));
    check(MatColoringApply(method, result.reset()));

    const ISColoringValue* values = nullptr;
    check(ISColoringGetColors(result, nullptr, nullptr, &values));
    std::copy_n(values, colours.size(), colours.begin());
    return gMax(colours) + 1;
}

} // namespace

coarseLevel::coarseLevel(
    KSP solver, Mat matrix, const List<labelList>& subdomains,
    const linearSolver::coarseRows& rows)
    : matrix_(matrix)
{
    check(KSPGetPC(solver, sweep_.reset()));
    check(PetscObjectReference(reinterpret_cast<PetscObject>(PC(sweep_))));
    check(MatCreateVecs(matrix, fine_.reset(), weights_.reset()));
    copy(rows.weights, weights_);
    probe(lastParts(matrix, subdomains), subdomains.size(), rows.kinds);
    factorise();

    Mat product = nullptr;
    petscObject<PC, PCDestroy> both;
    check(PCGetOperators(sweep_, &product, nullptr));
    check(PCCreate(PETSC_COMM_WORLD, both.reset()));
    check(PCSetOperators(both, product, matrix));
    check(PCSetType(both, PCSHELL));
    check(PCShellSetContext(both, this));
    check(PCShellSetApply(both, apply));
    check(KSPSetPC(solver, both));
}

void coarseLevel::findNeighbours(
    const labelList& parts, const label nParts, petscMatrix& neighbours)
{
    const globalIndex all(nParts);
    sparseMatrix::entryList members;
    forAll(parts, row)
    {
        members.push_back({row, all.toGlobal(parts[row]), 1});
    }
    const distributedMatrix indicator(
        sparseMatrix(parts.size(), all.size(), members), nParts);
    petscMatrix joined;
    check(MatPtAP(
        matrix_, indicator.held().matrix, MAT_INITIAL_MATRIX, 1,
        joined.reset()));

    check(MatCreateAIJ(
        PETSC_COMM_WORLD, nParts, nParts, PETSC_DETERMINE, PETSC_DETERMINE,
        min(nParts, 30), nullptr, 30, nullptr, neighbours.reset()));
    check(
        MatSetOption(neighbours, MAT_NEW_NONZERO_ALLOCATION_ERR, PETSC_FALSE));
    for (label i = 0; i < nParts; ++i)
    {
        const PetscInt row = all.toGlobal(i);
        PetscInt n = 0;
        const PetscInt* others = nullptr;
        check(MatSetValue(neighbours, row, row, 1, INSERT_VALUES));
        check(MatGetRow(joined, row, &n, &others, nullptr));
        for (PetscInt k = 0; k < n; ++k)
        {
            check(MatSetValue(neighbours, row, others[k], 1, INSERT_VALUES));
            check(MatSetValue(neighbours, others[k], row, 1, INSERT_VALUES));
        }
        check(MatRestoreRow(joined, row, &n, &others, nullptr));
    }
    check(MatAssemblyBegin(neighbours, MAT_FINAL_ASSEMBLY));
    check(MatAssemblyEnd(neighbours, MAT_FINAL_ASSEMBLY));
}

void coarseLevel::probe(
    const labelList& parts, const label nParts, const labelList& kinds)
{
    petscMatrix neighbours;
    findNeighbours(parts, nParts, neighbours);
    labelList colours(nParts);
    const label nColours = colour(neighbours, colours);
    const label nKinds = max(gMax(kinds), 0) + 1;
    const globalIndex all(nParts);

    petscVector marks;
    petscVector nearMarks;
    petscVector unit;
    petscVector mended;
    check(MatCreateVecs(neighbours, marks.reset(), nearMarks.reset()));
    check(MatCreateVecs(matrix_, unit.reset(), mended.reset()));
    scalarField near(nParts);
    scalarField values(parts.size());
    sparseMatrix::entryList entries;
    for (label c = 0; c < nColours; ++c)
    {
        // One more than the number of the neighbour that has this colour
        forAll(near, i)
        {
            near[i] = colours[i] == c ? all.toGlobal(i) + 1 : 0;
        }
        copy(near, marks);
        check(MatMult(neighbours, marks, nearMarks));
        copy(nearMarks, near);
        for (label kind = 0; kind < nKinds; ++kind)
        {
            forAll(parts, row)
            {
                values[row] = colours[parts[row]] == c && kinds[row] == kind;
            }
            copy(values, unit);
            check(MatMult(matrix_, unit, fine_));
            check(PCApply(sweep_, fine_, mended));
            check(VecAXPY(unit, -1, mended));
            copy(unit, values);

            // What reaches further than a neighbour goes to the row's own
            // subdomain, so that the hats still sum to a constant.
            forAll(parts, row)
            {
                const auto from = label(near[parts[row]]);
                const label part = from ? from - 1 : all.toGlobal(parts[row]);
                if (mag(values[row]) > 1e-10)
                {
                    entries.push_back({row, nKinds * part + kind, values[row]});
                }
            }
        }
    }
    const distributedMatrix basis(
        sparseMatrix(parts.size(), nKinds * all.size(), entries),
        nKinds * nParts);
    Mat held = basis.held().matrix;
    check(PetscObjectReference(reinterpret_cast<PetscObject>(held)));
    *basis_.reset() = held;
}

void coarseLevel::factorise()
{
    petscMatrix images;
    petscMatrix product;
    check(MatMatMult(matrix_, basis_, MAT_INITIAL_MATRIX, 2, images.reset()));
    check(MatDiagonalScale(images, weights_, nullptr));
    check(MatTransposeMatMult(
        basis_, images, MAT_INITIAL_MATRIX, 1, product.reset()));
    check(MatProductClear(product));
    check(
        MatCreateVecs(product, coarseSolution_.reset(), coarseSource_.reset()));

    // The hats need not be independent, and a sweep leaves none of some.
    PetscInt size = 0;
    check(MatGetLocalSize(product, &size, nullptr));
    scalarField shift(label(size), 0.0);
    check(MatGetDiagonal(product, coarseSource_));
    copy(coarseSource_, shift);
    for (scalar& value : shift)
    {
        value = value == 0 ? 1 : 1e-8 * mag(value);
    }
    check(MatSetOption(product, MAT_NEW_NONZERO_LOCATION_ERR, PETSC_FALSE));
    check(MatSetOption(product, MAT_NEW_NONZERO_ALLOCATION_ERR, PETSC_FALSE));
    PetscInt first = 0;
    check(MatGetOwnershipRange(product, &first, nullptr));
    forAll(shift, i)
    {
        check(MatSetValue(product, first + i, first + i, shift[i], ADD_VALUES));
    }
    check(MatAssemblyBegin(product, MAT_FINAL_ASSEMBLY));
    check(MatAssemblyEnd(product, MAT_FINAL_ASSEMBLY));

    check(PCCreate(PETSC_COMM_WORLD, factors_.reset()));
    check(PCSetOperators(factors_, product, product));
    setOptions(
        reinterpret_cast<PetscObject>(PC(factors_)),
        "-pc_type lu -pc_factor_mat_solver_type mumps -mat_mumps_icntl_14 "
        "1000");
    check(PCSetFromOptions(factors_));
    check(PCSetUp(factors_));
    PCFailedReason failure = PC_NOERROR;
    check(PCGetFailedReason(factors_, &failure));
    if (returnReduce(failure != PC_NOERROR, orOp<bool>()))
    {
        failToConverge(
            "The subdomains' coarse level could not be factorised; PETSc's "
            "reason is "
            + std::string(PCFailedReasons[failure])
            + ". Raise 'cellsPerSubdomain' in system/fvSolution.");
    }
}

PetscErrorCode coarseLevel::apply(PC both, Vec source, Vec x)
{
    coarseLevel* self = nullptr;
    check(PCShellGetContext(both, &self));
    check(PCApply(self->sweep_, source, x));
    check(MatResidual(self->matrix_, source, x, self->fine_));
    check(VecPointwiseMult(self->fine_, self->weights_, self->fine_));
    check(MatMultTranspose(self->basis_, self->fine_, self->coarseSource_));
    check(PCApply(self->factors_, self->coarseSource_, self->coarseSolution_));
    return MatMultAdd(self->basis_, self->coarseSolution_, x, x);
}

} // namespace mhd
} // namespace Foam
