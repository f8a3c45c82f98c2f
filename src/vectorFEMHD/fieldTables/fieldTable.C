// SPDX-License-Identifier: GPL-3.0-or-later

#include "fieldTable.H"
#include "caseFiles.H"
#include "columnHeading.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- ParaView's spreadsheet has B_0 where its writer has B:0
numberTable::heading withColons(numberTable::heading names)
{
    const bool numbered = std::count(names.begin(), names.end(), "Points_0");
    for (std::string& name : names)
    {
        if (numbered && name.size() > 2 && name.rfind('_') == name.size() - 2)
        {
            name[name.size() - 2] = ':';
        }
    }
    return names;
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
      columns_(numbers_.width(), meaningOf("")),
      lines_(numbers_.width(), {nullptr, nullptr})
{
    // Of several lines the one with most known names counts, and a line of
    // units may follow it.
    label most = 0;
    for (size_t line = 0; line < numbers_.headings().size(); ++line)
    {
        std::vector<meaning> columns;
        label known = 0;
        label units = 0;
        for (const std::string& name : withColons(numbers_.headings()[line]))
        {
            columns.push_back(meaningOf(name));
            known += columns.back().holds != unknown;
            units += tableUnits::isUnit(name) || name.find('[') == 0;
        }
        if (units > known)
        {
            takeUnitsRow(line);
        }
        else if (known >= most)
        {
            most = known;
            columns_ = columns;
            for (label i = 0; i < numbers_.width(); ++i)
            {
                lines_[i] = numbers_.lineOf(line, i);
            }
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
                && tableUnits::factorOf(column.unit, kindOf(wanted)) > 0))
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

label fieldTable::called(const wordList& names) const
{
    for (label i = 0; i < numbers_.width(); ++i)
    {
        if (contains(names, word(columns_[i].name, false)))
        {
            return i;
        }
    }
    return -1;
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
                       || column.name == tableUnits::plainName(name));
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

scalarField
fieldTable::fieldColumn(const label columni, const bool allowGaps) const
{
    const label mask = called({"vtkvalidpointmask"});
    scalarField values(numbers_.column(columni, allowGaps || mask >= 0));
    const scalarField valid(mask < 0 ? scalarField() : numbers_.column(mask));
    forAll(valid, rowi)
    {
        values[rowi] = valid[rowi] == 0 ? numberTable::gap : values[rowi];
    }
    return values;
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
