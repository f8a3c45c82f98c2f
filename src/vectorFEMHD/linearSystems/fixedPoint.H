// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where a correction vanishes, by Anderson's acceleration of the
// iteration x += damping correction(x). PETSc's takes normal equations, which
// lose the long history that a stiff step on a skewed mesh needs.

#ifndef vectorFEMHD_fixedPoint_H
#define vectorFEMHD_fixedPoint_H

#include "scalarField.H"

#include <functional>
#include <vector>

namespace Foam
{
namespace mhd
{

//- Changes of the correction, kept orthonormal, each with that of x
class andersonHistory
{
public:
    label size() const { return label(corrections_.size()); }

    void clear()
    {
        corrections_.clear();
        positions_.clear();
        gains_.clear();
    }

    void dropOldest()
    {
        corrections_.erase(corrections_.begin());
        positions_.erase(positions_.begin());
        gains_.erase(gains_.begin());
    }

    //- How much larger than its correction an error has been of late; at
    //  least one
    scalar gain() const;

    //- Take out of a correction its parts along the history, and move x to
    //  match
    void reduceBy(scalarField& correction, scalarField& x) const;

    //- A pair that adds nothing but rounding errors is left out
    void add(scalarField& correction, scalarField& x);

private:
    std::vector<scalarField> corrections_;
    std::vector<scalarField> positions_;

    //- The squares of the positions' norms
    std::vector<scalar> gains_;
};

//- Sets the correction at x, and tells whether to stop. All ranks must agree.
using correctionStep =
    std::function<bool(const scalarField& x, scalarField& correction)>;

struct fixedPointResult
{
    label evaluations;
    bool stopped;
};

//- On return, x is where the step was last called. The depth is the most
//  corrections that are combined.
fixedPointResult findFixedPoint(
    scalarField& x, const correctionStep& step, label maxEvaluations,
    scalar damping = 1, label depth = 30);

} // namespace mhd
} // namespace Foam

#endif
