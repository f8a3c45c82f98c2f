// SPDX-License-Identifier: GPL-3.0-or-later

// The unit of a field table's column, from the case's entries, the column's
// heading or the table's notes.

#include "columnHeading.H"
#include "dictionaryInput.H"

namespace Foam
{
namespace mhd
{

namespace
{

using tableUnits::factorOf;
using tableUnits::isUnit;
using tableUnits::kind;
using tableUnits::plainName;

word keywordOf(const kind wanted)
{
    return wanted == kind::length        ? "lengthUnit"
           : wanted == kind::fluxDensity ? "fieldUnit"
                                         : "angleUnit";
}

wordList unitChoices(const kind wanted)
{
    return wanted == kind::length        ? wordList{"m", "cm", "mm", "um", "in"}
           : wanted == kind::fluxDensity ? wordList{"T", "mT", "uT", "G", "kG"}
                                         : wordList{"deg", "rad"};
}

std::string unitRemedy(const kind wanted)
{
    std::string text = " State the unit in the entry '" + keywordOf(wanted);
    text += "':";
    for (const word& choice : unitChoices(wanted))
    {
        text += " " + choice;
    }
    return text + ", or a factor to SI units.";
}

//- Whether the place of a unit holds none, as '[-]' or the argument in 'B(x)'
bool isBlankUnit(const std::string& text)
{
    const std::string plain = plainName(text);
    return text.find_first_not_of(" -1()[]") == std::string::npos
           || plain == "b0" || plain == "bmax" || plain == "xyz"
           || (text.size() == 3 && text.find_first_of("xyzrs") == 1);
}

bool exceedsAnyMagnet(const scalarField& tesla)
{
    return std::any_of(
        tesla.begin(), tesla.end(),
        [](const scalar value)
        { return value != numberTable::gap && mag(value) > 50; });
}

} // namespace

void fieldTable::takeUnitsRow(const size_t headingi)
{
    for (label i = 0; i < numbers_.width(); ++i)
    {
        const std::string& unit = numbers_.headings()[headingi][i];
        meaning& column = columns_[i];
        if (isBlankUnit(unit) || (isUnit(column.unit) && !isUnit(unit)))
        {
            continue;
        }
        lines_[i] = numbers_.lineOf(headingi, i);
        if (isUnit(column.unit) && column.holds != unknown
            && factorOf(unit, kindOf(column.holds))
                   != factorOf(column.unit, kindOf(column.holds)))
        {
            column.unit += " or " + unit;
        }
        else
        {
            column.unit = unit;
        }
        column.heading += (column.heading.empty() ? "" : " ") + unit;
    }
}

scalar fieldTable::ownUnit(const label columni, const kind wanted) const
{
    const meaning& column = columns_[columni];
    const std::string& unit = column.unit;
    if (factorOf(unit, wanted) > 0)
    {
        return factorOf(unit, wanted);
    }
    const bool inAmperes = column.heading.find("A/m") != std::string::npos
                           || column.heading.find("Amp/m") != std::string::npos;
    if (wanted == kind::fluxDensity
        && (inAmperes
            || contains(
                wordList{
                    "h", "hx", "hy", "hz", "hr", "ex", "ey", "ez", "jx", "jy",
                    "jz"},
                word(column.name, false))))
    {
        numbers_.refuseLine(
            lines_[columni],
            "Its " + describe(columni) + " is not a flux density. Export B.");
    }
    if (isBlankUnit(unit))
    {
        return 0;
    }

    if (wanted == kind::length
        && contains(
            wordList{"L", "a", "b", "h", "H", "D", "R"}, word(unit, false)))
    {
        warn(
            "In the table " + numbers_.path() + ", the length " + unit + " of "
            + describe(columni)
            + " is taken to be 1 m. State it in metres, as "
              "in 'lengthUnit 0.044;'.");
        return 1;
    }

    // Such as 'By (measured)'
    const bool isRemark =
        unit.size() > 7 && unit[0] == '(' && !isUnit(unit)
        && std::all_of(
            unit.begin() + 1, unit.end() - 1,
            [](const unsigned char c) { return std::isalpha(c); });
    if (!isRemark)
    {
        numbers_.refuseLine(
            lines_[columni], "The unit '" + unit + "' of " + describe(columni)
                                 + " is not known." + unitRemedy(wanted));
    }
    warn(
        "In the table " + numbers_.path() + ", the remark in "
        + describe(columni) + " is not taken for a unit." + unitRemedy(wanted));
    return 0;
}

scalar fieldTable::unitInNotes(const scalar own, const kind wanted) const
{
    using located = std::pair<tableUnits::mention, tableText::span>;
    std::vector<located> all;
    scalar stated = own;
    for (const numberTable::note& note : numbers_.notes())
    {
        if (own > 0 && note.isAboveRows)
        {
            continue;
        }

        // In the heading, such a unit is another column's.
        const bool isHeading = std::any_of(
            lines_.begin(), lines_.end(),
            [&note](const tableText::span line)
            { return line.begin == note.line.begin; });
        for (const auto& found : mentionsIn(note.line.str(), wanted))
        {
            all.emplace_back(found, note.line);
            if (stated == 0 && found.isStated && note.isAboveRows && !isHeading)
            {
                stated = found.factor;
            }
        }
    }
    for (const located& found : all)
    {
        if (found.first.factor != (stated > 0 ? stated : 1)
            && (found.first.isStated || stated == 0))
        {
            numbers_.refuseLine(
                found.second,
                "It is not clear whether the unit '" + found.first.unit
                    + "' is that of the columns." + unitRemedy(wanted));
        }
    }
    return stated;
}

void fieldTable::checkCells(
    const label columni, const kind wanted, const scalar taken) const
{
    const bool unnamed =
        columns_[columni].heading.empty() && !dict_.found("columns");
    for (label i = 0; i < numbers_.width(); ++i)
    {
        const bool ofUnits = columns_[i].name.find("unit") != std::string::npos;
        for (const auto& cell : numbers_.words(i))
        {
            if (unnamed && cell.first[0] == '0' && isUnit(cell.first.substr(1)))
            {
                numbers_.refuseRow(
                    cell.second,
                    "A cell holds a number and a unit. Leave the number alone "
                    "in it, and put the unit in a heading.");
            }
            const scalar factor = factorOf(cell.first, wanted);
            if ((ofUnits || (i == columni + 1 && columns_[i].name.empty()))
                && factor > 0 && factor != taken)
            {
                numbers_.refuseRow(
                    cell.second,
                    "The unit '" + cell.first
                        + "' stands among the rows, which must all have one."
                        + unitRemedy(wanted));
            }
        }
    }
}

scalar fieldTable::unit(
    const label columni, const kind wanted, const labelList& group) const
{
    scalar factor = 0;
    const word keyword(keywordOf(wanted));
    if (dict_.found(keyword) && !isFunction(dict_, keyword))
    {
        factor = readNumber(dict_, keyword, dimless, bound::positive);
    }
    else if (dict_.found(keyword))
    {
        factor =
            factorOf(readChoice(dict_, keyword, unitChoices(wanted)), wanted);
    }
    else
    {
        factor = ownUnit(columni, wanted);
        if (factor == 0 && max(group) != min(group)
            && ownUnit(min(group), wanted) == 0)
        {
            factor = ownUnit(max(group), wanted);
        }
        factor = unitInNotes(factor, wanted);
    }
    if (factor == 0 && wanted == kind::angle)
    {
        refuse(
            dict_, "In the table " + numbers_.path() + ", " + describe(columni)
                       + " has no unit." + unitRemedy(wanted));
    }
    checkCells(columni, wanted, factor > 0 ? factor : 1);
    if (factor == 0 && wanted == kind::fluxDensity
        && exceedsAnyMagnet(fieldColumn(columni, true)))
    {
        warn(
            "The table " + numbers_.path()
            + " gives its field no unit. Taken in tesla, it is above 50 T."
            + unitRemedy(wanted));
    }
    return factor > 0 ? factor : 1;
}

scalar fieldTable::unit(const label columni, const quantity holds) const
{
    return unit(columni, kindOf(holds), labelList(1, columni));
}

bool fieldTable::givesFieldUnit(const label columni) const
{
    const scalar own = factorOf(columns_[columni].unit, kind::fluxDensity);
    bool gives = own > 0 && own != 1;
    for (const numberTable::note& note : numbers_.notes())
    {
        for (const auto& found : mentionsIn(note.line.str(), kind::fluxDensity))
        {
            gives = gives || (own == 0 && found.isStated && found.factor != 1);
        }
    }
    return gives;
}

} // namespace mhd
} // namespace Foam
