// SPDX-License-Identifier: GPL-3.0-or-later

#include "factorPreconditioner.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- For each boundary face, the list of the cell beyond it, if there is one
List<labelList>
listsBeyond(const faceImages& images, const List<DynamicList<label>>& ofCells)
{
    const polyMesh& mesh = images.mesh();
    const SubList<label> owners(
        mesh.faceOwner(), mesh.nFaces() - mesh.nInternalFaces(),
        mesh.nInternalFaces());
    label longest = 0;
    for (const label celli : owners)
    {
        longest = max(longest, ofCells[celli].size());
    }
    reduce(longest, maxOp<label>());

    List<labelList> beyond(owners.size());
    labelList values(owners.size());
    for (label k = 0; k < longest; ++k)
    {
        forAll(owners, i)
        {
            const DynamicList<label>& own = ofCells[owners[i]];
            values[i] = k < own.size() ? own[k] : -1;
        }
        images.swap(values);
        forAll(owners, i)
        {
            if (values[i] >= 0)
            {
                beyond[i].append(values[i]);
            }
        }
    }
    return beyond;
}

} // namespace

factorPreconditioner::factorPreconditioner(
    const coupledUnknowns& unknowns, const stabilisation* terms,
    List<labelList> subdomains, const std::string& options)
    : condensedPreconditioner(unknowns, terms),
      subdomains_(std::move(subdomains)),
      solver_(
          unknowns.exchange(),
          subdomains_.empty() ? linearSolver::method::lu
                              : linearSolver::method::schwarz,
          options)
{
}

void factorPreconditioner::factorise(const coupledJacobian& jacobian)
{
    distributedMatrix matrix =
        stabilised_ ? stabilised_->plainStress(labelMax) : std::move(matrix_);
    if (stabilised_)
    {
        matrix.add(1, matrix_);
        matrix.add(1, stabilised_->field());
        matrix.add(1, stabilised_->subscale());
    }
    matrix.fillEmptyRows();
    if (subdomains_.size())
    {
        solver_.setSubdomainRows(rowsOfSubdomains(jacobian.model));
    }
    solver_.setMatrix(std::move(matrix));
    solver_.addCoarseLevel(coarseRows(jacobian.model));
}

linearSolver::result
factorPreconditioner::invert(const scalarField& source, const scalar relTol)
{
    const linearSolver::target limits{relTol, 0, 1000};
    return stabilised_ ? solver_.solve(
               [this](const scalarField& x) { return product(x); }, false,
               source, limits)
                       : solver_.solve(source, limits);
}

List<DynamicList<label>>
factorPreconditioner::rowsOfCells(const forceResponse& model) const
{
    List<DynamicList<label>> rows(unknowns_.cells.nOwned());
    const auto add = [&](const label celli, const label slot)
    { rows[celli].append(unknowns_.slots().global(slot)); };
    for (label slot = 0; slot < unknowns_.nInCells(); ++slot)
    {
        add(slot / (coupledUnknowns::firstScalar + unknowns_.nScalars), slot);
    }
    for (label node = 0; rows.size() && node < model.unknowns.nOwned(); ++node)
    {
        add(model.homeCells[node], unknowns_.ofModel(node));
    }

    model.stars.forEntries([&](const label celli, const label slot, scalar)
                           { add(celli, unknowns_.ofModel(slot)); });

    // A face belongs to both sides, or nothing could leave the second.
    for (label celli = 0; model.faceCurrents.size() && celli < rows.size();
         ++celli)
    {
        for (const label facei : unknowns_.whole.mesh().cells()[celli])
        {
            if (model.faceCurrents[facei] >= 0)
            {
                add(celli, unknowns_.ofModel(model.faceCurrents[facei]));
            }
        }
    }
    for (label celli = 0; celli < unknowns_.links.mesh().nCells(); ++celli)
    {
        for (const label facei : unknowns_.links.mesh().cells()[celli])
        {
            if (unknowns_.ofFace(facei) >= 0)
            {
                add(unknowns_.place.items[celli], unknowns_.ofFace(facei));
            }
        }
    }
    return rows;
}

List<labelList>
factorPreconditioner::rowsOfSubdomains(const forceResponse& model) const
{
    const polyMesh& mesh = unknowns_.whole.mesh();
    const List<DynamicList<label>> ofCells(rowsOfCells(model));
    const List<labelList> beyond(
        listsBeyond(unknowns_.whole.images(), ofCells));
    labelList partOf(mesh.nCells());
    forAll(subdomains_, i)
    {
        UIndirectList<label>(partOf, subdomains_[i]) = i;
    }

    List<labelList> lists(subdomains_.size());
    forAll(subdomains_, i)
    {
        // A rank with no cells may still own the nodes that all ranks share.
        // It borrows the first row too, since MUMPS refuses an empty matrix.
        DynamicList<label> rows(labelList(label(ofCells.empty()), label(0)));
        for (label slot = 0;
             ofCells.empty() && slot < unknowns_.slots().nOwned(); ++slot)
        {
            rows.append(unknowns_.slots().global(slot));
        }
        for (const label celli : subdomains_[i])
        {
            rows.append(ofCells[celli]);
            for (const label facei : mesh.cells()[celli])
            {
                if (!mesh.isInternalFace(facei))
                {
                    rows.append(beyond[facei - mesh.nInternalFaces()]);
                    continue;
                }
                const label other = mesh.faceOwner()[facei]
                                    + mesh.faceNeighbour()[facei] - celli;
                if (partOf[other] > i)
                {
                    rows.append(ofCells[other]);
                }
            }
        }
        std::sort(rows.begin(), rows.end());
        rows.setSize(
            label(std::unique(rows.begin(), rows.end()) - rows.begin()));
        lists[i].transfer(rows);
    }
    return lists;
}

linearSolver::coarseRows
factorPreconditioner::coarseRows(const forceResponse& model) const
{
    // Only the rows of flow, charge and current are powers.
    const label nRows = unknowns_.slots().nOwned();
    linearSolver::coarseRows rows{
        labelList(nRows, -1), scalarField(nRows, 1.0)};
    for (label celli = 0; celli < unknowns_.cells.nOwned(); ++celli)
    {
        rows.kinds[unknowns_.ofCell(celli, coupledUnknowns::p)] = 0;
        std::fill_n(
            rows.weights.begin()
                + unknowns_.ofCell(celli, coupledUnknowns::firstScalar),
            unknowns_.nScalars, 0);
    }
    const bool potentials = returnReduce(model.nPotentials > 0, orOp<bool>());
    for (label node = 0; node < model.unknowns.nOwned(); ++node)
    {
        rows.kinds[unknowns_.ofModel(node)] = node < model.nPotentials ? 1 : -1;
        rows.weights[unknowns_.ofModel(node)] = potentials;
    }
    return rows;
}

} // namespace mhd
} // namespace Foam
