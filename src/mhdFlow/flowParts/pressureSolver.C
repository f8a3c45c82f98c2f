// SPDX-License-Identifier: GPL-3.0-or-later

#include "pressureSolver.H"
#include "caseFiles.H"
#include "mimeticMesh.H"

namespace Foam
{
namespace mhd
{

namespace
{

bool hasPlainPatches(const volScalarField& p)
{
    bool plain = true;
    for (const fvPatchScalarField& patch : p.boundaryField())
    {
        plain =
            plain
            && (patch.type() == "fixedValue" || patch.type() == "zeroGradient"
                || (patch.type() == patch.patch().type()
                    && (patch.coupled() || patch.type() == "empty")));
    }
    return returnReduce(plain, andOp<bool>());
}

bool hasImages(const fvMesh& mesh, const faceImages& images)
{
    bool found = false;
    for (const fvPatch& patch : mesh.boundary())
    {
        found = found || (patch.size() > 0 && images.hasImage(patch.start()));
    }
    return returnReduce(found, orOp<bool>());
}

} // namespace

pressureSolver::pressureSolver(
    const caseSetup& setup, const solutionControls& controls,
    const discretisation& schemes, const solidZones& solids, volScalarField& p)
    : setup_(setup),
      controls_(controls),
      schemes_(schemes),
      solids_(solids),
      p_(p),
      faces_(setup.images),
      circuit_(faces_),
      plainPatches_(hasPlainPatches(p)),
      hasImages_(hasImages(setup.mesh, setup.images)),
      needsLevel_(p.needReference()),
      hasReference_(
          controls.algorithm().found("pRefCell")
          || controls.algorithm().found("pRefPoint"))
{
    compat::setFluxRequired(setup.mesh, p.name());
    const dictionary& dict = controls.algorithm();
    referenceValue_ =
        readNumber(dict, "pRefValue", p.dimensions(), bound::none, 0);
    if (!needsLevel_ || !hasReference_)
    {
        return;
    }

    if (dict.found("pRefCell"))
    {
        referenceCell_ = Pstream::master() ? label(readNumber(
                             dict, "pRefCell", dimless, bound::notNegative))
                                           : -1;
    }
    else
    {
        const label cell = compat::findCell(
            setup.mesh, readVector(dict, "pRefPoint", dimensionsOf::length));
        const label first = returnReduce(
            cell < 0 ? labelMax : label(Pstream::myProcNo()), minOp<label>());
        referenceCell_ = first == Pstream::myProcNo() ? cell : -1;
    }
    if (!returnReduce(
            referenceCell_ >= 0 && referenceCell_ < p.size(), orOp<bool>()))
    {
        refuse(
            dict, "The entry 'pRefCell' or 'pRefPoint' is outside the mesh. "
                  "Correct it, or remove it to get a mean pressure of zero.");
    }
}

void pressureSolver::solve(
    const surfaceScalarField& mobility, const surfaceScalarField& predicted,
    const bool final, surfaceScalarField& phi)
{
    const word suffix = "," + p_.name() + ")";
    const wordList terms{
        "laplacian(rAUf" + suffix, "laplacian((1|A(U))" + suffix,
        "laplacian(rAU" + suffix};
    if (plainPatches_ && schemes_.isUncorrected(terms)
        && !networkSolver::isOpenFOAMSolver(controls_.solver(p_.name(), final)))
    {
        solvePlainly(
            mobility, predicted, controls_.solver(p_.name(), final), phi);
        return;
    }

    auto scheme = schemes_.laplacian<scalar>(terms);
    for (label left = controls_.nNonOrthogonalCorrectors; left >= 0; --left)
    {
        tmp<fvScalarMatrix> laplacian = scheme.ref().fvmLaplacian(mobility, p_);
        const dictionary& settings =
            controls_.solver(p_.name(), final && left == 0);
        if (networkSolver::isOpenFOAMSolver(settings))
        {
            solveWithOpenFOAM(laplacian.ref(), predicted, settings, phi);
        }
        else
        {
            setConductance(conductance(laplacian()), settings);
            balance(onLinks((predicted - laplacian().flux())()), settings, phi);
        }
    }
}

scalarField pressureSolver::conductance(const fvScalarMatrix& laplacian) const
{
    scalarField values(faces_.size(), 0.0);
    std::copy(
        laplacian.upper().begin(), laplacian.upper().end(), values.begin());
    for (const fvPatch& patch : setup_.mesh.boundary())
    {
        const scalarField& coefficients =
            compat::withPatches(laplacian).internalCoeffs()[patch.index()];
        forAll(coefficients, i)
        {
            const label link = faces_.linkOf(patch.start() + i);
            if (link >= 0)
            {
                values[link] = -coefficients[i];
            }
        }
    }
    return values;
}

void pressureSolver::solveWithOpenFOAM(
    fvScalarMatrix& laplacian, const surfaceScalarField& predicted,
    const dictionary& settings, surfaceScalarField& phi)
{
    laplacian.source() += netOutflow(setup_.mesh, flatten(predicted));

    // Each body of fluid with a free level is tied down in one cell.
    if (needsLevel_ || solids_.any())
    {
        circuit_.setConductance(conductance(laplacian));
        scalarField& diagonal = laplacian.diag();
        const auto tie = [&](const label celli, const scalar strength)
        {
            diagonal[celli] -= strength;
            laplacian.source()[celli] -= strength * p_[celli];
        };
        for (const label celli : circuit_.anchors())
        {
            tie(celli, circuit_.diagonal()[celli]);
        }
        const scalar typical = gAverage(circuit_.diagonal());
        for (const label celli : solids_.cells())
        {
            tie(celli, typical);
        }
    }

    iterations_ += laplacian.solve(settings).nIterations();
    phi = predicted - laplacian.flux();
}

void pressureSolver::solvePlainly(
    const surfaceScalarField& mobility, const surfaceScalarField& predicted,
    const dictionary& settings, surfaceScalarField& phi)
{
    const fvMesh& mesh = setup_.mesh;
    if (shape_.empty())
    {
        shape_ = onLinks((mesh.magSf() * mesh.nonOrthDeltaCoeffs())());
    }
    scalarField conductance(onLinks(mobility));
    conductance *= shape_;
    scalarField flow(onLinks(predicted));

    for (const fvPatchScalarField& patch : p_.boundaryField())
    {
        const label first = patch.patch().start();
        const bool fixed = patch.fixesValue();
        for (label i = 0, n = patch.coupled() ? 0 : patch.size(); i < n; ++i)
        {
            const label link = faces_.linkOf(first + i);
            conductance[link] *= fixed;
            flow[link] -= conductance[link] * patch[i];
        }
    }
    setConductance(conductance, settings);

    scalarField nodes(p_.primitiveField());
    nodes.setSize(circuit_.nodes().size());
    circuit_.exchange().share(nodes);
    circuit_.drive(nodes, flow);
    balance(std::move(flow), settings, phi);
}

scalarField pressureSolver::onLinks(const surfaceScalarField& field) const
{
    scalarField values(faces_.size(), 0.0);
    std::copy(field.begin(), field.end(), values.begin());
    for (const fvsPatchScalarField& patch : field.boundaryField())
    {
        const label first = patch.patch().start();
        forAll(patch, i)
        {
            const label link = faces_.linkOf(first + i);
            if (link >= 0)
            {
                values[link] = patch[i];
            }
        }
    }
    return values;
}

void pressureSolver::setConductance(
    const scalarField& conductance, const dictionary& settings)
{
    if (!solver_)
    {
        solver_ = networkSolver::New(circuit_, p_.name(), settings);
    }
    solver_->setConductance(conductance);
}

void pressureSolver::balance(
    scalarField flow, const dictionary& settings, surfaceScalarField& phi)
{
    // As in the paper, GSMAC's tolerance is on div U itself, in 1/s.
    const bool relaxation =
        settings.lookupOrDefault<word>("solver", word()) == "GSMAC";
    scalarField volumes;
    if (relaxation)
    {
        volumes = setup_.mesh.cellVolumes();
        volumes.setSize(circuit_.nodes().size());
        circuit_.exchange().share(volumes);
    }
    const networkSolver::target limits{
        readNumber(
            settings, "tolerance", dimless, bound::notNegative,
            relaxation               ? 1e-6
            : setup_.images.isThin() ? 1e-9
                                     : 1e-7),
        readNumber(settings, "relTol", dimless, bound::notNegative, 0),
        relaxation ? &volumes : nullptr};

    scalarField change(circuit_.nodes().size(), 0.0);
    const networkSolver::result outcome =
        solver_->balance(flow, change, scalarField(), limits);
    iterations_ += outcome.iterations;

    // A stated maxIter is a budget, as it is for OpenFOAM's solvers.
    if (!outcome.converged && !settings.found("maxIter")
        && std::isfinite(gSumMag(flow)))
    {
        failToConverge(
            "The solve for " + p_.name()
            + " did not converge: the continuity error is "
            + toText(outcome.finalError)
            + ". Check that what flows into each body of fluid can flow out, "
              "or raise 'tolerance' in system/fvSolution.");
    }

    p_.primitiveFieldRef() += scalarField::subField(change, p_.size());
    p_.correctBoundaryConditions();
    setFlux(flow, phi);
}

void pressureSolver::setFlux(
    const scalarField& flow, surfaceScalarField& phi) const
{
    if (hasImages_)
    {
        assignFaces(phi, faces_.toFaces(flow));
        return;
    }
    std::copy_n(flow.begin(), phi.size(), phi.primitiveFieldRef().begin());
    for (fvsPatchScalarField& patch : phi.boundaryFieldRef())
    {
        const label first = patch.patch().start();
        forAll(patch, i)
        {
            patch[i] = flow[faces_.linkOf(first + i)];
        }
    }
}

void pressureSolver::setLevel(const scalarField& offset)
{
    if (!needsLevel_)
    {
        return;
    }
    const scalarField total(
        offset.size() ? scalarField(p_.primitiveField() + offset)
                      : p_.primitiveField());
    const scalarField volume(
        setup_.material.fluid() * setup_.mesh.cellVolumes());
    const scalar level =
        hasReference_ ? returnReduce(
            referenceCell_ < 0 ? 0 : total[referenceCell_], sumOp<scalar>())
                      : gSumProd(total, volume) / gSum(volume);
    p_.primitiveFieldRef() +=
        (referenceValue_ - level) * setup_.material.fluid();
    for (fvPatchScalarField& patch : p_.boundaryFieldRef())
    {
        static_cast<scalarField&>(patch) += referenceValue_ - level;
    }
}

label pressureSolver::takeIterations() const
{
    const label taken = iterations_;
    iterations_ = 0;
    return taken;
}

} // namespace mhd
} // namespace Foam
