// SPDX-License-Identifier: GPL-3.0-or-later
// The discrete energy balance of both models, for random flows on random
// meshes.

#include "everyMesh.H"
#include "inductionModel.H"
#include "inductionlessModel.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- A conductor in a uniform field, with slip walls
struct conductorCase
{
    conductorCase(randomMesh& mesh, const scalar speed)
        : setup(
            mesh(), parse("appliedField { type uniform; value (0.3 1 -0.5); }"),
            parse("sigma 2; mu 0.7;")),
          U(newField<volVectorField>(
              mesh(), "U", dimensionsOf::velocity, word("slip")))
    {
        for (vector& value : U.primitiveFieldRef())
        {
            value = speed * mesh.direction();
        }
        U.correctBoundaryConditions();
    }

    scalar work(const electromagneticModel& model) const
    {
        return sum(
            (model.force() & U.primitiveField()) * setup.mesh.cellVolumes());
    }

    void step(Time& time, electromagneticModel& model) const
    {
        ++time;
        model.beginStep();
        model.solve(U);
    }

    caseSetup setup;
    volVectorField& U;
};

} // namespace

// An Euler step of b loses work, heat, and the energy of b's own change.
TEST(energy, inductionBalanceCloses)
{
    onEveryMesh(
        [](randomMesh& mesh, cellKind)
        {
            conductorCase flow(mesh, 0.3);
            inductionModel model(flow.setup, flow.U);
            const sparseMatrix reluctance = faceHodge(
                model.space(), 1 / flow.setup.material.permeability());
            const auto energy = [&reluctance](const scalarField& flux)
            { return 0.5 * sum(flux * reluctance(flux)); };

            const faceFlux applied = model.totalFlux();
            for (label i = 0; i < 3; ++i)
            {
                const scalarField before(model.totalFlux() - applied);
                flow.step(mesh.time(), model);
                const scalarField after(model.totalFlux() - applied);
                const scalar gain =
                    (energy(after) - energy(before) + energy(after - before))
                    / mesh.time().deltaTValue();

                EXPECT_GT(model.dissipation(), 1e-5);
                EXPECT_NEAR(
                    gain + model.dissipation(), -flow.work(model),
                    1e-10 * mag(flow.work(model)));
                EXPECT_LT(model.divergenceOfB(), 1e-14);
            }
        });
}

TEST(energy, inductionlessWorkIsJouleHeat)
{
    onEveryMesh(
        [](randomMesh& mesh, cellKind)
        {
            conductorCase flow(mesh, 1);
            inductionlessModel model(flow.setup, flow.U);
            flow.step(mesh.time(), model);
            EXPECT_GT(model.dissipation(), 1e-2);
            EXPECT_NEAR(-flow.work(model) / model.dissipation(), 1, 1e-8);
            EXPECT_LT(model.divergenceOfJ(), 1e-10);
        });
}

TEST(energy, uniformFieldDrivesNoCurrent)
{
    onEveryMesh(
        [](randomMesh& mesh, cellKind)
        {
            conductorCase rest(mesh, 0);
            inductionModel model(rest.setup, rest.U);
            rest.step(mesh.time(), model);
            EXPECT_LT(max(mag(model.force())), 1e-13);
            EXPECT_LT(
                max(mag(model.fluxDensity() - vector(0.3, 1, -0.5))), 1e-13);
        });
}

} // namespace mhd
} // namespace Foam
