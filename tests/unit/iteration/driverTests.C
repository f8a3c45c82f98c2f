// SPDX-License-Identifier: GPL-3.0-or-later
// The nonlinear driver, on small systems with known answers.

#include "nonlinearSolver.H"
#include "pseudoTime.H"

#include <gtest/gtest.h>

namespace Foam
{
namespace mhd
{

namespace
{

//- Bratu's problem, u'' + exp(u) = 0 with u = 0 at both ends. A correction is
//  one Jacobi sweep, which by itself needs some 10 000 to converge.
scalar bratuMiddle(const bool compact, label& evaluations)
{
    const label n = 49;
    const scalar h = 1.0 / (n + 1);
    nonlinearSolver driver({2000, 1, 30, compact, 1e-8, true}, {200, 1e8});
    scalarField u(n, 0.0);
    EXPECT_TRUE(driver.solve(
        u,
        [&](const scalarField& x, scalarField& change)
        {
            forAll(x, i)
            {
                change[i] =
                    0.5
                        * ((i ? x[i - 1] : 0) + (i + 1 < n ? x[i + 1] : 0)
                           + sqr(h) * Foam::exp(x[i]))
                    - x[i];
            }
            return nonlinearSolver::evaluation{false, false, false};
        }));
    evaluations = driver.monitor().count();
    return u[n / 2];
}

//- 1 - A x, where A is diagonal and holds 1, 2 and 3
void threeModes(const scalarField& x, scalarField& change)
{
    forAll(x, i)
    {
        change[i] = 1 - (1 + i) * x[i];
    }
}

} // namespace

TEST(nonlinearSolver, solvesBratusProblemWithEitherHistory)
{
    // u = 2 ln cosh(t/4) in the middle, where t = sqrt(2) cosh(t/4).
    scalar t = 1;
    for (label k = 0; k < 50; ++k)
    {
        t = Foam::sqrt(2.0) * Foam::cosh(t / 4);
    }
    for (const bool compact : {false, true})
    {
        label evaluations = 0;
        EXPECT_NEAR(
            bratuMiddle(compact, evaluations), 2 * Foam::log(Foam::cosh(t / 4)),
            7e-6);
        EXPECT_LT(evaluations, 500);
    }
}

TEST(nonlinearSolver, reachesARootThatNewtonsMethodOvershoots)
{
    // On x^3 = 8, Newton's first step from 0.1 lands at 267.
    scalarField x(1, 0.1);
    pseudoTime control;
    bool converged = false;
    label matrices = 0;
    for (; !converged && matrices < 50; ++matrices)
    {
        const scalar slope =
            3 * sqr(x[0]) + control.inertia(min(mag(x[0] - 2), 1), 1);
        nonlinearSolver driver({60, 1, 30, false, 0, true}, {4, 4});
        converged = driver.solve(
            x,
            [slope](const scalarField& at, scalarField& change)
            {
                change[0] = (8 - pow3(at[0])) / slope;
                return nonlinearSolver::evaluation{
                    mag(change[0]) < 1e-12, false, false};
            });
        if (!converged)
        {
            x = driver.fallBack();
            control.adapt(driver.monitor());
        }
    }
    EXPECT_TRUE(converged);
    EXPECT_GT(matrices, 1);
    EXPECT_NEAR(x[0], 2, 1e-7);
}

TEST(nonlinearSolver, fallsBackToADampedStepFromItsBest)
{
    nonlinearSolver driver({60, 1, 30, false, 0, true}, {10, 5});
    scalarField x(1, 2.0);
    EXPECT_FALSE(driver.solve(
        x,
        [](const scalarField& at, scalarField& change)
        {
            change = at[0] == 2 ? 1 : -6;
            return nonlinearSolver::evaluation{false, false, false};
        }));
    EXPECT_EQ(driver.monitor().count(), 2);
    EXPECT_EQ(x[0], 3);
    EXPECT_NEAR(driver.fallBack()[0], 2.6, 1e-15);
}

TEST(nonlinearSolver, takesNoLaggedCorrectionForConvergence)
{
    // GMRES ends at the fifth evaluation.
    for (const label lagsUntil : {0, 7})
    {
        nonlinearSolver driver({60, 1, 30, false, 1e-9, true}, {60, 1e8});
        scalarField x(3, 0.0);
        EXPECT_TRUE(driver.solve(
            x,
            [&](const scalarField& at, scalarField& change)
            {
                threeModes(at, change);
                return nonlinearSolver::evaluation{
                    false, driver.monitor().count() < lagsUntil, false};
            }));
        EXPECT_EQ(driver.monitor().count(), max(5, lagsUntil + 1));
    }
}

TEST(nonlinearSolver, forgetsWhatAnotherPreconditionerTaught)
{
    // The third evaluation halves the corrections, so GMRES starts again there.
    nonlinearSolver driver({60, 1, 30, false, 1e-9, true}, {60, 1e8});
    scalarField x(3, 0.0);
    EXPECT_TRUE(driver.solve(
        x,
        [&](const scalarField& at, scalarField& change)
        {
            threeModes(at, change);
            change *= driver.monitor().count() < 2 ? 1 : 0.5;
            return nonlinearSolver::evaluation{
                false, false, driver.monitor().count() == 2};
        }));
    EXPECT_LE(driver.monitor().count(), 7);
    forAll(x, i)
    {
        EXPECT_NEAR(x[i], 1.0 / (1 + i), 1e-9);
    }
}

} // namespace mhd
} // namespace Foam
