// SPDX-License-Identifier: GPL-3.0-or-later

#include "vectorPotential.H"
#include "cellReconstruction.H"
#include "curlCurlSolver.H"
#include "dictionaryInput.H"
#include "hodgeMatrices.H"
#include "meshSymmetry.H"

namespace Foam
{
namespace mhd
{

vectorField vectorPotential(const polyMesh& mesh, const scalarField& flux)
{
    const mimeticMesh space(mesh);
    const ghostExchange edges(space.edges());
    const scalarField unit(mesh.nCells(), 1.0);
    const sparseMatrix load =
        space.curlMatrix().transpose().times(faceHodge(space, unit));

    // A is normal to a mirror plane that no flux crosses.
    scalarField inMirror(space.edges().size(), 0.0);
    const scalar largest = largestMagnitude(flux);
    for (const polyPatch& patch : mesh.boundaryMesh())
    {
        if (isMirror(patch)
            && largestMagnitude(scalarField(patch.patchSlice(flux)))
                   <= 1e-6 * largest)
        {
            forAll(patch, i)
            {
                forAll(patch[i], j)
                {
                    inMirror[space.edgeOf(patch.start() + i, j).slot] = 1;
                }
            }
        }
    }
    edges.maximum(inMirror);
    List<bool> fixed(inMirror.size());
    std::copy(inMirror.begin(), inMirror.end(), fixed.begin());

    // A little of the mass matrix fixes the gauge.
    const scalar gauge = 1e-3 / magSqr(mesh.bounds().span());
    const auto solver = curlCurlSolver(space, edges, space.images().isThin());
    solver->setMatrix(load.times(space.curlMatrix())
                          .plus(gauge, edgeHodge(space, unit))
                          .without(fixed));

    scalarField source(load(flux) * (1 - inMirror));
    edges.sum(source);
    const linearSolver::result circulation =
        solver->solve(source, {1e-7, 0, 500});
    if (!circulation.converged)
    {
        refuse("The solve for the vector potential of the applied field did "
               "not converge. Check the mesh with checkMesh.");
    }
    return cellReconstruction::fromEdges(space)(circulation.solution);
}

} // namespace mhd
} // namespace Foam
