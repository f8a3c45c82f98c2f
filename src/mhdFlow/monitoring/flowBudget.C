// SPDX-License-Identifier: GPL-3.0-or-later

#include "flowBudget.H"
#include "hartmannLayers.H"
#include "surfaceInertia.H"
#include "timeLevels.H"
#include "fvcDiv.H"
#include "fvcGrad.H"
#include "fvmLaplacian.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- A time scheme's rate of change, from a quantity at the last three times
template<class Type, class Function>
Field<Type> rateOf(const flowEquations& fluid, const Function& quantity)
{
    const timeLevels levels(fluid.mesh(), "U");
    if (levels.steady)
    {
        return Field<Type>(fluid.mesh().nCells(), Zero);
    }
    const volVectorField* U = &fluid.U();
    const volScalarField* rho = fluid.densityField();
    const scalar weights[] = {1, -1 - levels.history, levels.history};
    Field<Type> rate(U->size(), Zero);
    for (label i = 0; i < (levels.history > 0 ? 3 : 2); ++i)
    {
        U = i ? &U->oldTime() : U;
        rho = i && rho ? &rho->oldTime() : rho;
        const Field<Type> values(quantity(U->primitiveField()));
        rate += weights[i] / levels.step
                * (rho ? Field<Type>(rho->primitiveField() * values) : values);
    }
    return rate;
}

//- Minus the divergence of the stress, in the form that the flow is solved with
tmp<fvVectorMatrix> stressOf(const solvedFlow& flow, volVectorField& U)
{
    const flowEquations& fluid = flow.equations();
    const stockModels& models = fluid.models();
    if (fluid.densityField() || models.isTurbulent()
        || (models.hasModelFile() && !flow.controls().isSmac()
            && !timeLevels(fluid.mesh(), "U").steady))
    {
        return models.turbulence().stress(fluid.densityField(), U);
    }
    const auto& nu = fluid.mesh().lookupObject<volScalarField>("nu");
    tmp<fvVectorMatrix> stress = -fvm::laplacian(nu, U, "laplacian(nu,U)");
    if (gMax(nu.primitiveField()) > gMin(nu.primitiveField()))
    {
        stress.ref() -= fvc::grad(U) & fvc::grad(nu);
    }
    return stress;
}

//- The power that sliding walls and inlets give through a stress's matrix
scalar boundaryPower(const fvVectorMatrix& stress)
{
    scalar power = 0;
    for (const fvPatchVectorField& wall : stress.psi().boundaryField())
    {
        const label patchi = wall.patch().index();
        if (wall.fixesValue() && !wall.coupled())
        {
            fvVectorMatrix& matrix = compat::withPatches(stress);
            power +=
                sum(wall
                    & (matrix.boundaryCoeffs()[patchi]
                       - cmptMultiply(
                           matrix.internalCoeffs()[patchi],
                           wall.patchInternalField())));
        }
    }
    return power;
}

scalar
kineticOutflow(const surfaceScalarField& carrier, const volVectorField& U)
{
    scalar power = 0;
    for (const fvPatchVectorField& patch : U.boundaryField())
    {
        if (!patch.coupled())
        {
            power += 0.5
                     * sum(
                         carrier.boundaryField()[patch.patch().index()]
                         * magSqr(patch));
        }
    }
    return power;
}

//- The power of a work on a flux. Both sides hold a coupled face.
scalar facePower(
    const faceStencil& faces, const scalarField& flux, const scalarField& work)
{
    scalar power = 0;
    forAll(work, facei)
    {
        const bool twice = !faces.mesh().isInternalFace(facei)
                           && faces[facei] == faceStencil::kind::link;
        power += (twice ? 0.5 : 1) * flux[facei] * work[facei];
    }
    return power;
}

} // namespace

flowBudget::flowBudget(
    const solvedFlow& flow, const vectorField& B, const vectorField& lorentz)
{
    // All is per volume, in the equations' units, until it is summed.
    flowEquations& fluid = flow.equations();
    const fluidRegion& region = flow.region();
    const fvMesh& mesh = fluid.mesh();
    const faceStencil& faces = fluid.faces();
    const volScalarField* rho = fluid.densityField();
    const scalarField& V = mesh.cellVolumes();
    const vectorField& u = fluid.U().primitiveField();
    const auto power = [&](const vectorField& force)
    { return sum(V * (u & force)); };

    // A matrix updates its field's conditions, which the next step would skip.
    IOobject name(timeFile(mesh, "U"));
    name.registerObject() = false;
    volVectorField U(
        name, mesh, fluid.U().dimensions(), u, fluid.U().boundaryField());

    vectorField inertia(
        rateOf<vector>(fluid, [](const vectorField& v) { return v; }));
    if (rho)
    {
        const surfaceInertia rate(*rho, fluid.U(), fluid.phi());
        inertia = (rate.diagonal * u - rate.source) / V;
    }
    storage =
        sum(V
            * rateOf<scalar>(
                fluid, [](const vectorField& v) { return 0.5 * magSqr(v); }));

    const surfaceScalarField& carrier =
        rho ? mesh.lookupObject<surfaceScalarField>("rhoPhi") : fluid.phi();
    const vectorField convection(fvc::div(carrier, U)().primitiveField());
    const scalar outflow = kineticOutflow(carrier, U);

    const tmp<fvVectorMatrix> matrix = stressOf(flow, U);
    vectorField stress((matrix() & U)().primitiveField());
    scalar byWalls = boundaryPower(matrix());
    const scalarField drag(hartmannWalls(region.whole())
                               .drag(
                                   region.inFluid(B)(),
                                   region.setup().material.conductivity(),
                                   fluid.dynamicViscosity()));
    if (drag.size())
    {
        stress += fluid.forceScale() * drag * u;
    }

    flowEquations::loading given = fluid.loads(vectorField(u.size(), Zero));
    flowEquations::loading field = fluid.placed(region.inFluid(lorentz)());
    for (flowEquations::loading* load : {&given, &field})
    {
        load->inCells.setSize(u.size(), Zero);
        load->work.setSize(mesh.nFaces(), 0);
    }
    vectorField sources(u.size(), Zero);
    if (fluid.models().hasSources())
    {
        fvVectorMatrix terms(U, matrix().dimensions());
        terms.diag() = 0;
        fluid.models().addSources(rho, U, terms);
        sources = -(terms & U)().primitiveField();
    }

    // Walls take the normal part of a force in their half cells.
    const scalarField rise(faces.rise(fluid.p()));
    const vectorField byPressure(faces.force(rise));
    const vectorField byBody(
        faces.force(given.work + faces.work(given.inCells)));
    const vectorField byField(
        faces.force(field.work + faces.work(field.inCells)));
    vectorField left(
        byBody + byField + sources - byPressure - inertia - convection
        - stress);

    // A skeleton bears nearly all of any force that is left, however small the
    // error of the velocity.
    if (const porousZone* zone = fluid.porous())
    {
        vectorField force(
            fluid.forceScale() * zone->drag * (u - zone->velocity));
        force += (1 - fluid.openness()) * (left - force);
        left -= force;
        stress += force;
        byWalls -= sum(V * force) & zone->velocity;
    }

    // A constraint gives its cells whatever force they lack, and takes
    // the Lorentz force in their place.
    for (const label celli : fluid.heldCells())
    {
        sources[celli] -=
            left[celli] + fluid.forceScale() * lorentz[region.wholeCell(celli)];
        left[celli] = Zero;
    }
    const vector solved = 0.5 * (vector::one + vector(mesh.solutionD()));
    netForce = cmptMultiply(solved, sum(V * left));
    const scalarField level(mag(fluid.p().primitiveField()));
    grossForce =
        sum(V
                * (mag(byBody) + mag(byField) + mag(sources) + mag(byPressure)
                   + mag(inertia) + mag(convection) + mag(stress))
            + 1e-9 * level * pow(V, 2.0 / 3));

    // At an inlet the pressure also balances the Lorentz force of a half cell.
    const scalarField flux(flatten(fluid.phi()));
    scalar atInlets = 0;
    for (const label facei : faces.walls())
    {
        atInlets -= fluid.forceScale() * flux[facei]
                    * (lorentz[region.wholeCell(mesh.faceOwner()[facei])]
                       & faces.span(facei));
    }
    pumping = facePower(faces, flux, given.work - rise) + power(given.inCells)
              + power(sources) + byWalls + atInlets - outflow;
    friction = power(stress) + byWalls;

    // The cells do not feel the work on the part of the flux that is not
    // theirs.
    scalarField rhieChow(
        rho && flow.controls().isSmac()
            ? flux
                  - faces.flux(rho->primitiveField() * u)
                        / faces.mean(rho->primitiveField())
            : flux - faces.flux(u));
    forAll(rhieChow, facei)
    {
        rhieChow[facei] *= faces.isFree(facei);
    }
    scheme = power(inertia) - storage + power(convection) - outflow
             + facePower(faces, rhieChow, given.work + field.work - rise);
    exchange = sum(V * (mag(u & inertia) + mag(u & convection)))
               + 1e-2 * facePower(faces, mag(flux), mag(given.work))
               + 1e-9 * max(max(level), 0.0) * sumMag(flux);

    for (scalar* term :
         {&pumping, &friction, &storage, &scheme, &exchange, &grossForce})
    {
        *term = returnReduce(*term, sumOp<scalar>()) / fluid.forceScale();
    }
    netForce = returnReduce(netForce, sumOp<vector>()) / fluid.forceScale();
}

} // namespace mhd
} // namespace Foam
