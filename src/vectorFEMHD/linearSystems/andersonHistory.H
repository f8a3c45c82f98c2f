// SPDX-License-Identifier: GPL-3.0-or-later
// What Anderson's acceleration remembers: changes of the correction, kept
// orthonormal, each with that of x. Stored as float, they take half the memory,
// but must not be as nearly parallel as those of a stiff step are.

#ifndef vectorFEMHD_andersonHistory_H
#define vectorFEMHD_andersonHistory_H

#include "scalarField.H"

#include <deque>
#include <vector>

namespace Foam
{
namespace mhd
{

template<class Stored>
class andersonHistory
{
public:
    label size() const { return label(pairs_.size()); }
    void clear() { pairs_.clear(); }
    void dropOldest() { pairs_.pop_front(); }

    //- How much larger than its correction an error has been of late; at
    //  least one
    scalar gain() const;

    //- Take out of a correction its parts along the history, and move x to
    //  match
    void reduceBy(scalarField& correction, scalarField& x) const;

    //- A pair that adds nothing but rounding errors is left out
    void add(scalarField& correction, scalarField& x);

private:
    struct pair
    {
        std::vector<Stored> correction;
        std::vector<Stored> position;

        //- The square of the position's norm, on this rank
        scalar gain;
    };

    std::deque<pair> pairs_;
};

} // namespace mhd
} // namespace Foam

#endif
