// SPDX-License-Identifier: GPL-3.0-or-later

#include "inputAudit.H"
#include "caseFiles.H"
#include "controlsCompat.H"
#include "entryUse.H"
#include "functionFields.H"
#include "heatedWalls.H"
#include "knownKeywords.H"
#include "IStringStream.H"
#include "OSspecific.H"
#include "OStringStream.H"

#include <fstream>
#include <iterator>

namespace Foam
{
namespace mhd
{

namespace
{

std::string offer(const std::string& given, const wordList& others = {})
{
    wordList known(knownKeywords());
    known.append(timeKeywords());
    known.append(others);
    const word name(given, false);

    // Other solvers' names are no slips for ours.
    static const wordList ofOthers{"BPISO",        "BPIMPLE",    "pB",
                                   "pBFinal",      "PotEFinal",  "PotERefCell",
                                   "PotERefValue", "potEFinal",  "potERefCell",
                                   "potERefValue", "div(phi,B)", "div(phiB,U)",
                                   "Ux",           "Uy",         "Uz"};
    const word nearest = contains(known, name) || contains(ofOthers, name)
                             ? word()
                             : nearestWord(name, known);
    return nearest.empty() ? "" : " Did you mean '" + nearest + "'?";
}

//- Entries that name another field, which a condition writes back only if the
//  name is not the usual one
const wordList& defaultNames()
{
    static const wordList keywords{"phi", "rho", "U", "p", "psi", "libs"};
    return keywords;
}

std::string contentsOf(const fileName& path, const size_t most = 1 << 20)
{
    std::ifstream file(path);
    std::string text(most, '\0');
    text.resize(file.read(&text[0], std::streamsize(most)).gcount());
    return text;
}

//- Whether an entry is there for others to take: it is used as a macro, or has
//  come with an #include of parameters
bool isVariable(const std::string& text, const unreadEntry& unread)
{
    const std::string& keyword = unread.path.back();
    const auto isLetter = [](const char c)
    { return std::isalnum(c) || c == '_'; };
    bool written = false;
    for (size_t at = text.find(keyword); at != std::string::npos;
         at = text.find(keyword, at + 1))
    {
        if ((at && isLetter(text[at - 1]))
            || isLetter(text[at + keyword.size()]))
        {
            continue;
        }
        written = true;
        const size_t start =
            at ? text.find_last_not_of("{.:/!", at - 1) : std::string::npos;
        if (start != std::string::npos && text[start] == '$')
        {
            return true;
        }
    }
    return !written && text.find('#') != std::string::npos;
}

//- The region's own file of a name, if it has one; from the case's folder
fileName inRegion(const fvMesh& mesh, const fileName& file)
{
    const fileName own = file.path() / mesh.thisDb().dbDir() / file.name();
    return exists(caseFolder(mesh.time()) / own) ? own : file;
}

//- A function object may read what it needs only later in the run, or from a
//  region's own copy of the files.
void markFunctionControls(const fvMesh& mesh)
{
    const dictionary& solution = compat::solution(mesh);
    const dictionary& factors = optionalDict(solution, "relaxationFactors");
    const auto mark = [](const entry* item)
    {
        if (item && item->isDict())
        {
            markRead(item->dict(), knownKeywords());
        }
        else if (item)
        {
            item->stream();
        }
    };
    for (const word& name : functionFieldNames(mesh.time()))
    {
        for (const word& spelling : {name, word(name + "Final")})
        {
            mark(
                compat::findEntry(optionalDict(solution, "solvers"), spelling));
            mark(compat::findEntry(
                optionalDict(factors, "equations"), spelling));
        }
        for (const entry& group : compat::schemes(mesh))
        {
            for (const entry& term :
                 group.isDict() ? group.dict() : dictionary::null)
            {
                const std::string& keyword = term.keyword();
                if (keyword.find("," + name + ")") != std::string::npos
                    || keyword.find("(" + name + ")") != std::string::npos)
                {
                    mark(&term);
                }
            }
        }
    }
}

} // namespace

inputAudit::inputAudit(const caseSetup& setup)
    : mesh_(setup.mesh),
      startName_(compat::timeName(mesh_.time())),
      restart_(setup.state.isRestart())
{
    watchControls();
    if (!restart_ && !Pstream::parRun())
    {
        checkPatchEntries<scalar>();
        checkPatchEntries<vector>();
    }

    const fileName constant =
        caseFolder(mesh_.time()) / "constant" / mesh_.thisDb().dbDir();
    for (const fileName& name : readDir(constant))
    {
        // OpenFOAM reads its sources again itself.
        if (name.find("fv") != 0)
        {
            changeTimes_[name] = highResLastModified(constant / name);
        }
    }
}

void inputAudit::watchControls()
{
    auto& controls = const_cast<dictionary&>(
        static_cast<const dictionary&>(mesh_.time().controlDict()));
    if (isWatched(controls))
    {
        return;
    }
    watchEntries(controls, "system/controlDict");
    markRead(controls, timeKeywords());

    // Function objects have read an edited file before it can be watched.
    if (!first_)
    {
        markRead(controls, {"functions"});
    }
}

void inputAudit::check(const fvMesh& fluidMesh)
{
    if (first_)
    {
        markFunctionControls(mesh_);
    }
    checkEntries();
    if (first_)
    {
        checkFiles("constant", fluidMesh);
        if (!restart_)
        {
            checkFiles(startName_, fluidMesh);
        }
    }
    first_ = false;
    if (mesh_.time().runTimeModifiable())
    {
        checkEdits();
        watchControls();
    }
}

void inputAudit::checkEntries() const
{
    std::map<std::string, std::string> texts;
    for (unreadEntry& unread : takeUnreadEntries())
    {
        unread.file = inRegion(mesh_, unread.file);
        if (!texts.count(unread.file))
        {
            texts[unread.file] =
                contentsOf(caseFolder(mesh_.time()) / unread.file);
        }
        if (isVariable(texts[unread.file], unread))
        {
            continue;
        }
        std::string path;
        for (const std::string& keyword : unread.path)
        {
            path += (path.empty() ? "" : "/") + keyword;
        }
        std::string hint = offer(unread.path.back());
        for (const std::string& keyword : unread.within)
        {
            if (!offer(keyword).empty())
            {
                hint += " It holds '" + keyword + "'." + offer(keyword);
            }
        }
        std::string message = unread.edited ? "The edit of '" : "The entry '";
        message += path + "' in " + unread.file + " has no effect";
        message += unread.edited ? " on this run." : ".";
        warn(message + hint);
    }
}

void inputAudit::checkFiles(const word& folder, const fvMesh& fluidMesh) const
{
    const bool fields = folder != "constant";
    const fileName own = folder / mesh_.thisDb().dbDir();
    const fileName path =
        (fields ? mesh_.time().path() : caseFolder(mesh_.time())) / own;
    const auto isHeld = [](const fvMesh& mesh, const word& name)
    {
        return mesh.foundObject<regIOobject>(name)
               && mesh.lookupObject<regIOobject>(name).readOpt()
                      != IOobject::NO_READ;
    };

    // OpenFOAM's wave conditions keep only a copy of their file, by patch.
    for (const fvPatch& patch : fluidMesh.boundary())
    {
        if (fluidMesh.foundObject<regIOobject>(
                IOobject::groupName("waveProperties", patch.name())))
        {
            noteRead("constant/waveProperties");
        }
    }

    std::vector<const fvMesh*> meshes;
    const auto named = mesh_.time().lookupClass<fvMesh>();
    for (const word& name : named.sortedToc())
    {
        meshes.push_back(named[name]);
    }
    fileNameList names(readDir(path));
    sort(names);
    for (const fileName& name : names)
    {
        // Dictionaries whose names end so are for OpenFOAM's utilities.
        const word object(name, false);
        const bool forOthers = name.find("Dict") != std::string::npos
                               || name.find(".orig") != std::string::npos;
        if (forOthers || wasRead(folder / name) || wasRead(own / name)
            || isHeld(mesh_, object) || isHeld(fluidMesh, object)
            || std::any_of(
                meshes.begin(), meshes.end(),
                [&](const fvMesh* mesh) { return isHeld(*mesh, object); })
            || contains(functionFieldNames(mesh_.time()), object))
        {
            continue;
        }
        const std::string head = contentsOf(path / name, 4096);
        if (head.find("FoamFile") != std::string::npos
                ? fields || head.find("labelList") == std::string::npos
                : head.empty())
        {
            warn(
                "The file " + own / name + " is not read, and has no effect."
                + offer(name));
        }
    }
}

template<class Type>
void inputAudit::checkPatchEntries() const
{
    using fieldType = compat::cellField<Type>;
    for (const word& name : mesh_.thisDb().sortedToc())
    {
        if (!mesh_.foundObject<fieldType>(name) || !wasRead(startName_ / name)
            || !hasField(mesh_, name))
        {
            continue;
        }
        IOobject file(timeFile(mesh_, name, IOobject::MUST_READ));
        file.registerObject() = false;
        const dictionary contents(compat::readAsDictionary(file));
        const dictionary& conditions = optionalDict(contents, "boundaryField");
        const std::string where = " in " + inRegion(mesh_, startName_ / name);

        wordList known(mesh_.boundaryMesh().names());
        for (const auto& patch :
             mesh_.lookupObject<fieldType>(name).boundaryField())
        {
            known.append(patch.patch().patch().inGroups());
            const dictionary* given =
                conditionFor(patch.patch().patch(), conditions);
            if (!given || given->size() <= 1 + given->found("value")
                || layouts::isHeatedWall(*given))
            {
                continue;
            }

            // A condition writes back each entry that has changed it.
            OStringStream text;
            patch.write(text);
            const dictionary taken(IStringStream(text.str())());
            for (const word& keyword : given->toc())
            {
                if (!taken.found(keyword) && keyword != "value"
                    && !contains(defaultNames(), keyword))
                {
                    warn(
                        "The entry '" + keyword + "' of the patch '"
                        + patch.patch().name() + "'" + where + " has no effect."
                        + offer(keyword, taken.toc()));
                }
            }
        }

        for (const entry& item : conditions)
        {
            const keyType& key = item.keyword();
            if (item.isDict() && !key.isPattern() && !contains(known, key)
                && !isForAnyMesh(item))
            {
                warn(
                    "The mesh has no patch '" + key + "', so its entry" + where
                    + " has no effect." + offer(key, known));
            }
        }
    }
}

void inputAudit::checkEdits()
{
    for (auto& file : changeTimes_)
    {
        const fileName name =
            fileName("constant") / mesh_.thisDb().dbDir() / file.first;
        const double now =
            Pstream::master() && wasRead(name)
                ? highResLastModified(caseFolder(mesh_.time()) / name)
                : file.second;
        if (now != file.second)
        {
            warn(
                "The file " + name
                + " has been edited, but is read only at "
                  "the start"
                + (file.first == "turbulenceProperties"
                           || file.first == "momentumTransport"
                       ? ", apart from the model's coefficients"
                       : "")
                + ". To take up the edit, stop the run and continue it.");
            file.second = now;
        }
    }
}

} // namespace mhd
} // namespace Foam
