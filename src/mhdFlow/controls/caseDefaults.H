// SPDX-License-Identifier: GPL-3.0-or-later
// Completes system/fvSchemes and system/fvSolution, so that OpenFOAM's own
// lookups find a default for whatever a case leaves out.

#ifndef vectorFEMHD_caseDefaults_H
#define vectorFEMHD_caseDefaults_H

#include "fvMesh.H"

namespace Foam
{
namespace mhd
{

//- Largest angle between a face's normal and the line between its cells,
//  degrees
scalar largestNonOrthogonality(const fvMesh& mesh);

//- On an orthogonal mesh the corrections are zero, and are left out to save
//  their cost
void completeSchemes(dictionary& schemes, bool orthogonal);

//- Give each of the fields a solver, for the last outer corrector too
void completeSolvers(dictionary& solution, const wordList& fieldNames);

//- Relax the equations of those fields, where the case does not. A steady
//  turbulence model may otherwise swing between two states.
void completeRelaxation(dictionary& solution, const wordList& fieldNames);

//- Give the phase fraction interFoam's controls
void completePhaseControls(
    dictionary& solution, const word& fieldName, scalar compression);

//- The controls of OpenFOAM's loop of outer correctors, from those of PIMPLE or
//  SMAC. A limit on a residual may be a plain number.
dictionary outerControls(const dictionary& algorithm, label nCorrectors);

} // namespace mhd
} // namespace Foam

#endif
