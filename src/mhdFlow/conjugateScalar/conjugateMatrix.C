// SPDX-License-Identifier: GPL-3.0-or-later

#include "conjugateMatrix.H"
#include "caseFiles.H"
#include "faceLinks.H"
#include "linearSolver.H"
#include "trapPause.H"
#include "IStringStream.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- The factor by which a diagonal may change before factors are found anew
const scalar largestDrift = 10;

const dictionary& defaultScalarSolver()
{
    static const dictionary settings(
        IStringStream("solver PBiCGStab; preconditioner DILU; maxIter 200;")());
    return settings;
}

} // namespace

struct conjugateMatrix::petscSolver
{
    explicit petscSolver(const faceImages& images)
        : links(images),
          items(links.masters()),
          exchange(items),
          solver(
              exchange, images.isThin() ? linearSolver::method::lu
                                        : linearSolver::method::multigrid)
    {
    }

    //- The cells take the first slots, in their own order.
    scalarField onSlots(const scalarField& inCells) const
    {
        scalarField values(inCells);
        values.setSize(items.size());
        exchange.share(values);
        return values;
    }

    const faceLinks links;
    const sharedNumbering items;
    const ghostExchange exchange;
    linearSolver solver;
    bool stale = true;

    //- That of the matrix which the solver has
    scalarField diagonal;
};

conjugateMatrix::conjugateMatrix(const conjugateFaces& faces, const word& field)
    : faces_(faces),
      field_(field),
      plain_(
          timeFile(faces.mesh, field + "Correction"), faces.mesh,
          dimensionedScalar("zero", dimless, 0)),
      couplings_(plain_.boundaryField().scalarInterfaces()),
      matrix_(faces.mesh),
      outward_(faces.mesh.boundary().size()),
      inward_(outward_.size())
{
    for (const fvPatch& patch : faces.mesh.boundary())
    {
        outward_.set(patch.index(), new scalarField(patch.size(), 0.0));
        inward_.set(patch.index(), new scalarField(patch.size(), 0.0));
    }
}

conjugateMatrix::~conjugateMatrix() = default;

void conjugateMatrix::set(
    scalarField diagonal, const scalarField& links, const scalarField& flux,
    const scalar size)
{
    size_ = size;
    const scalar unit = 1 / size;
    diagonal *= unit;
    matrix_.diag().transfer(diagonal);
    scalarField& upper = matrix_.upper();
    scalarField& lower = matrix_.lower();
    forAll(upper, i)
    {
        upper[i] = -unit * links[i];
        lower[i] = -unit * (links[i] + flux[i]);
    }
    forAll(outward_, patchi)
    {
        forAll(outward_[patchi], j)
        {
            const label i = faces_.start(patchi) + j;
            outward_[patchi][j] = unit * links[i];
            inward_[patchi][j] = unit * (links[i] + flux[i]);
        }
    }
}

bool conjugateMatrix::solveByOpenFoam(
    const scalarField& source, const scalar goal, const dictionary& settings,
    scalarField& change)
{
    // From a start of zero, a solver's residual is relative to the source.
    const bool stated = settings.found("solver");
    dictionary complete(stated ? settings : defaultScalarSolver());
    complete.merge(settings);
    complete.set(new primitiveEntry("tolerance", token(goal)));
    complete.set(new primitiveEntry("relTol", token(scalar(0))));

    // OpenFOAM's solvers divide by zero where they break down.
    const trapPause pause;
    const solverPerformance outcome =
        lduMatrix::solver::New(
            field_, matrix_, outward_, inward_, couplings_, complete)
            ->solve(change, source);
    iterations_ += outcome.nIterations();
    residual_ = outcome.finalResidual();
    return stated || settings.found("maxIter") || residual_ <= goal;
}

scalarField conjugateMatrix::times(const scalarField& values) const
{
    scalarField product(faces_.nCells);
    matrix_.Amul(
        product, scalarField(scalarField::subField(values, faces_.nCells)),
        outward_, couplings_, 0);
    return product;
}

void conjugateMatrix::solveByPetsc(
    const scalarField& source, const scalar goal, scalarField& change)
{
    if (!petsc_)
    {
        petsc_ = makeUnique<petscSolver>(faces_.images());
    }
    const faceLinks& links = petsc_->links;

    // The solver judges the preconditioned residual. That hides the error of a
    // row whose diagonal has fallen far, as where a melting front has passed.
    scalar drift = 1;
    forAll(petsc_->diagonal, celli)
    {
        const scalar ratio = matrix_.diag()[celli] / petsc_->diagonal[celli];
        drift = max(drift, max(ratio, 1 / ratio));
    }
    const bool fresh =
        returnReduce(drift, maxOp<scalar>()) > largestDrift || petsc_->stale;
    if (fresh)
    {
        petsc_->diagonal = matrix_.diag();
        sparseMatrix::entryList entries;
        const auto couple =
            [&](const label link, const scalar out, const scalar in)
        {
            if (link >= 0 && links.to(link) != faceLinks::ground)
            {
                const label far = petsc_->items.slot(links.to(link));
                entries.push_back({links.from(link), far, out});
                entries.push_back({far, links.from(link), in});
            }
        };
        forAll(change, celli)
        {
            entries.push_back({celli, celli, matrix_.diag()[celli]});
        }
        for (label i = 0; i < faces_.nInner; ++i)
        {
            couple(i, matrix_.upper()[i], matrix_.lower()[i]);
        }
        forAll(outward_, patchi)
        {
            forAll(outward_[patchi], j)
            {
                couple(
                    links.linkOf(faces_.face[faces_.start(patchi) + j]),
                    -outward_[patchi][j], -inward_[patchi][j]);
            }
        }
        petsc_->solver.setMatrix(
            sparseMatrix(petsc_->items.size(), petsc_->items.size(), entries));
    }

    const linearSolver::result outcome = petsc_->solver.solve(
        [&](const scalarField& values)
        { return petsc_->onSlots(times(values)); },
        false, petsc_->onSlots(source),
        {max(0.1 * goal, 1e-13), 0, fresh ? 300 : 30});
    iterations_ += outcome.iterations;
    petsc_->stale = outcome.iterations > 15;
    if (!outcome.converged && !fresh)
    {
        petsc_->stale = true;
        solveByPetsc(source, goal, change);
        return;
    }
    change = scalarField::subField(outcome.solution, change.size());

    // Rounding may keep the plain residual of a converged solve above the goal.
    residual_ = gSumMag((source - times(outcome.solution))());
    residual_ = outcome.converged ? min(residual_, goal) : residual_;
}

scalarField conjugateMatrix::solve(
    scalarField source, const scalar total, const scalar goal,
    const dictionary& settings)
{
    scalarField change(source.size(), 0.0);
    source *= 1 / total;
    if ((petsc_ && !settings.found("solver"))
        || !solveByOpenFoam(source, goal, settings, change))
    {
        solveByPetsc(source, goal, change);
    }
    change *= total / size_;
    return change;
}

label conjugateMatrix::takeIterations() const
{
    const label taken = iterations_;
    iterations_ = 0;
    return taken;
}

} // namespace mhd
} // namespace Foam
