// SPDX-License-Identifier: GPL-3.0-or-later
// Selecting function objects from the command line.

#ifndef vectorFEMHD_functionObjectCompat_H
#define vectorFEMHD_functionObjectCompat_H

#include "argList.H"
#include "Time.H"

#ifndef OPENFOAM
#include "includeFuncEntry.H"
#endif

namespace Foam
{
namespace mhd
{

namespace compat
{

//- The function objects that the command line or controlDict selects. The
//  dictionary must outlive them.
inline autoPtr<functionObjectList> selectFunctionObjects(
    const argList& args, const Time& time, dictionary& selection)
{
#ifdef OPENFOAM
    HashSet<wordRe> fields;
    return functionObjectList::New(args, time, selection, fields);
#else
    return functionObjectList::New(args, time);
#endif
}

inline void listFunctionObjects()
{
#ifdef OPENFOAM
    functionObjectList::list();
#else
    Info << listAllConfigFiles(
        functionEntries::includeFuncEntry::functionObjectDictPath)
         << endl;
#endif
}

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
