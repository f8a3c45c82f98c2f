// SPDX-License-Identifier: GPL-3.0-or-later
// Why a steady run does not converge: convergence is slow, the residual
// oscillates as in an unsteady flow, or there is backflow at an outlet that
// sets no velocity.

#ifndef vectorFEMHD_steadyDiagnosis_H
#define vectorFEMHD_steadyDiagnosis_H

#include "flowModel.H"

namespace Foam
{
namespace mhd
{

class steadyDiagnosis
{
public:
    explicit steadyDiagnosis(const flowModel& flow) : flow_(flow) {}

    //- After each iteration that has not converged. Warns of backflow. The
    //  residual is that of the momentum equation, or zero.
    void record(scalar residual);

    //- What to do next, in sentences
    std::string advice() const;

private:
    void checkOutlets() const;

    //- Whether the changes of U are large, and they or the residuals have
    // stopped falling
    bool wanders() const;

    const flowModel& flow_;
    vectorField last_;

    //- Of each iteration, over U, in the root mean square
    std::vector<scalar> changes_;
    std::vector<scalar> residuals_;
};

} // namespace mhd
} // namespace Foam

#endif
