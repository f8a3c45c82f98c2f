// SPDX-License-Identifier: GPL-3.0-or-later

#include "galerkinLevel.H"
#include "distributedRows.H"
#include "rankSums.H"
#include "rowBundle.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- For columns that depend on others: a part of their own diagonal, and of the
//  fine one
const scalar coarseShift = 1e-6;
const scalar fineShift = 1e-12;

//- Coarse rows that are made together: about those of one node
const label bundleWidth = 8;

//- Selects the columns that are not empty, and gives each unit size
distributedMatrix
usedColumns(const distributedMatrix& P, const scalarField& powers)
{
    const scalarField squares(P.columnSquares(powers));
    const label nUsed = label(sum(1 - neg0(squares)));
    const globalIndex all(nUsed);
    std::vector<label> starts{0};
    std::vector<label> columns;
    std::vector<scalar> values;
    for (const scalar square : squares)
    {
        if (square > 0)
        {
            columns.push_back(all.toGlobal(label(columns.size())));
            values.push_back(1 / Foam::sqrt(square));
        }
        starts.push_back(label(columns.size()));
    }
    return {
        sparseMatrix(
            all.size(), std::move(starts), std::move(columns),
            std::move(values)),
        nUsed};
}

//- The rank's share of P' Z' A Z P, given its rows of P and the overlap's
sparseMatrix::entryList
galerkinEntries(const overlappingSystem& system, const sparseMatrix& local)
{
    const sparseMatrix restriction(local.transpose());
    const label size = local.nColumns();
    const label most = max(max(system.Z.nRows(), local.nRows()), size);
    rowBundle<bundleWidth> even(most);
    rowBundle<bundleWidth> odd(most);
    sparseMatrix::entryList entries;
    for (label first = 0; first < size; first += bundleWidth)
    {
        const label n = min(bundleWidth, size - first);
        for (label k = 0; k < n; ++k)
        {
            forRow(
                restriction, first + k,
                [&](const label fine, const scalar value)
                {
                    if (fine < system.slots.nOwned())
                    {
                        even[fine][k] = value;
                    }
                });
        }
        even.multiply(system.transposedZ, odd);
        odd.multiply(system.A, even);
        even.multiply(system.Z, odd);
        odd.multiply(local, even);
        even.take(
            [&](const label column, const rowBundle<bundleWidth>::values& sums)
            {
                for (label k = 0; k < n; ++k)
                {
                    if (sums[k] != 0)
                    {
                        entries.push_back({first + k, column, sums[k]});
                    }
                }
            });
    }
    return entries;
}

distributedMatrix
galerkinProduct(const overlappingSystem& system, const distributedMatrix& P)
{
    const labelList ghosts(reach(P, system.ghosts));
    sparseMatrix::entryList entries(
        galerkinEntries(system, localBlock(P, system.ghosts, ghosts)));
    const sharedNumbering slots(P.nOwnedColumns(), ghosts);
    return {std::move(entries), ghostExchange(slots), slots};
}

} // namespace

galerkinLevel::border::border(
    const distributedMatrix& A, const distributedMatrix& Z,
    const distributedMatrix& P, const sparseMatrix& dense)
    : corner(dense.nRows(), Zero)
{
    for (label k = 0; k < dense.nRows(); ++k)
    {
        const scalarField column(wholeRow(dense, k));
        const scalarField image(A(column));
        right.push_back(P.transposeTimes(Z.transposeTimes(image)));
        below.push_back(
            P.transposeTimes(Z.transposeTimes(A.transposeTimes(column))));
        scalarField products(dense(image));
        sumOverRanks(products);
        forAll(products, i)
        {
            corner(i, k) = products[i];
        }
    }
}

galerkinLevel::galerkinLevel(
    const overlappingSystem& system, const scalarField& powers,
    distributedMatrix P, border dense)
    : used_(usedColumns(P, powers)),
      prolongation_(distributedMatrix(std::move(P)).times(used_)),
      numbering_(prolongation_.nOwnedColumns(), labelList()),
      exchange_(numbering_),
      factors_(exchange_, linearSolver::method::lu),
      border_(std::move(dense)),
      pivots_(border_.corner.m())
{
    matrix_ = galerkinProduct(system, prolongation_);
    matrix_.add(
        1, distributedMatrix(
               scalarField(coarseShift * mag(matrix_.diagonal()) + fineShift)));
}

scalarField galerkinLevel::solve(const scalarField& source)
{
    return factors_.applyOnce(source, "the coarse level");
}

void galerkinLevel::factorise()
{
    factors_.setMatrix(std::move(matrix_));
    for (scalarField& row : border_.below)
    {
        row = used_.transposeTimes(row);
    }
    forAll(pivots_, k)
    {
        border_.right[k] = solve(used_.transposeTimes(border_.right[k]));
        scalarField through(pivots_.size());
        forAll(through, i)
        {
            through[i] = sumProd(border_.below[i], border_.right[k]);
        }
        sumOverRanks(through);
        border_.corner(k, k) *= 1 + coarseShift;
        forAll(through, i)
        {
            border_.corner(i, k) -= through[i];
        }
    }
    LUDecompose(border_.corner, pivots_);
}

void galerkinLevel::correct(scalarField& sparse, scalarField& dense)
{
    scalarField coarse(solve(prolongation_.transposeTimes(sparse)));
    if (dense.size())
    {
        forAll(dense, k)
        {
            dense[k] -= sumProd(border_.below[k], coarse);
        }
        sumOverRanks(dense);
        LUBacksubstitute(border_.corner, pivots_, dense);
        forAll(dense, k)
        {
            coarse -= dense[k] * border_.right[k];
        }
    }
    sparse = prolongation_(coarse);
}

} // namespace mhd
} // namespace Foam
