// SPDX-License-Identifier: GPL-3.0-or-later
// The two OpenFOAMs write a polynomial Function1 differently: openfoam.com as
// pairs of coefficient and power, Foundation as coefficients by rising power.

#ifndef vectorFEMHD_functionForms_H
#define vectorFEMHD_functionForms_H

#include "dictionary.H"

namespace Foam
{
namespace mhd
{
namespace compat
{

//- A dictionary that has the entry in this OpenFOAM's form. It is empty if the
//  entry is no polynomial, or is to be read as it stands.
dictionary translatedFunction(const word& name, const dictionary& dict);

} // namespace compat
} // namespace mhd
} // namespace Foam

#endif
