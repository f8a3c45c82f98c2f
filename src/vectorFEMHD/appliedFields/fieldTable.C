// SPDX-License-Identifier: GPL-3.0-or-later

#include "fieldTable.H"
#include "caseFiles.H"

#include <map>

namespace Foam
{
namespace mhd
{

namespace
{

using unitList = std::map<std::string, scalar>;

const unitList& unitsOf(const fieldTable::quantity holds)
{
    static const unitList lengths{
        {"m", 1},       {"metre", 1},     {"metres", 1},     {"meter", 1},
        {"meters", 1},  {"cm", 1e-2},     {"mm", 1e-3},      {"um", 1e-6},
        {"in", 0.0254}, {"inch", 0.0254}, {"inches", 0.0254}};
    static const unitList fields{
        {"t", 1},    {"tesla", 1}, {"mt", 1e-3},    {"ut", 1e-6}, {"nt", 1e-9},
        {"g", 1e-4}, {"gs", 1e-4}, {"gauss", 1e-4}, {"kg", 0.1},  {"mg", 1e-7}};
    return holds == fieldTable::position ? lengths : fields;
}

//- In lower case, with 'u' for the sign micro, and only letters, digits and ':'
std::string plainName(const std::string& text)
{
    std::string plain;
    for (const unsigned char c : text)
    {
        if (c == 0xB5 || c == 0xBC)
        {
            plain += 'u';
        }
        else if (c < 0x80 && (std::isalnum(c) || c == ':'))
        {
            plain += char(std::tolower(c));
        }
    }
    return plain;
}

bool isUnit(const std::string& text)
{
    return unitsOf(fieldTable::position).count(plainName(text))
           || unitsOf(fieldTable::field).count(plainName(text));
}

bool dropPart(std::string& text, const std::vector<std::string>& parts)
{
    for (const std::string& part : parts)
    {
        const size_t at = text.find(part);
        if (at != std::string::npos)
        {
            text.erase(at, part.size());
            return true;
        }
    }
    return false;
}

//- Understands such as 'x [mm]', 'Points:0', 'mf.By (T)', 'B_z_mT' and 'B/B0'
fieldTable::meaning meaningOf(const std::string& heading)
{
    fieldTable::meaning found{heading, heading, "", fieldTable::unknown, -1};
    const size_t bracket = heading.find_first_of("([");
    const size_t last = heading.find_last_of("/_ \v");
    if (bracket != std::string::npos)
    {
        found.unit = heading.substr(bracket);
    }
    else if (last != std::string::npos && isUnit(heading.substr(last)))
    {
        found.unit = heading.substr(last + 1);
    }
    found.name.resize(heading.size() - found.unit.size());
    found.name = found.name.substr(0, found.name.find('/'));
    found.name = found.name.substr(0, found.name.rfind(" in "));

    const size_t prefix = found.name.find("mf.") == 0 ? 3 : 0;
    found.name = plainName(found.name.substr(prefix));
    std::string rest = found.name;
    dropPart(rest, {"component", "axial", "measured"});
    dropPart(rest, {"magnetic"});
    bool isField = dropPart(rest, {"fluxdensity", "field"});
    const bool isPosition = !isField
                            && (rest == "s"
                                || dropPart(
                                    rest, {"position", "pos", "coordinate",
                                           "coord", "points", "distance"}));
    if (!isPosition && rest.find('b') == 0)
    {
        isField = true;
        rest.erase(0, rest.find("b0") == 0 ? 2 : 1);
    }

    const std::vector<std::string> components{"x", "y", "z", ":0", ":1", ":2"};
    const auto at = std::find(components.begin(), components.end(), rest);
    if (at != components.end())
    {
        found.component = label(at - components.begin()) % 3;
        found.holds = isField ? fieldTable::field : fieldTable::position;
    }
    else if ((rest.empty() || rest == "s") && isPosition)
    {
        found.holds = fieldTable::position;
    }
    else if (rest.empty() && isField)
    {
        found.holds = fieldTable::field;
    }
    return found;
}

fileName tablePath(const Time& time, const dictionary& dict)
{
    if (!dict.found("file"))
    {
        refuse(
            dict, "The entry 'file' is missing. Add it in the form\n    file "
                  "\"constant/field.csv\";");
    }
    fileName path(dict.lookup("file"));
    path.expand();
    return path.isAbsolute() ? path : caseFolder(time) / path;
}

} // namespace

fieldTable::fieldTable(const Time& time, const dictionary& dict)
    : dict_(dict),
      numbers_(tablePath(time, dict)),
      columns_(numbers_.width(), meaningOf(""))
{
    // Of several lines the one with most known names counts, and a line of
    // units may follow it.
    label most = 0;
    for (const numberTable::heading& names : numbers_.headings())
    {
        std::vector<meaning> columns;
        label known = 0;
        label units = 0;
        for (const std::string& name : names)
        {
            columns.push_back(meaningOf(name));
            known += columns.back().holds != unknown;
            units += isUnit(name);
        }
        if (units > known)
        {
            for (size_t i = 0; i < names.size(); ++i)
            {
                columns_[i].unit = names[i];
                columns_[i].heading +=
                    (columns_[i].heading.empty() ? "" : " ") + names[i];
            }
        }
        else if (known >= most)
        {
            most = known;
            columns_ = columns;
        }
    }
}

wordList fieldTable::withKeywords(wordList others)
{
    others.append(wordList{"file", "columns", "lengthUnit", "fieldUnit"});
    return others;
}

labelList fieldTable::named(const quantity wanted) const
{
    labelList found;
    for (label i = 0; i < numbers_.width(); ++i)
    {
        // A unit alone tells a position from a field.
        const meaning& column = columns_[i];
        if (column.holds == wanted
            || (column.holds == unknown && numbers_.numeric().size() == 2
                && unitsOf(wanted).count(plainName(column.unit))))
        {
            found.append(i);
        }
    }
    return found;
}

label fieldTable::named(const quantity wanted, const label component) const
{
    label found = -1;
    for (const label i : named(wanted))
    {
        if (columns_[i].component == component && found >= 0)
        {
            refuse(
                dict_, "In the table " + numbers_.path() + ", "
                           + describe(found) + " and " + describe(i)
                           + " have the same meaning. Choose by number, in the "
                             "entry 'columns'.");
        }
        found = columns_[i].component == component ? i : found;
    }
    return found;
}

labelList fieldTable::stated(const wordList& example) const
{
    labelList found;
    if (!dict_.found("columns"))
    {
        return found;
    }
    const tokenList& tokens = dict_.lookup("columns");
    for (const token& item : tokens)
    {
        if (item.isPunctuation())
        {
            continue;
        }
        const std::string name = item.isWord()     ? string(item.wordToken())
                                 : item.isString() ? item.stringToken()
                                                   : string();
        const auto matches = [&name](const meaning& column)
        {
            return !name.empty()
                   && (column.heading == name
                       || column.name == plainName(name));
        };
        const label columni =
            item.isLabel()
                ? item.labelToken() - 1
                : label(
                    std::find_if(columns_.begin(), columns_.end(), matches)
                    - columns_.begin());
        if (columni < 0 || columni >= numbers_.width())
        {
            refuseColumns(
                "has no column '"
                    + (item.isLabel() ? std::to_string(columni + 1) : name)
                    + "'",
                example);
        }
        found.append(columni);
    }
    if (found.size() != example.size())
    {
        refuseColumns(
            "needs " + std::to_string(example.size())
                + " items in the entry 'columns'",
            example);
    }
    return found;
}

scalar fieldTable::unit(const label columni, const quantity holds) const
{
    const word keyword = holds == position ? "lengthUnit" : "fieldUnit";
    const unitList& units = unitsOf(holds);
    if (dict_.found(keyword))
    {
        return units.at(plainName(readChoice(
            dict_, keyword,
            holds == position ? wordList{"m", "cm", "mm", "um", "in"}
                              : wordList{"T", "mT", "uT", "G", "kG"})));
    }
    const std::string given = plainName(columns_[columni].unit);
    if (units.count(given))
    {
        return units.at(given);
    }
    if (!given.empty() && given != "1")
    {
        warn(
            "In the table " + numbers_.path() + ", the unit of "
            + describe(columni) + " is not known, and is taken to be "
            + (holds == position ? "m" : "T") + ". The entry '" + keyword
            + "' sets it.");
    }
    return 1;
}

std::string fieldTable::describe(const label columni) const
{
    const std::string& heading = columns_[columni].heading;
    return "column " + std::to_string(columni + 1)
           + (heading.empty() ? "" : " '" + heading + "'");
}

void fieldTable::refuseColumns(
    const std::string& fault, const wordList& example) const
{
    std::string message =
        "The table " + numbers_.path() + " " + fault + ". It has";
    for (label i = 0; i < numbers_.width(); ++i)
    {
        message += (i ? ", " : " ") + describe(i);
    }
    message += ". Choose by name or by number, in the order of\n    columns (";
    forAll(example, i)
    {
        message += (i ? " " : "") + example[i];
    }
    refuse(dict_, message + ");");
}

} // namespace mhd
} // namespace Foam
