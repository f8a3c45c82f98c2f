// SPDX-License-Identifier: GPL-3.0-or-later

#include "steadyDiagnosis.H"
#include "zeroGradientFvPatchFields.H"

#include <numeric>

namespace Foam
{
namespace mhd
{

namespace
{

//- The iterations that a run may take to find its way
const size_t firstIterations = 9;

//- Backflow over outflow, and a change of U, that are more than noise
const scalar mostBackflow = 1e-3;
const scalar mostChange = 1e-4;

//- The mean over the last stretch of so many iterations, or the one before it
scalar lately(
    const std::vector<scalar>& values, const size_t length,
    const size_t back = 1)
{
    const auto first = values.end() - std::ptrdiff_t(back * length);
    return std::accumulate(first, first + std::ptrdiff_t(length), 0.0)
           / scalar(length);
}

bool isLevel(const std::vector<scalar>& values, const size_t length)
{
    return lately(values, length) > 0.7 * lately(values, length, 2);
}

} // namespace

void steadyDiagnosis::record(const scalar residual)
{
    residuals_.push_back(residual);
    const vectorField& U = flow_.U().primitiveField();
    last_.setSize(U.size(), Zero);
    changes_.push_back(
        Foam::sqrt(gSum(magSqr(U - last_)) / (gSum(magSqr(U)) + ROOTVSMALL)));
    last_ = U;
    if ((changes_.size() == firstIterations || wanders()) && !flow_.isFrozen())
    {
        checkOutlets();
    }
}

void steadyDiagnosis::checkOutlets() const
{
    for (const fvPatchVectorField& U : flow_.U().boundaryField())
    {
        if (!isType<zeroGradientFvPatchVectorField>(U))
        {
            continue;
        }
        const scalarField& flux =
            flow_.phi().boundaryField()[U.patch().index()];
        const scalar out = gSum(max(flux, scalar(0)));
        const scalar back = out - gSum(flux);
        if (back > mostBackflow * out && back < 2 * out
            && changes_.back() > mostChange)
        {
            warn(
                "Fluid comes back through the outlet '" + U.patch().name()
                + "', where U is zeroGradient, and that can keep a steady run "
                  "from converging. Make it inletOutlet, or move the outlet "
                  "downstream.");
        }
    }
}

bool steadyDiagnosis::wanders() const
{
    if (changes_.size() < firstIterations)
    {
        return false;
    }

    // Pseudo-time shortens its steps in such a flow, and so the changes.
    const size_t third = changes_.size() / 3;
    return lately(changes_, third) > mostChange
           && (isLevel(changes_, third)
               || isLevel(residuals_, std::max(third / 2, size_t(3))));
}

std::string steadyDiagnosis::advice() const
{
    const std::string inTime =
        " To go on in time from this state, set ddtSchemes to backward in "
        "system/fvSchemes. In system/controlDict set 'startFrom latestTime', "
        "a deltaT of "
        + toText(0.5 / (flow_.limits().flowRate + ROOTVSMALL))
        + " and a later endTime.";
    if (!wanders())
    {
        return "Raise endTime. The flow may also have no steady state."
               + inTime;
    }
    return "U still changes by "
           + toText(std::round(1e4 * changes_.back()) / 100)
           + "% an iteration, and the run has stopped converging: the flow is "
             "probably unsteady."
           + inTime;
}

} // namespace mhd
} // namespace Foam
