// SPDX-License-Identifier: GPL-3.0-or-later

#include "fixedPoint.H"
#include "dictionaryInput.H"
#include "petscSupport.H"

#include <petscsnes.h>

namespace Foam
{
namespace mhd
{

namespace
{

//- Corrections that one cycle combines
const label depth = 30;

struct iteration
{
    scalarField& x;
    const correctionStep& step;
    label maxEvaluations;
    scalarField correction;
    fixedPointResult result;

    //- Whether the correction is that of the point where a cycle starts
    bool known;

    scalar firstNorm;

    void evaluate()
    {
        result.stopped = step(x, correction);
        ++result.evaluations;
    }

    bool finished() const
    {
        return result.stopped || result.evaluations >= maxEvaluations;
    }
};

PetscErrorCode residual(SNES, Vec x, Vec f, void* context)
{
    iteration& self = *static_cast<iteration*>(context);
    if (!self.known)
    {
        copy(x, self.x);
        self.evaluate();
    }
    self.known = false;
    copy(self.correction, f);
    return VecScale(f, -1);
}

PetscErrorCode endOfCycle(
    SNES, const PetscInt count, PetscReal, PetscReal, const PetscReal norm,
    SNESConvergedReason* reason, void* context)
{
    // PETSc solves normal equations, which lose a history that spans more
    // than about five decades.
    iteration& self = *static_cast<iteration*>(context);
    self.firstNorm = count ? self.firstNorm : norm;
    const bool end =
        self.finished() || count >= depth || norm < 1e-5 * self.firstNorm;
    *reason = end ? SNES_CONVERGED_ITS : SNES_CONVERGED_ITERATING;
    return 0;
}

} // namespace

fixedPointResult findFixedPoint(
    scalarField& x, const correctionStep& step, const label maxEvaluations,
    const scalar damping)
{
    iteration state{
        x, step, maxEvaluations, scalarField(x.size()), {0, false}, true, 0};
    state.evaluate();
    if (state.finished())
    {
        return state.result;
    }

    const petscScope scope;
    petscVector position;
    petscObject<SNES, SNESDestroy> anderson;
    check(VecCreateMPI(
        PETSC_COMM_WORLD, x.size(), PETSC_DETERMINE, position.reset()));
    check(SNESCreate(PETSC_COMM_WORLD, anderson.reset()));
    check(SNESSetFunction(anderson, nullptr, residual, &state));

    // Damping is rounded to a power of two, to keep the option sets few.
    setOptions(
        reinterpret_cast<PetscObject>(SNES(anderson)),
        "-snes_type anderson -snes_anderson_m " + std::to_string(depth)
            + " -snes_anderson_beta "
            + toText(std::exp2(std::round(std::log2(damping)))));
    check(SNESSetFromOptions(anderson));
    check(SNESSetConvergenceTest(anderson, endOfCycle, &state, nullptr));

    while (!state.finished())
    {
        const label before = state.result.evaluations;
        state.known = true;
        copy(x, position);
        check(SNESSolve(anderson, nullptr, position));
        if (state.result.evaluations == before)
        {
            // PETSc takes no step from a correction that is not finite.
            break;
        }
    }
    return state.result;
}

} // namespace mhd
} // namespace Foam
