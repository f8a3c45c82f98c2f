// SPDX-License-Identifier: GPL-3.0-or-later

#include "solutionHistory.H"

#include <algorithm>

namespace Foam
{
namespace mhd
{

namespace
{

void allocateLike(Vec model, petscVector& values)
{
    if (!values)
    {
        check(VecDuplicate(model, values.reset()));
    }
}

template<size_t n>
std::array<Vec, n> handlesOf(const std::array<petscVector, n>& vectors)
{
    std::array<Vec, n> handles{};
    std::copy(vectors.begin(), vectors.end(), handles.begin());
    return handles;
}

} // namespace

solutionHistory::column solutionHistory::coefficients(column projections) const
{
    // Gaussian elimination, from the newest to the oldest. The least pivot is a
    // little above the rounding errors of the products.
    std::array<column, capacity> left(products_);
    std::array<bool, capacity> used{};
    for (int age = 0; age < size_; ++age)
    {
        const int k = placeOf(age);
        used[k] = mag(left[k][k]) > 1e-13 * mag(products_[k][k]) + VSMALL;
        for (int older = age + 1; used[k] && older < size_; ++older)
        {
            const int i = placeOf(older);
            const scalar factor = left[i][k] / left[k][k];
            for (int j = 0; j < size_; ++j)
            {
                left[i][j] -= factor * left[k][j];
            }
            projections[i] -= factor * projections[k];
        }
    }

    column found{};
    for (int age = size_ - 1; age >= 0; --age)
    {
        const int k = placeOf(age);
        for (int j = 0; j < size_; ++j)
        {
            projections[k] -= left[k][j] * found[j];
        }
        found[k] = used[k] ? projections[k] / left[k][k] : 0;
    }
    return found;
}

bool solutionHistory::project(Mat matrix, Vec source)
{
    if (size_ == 0)
    {
        return false;
    }
    allocateLike(source, guess_);
    allocateLike(source, image_);
    std::array<Vec, capacity> solutions(handlesOf(solutions_));
    column projections{};
    check(VecMDot(source, size_, solutions.data(), projections.data()));
    const column found(coefficients(projections));
    if (!std::all_of(
            found.begin(), found.end(),
            [](const scalar value) { return std::isfinite(value); }))
    {
        return false;
    }
    check(VecZeroEntries(guess_));
    check(VecMAXPY(guess_, size_, found.data(), solutions.data()));

    check(MatMult(matrix, guess_, image_));
    std::array<Vec, 2> sides{source, image_};
    std::array<scalar, 2> work{};
    check(VecMDot(guess_, 2, sides.data(), work.data()));
    const scalar scale = work[0] / work[1];
    if (!(work[1] > VSMALL) || !std::isfinite(scale))
    {
        return false;
    }
    check(VecScale(guess_, scale));
    check(VecAXPY(source, -scale, image_));
    return true;
}

void solutionHistory::add(Mat matrix, Vec solution)
{
    newest_ = size_ < capacity ? size_++ : (newest_ + 1) % capacity;
    petscVector& kept = solutions_[newest_];
    petscVector& image = images_[newest_];
    allocateLike(solution, kept);
    allocateLike(solution, image);
    check(VecCopy(solution, kept));
    check(MatMult(matrix, kept, image));

    std::array<Vec, capacity> solutions(handlesOf(solutions_));
    std::array<Vec, capacity> images(handlesOf(images_));
    column ofImage{};
    scalar* const ofSolution = products_[newest_].data();
    check(VecMDotBegin(kept, size_, images.data(), ofSolution));
    check(VecMDotBegin(image, size_, solutions.data(), ofImage.data()));
    check(VecMDotEnd(kept, size_, images.data(), ofSolution));
    check(VecMDotEnd(image, size_, solutions.data(), ofImage.data()));
    for (int i = 0; i < size_; ++i)
    {
        products_[i][newest_] = ofImage[i];
    }
}

} // namespace mhd
} // namespace Foam
