// SPDX-License-Identifier: GPL-3.0-or-later

#include "symmetricCycle.H"
#include "foamCompat.H"
#include "symmetricMatrix.H"

namespace Foam
{
namespace mhd
{

namespace
{

void setUpBoomer(
    Mat matrix, const std::string& options, petscObject<PC, PCDestroy>& boomer)
{
    check(PCCreate(PETSC_COMM_WORLD, boomer.reset()));
    check(PCSetOperators(boomer, matrix, matrix));
    setOptions(reinterpret_cast<PetscObject>(PC(boomer)), options);
    check(PCSetFromOptions(boomer));
    check(PCSetUp(boomer));
}

//- Takes over one of a multigrid's lists of matrices, and puts the finest first
std::vector<petscMatrix>
takeLevels(PC multigrid, PetscErrorCode (*give)(PC, PetscInt*, Mat**))
{
    PetscInt nLevels = 0;
    Mat* given = nullptr;
    check(give(multigrid, &nLevels, &given));
    std::vector<petscMatrix> matrices(nLevels - 1);
    for (size_t i = 0; i < matrices.size(); ++i)
    {
        *matrices[i].reset() = given[matrices.size() - 1 - i];
    }
    check(PetscFree(given));
    return matrices;
}

} // namespace

struct symmetricCycle::level
{
    level(Mat matrix, Mat fromCoarse);

    //- Fills the two parts
    void split(Mat matrix);

    void descend(Vec b, Vec x) const;
    void ascend(Vec b, Vec x) const;

    //- The matrix is the first less the second, which only a parallel run has
    std::unique_ptr<symmetricMatrix> swept;
    petscMatrix lagged;

    petscMatrix interpolation;
    petscVector residual;
    petscVector coarseSource;
    petscVector coarseSolution;
};

symmetricCycle::level::level(Mat matrix, Mat fromCoarse)
{
    check(PetscObjectReference(reinterpret_cast<PetscObject>(fromCoarse)));
    *interpolation.reset() = fromCoarse;
    check(MatCreateVecs(fromCoarse, coarseSource.reset(), residual.reset()));
    check(VecDuplicate(coarseSource, coarseSolution.reset()));
    split(matrix);
}

void symmetricCycle::level::split(Mat matrix)
{
    PetscInt first = 0;
    PetscInt end = 0;
    MatInfo info;
    check(MatGetOwnershipRange(matrix, &first, &end));
    check(MatGetInfo(matrix, MAT_LOCAL, &info));
    swept = makeUnique<symmetricMatrix>(end - first, size_t(info.nz_used));

    std::vector<PetscInt> farStarts{0};
    std::vector<PetscInt> farColumns;
    std::vector<PetscScalar> farValues;
    for (PetscInt row = first; row < end; ++row)
    {
        PetscInt n = 0;
        const PetscInt* columns = nullptr;
        const PetscScalar* values = nullptr;
        check(MatGetRow(matrix, row, &n, &columns, &values));
        scalar diagonal = 0;
        scalar far = 0;
        for (PetscInt i = 0; i < n; ++i)
        {
            if (columns[i] >= first && columns[i] < end)
            {
                swept->add(label(columns[i] - first), values[i]);
                diagonal += columns[i] == row ? values[i] : 0;
                continue;
            }
            farColumns.push_back(columns[i]);
            farValues.push_back(-values[i]);
            far += mag(values[i]);
        }
        check(MatRestoreRow(matrix, row, &n, &columns, &values));

        // Where other ranks hold much of a row, a plain sweep might diverge.
        if (3 * far > 2 * diagonal)
        {
            swept->add(label(row - first), 0.5 * far);
            farColumns.push_back(row);
            farValues.push_back(0.5 * far);
        }
        swept->endRow();
        farStarts.push_back(PetscInt(farColumns.size()));
    }

    if (Pstream::parRun())
    {
        check(MatCreateMPIAIJWithArrays(
            PETSC_COMM_WORLD, end - first, end - first, PETSC_DETERMINE,
            PETSC_DETERMINE, farStarts.data(), farColumns.data(),
            farValues.data(), lagged.reset()));
    }
}

void symmetricCycle::level::descend(Vec b, Vec x) const
{
    const PetscScalar* source = nullptr;
    PetscScalar* solution = nullptr;
    PetscScalar* left = nullptr;
    check(VecGetArrayRead(b, &source));
    check(VecGetArrayWrite(x, &solution));
    check(VecGetArrayWrite(residual, &left));
    swept->sweepForward(source, solution, left);
    check(VecRestoreArrayRead(b, &source));
    check(VecRestoreArrayWrite(x, &solution));
    check(VecRestoreArrayWrite(residual, &left));
    if (lagged)
    {
        check(MatMultAdd(lagged, x, residual, residual));
    }
    check(MatMultTranspose(interpolation, residual, coarseSource));
}

void symmetricCycle::level::ascend(Vec b, Vec x) const
{
    check(MatMultAdd(interpolation, coarseSolution, x, x));
    check(VecCopy(b, residual));
    if (lagged)
    {
        check(MatMultAdd(lagged, x, residual, residual));
    }
    PetscScalar* source = nullptr;
    PetscScalar* solution = nullptr;
    check(VecGetArray(residual, &source));
    check(VecGetArray(x, &solution));
    swept->sweepBackward(source, solution);
    check(VecRestoreArray(residual, &source));
    check(VecRestoreArray(x, &solution));
}

bool symmetricCycle::suits(Mat matrix)
{
    PetscInt size = 0;
    check(MatGetSize(matrix, &size, nullptr));
    return size / Pstream::nProcs() > 2000;
}

symmetricCycle::symmetricCycle(Mat matrix, const std::string& options)
{
    setUpBoomer(matrix, options, rest_);
    std::vector<petscMatrix> coarse(takeLevels(rest_, PCGetCoarseOperators));
    const std::vector<petscMatrix> interpolations(
        takeLevels(rest_, PCGetInterpolations));
    rest_.reset();

    for (size_t i = 0; i < coarse.size() && suits(matrix); ++i)
    {
        levels_.push_back(makeUnique<level>(matrix, interpolations[i]));
        matrix = coarse[i];
    }

    // Only the finest level is coarsened aggressively.
    setUpBoomer(
        matrix,
        levels_.empty() ? options : options + " -pc_hypre_boomeramg_agg_nl 0",
        rest_);
}

symmetricCycle::~symmetricCycle() = default;

void symmetricCycle::serve(PC preconditioner)
{
    check(PCSetType(preconditioner, PCSHELL));
    check(PCShellSetName(preconditioner, "BoomerAMG, symmetric V-cycle"));
    check(PCShellSetContext(preconditioner, this));
    check(PCShellSetApply(preconditioner, apply));
}

PetscErrorCode symmetricCycle::apply(PC preconditioner, Vec b, Vec x)
{
    void* self = nullptr;
    check(PCShellGetContext(preconditioner, &self));
    static_cast<const symmetricCycle*>(self)->cycle(0, b, x);
    return 0;
}

void symmetricCycle::cycle(const size_t depth, Vec b, Vec x) const
{
    if (depth == levels_.size())
    {
        check(PCApply(rest_, b, x));
        return;
    }
    const level& here = *levels_[depth];
    here.descend(b, x);
    cycle(depth + 1, here.coarseSource, here.coarseSolution);
    here.ascend(b, x);
}

} // namespace mhd
} // namespace Foam
