// SPDX-License-Identifier: GPL-3.0-or-later

#include "fluxProjection.H"
#include "dictionaryInput.H"
#include "mimeticMesh.H"
#include "networkSolver.H"

namespace Foam
{
namespace mhd
{

namespace
{

void removeNetOutflow(
    const faceImages& images, const List<bool>& open, scalarField& flux)
{
    const vectorField& areas = images.mesh().faceAreas();
    scalar net = 0;
    scalar area = 0;
    forAll(flux, facei)
    {
        net += images.isExterior(facei) ? flux[facei] : 0;
        area += open[facei] ? mag(areas[facei]) : 0;
    }
    reduce(net, sumOp<scalar>());
    reduce(area, sumOp<scalar>());
    forAll(flux, facei)
    {
        flux[facei] -= open[facei] ? net * mag(areas[facei]) / area : 0;
    }
}

} // namespace

void makeSolenoidal(
    const word& fieldName, const faceImages& images, const List<bool>& free,
    const List<bool>& open, scalarField& flux, const scalarField& stiffness)
{
    const polyMesh& mesh = images.mesh();
    const scalar roundOff = 1e-14;
    images.copyFluxToImages(flux);
    if (relativeDivergence(mesh, flux) <= roundOff)
    {
        return;
    }

    const faceLinks faces(images);

    // Along the normal, as in OpenFOAM's Laplacian, so that a run starts from
    // the flux that its solvers start from
    const auto distance = [&](const label celli, const label facei)
    {
        const vector& area = mesh.faceAreas()[facei];
        const vector arm =
            mesh.faceCentres()[facei] - mesh.cellCentres()[celli];
        return (stiffness.empty() ? 1 : stiffness[celli])
               * max(mag(arm & area) / mag(area), 0.05 * mag(arm));
    };
    const scalarField length(
        faces.nearSide(distance) + faces.farSide(distance));
    scalarField conductance(faces.size());
    forAll(conductance, link)
    {
        const label facei = faces.faces()[link];
        const bool held = images.isExterior(facei) && !free[facei];
        conductance[link] =
            held ? 0 : mag(mesh.faceAreas()[facei]) / length[link];
    }

    network circuit(faces);
    const auto solver =
        networkSolver::New(circuit, fieldName, dictionary::null);
    solver->setConductance(conductance);
    if (!circuit.isGrounded())
    {
        removeNetOutflow(images, open, flux);
    }

    scalarField flow(flux, faces.faces());
    scalarField potential(circuit.nodes().size(), 0.0);
    const networkSolver::result outcome = solver->balance(
        flow, potential, scalarField(), {0.2 * roundOff, 0, nullptr});
    if (outcome.finalError > 50 * roundOff)
    {
        refuse(
            "The field " + fieldName + " cannot be made free of divergence: "
            + toText(outcome.finalError)
            + " of the largest face flux is left in a cell. Check that as much "
              "flux enters each part of the mesh as leaves it.");
    }
    flux = faces.toFaces(flow);
}

} // namespace mhd
} // namespace Foam
