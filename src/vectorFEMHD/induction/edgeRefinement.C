// SPDX-License-Identifier: GPL-3.0-or-later

// The edge system's solve. With a shifted diagonal it is iterative refinement,
// whose passes alternate with solves for the gradients.

#include "edgeSystem.H"
#include "openSpace.H"

namespace Foam
{
namespace mhd
{

scalarField edgeSystem::ohmicProduct(
    const scalar step, const fluxTerm& motion, const scalarField& circulation,
    const faceFlux& curl) const
{
    scalarField load(massTimes(circulation));
    if (motion)
    {
        load -= step * motion(curl);
    }
    if (outside_)
    {
        load += step * outside_->holeCurrent(outside_->linked(circulation));
    }
    return load;
}

scalarField edgeSystem::solveOnce(
    const scalar step, const fluxTerm& motion, const scalarField& residual,
    const scalar size)
{
    const auto apply = [&](const scalarField& circulation)
    {
        const faceFlux curl(space_.curlMatrix()(circulation));
        scalarField load(ohmicProduct(step, motion, circulation, curl));
        addCurrent(step, curl, load);
        assemble(load);
        return load;
    };
    scalarField solution(solver_.solve(step, apply, !motion, residual, size));
    iterations_ += solver_.lastIterations();
    return solution;
}

scalarField edgeSystem::solve(
    const scalar step, const fluxTerm& motion, scalarField residual,
    const scalar size)
{
    const scalarField ohmic(residual);
    return solve(
               step, motion, std::move(residual),
               [&ohmic] { return scalarField(ohmic); }, size,
               [] { return scalar(0); })
        .whole;
}

edgeSystem::change edgeSystem::solve(
    const scalar step, const fluxTerm& motion, scalarField residual,
    const std::function<scalarField()>& ohmic, const scalar size,
    const std::function<scalar()>& power)
{
    assemble(residual);
    solver_.prepare(step, residual, mass_, [this] { return curlCurl(); });
    iterations_ = 0;
    if (!solver_.isRough())
    {
        return {solveOnce(step, motion, residual, size), scalarField()};
    }

    const bool gradients = solver_.losesGradients();
    const scalarField inflow(
        gradients ? potentials().inflow(ohmic()) : scalarField());
    const auto product = [&](const change& a, const change& b)
    {
        const sparseMatrix& curl = space_.curlMatrix();
        return gSumProd(a.whole, mass_(b.whole))
               + step * gSumProd(curl(a.curling), reluctance_(curl(b.curling)));
    };

    const scalarField zero(residual.size(), 0.0);
    change sum{zero, zero};
    change last(sum);
    change lastUpdate(sum);
    faceFlux curl(space_.mesh().nFaces());
    const scalar scale = power();
    scalar lastError = VGREAT;
    for (label pass = 0; pass < 50; ++pass)
    {
        scalarField load(ohmicProduct(step, motion, sum.whole, curl));

        // The gradients go first, so that the edge solve has none to find.
        if (gradients)
        {
            pointPotentials& points = potentials();
            const scalarField gradient(points.grad(
                points.solve(scalarField(inflow - points.inflow(load)), 1e-6)));
            sum.whole += gradient;
            load += ohmicProduct(step, nullptr, gradient, curl);
        }

        if (pass > 0)
        {
            const change update{
                scalarField(sum.whole - last.whole),
                scalarField(sum.curling - last.curling)};
            const scalar energy = product(update, update);
            const scalar error =
                Foam::sqrt(energy / (product(sum, sum) + scale + ROOTVSMALL));
            const scalar shared = product(update, lastUpdate);
            const scalar before = product(lastUpdate, lastUpdate);
            const bool isGeometric =
                shared > 0.3 * before && shared < before
                && shared > 0.99 * Foam::sqrt(energy) * Foam::sqrt(before);
            const bool stalls =
                !isGeometric && error > 0.5 * lastError && error < 1e-6;
            if (!(error > solver_.tolerance()) || stalls)
            {
                return sum;
            }
            lastError = error;
            lastUpdate = update;

            // A field that has no curl and is no gradient is held back by the
            // shift. Its updates are a geometric series, which is summed at
            // once.
            if (isGeometric)
            {
                const scalar rest = shared / (before - shared);
                sum.whole += rest * update.whole;
                sum.curling += rest * update.curling;
                space_.curl(edgeCirculation(sum.curling), curl);
                load = ohmicProduct(step, motion, sum.whole, curl);
                lastUpdate = {zero, zero};
                lastError = VGREAT;
            }
        }
        last = sum;

        addCurrent(step, curl, load);
        assemble(load);
        const scalarField next(solveOnce(step, motion, residual - load, size));
        sum.whole += next;
        sum.curling += next;
        space_.curl(edgeCirculation(sum.curling), curl);
    }
    failToConverge(
        "The solve for the electric field did not converge: its last pass "
        "changed it by "
        + toText(lastError)
        + ". Shorten deltaT, or use the inductionless model, which is exact "
          "where the field diffuses so fast.");
}

} // namespace mhd
} // namespace Foam
