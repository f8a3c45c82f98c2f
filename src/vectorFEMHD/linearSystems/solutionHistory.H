// SPDX-License-Identifier: GPL-3.0-or-later
// A first guess for A x = b, by projection on the last few solutions X:
//
//     guess = X c,    X' Y c = X' b
//
// Y holds each solution's product with the operator of its own time. So the
// guess extrapolates an operator that changes smoothly, as it does the source.
// It is then scaled to the least error in the energy norm of the present
// operator, which must be positive definite, and so is never worse than zero.

#ifndef vectorFEMHD_solutionHistory_H
#define vectorFEMHD_solutionHistory_H

#include "petscMatrix.H"

#include <array>

namespace Foam
{
namespace mhd
{

class solutionHistory
{
public:
    //- Finds a guess, and leaves its residual in the source. False if there is
    //  none.
    bool project(Mat matrix, Vec source);

    Vec guess() const { return guess_; }

    //- Takes the place of the oldest, once all are taken
    void add(Mat matrix, Vec solution);

    void clear() { size_ = 0; }

private:
    static constexpr int capacity = 8;
    using column = std::array<scalar, capacity>;
    using vectorSet = std::array<petscVector, capacity>;

    //- Which vector is that of a solution so many solves ago
    int placeOf(const int age) const { return (newest_ - age + size_) % size_; }

    //- c for X' b. A solution that the newer ones span is left out.
    column coefficients(column projections) const;

    int size_ = 0;
    int newest_ = 0;
    vectorSet solutions_;
    vectorSet images_;

    //- X' Y
    std::array<column, capacity> products_{};

    petscVector guess_;
    petscVector image_;
};

} // namespace mhd
} // namespace Foam

#endif
