// SPDX-License-Identifier: GPL-3.0-or-later
// The solver with physics of a user's own: a tracer of unit diffusivity that
// the flow carries, and that pushes the fluid along x in turn.

#include "solvedFlow.H"
#include "timeLoop.H"
#include "fvmDdt.H"
#include "fvmDiv.H"
#include "fvmLaplacian.H"

using namespace Foam;
using namespace Foam::mhd;

namespace
{

class tracer : public transportedField, public bodyForce
{
public:
    explicit tracer(const surfaceScalarField& phi)
        : phi_(phi),
          field_(readField<volScalarField>(
              phi.mesh(), "tracer", dimless, "it is what the flow carries"))
    {
    }

    wordList solvedFields() const override { return {field_.name()}; }

    void afterFlow() override
    {
        const dimensionedScalar diffusivity("D", dimensionsOf::viscosity, 1);
        solve(
            fvm::ddt(field_) + fvm::div(phi_, field_)
            - fvm::laplacian(diffusivity, field_));
    }

    void addTo(vectorField& force) const override
    {
        force += field_.primitiveField() * vector(1, 0, 0);
    }

private:
    const surfaceScalarField& phi_;
    volScalarField& field_;
};

} // namespace

int main(int argc, char* argv[])
{
    const solverProgram program(argc, argv, "MHD with a tracer");
    caseSetup setup(program.mesh());
    const std::unique_ptr<flowModel> flow = flowModel::New(setup);

    // With solids, the field is read for the fluid's cells alone.
    const auto& solved = dynamic_cast<const solvedFlow&>(*flow);
    auto reading = solved.region().reading();
    tracer dye(solved.equations().phi());
    reading.reset();
    solved.equations().add(static_cast<transportedField&>(dye));
    solved.equations().add(static_cast<const bodyForce&>(dye));

    autoPtr<electromagneticModel> model =
        electromagneticModel::New(setup, flow->U());
    forceCoupling coupling(setup, *flow, model());
    timeLoop steps(program, setup, *flow, model(), coupling);
    while (steps.next())
    {
        coupling.advance();
    }
    return 0;
}
