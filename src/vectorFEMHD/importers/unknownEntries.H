// SPDX-License-Identifier: GPL-3.0-or-later
// Entries of another solver's case that its translation does not take.

#ifndef vectorFEMHD_unknownEntries_H
#define vectorFEMHD_unknownEntries_H

#include "dictionaryInput.H"

namespace Foam
{
namespace mhd
{

//- The place starts each warning, as in "The source 'heater'"
inline void warnOfUnknownEntries(
    const dictionary& dict, const wordList& known, const std::string& place)
{
    for (const word& keyword : dict.toc())
    {
        if (!contains(known, keyword))
        {
            warn(
                place + " has the entry '" + keyword
                + "', which has no effect. " + suggestion(keyword, known));
        }
    }
}

} // namespace mhd
} // namespace Foam

#endif
