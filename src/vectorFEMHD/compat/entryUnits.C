// SPDX-License-Identifier: GPL-3.0-or-later

#include "entryUnits.H"
#include "dictionaryInput.H"
#include "foamCompat.H"
#include "unitsCompat.H"
#include "IFstream.H"
#include "IStringStream.H"
#include "OSspecific.H"

namespace Foam
{
namespace mhd
{

namespace
{

#ifdef OPENFOAM
const bool dropsUnits = true;
#else
const bool dropsUnits = false;
#endif

bool isMark(const token& item, const char mark)
{
    return item.isPunctuation() && item.pToken() == mark;
}

//- Exponents, as in [0 1 -1 0 0 0 0], scale nothing.
bool opensUnit(const tokenList& tokens, const label i)
{
    return isMark(tokens[i], '[') && i + 1 < tokens.size()
           && !(
               i + 2 < tokens.size() && tokens[i + 1].isNumber()
               && tokens[i + 2].isNumber());
}

//- A number or a plain list of them, after an optional 'uniform' or 'constant'
bool isConstant(const UList<token>& tokens)
{
    const label first =
        tokens.size()
        && (tokens[0] == word("uniform") || tokens[0] == word("constant"));
    const label bracket = tokens.size() > first + 2
                          && isMark(tokens[first], '(')
                          && isMark(tokens.last(), ')');
    return (bracket || tokens.size() == first + 1)
           && std::all_of(
               tokens.begin() + first + bracket, tokens.end() - bracket,
               [](const token& item) { return item.isNumber(); });
}

//- Tells whether it was scaled. The dimensions are checked, if they are known.
bool convertEntry(
    dictionary& dict, const entry& item, const bool inField,
    const dimensionSet* expected)
{
    const std::string place =
        "The entry '" + item.keyword() + "' in " + dict.name();
    ITstream is(item.stream());
    DynamicList<token> value;
    dimensionedScalar unit("unit", dimless, 1);
    label nUnits = 0;
    bool scaled = false;
    for (label i = 0; i < is.size();)
    {
        if (!opensUnit(is, i))
        {
            value.append(is[i++]);
            continue;
        }
        is.tokenIndex() = i;
        const auto read = [&]
        {
            const dimensionedScalar given(compat::readUnits(is));
            unit.dimensions().reset(given.dimensions());
            unit.value() = given.value();
        };
        if (!compat::failureOf(read).empty())
        {
            warn(
                place
                + " has a unit that is not known. Its numbers are taken to be "
                  "in SI units.");
            if (nUnits > 0 || !isConstant(value))
            {
                return false;
            }
            nUnits = 1;
            break;
        }
        i = is.tokenIndex();
        ++nUnits;
        scaled = scaled || mag(unit.value() - 1) > 1e-12;
    }
    const bool converts = nUnits == 1 && isConstant(value);

    // A patch's function of time loses its SI unit too: v2312 would stop at it.
    if (!scaled && !converts && !inField)
    {
        return false;
    }
    if (scaled && !converts)
    {
        refuse(
            place
            + " has a scaled unit, which only a constant may have. Give its "
              "numbers in SI units.");
    }
    if (scaled && expected && unit.dimensions() != *expected)
    {
        refuse(
            place + " has a unit of the dimensions " + toText(unit.dimensions())
            + ". Give one of the field's, " + toText(*expected) + ".");
    }
    for (token& part : value)
    {
        if (scaled && part.isNumber())
        {
            part = token(unit.value() * part.number());
        }
    }
    dict.set(new primitiveEntry(item.keyword(), tokenList(value)));
    return scaled;
}

bool hasUnitsIn(const entry& item)
{
    if (item.isDict())
    {
        for (const entry& inner : item.dict())
        {
            if (hasUnitsIn(inner))
            {
                return true;
            }
        }
        return false;
    }

    // Asking for its stream would count the entry as read.
    const tokenList& tokens = dynamic_cast<const primitiveEntry&>(item);
    forAll(tokens, i)
    {
        if (opensUnit(tokens, i))
        {
            return true;
        }
    }
    return false;
}

//- A keyword may be a pattern, so it is not looked up.
entry* withUnits(const dictionary& dict, const word& keyword)
{
    for (const entry& item : dict)
    {
        if (dropsUnits && item.keyword() == keyword && hasUnitsIn(item))
        {
            return const_cast<entry*>(&item);
        }
    }
    return nullptr;
}

bool convertItem(
    dictionary& dict, const word& keyword, const dimensionSet* ofField)
{
    // Our patch types read these with their units, and check the dimensions.
    static const wordList ours{"q", "h", "Ta", "conductance", "current"};
    static const wordList values{
        "internalField", "value", "uniformValue", "inletValue", "refValue"};

    entry* item = withUnits(dict, keyword);
    if (item && item->isDict())
    {
        bool scaled = false;
        for (const word& inner : item->dict().toc())
        {
            scaled = convertItem(item->dict(), inner, ofField) || scaled;
        }
        return scaled;
    }
    return item && !(ofField && contains(ours, keyword))
           && convertEntry(
               dict, *item, ofField != nullptr,
               contains(values, keyword) ? ofField : nullptr);
}

} // namespace

bool compat::hasUnits(const dictionary& dict, const word& keyword)
{
    return withUnits(dict, keyword);
}

void compat::convertToSI(dictionary& dict, const word& keyword)
{
    convertItem(dict, keyword, nullptr);
}

bool compat::convertFieldToSI(dictionary& contents)
{
    bool scaled = false;
    for (const char* keyword : {"internalField", "boundaryField"})
    {
        if (contents.found("dimensions") && hasUnits(contents, keyword))
        {
            const dimensionSet dimensions(contents.lookup("dimensions"));
            scaled = convertItem(contents, keyword, &dimensions) || scaled;
        }
    }
    return scaled;
}

void compat::warnOfUnitsLostInDecomposing(const fileName& path)
{
    const std::string first = "/processor0/";
    const size_t at = path.rfind(first);
    if (!dropsUnits || at == std::string::npos)
    {
        return;
    }

    // A large file has been written by a program, and so has no units.
    const fileName whole(std::string(path).replace(at, first.size(), "/"));
    if (!isFile(whole, false) || fileSize(whole) > 100000)
    {
        return;
    }

    IFstream file(whole);
    std::string text;
    std::getline(file.stdStream(), text, '\0');
    if (!file.stdStream().eof() || text.find("binary;") != std::string::npos)
    {
        return;
    }

    // Directives might wait for the other ranks.
    const auto wereDisabled = entry::disableFunctionEntries;
    entry::disableFunctionEntries = true;
    dictionary contents(whole);
    const bool readable =
        failureOf([&] { contents.read(IStringStream(text)()); }).empty();
    entry::disableFunctionEntries = wereDisabled;
    bool scaled = true;
    failureOf([&] { scaled = readable && convertFieldToSI(contents); });
    if (scaled)
    {
        warn(
            "The file " + whole
            + " has scaled units, which decomposePar drops. "
              "Give its numbers in SI units, and decompose the case again.");
    }
}

} // namespace mhd
} // namespace Foam
