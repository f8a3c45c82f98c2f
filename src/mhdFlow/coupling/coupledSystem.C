// SPDX-License-Identifier: GPL-3.0-or-later

#include "coupledSystem.H"
#include "subdomains.H"

namespace Foam
{
namespace mhd
{

coupledSystem::coupledSystem(
    singlePhaseFlow& flow, const electromagneticModel& model)
    : flow_(flow),
      region_(flow.region()),
      model_(model),
      whole_(region_.whole().images),
      pressure_(flow.fluid().pressure().faces())
{
}

labelList coupledSystem::items() const
{
    const faceLinks& faces = pressure_.faces();
    labelList items(faces.nItems());
    for (label celli = 0; celli < faces.mesh().nCells(); ++celli)
    {
        items[celli] = region_.wholeCell(celli);
    }
    forAll(faces, link)
    {
        if (faces.to(link) >= faces.mesh().nCells())
        {
            items[faces.to(link)] = whole_.to(
                whole_.linkOf(region_.wholeFace(faces.faces()[link])));
        }
    }
    return items;
}

void coupledSystem::assemble(
    const fvVectorMatrix& momentum, const surfaceScalarField& mobility,
    const vectorField& carried, const scalar inertia,
    const scalar pressureScale)
{
    const fvMesh& mesh = region_.mesh();
    const surfaceScalarField conductance(
        mobility * mesh.magSf() * mesh.nonOrthDeltaCoeffs());
    pressure_.setConductance(
        scalarField(flatten(conductance), pressure_.faces().faces()));

    const dictionary& settings = flow_.controls().solver("coupled", false);
    checkKeywords(settings, {"solver", "cellsPerSubdomain", "petscOptions"});
    List<labelList> parts;
    if (readChoice(
            settings, "solver", {"direct", "Schwarz"},
            whole_.images().isThin() ? "direct" : "Schwarz")
        == "Schwarz")
    {
        parts = subdomains(
            whole_.mesh(), model_.fluxDensity(),
            label(readNumber(
                settings, "cellsPerSubdomain", dimless, bound::positive,
                4500)));
    }

    const tensorField transfer(
        region_.inWhole(flow_.fluid().forceToAcceleration()));
    matrix_.reset();
    matrix_ = makeUnique<coupledMatrix>(
        coupledMatrix::flowTerms{
            momentum, carried, inertia, pressure_,
            region_.whole().material.fluid(), transfer, pressureScale},
        whole_, items(), model_.response(whole_), parts,
        settings.lookupOrDefault<string>("petscOptions", ""));
    revision_ = flow_.controls().revision();
}

scalarField coupledSystem::solve(
    const scalarField& residual, const scalar relTol, label& iterations)
{
    scalarField source(4 * whole_.mesh().nCells(), 0.0);
    const auto slotOf = [this](const label i)
    { return 4 * region_.wholeCell(i / 4) + i % 4; };
    forAll(residual, i)
    {
        source[slotOf(i)] = residual[i];
    }

    const linearSolver::result outcome = matrix_->solve(source, relTol);
    iterations += outcome.iterations;
    if (!outcome.converged)
    {
        failToConverge(
            "The coupled linear solve did not converge in "
            + std::to_string(outcome.iterations)
            + " iterations (PETSc: " + matrix_->reason()
            + "). Check the boundary conditions of U and p. Then raise "
              "'cellsPerSubdomain' of solvers/coupled in system/fvSolution, "
              "and decompose across the field's lines, not along them.");
    }

    scalarField change(residual.size());
    forAll(change, i)
    {
        change[i] = outcome.solution[slotOf(i)];
    }
    return change;
}

} // namespace mhd
} // namespace Foam
