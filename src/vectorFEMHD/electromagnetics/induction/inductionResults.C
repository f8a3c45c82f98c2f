// SPDX-License-Identifier: GPL-3.0-or-later

// The induction model's output fields and diagnostics.

#include "inductionModel.H"
#include "edgeExport.H"

namespace Foam
{
namespace mhd
{

void inductionModel::writeBoundaryValues(volVectorField& B) const
{
    using kind = magneticBoundary::kind;
    B.correctBoundaryConditions();
    for (fvPatchVectorField& field : B.boundaryFieldRef())
    {
        const label patchi = field.patch().index();
        if (boundary_[patchi] == kind::none
            || (&B == &given_ && field.fixesValue()))
        {
            continue;
        }

        // Where the tangential field is set, the cell's is replaced by it.
        vectorField values(field.patchInternalField());
        const vectorField inside(
            given_.boundaryField()[patchi].patchInternalField());
        const tensorField tangential(
            tensor::I - field.patch().nf() * field.patch().nf());
        if (boundary_[patchi] == kind::fixedField)
        {
            values += given_.boundaryField()[patchi] - inside;
        }
        else if (boundary_[patchi] == kind::pseudoVacuum)
        {
            values -= tangential & inside;
        }
        field == values;
    }
}

void inductionModel::updateResults(const volVectorField&)
{
    const vectorField induced(inCells_(induced_.flux()));
    totalField_ = backgroundField_ + induced;

    given_.primitiveFieldRef() = induced + induced_.uniformField();
    writeBoundaryValues(given_);
    if (total_)
    {
        total_->primitiveFieldRef() = totalField_;
        writeBoundaryValues(*total_);
    }

    induced_.store();
    assignFaces<scalar>(phiB(), totalFlux());
    setResults(
        setup_.material.conductivity() * motion_.inCells(currentCirculation_),
        motion_.inCells(circulation_));
}

scalar inductionModel::divergenceOfJ() const
{
    // Current crosses the dual faces, so it is conserved round the points.
    scalarField current(system_.mass()(currentCirculation_) - fixedCurrent_);
    system_.assemble(current);

    scalarField owned(current);
    std::fill(owned.begin() + space_.edges().nOwned(), owned.end(), 0);
    scalarField fixed(current.size());
    std::copy(
        boundary_.conductorEdges().begin(), boundary_.conductorEdges().end(),
        fixed.begin());

    const sparseMatrix gradient = space_.gradMatrix();
    const ghostExchange points(space_.points());
    scalarField net(gradient.transposeTimes(owned));
    scalarField touchesConductor(net.size(), 0.0);
    forAll(fixed, slot)
    {
        for (label i = gradient.start(slot); i < gradient.start(slot + 1); ++i)
        {
            touchesConductor[gradient.column(i)] += fixed[slot];
        }
    }
    points.sum(net);
    points.sum(touchesConductor);
    return gMax(mag(net) * neg(touchesConductor - 0.5))
           / (gMax(mag(current)) + VSMALL);
}

scalar inductionModel::unsteadiness() const
{
    const scalar size =
        gMax(mag(induced_.flux())) + 1e-8 * gMax(mag(backgroundFlux_));
    return gMax(mag(induced_.flux() - induced_.old())) / (size + VSMALL);
}

void inductionModel::writeExtras() const
{
    if (setup_.properties.lookupOrDefault<Switch>("writeEdges", false))
    {
        const Time& time = mesh_.time();
        const word rank(
            Pstream::parRun() ? Foam::name(Pstream::myProcNo()) : "");
        writeEdges(
            caseFolder(time) / "postProcessing" / "edges"
                / ("E" + rank + "_" + Foam::name(time.timeIndex()) + ".vtk"),
            space_, circulation_);
    }
}

void inductionModel::report() const
{
    Info << "induction: iterations " << system_.lastIterations() << ", div B "
         << divergenceOfB() << endl;
}

} // namespace mhd
} // namespace Foam
