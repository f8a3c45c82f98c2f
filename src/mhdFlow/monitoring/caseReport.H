// SPDX-License-Identifier: GPL-3.0-or-later
// The log's opening report: the dimensionless numbers of the case, and how well
// the mesh resolves its Hartmann and side layers.

#ifndef vectorFEMHD_caseReport_H
#define vectorFEMHD_caseReport_H

#include "electromagneticModel.H"
#include "flowModel.H"

namespace Foam
{
namespace mhd
{

void reportCase(
    const caseSetup& setup, const flowModel& flow,
    const electromagneticModel& model);

} // namespace mhd
} // namespace Foam

#endif
