// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where a correction vanishes, by PETSc's Anderson acceleration of the
// iteration x += damping correction(x).

#ifndef vectorFEMHD_fixedPoint_H
#define vectorFEMHD_fixedPoint_H

#include "scalarField.H"

#include <functional>

namespace Foam
{
namespace mhd
{

//- Sets the correction at x, and tells whether to stop. All ranks must agree.
using correctionStep =
    std::function<bool(const scalarField& x, scalarField& correction)>;

struct fixedPointResult
{
    label evaluations;
    bool stopped;
};

//- On return, x is where the step was last called
fixedPointResult findFixedPoint(
    scalarField& x, const correctionStep& step, label maxEvaluations,
    scalar damping = 1);

} // namespace mhd
} // namespace Foam

#endif
