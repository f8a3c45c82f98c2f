// SPDX-License-Identifier: GPL-3.0-or-later

#include "caseReport.H"
#include "patchRoles.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- The cells within a distance of a wall face, counted along its normal and on
//  this rank; the last one counts by its part
scalar cellsWithin(
    const polyMesh& mesh, label celli, label facei, const scalar distance)
{
    const point start = mesh.faceCentres()[facei];
    const vector inward = (mesh.faceOwner()[facei] == celli ? -1 : 1)
                          * mesh.faceAreas()[facei]
                          / mag(mesh.faceAreas()[facei]);
    scalar depth = 0;
    for (label count = 0;; ++count)
    {
        const scalar last = depth;
        for (const label other : mesh.cells()[celli])
        {
            const scalar reached = (mesh.faceCentres()[other] - start) & inward;
            facei = reached > depth ? other : facei;
            depth = max(depth, reached);
        }
        if (depth >= distance)
        {
            return count + (distance - last) / (depth - last);
        }
        if (depth <= last || !mesh.isInternalFace(facei))
        {
            return GREAT;
        }
        celli = mesh.faceOwner()[facei] + mesh.faceNeighbour()[facei] - celli;
    }
}

void reportLayer(const char* name, const scalar thickness, const scalar cells)
{
    if (cells >= GREAT)
    {
        return;
    }
    Info << "    " << name << " layer: " << toText(thickness).c_str()
         << " m thick, " << std::round(10 * cells) / 10 << " cells" << nl;
    if (cells < 2)
    {
        Info << "    Warning: the " << name
             << " layer is not resolved. A first cell of "
             << toText(thickness / 4).c_str() << " m would do." << nl;
    }
}

//- Half the extent of the conducting fluid along a direction
scalar halfWidth(const caseSetup& setup, const vector& direction)
{
    scalar lowest = GREAT;
    scalar highest = -GREAT;
    forAll(setup.material.fluid(), celli)
    {
        if (setup.material.fluid()[celli] * setup.material.conductivity()[celli]
            > 0)
        {
            for (const label facei : setup.mesh.cells()[celli])
            {
                lowest =
                    min(lowest, setup.mesh.faceCentres()[facei] & direction);
                highest =
                    max(highest, setup.mesh.faceCentres()[facei] & direction);
            }
        }
    }
    return 0.5
           * (returnReduce(highest, maxOp<scalar>())
              - returnReduce(lowest, minOp<scalar>()));
}

} // namespace

void reportCase(
    const caseSetup& setup, const flowModel& flow,
    const electromagneticModel& model)
{
    const fvMesh& mesh = setup.mesh;
    const scalarField conducting(
        setup.material.fluid() * setup.material.conductivity());
    const vectorField field(pos(conducting) * model.fluxDensity());
    const vector strongest =
        returnReduce(maxMagSqr(field), maxMagSqrOp<vector>());
    const scalar B = mag(strongest);
    Info << nl << "Case: " << returnReduce(mesh.nCells(), sumOp<label>())
         << " cells, largest B in the metal " << B << " T" << nl;
    if (B == 0)
    {
        Info << endl;
        return;
    }

    const scalar sigma = gMax(conducting);
    const scalar rho = gMax(flow.density() * pos(conducting - 0.5 * sigma));
    const scalar L = halfWidth(setup, strongest / B);
    scalar U = max(max(mag(flow.U())).value(), 0.0);
    if (setup.properties.found("meanVelocity"))
    {
        U = mag(readVector(
            setup.properties, "meanVelocity", dimensionsOf::velocity));
    }

    Info << "    Half width along B " << L << " m, speed " << U << " m/s" << nl
         << "    Rm " << setup.material.fluidPermeability() * sigma * U * L;
    if (U > 0)
    {
        Info << ", interaction parameter " << sigma * sqr(B) * L / (rho * U);
    }
    if (flow.viscosity() <= 0)
    {
        Info << nl << endl;
        return;
    }
    const scalar Ha = B * L * Foam::sqrt(sigma / (rho * flow.viscosity()));
    Info << ", Re " << U * L / flow.viscosity() << ", Ha " << Ha << nl;

    const scalar thickness[2] = {L / Ha, L / Foam::sqrt(Ha)};
    scalar fewest[2] = {GREAT, GREAT};
    const auto visit = [&](const label celli, const label facei)
    {
        const vector& area = mesh.faceAreas()[facei];
        const label side = mag(area & strongest) < 0.3 * mag(area) * B;
        if (conducting[celli] > 0)
        {
            fewest[side] = min(
                fewest[side], cellsWithin(mesh, celli, facei, thickness[side]));
        }
    };
    const List<bool> ofSolids(setup.material.surface(setup.images));
    forAll(ofSolids, facei)
    {
        if (ofSolids[facei])
        {
            visit(mesh.faceOwner()[facei], facei);
        }
        if (ofSolids[facei] && mesh.isInternalFace(facei))
        {
            visit(mesh.faceNeighbour()[facei], facei);
        }
    }
    for (const fvPatchVectorField& patch : flow.U().boundaryField())
    {
        const bool wall = isNoSlip(patch);
        for (label i = 0; wall && i < patch.size(); ++i)
        {
            visit(patch.patch().faceCells()[i], patch.patch().start() + i);
        }
    }
    reportLayer(
        "Hartmann", thickness[0], returnReduce(fewest[0], minOp<scalar>()));
    reportLayer("side", thickness[1], returnReduce(fewest[1], minOp<scalar>()));
    Info << endl;
}

} // namespace mhd
} // namespace Foam
