// SPDX-License-Identifier: GPL-3.0-or-later

#include "forceCoupling.H"
#include "fixedPoint.H"
#include "monolithicSolver.H"
#include "timeLevels.H"

namespace Foam
{
namespace mhd
{

forceCoupling::forceCoupling(
    const caseSetup& setup, flowModel& flow, electromagneticModel& model)
    : setup_(setup),
      flow_(flow),
      model_(model),
      steady_(timeLevels(setup.mesh, "U").steady),
      explicit_(
          readChoice(
              setup.properties, "lorentzForce", {"implicit", "explicit"},
              "implicit")
              == "explicit"
          && !flow.isFrozen()),
      method_(readChoice(
          setup.properties, "coupling",
          {"automatic", "segregated", "monolithic"}, "automatic"))
{
    if (steady_ && !flow.isFrozen() && (explicit_ || method_ == "segregated"))
    {
        refuse(
            setup.properties,
            "A steady run solves flow and current together. Remove the entries "
            "'lorentzForce' and 'coupling', or set ddtSchemes in "
            "system/fvSchemes to Euler.");
    }
    if ((steady_ || method_ == "monolithic") && !flow.constraint().empty())
    {
        refuse(
            "The source " + flow.constraint()
            + " sets the velocity, so it cannot be part of a steady or "
              "monolithic solve. Remove it, or set ddtSchemes in "
              "system/fvSchemes to Euler. To hold a flow rate, use "
              "'meanVelocity' in constant/mhdProperties.");
    }
    if (method_ == "monolithic" && setup.isTwoPhase())
    {
        refuse(
            setup.properties,
            "The entry 'coupling monolithic' is for one phase. Remove it.");
    }
}

forceCoupling::~forceCoupling() = default;

scalar forceCoupling::stiffness(const scalar step) const
{
    return flow_.isFrozen()
               ? 0
               : model_.stiffness(step, flow_.density(), flow_.viscosity());
}

scalar forceCoupling::explicitLimit(const scalar step) const
{
    const scalar limit =
        model_.stiffnessLimit()
        * (timeLevels(setup_.mesh, "U").secondOrder ? 2.0 / 3 : 1);
    if (!explicit_ || stiffness(step) <= limit)
    {
        return GREAT;
    }

    scalar stable = 0;
    scalar unstable = step;
    while (unstable - stable > 1e-3 * unstable)
    {
        const scalar middle = 0.5 * (stable + unstable);
        (stiffness(middle) <= limit ? stable : unstable) = middle;
    }
    return stable;
}

stepLimits forceCoupling::limits() const
{
    stepLimits limits = flow_.limits();
    limits.longest = 0.8
                     * min(
                         model_.stepLimit(),
                         explicitLimit(1.5 * setup_.mesh.time().deltaTValue()));
    return limits;
}

monolithicSolver& forceCoupling::monolithic()
{
    if (!monolithic_)
    {
        monolithic_ = makeUnique<monolithicSolver>(
            dynamic_cast<singlePhaseFlow&>(flow_), model_);
    }
    return *monolithic_;
}

void forceCoupling::iterateSegregated(const scalar stiffness, const bool final)
{
    volVectorField& U = flow_.U();
    const auto asScalars = [](const vectorField& field)
    { return reinterpret_cast<const scalar*>(field.cdata()); };

    scalar error = 0;
    scalar speed = 0;
    flow_.save();
    const auto pass = [&](const scalarField& guess, scalarField& correction)
    {
        flow_.restore();
        std::copy(
            guess.begin(), guess.end(),
            reinterpret_cast<scalar*>(U.primitiveFieldRef().data()));
        U.correctBoundaryConditions();
        model_.solve(U);
        flow_.solve(model_.force(), final);

        std::copy_n(asScalars(U), guess.size(), correction.begin());
        correction -= guess;
        error = gMax(mag(correction));
        speed = gMax(mag(U.primitiveField()));
        return !(
            error
            > 1e-2
                      * gMax(mag(
                          U.primitiveField() - U.oldTime().primitiveField()))
                  + 1e-7 * speed + 1e-14);
    };

    scalarField guess(3 * U.size());
    std::copy_n(asScalars(U), guess.size(), guess.begin());
    const fixedPointResult outcome = findFixedPoint(
        guess, pass, label(20 + 15 * Foam::sqrt(stiffness)),
        1 / (1 + 0.5 * stiffness));
    Info << "coupled: passes " << outcome.evaluations << endl;

    // Loose tolerances in fvSolution leave noise that no further pass removes.
    if (!outcome.stopped && error > 1e-3 * speed)
    {
        failToConverge(
            "The implicit Lorentz force did not converge in "
            + std::to_string(outcome.evaluations)
            + " passes. Tighten the tolerances in system/fvSolution, or "
              "shorten 'deltaT' in system/controlDict.");
    }
}

void forceCoupling::advance()
{
    flow_.beginStep();
    flow_.advect();
    model_.beginStep();

    const scalar step = setup_.mesh.time().deltaTValue();
    const scalar limit = explicitLimit(step);
    if (step > limit)
    {
        refuse(
            "The entry 'deltaT' in system/controlDict gives a step of "
            + toText(step) + ", beyond the explicit Lorentz force's limit of "
            + toText(limit)
            + ". Shorten it, or set 'lorentzForce implicit' in "
              "constant/mhdProperties.");
    }

    // Factors are cheap on thin meshes. Elsewhere they take far more memory.
    const scalar stiff = steady_ || explicit_ ? 0 : stiffness(step);
    const bool together = method_ == "monolithic"
                          || (method_ == "automatic" && !setup_.isTwoPhase()
                              && flow_.constraint().empty()
                              && stiff > (setup_.images.isThin() ? 5 : 100));

    if (flow_.isFrozen())
    {
        model_.solve(flow_.U());
        converged_ = steady_;
    }
    else if (steady_)
    {
        converged_ = monolithic().approachSteadyState();
    }
    else if (together && !explicit_)
    {
        monolithic().solveStep();
    }
    else
    {
        advanceSegregated(stiff);
    }

    flow_.correctTurbulence();
    converged_ =
        converged_
        && model_.unsteadiness() <= 10 * flow_.controls().steadyTolerance;
    checkFinite();
}

void forceCoupling::advanceSegregated(const scalar stiffness)
{
    // Half the limit of stability; a second-order scheme's limit is tighter.
    const scalar longestLag = timeLevels(setup_.mesh, "U").secondOrder
                                  ? 1
                                  : 0.5 * model_.stiffnessLimit();
    const solutionControls& controls = flow_.controls();
    for (label left = controls.nOuterCorrectors - 1;; --left)
    {
        const vectorField before(
            left > 0 ? flow_.U().primitiveField() : vectorField());
        if (stiffness > longestLag)
        {
            iterateSegregated(stiffness, left == 0);
        }
        else
        {
            model_.solve(flow_.U());
            flow_.solve(model_.force(), left == 0);
        }

        if (left == 0)
        {
            return;
        }
        const vectorField& U = flow_.U().primitiveField();
        if (gMax(mag(U - before)) < controls.outerTolerance * gMax(mag(U)))
        {
            left = 1;
        }
        flow_.advect();
    }
}

void forceCoupling::checkFinite() const
{
    // Sums carry a NaN along, where a maximum would drop it.
    const vectorField& U = flow_.U().primitiveField();
    const vectorField& B = model_.fluxDensity();
    vector sums(0, 0, U.size());
    forAll(U, celli)
    {
        sums += vector(magSqr(U[celli]), magSqr(B[celli]), 0);
    }
    reduce(sums, sumOp<vector>());
    const scalar speed = Foam::sqrt(sums.x() / sums.z());
    const scalar field = sums.y();
    const scalar speedOfLight = 3e8;
    if (!(speed < speedOfLight) || !(field < 1e200))
    {
        refuse(
            "The run diverged at time " + compat::timeName(setup_.mesh.time())
            + ": " + (speed < speedOfLight ? "B" : "U")
            + " is out of all bounds. Nothing of this step is written, and "
              "earlier results are intact. Shorten 'deltaT' or lower 'maxCo' "
              "in system/controlDict.");
    }
}

} // namespace mhd
} // namespace Foam
