// SPDX-License-Identifier: GPL-3.0-or-later
// What a case says of any conjugateScalar: its field, its time scheme, and its
// value in what flows in.

#ifndef vectorFEMHD_conjugateInput_H
#define vectorFEMHD_conjugateInput_H

#include "volFields.H"

namespace Foam
{
namespace mhd
{

class conjugateScalar;

//- A field of fluid and solids, from the start time or else from 0/. It is
//  written with all its digits.
volScalarField& readConjugateField(
    const fvMesh& mesh, const word& name, const dimensionSet& dimensions);

//- Whether it or the flow is steady. Stops if the case asks for it to change in
//  a steady flow; the last argument says what it is, for that message.
bool isSteadyScalar(
    const fvMesh& mesh, const word& name, const std::string& what);

//- At the end of a steady run, warn of each patch by which fluid brings a value
//  that no condition sets
void warnOfUnsetInflow(const conjugateScalar& equation);

} // namespace mhd
} // namespace Foam

#endif
