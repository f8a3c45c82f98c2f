// SPDX-License-Identifier: GPL-3.0-or-later

// Reading the sources and constraints of T from a case's files.

#include "temperatureSources.H"
#include "entryUse.H"
#include "regionCase.H"
#include "unknownEntries.H"
#include "cellSet.H"
#include "IOdictionary.H"

namespace Foam
{
namespace mhd
{

namespace
{

dictionary& sourcesIn(dictionary& file)
{
    return file.isDict("options") ? file.subDict("options") : file;
}

dictionary& coefficientsOf(dictionary& source)
{
    const word name(word(source.lookup("type")) + "Coeffs");
    return source.isDict(name) ? source.subDict(name) : source;
}

//- The keyword of a source's values by field; empty if it has none
word tableOfFields(const dictionary& coefficients)
{
    for (const char* keyword : {"sources", "injectionRateSuSp", "fieldValues"})
    {
        if (coefficients.isDict(keyword))
        {
            return keyword;
        }
    }
    return word();
}

bool isOfTemperatureAlone(const word& type)
{
    return contains(
        wordList{
            "limitTemperature", "fixedTemperatureConstraint",
            "fixedTemperature", "heatSource"},
        type);
}

//- The name under which a source acts on the temperature; empty if it does not
word heatedField(const Time& time, entry& item)
{
    if (!item.isDict() || !item.dict().found("type"))
    {
        return word();
    }
    const word type(item.dict().lookup("type"));
    if (isOfTemperatureAlone(type))
    {
        return "T";
    }
    const dictionary& coefficients = coefficientsOf(item.dict());
    const word table(tableOfFields(coefficients));
    for (const char* name : {"T", "h", "e"})
    {
        if (!table.empty() && coefficients.subDict(table).found(name)
            && (*name == 'T' || regionCase::find(time)))
        {
            return name;
        }
    }
    return word();
}

//- Older versions have the choice of cells beside the coefficients.
dictionary entriesOfSource(dictionary& given)
{
    dictionary source(coefficientsOf(given));
    const word type(given.lookup("type"));
    for (const entry& item : given)
    {
        if (item.keyword() != type + "Coeffs" && !source.found(item.keyword()))
        {
            source.add(item);
        }
    }
    source.set("type", type);
    return source;
}

word selectionOf(const dictionary& source, const std::string& place)
{
    word mode = source.found("points")    ? "points"
                : source.found("cellSet") ? "cellSet"
                : source.lookupOrDefault<word>("cellZone", "all") != "all"
                    ? "cellZone"
                    : "all";
    for (const char* keyword : {"select", "selectionMode"})
    {
        mode = readChoice(
            source, keyword, {"all", "cellZone", "cellSet", "points"}, mode);
    }
    for (const char* keyword : {"cellZone", "cellSet", "points"})
    {
        const bool saysAll = mode == "all" && word(keyword) == "cellZone"
                             && source.lookupOrDefault(keyword, mode) == mode;
        if (source.found(keyword) && mode != keyword && !saysAll)
        {
            warn(
                place + " has the entry '" + keyword
                + "', which has no effect in the selection '" + mode + "'.");
        }
    }
    return mode;
}

labelList selectedCells(
    const fvMesh& mesh, const dictionary& source, const scalarField& fluid,
    const std::string& place)
{
    const word mode(selectionOf(source, place));
    if (mode == "cellSet")
    {
        return cellSet(mesh, word(source.lookup(mode))).sortedToc();
    }
    if (mode == "cellZone")
    {
        const word name(source.lookup(mode));
        const label zone = compat::findCellZone(mesh, name);
        if (zone < 0)
        {
            refuse(
                source, "The mesh has no cellZone '" + name + "'. "
                            + suggestion(name, compat::cellZoneNames(mesh)));
        }
        return static_cast<const labelList&>(mesh.cellZones()[zone]);
    }
    labelHashSet cells;
    for (const point& position :
         mode == "points" ? List<point>(source.lookup(mode)) : List<point>())
    {
        const label celli = compat::findCell(mesh, position);
        cells.insert(celli);
        if (returnReduce(celli < 0, andOp<bool>()))
        {
            warn(
                place + " has the point (" + toText(position.x()) + " "
                + toText(position.y()) + " " + toText(position.z())
                + "), which lies in none of its cells.");
        }
    }
    for (label celli = 0; mode == "all" && celli < mesh.nCells(); ++celli)
    {
        cells.insert(fluid.empty() || fluid[celli] > 0 ? celli : -1);
    }
    cells.erase(-1);
    return cells.sortedToc();
}

std::shared_ptr<Function1<scalar>>
functionOf(const dictionary& dict, const word& keyword)
{
    return std::shared_ptr<Function1<scalar>>(
        compat::timeFunction(keyword, dict).ptr());
}

//- Whether a Function1 is 'none', 'zero' or 'constant 0'
bool isZero(const dictionary& dict, const word& keyword)
{
    if (dict.isDict(keyword))
    {
        return false;
    }
    const tokenList& tokens = dict.lookup(keyword);
    return tokens.size() == 1
               ? tokens[0] == word("none") || tokens[0] == word("zero")
               : tokens.size() == 2 && tokens[0] == word("constant")
                     && tokens[1].isNumber() && tokens[1].number() == 0;
}

//- The two rates of a semi-implicit source, as 'explicit' and 'implicit'
dictionary ratesOf(const dictionary& table, const word& field)
{
    dictionary rates(table.name());
    if (table.isDict(field))
    {
        rates.merge(table.subDict(field));
        rates.changeKeyword("Su", "explicit");
        rates.changeKeyword("Sp", "implicit");
        for (const char* keyword : {"explicit", "implicit"})
        {
            if (rates.found(keyword) ? isZero(rates, keyword)
                                     : word(keyword) == "implicit")
            {
                setNumber(rates, keyword, 0);
            }
        }
        return rates;
    }
    const tokenList& pair = table.lookup(field);
    if (pair.size() != 4 || !pair[1].isNumber() || !pair[2].isNumber())
    {
        refuse(
            table, "The entry '" + field + "' takes two numbers, as in\n    "
                       + field + " (1e6 0);");
    }
    setNumber(rates, "explicit", pair[1].number());
    setNumber(rates, "implicit", pair[2].number());
    return rates;
}

void warnOfOtherEntries(const dictionary& source, const std::string& place)
{
    static const wordList known(IStringStream(
        "(type active libs select selectionMode cellZone cellSet "
        "points timeStart duration volumeMode sources "
        "injectionRateSuSp fieldValues mode temperature "
        "temperatureCoeffs min max field q Q qCoeffs QCoeffs)")());
    warnOfUnknownEntries(source, known, place);
    if (source.found("duration") && !source.found("timeStart"))
    {
        warn(place + " has no 'timeStart', so its 'duration' has no effect.");
    }
    if (source.found("q") && source.found("Q"))
    {
        warn(place + " has the entry 'Q', which has no effect beside 'q'.");
    }
}

} // namespace

fileNameList temperatureSources::filesOf(const fvMesh& mesh)
{
    fileNameList files;
    for (const char* name : {"fvOptions", "fvModels", "fvConstraints"})
    {
        fileName first;
        for (const char* folder : {"constant", "system"})
        {
            const fileName path =
                fileName(folder) / mesh.thisDb().dbDir() / name;
            if (!returnReduce(
                    isFile(caseFolder(mesh.time()) / path), orOp<bool>()))
            {
                continue;
            }
            if (first.empty())
            {
                first = path;
                files.append(path);
                continue;
            }
            warn("The file " + path + " is not used: " + first + " counts.");
        }
    }
    return files;
}

dictionary
temperatureSources::readFile(const fvMesh& mesh, const fileName& path)
{
    const IOdictionary file(IOobject(
        path.name(), path.components()[0], mesh, IOobject::MUST_READ,
        IOobject::NO_WRITE, false));
    return dictionary(static_cast<const dictionary&>(file));
}

bool temperatureSources::takeOut(const Time& time, dictionary& file)
{
    dictionary& sources = sourcesIn(file);
    wordList emptied;
    bool any = false;
    for (entry& item : sources)
    {
        const word field(heatedField(time, item));
        if (field.empty())
        {
            continue;
        }
        any = true;
        dictionary& coefficients = coefficientsOf(item.dict());
        const word table(tableOfFields(coefficients));
        if (table.empty() || coefficients.subDict(table).size() == 1)
        {
            emptied.append(item.keyword());
        }
        else
        {
            coefficients.subDict(table).remove(field);
        }
    }
    for (const word& name : emptied)
    {
        sources.remove(name);
    }
    return any;
}

std::unique_ptr<temperatureSources> temperatureSources::New(
    const fvMesh& mesh, const scalarField& fluid, const scalar level)
{
    auto found = makeUnique<temperatureSources>(mesh, level);
    const regionCase* regions = regionCase::find(mesh.time());
    if (!regions)
    {
        found->read(mesh, 0, fluid);
    }
    for (label i = 0, firstCell = 0; regions && i < regions->size(); ++i)
    {
        found->read(regions->mesh(i), firstCell, scalarField());
        firstCell += regions->mesh(i).nCells();
    }
    if (found->terms_.empty())
    {
        found.reset();
    }
    return found;
}

void temperatureSources::read(
    const fvMesh& region, const label firstCell, const scalarField& fluid)
{
    for (const fileName& path : filesOf(region))
    {
        dictionary file(readFile(region, path));
        for (entry& item : sourcesIn(file))
        {
            const word field(heatedField(region.time(), item));
            if (field.empty()
                || !item.dict().lookupOrDefault<Switch>("active", true))
            {
                continue;
            }
            noteRead(path);
            const dictionary source(entriesOfSource(item.dict()));
            const std::string place =
                "The source '" + item.keyword() + "' in " + path;
            warnOfOtherEntries(source, place);

            term one{
                kind::limits,
                selectedCells(region, source, fluid, place),
                nullptr,
                nullptr,
                1,
                -VGREAT,
                VGREAT};
            if (source.found("timeStart"))
            {
                one.start = readNumber(source, "timeStart", dimTime);
                one.end = one.start + readNumber(source, "duration", dimTime);
            }
            if (returnReduce(one.cells.empty(), andOp<bool>()))
            {
                warn(place + " selects no cells.");
            }
            else if (!setValues(one, source, field, region))
            {
                warn(
                    place
                    + " has no effect: it names T, and that solver's equation "
                      "is for h or e.");
            }
            else
            {
                for (label& celli : one.cells)
                {
                    celli += firstCell;
                }
                terms_.push_back(one);
            }
        }
    }
}

bool temperatureSources::setValues(
    term& one, const dictionary& source, const word& field,
    const fvMesh& region) const
{
    const word type(source.lookup("type"));
    const word table(tableOfFields(source));
    const scalar volume = gSum(scalarField(region.cellVolumes(), one.cells));
    if (type == "limitTemperature")
    {
        one.first = functionOf(source, "min");
        one.second = functionOf(source, "max");
        return true;
    }
    if (type == "heatSource")
    {
        one.form = kind::power;
        one.first = functionOf(source, source.found("q") ? "q" : "Q");
        one.perVolume = source.found("q") ? 1 : 1 / volume;
        return true;
    }
    if (table.empty())
    {
        readChoice(source, "mode", {"uniform"}, "uniform");
        one.first = one.second = functionOf(source, "temperature");
        return true;
    }

    // Of the compressible solvers, only that of two phases solves for T.
    const regionCase* regions = regionCase::find(region.time());
    const bool compressible = regions && regions->compressible;
    const bool perMass = compressible && regions->transport.found("phases")
                         && regions->isFluid(regions->indexOf(region));
    if (field == "T" && compressible && !perMass)
    {
        return false;
    }
    const dictionary& values = source.subDict(table);
    const dictionary rates(
        table == "fieldValues" ? dictionary() : ratesOf(values, field));
    if (field != "T"
        && (rates.empty() || isFunction(rates, "implicit")
            || readNumber(rates, "implicit", dimless) != 0))
    {
        refuse(
            source, "The zero of " + field
                        + " differs between OpenFOAM's versions, so its value "
                          "cannot be set, and its source can have no implicit "
                          "part. Use fixedTemperatureConstraint.");
    }
    if (table == "fieldValues")
    {
        one.first = one.second = functionOf(values, field);
        return true;
    }
    one.form = field != "T" ? kind::power
               : perMass    ? kind::ratePerMass
                            : kind::rate;
    one.first = functionOf(rates, "explicit");
    one.second = functionOf(rates, "implicit");
    if (readChoice(source, "volumeMode", {"absolute", "specific"})
        == "absolute")
    {
        one.perVolume = 1 / volume;
    }
    return true;
}

} // namespace mhd
} // namespace Foam
