// SPDX-License-Identifier: GPL-3.0-or-later
// The keywords that a case may hold, to offer in place of a misspelt one.

#ifndef vectorFEMHD_knownKeywords_H
#define vectorFEMHD_knownKeywords_H

#include "wordList.H"

namespace Foam
{
namespace mhd
{

//- Those of controlDict that OpenFOAM's Time reads, or that are for other
//  programs
const wordList& timeKeywords();

//- Those of this project, and the common ones of OpenFOAM
const wordList& knownKeywords();

} // namespace mhd
} // namespace Foam

#endif
