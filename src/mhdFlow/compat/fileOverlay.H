// SPDX-License-Identifier: GPL-3.0-or-later
// Stands between OpenFOAM and the case's files while it lives, whatever the
// file handler. OpenFOAM's models open their own files, so this is the only
// place to give them a default, a part of a field, or a watched dictionary.

#ifndef vectorFEMHD_fileOverlay_H
#define vectorFEMHD_fileOverlay_H

#include "fileOperation.H"

#include <functional>
#include <memory>

namespace Foam
{
namespace mhd
{

namespace compat
{

class fileOverlay
{
public:
    //- Any of these may be left out
    struct rules
    {
        //- The text, header and all, to stand for a file; empty for the file
        std::function<std::string(const IOobject&)> supply;

        //- Whether a file is to count as absent
        std::function<bool(const IOobject&)> hides;

        //- Whether convert() is to rewrite what follows a file's header
        std::function<bool(const IOobject&)> converts;
        std::function<std::string(const IOobject&, Istream&)> convert;

        //- Watch the entries of each dictionary of constant/ and system/
        bool watches = false;

        //- Whether an object is to stay unwritten
        std::function<bool(const regIOobject&)> dropsWrite;
    };

    explicit fileOverlay(const rules& toFollow);
    ~fileOverlay();

private:
    struct state;
    std::unique_ptr<state> state_;
};

} // namespace compat

} // namespace mhd
} // namespace Foam

#endif
