// SPDX-License-Identifier: GPL-3.0-or-later
// Control over when a run writes, and over its function objects.

#ifndef vectorFEMHD_outputCompat_H
#define vectorFEMHD_outputCompat_H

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

//- Make this step a write time, without writing yet
inline void writeThisStep(Time& time)
{
    // Time has no setter for this flag, but lets derived classes name it.
    struct access : Time
    {
        static bool Time::*flag() { return &access::writeTime_; }
    };
    time.*access::flag() = true;
}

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
