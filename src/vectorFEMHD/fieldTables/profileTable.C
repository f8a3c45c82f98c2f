// SPDX-License-Identifier: GPL-3.0-or-later

#include "profileTable.H"
#include "dictionaryInput.H"
#include "fieldTable.H"

#include <map>

namespace Foam
{
namespace mhd
{

namespace
{

//- The column named for a quantity, or -1. Of several, it is the component
//  along a direction, and the sign says which way that points.
label chooseColumn(
    const fieldTable& table, const fieldTable::quantity wanted,
    const vector& along, scalar& sign)
{
    const labelList named(table.named(wanted));
    if (named.size() == 1)
    {
        return named[0];
    }

    // A pair such as 'x, y' says nothing of which is the field.
    if (named.empty() || table.numbers().numeric().size() == 2)
    {
        return -1;
    }
    for (direction d = 0; d < 3; ++d)
    {
        if (mag(along[d]) > 1 - 1e-9 && table.named(wanted, d) >= 0)
        {
            sign = along[d];
            return table.named(wanted, d);
        }
    }
    table.refuseColumns(
        "has several columns that could serve the profile", {"x", "B"});
}

labelList profileColumns(
    const fieldTable& table, const vector& axis, const vector& fieldDirection,
    vector2D& signs)
{
    labelList columns(table.stated({"x", "B"}));
    if (columns.size())
    {
        return columns;
    }
    columns.append(chooseColumn(table, fieldTable::position, axis, signs.x()));
    columns.append(
        chooseColumn(table, fieldTable::field, fieldDirection, signs.y()));

    // Of two columns, one that is not named is what the other is not.
    const std::vector<label>& numeric = table.numbers().numeric();
    forAll(columns, i)
    {
        if (columns[i] < 0 && numeric.size() != 2)
        {
            table.refuseColumns(
                std::string("has no column named as a ")
                    + (i ? "field" : "position"),
                {"x", "B"});
        }
        if (columns[i] < 0)
        {
            columns[i] = numeric[numeric[i] == columns[1 - i] ? 1 - i : i];
        }
    }
    return columns;
}

//- A sweep of the current, or of another coordinate, repeats its positions.
void warnOfSeveralCurves(const fileName& path, const UList<vector2D>& rows)
{
    const scalar peak = peakOf(rows);
    std::map<scalar, scalar> firstAt;
    for (const vector2D& row : rows)
    {
        const scalar first = firstAt.emplace(row.x(), row.y()).first->second;
        if (mag(row.y() - first) > 0.05 * peak)
        {
            warn(
                "The table " + path + " has both " + toText(first) + " and "
                + toText(row.y()) + " at " + toText(row.x())
                + " m, and the fit passes between them. If it holds "
                  "several curves, keep one.");
            return;
        }
    }
}

List<vector2D> readProfileFile(
    const Time& time, const dictionary& dict, const vector& axis,
    const vector& fieldDirection)
{
    const fieldTable table(time, dict);
    vector2D signs(1, 1);
    const labelList columns(profileColumns(table, axis, fieldDirection, signs));
    const scalar metres = table.unit(columns[0], fieldTable::position);
    scalar tesla = 1;
    if (!dict.found("magnitude") || dict.found("fieldUnit"))
    {
        tesla = table.unit(columns[1], fieldTable::field);
    }
    else if (table.givesFieldUnit(columns[1]))
    {
        warn(
            "In the table " + table.numbers().path() + ", the unit of "
            + table.describe(columns[1])
            + " is not applied: the entry 'magnitude' turns its numbers "
              "into tesla. To apply both, add the entry 'fieldUnit'.");
    }
    Info << "Applied field: positions from "
         << table.describe(columns[0]).c_str() << ", times " << metres
         << " m, field from " << table.describe(columns[1]).c_str()
         << ", times " << tesla << " T" << endl;

    const scalarField x(table.numbers().column(columns[0]));
    const scalarField B(table.fieldColumn(columns[1], false));
    DynamicList<vector2D> rows;
    forAll(x, i)
    {
        if (B[i] != numberTable::gap)
        {
            rows.append(
                vector2D(signs.x() * metres * x[i], signs.y() * tesla * B[i]));
        }
    }
    if (rows.size() < x.size())
    {
        warn(
            "The table " + table.numbers().path() + " has no field in "
            + std::to_string(x.size() - rows.size())
            + " of its rows, by its vtkValidPointMask. They are left out.");
    }
    warnOfSeveralCurves(table.numbers().path(), rows);
    return List<vector2D>(rows);
}

} // namespace

scalar peakOf(const UList<vector2D>& table)
{
    scalar peak = VSMALL;
    for (const vector2D& row : table)
    {
        peak = max(peak, mag(row.y()));
    }
    return peak;
}

List<vector2D> readProfile(
    const Time& time, const dictionary& dict, const vector& axis,
    const vector& fieldDirection)
{
    if (dict.found("file") == dict.found("values"))
    {
        refuse(
            dict, "A profile needs one of the entries 'file' and 'values', "
                  "as in\n    values ((-1 1) (0 0.5) (1 0));");
    }

    List<vector2D> table;
    if (dict.found("file"))
    {
        table = readProfileFile(time, dict, axis, fieldDirection);
    }
    else
    {
        dict.lookup("values") >> table;
        for (const word& keyword : fieldTable::withKeywords({}))
        {
            if (dict.found(keyword))
            {
                refuse(
                    dict, "The entry '" + keyword
                              + "' is for a 'file'. Remove it, and give "
                                "'values' in metres and tesla.");
            }
        }
    }

    std::sort(
        table.begin(), table.end(),
        [](const vector2D& a, const vector2D& b) { return a.x() < b.x(); });
    if (table.size() < 2 || table.first().x() == table.last().x())
    {
        refuse(
            dict,
            "The profile's table needs at least two different positions.");
    }
    return table;
}

} // namespace mhd
} // namespace Foam
