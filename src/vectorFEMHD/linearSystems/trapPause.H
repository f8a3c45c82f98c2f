// SPDX-License-Identifier: GPL-3.0-or-later
// Suspends the floating-point traps while it lives, for arithmetic whose
// result is checked afterwards.

#ifndef vectorFEMHD_trapPause_H
#define vectorFEMHD_trapPause_H

#include <cfenv>

namespace Foam
{
namespace mhd
{

class trapPause
{
public:
    trapPause() { std::feholdexcept(&saved_); }
    ~trapPause() { std::fesetenv(&saved_); }
    trapPause(const trapPause&) = delete;
    void operator=(const trapPause&) = delete;

private:
    std::fenv_t saved_;
};

} // namespace mhd
} // namespace Foam

#endif
