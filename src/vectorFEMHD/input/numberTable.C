// SPDX-License-Identifier: GPL-3.0-or-later

#include "numberTable.H"
#include "dictionaryInput.H"
#include "DynamicList.H"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <vector>

namespace Foam
{
namespace mhd
{

namespace
{

void replaceAll(
    std::string& text, const std::string& from, const std::string& to)
{
    for (size_t at = text.find(from); at != std::string::npos;
         at = text.find(from, at + to.size()))
    {
        text.replace(at, from.size(), to);
    }
}

//- The file's text, with numbers and separators in ASCII
std::string readText(const fileName& path)
{
    std::ifstream file(path, std::ios::binary);
    if (!file)
    {
        refuse(
            "The table " + path
            + " cannot be opened. Correct the entry 'file', which is relative "
              "to the case.");
    }
    std::string text(std::istreambuf_iterator<char>(file), {});

    // Digits in UTF-16 are ASCII with a zero byte on one side.
    replaceAll(text, std::string(1, '\0'), "");
    for (const char* mark : {"\xEF\xBB\xBF", "\xFF\xFE", "\xFE\xFF", "\""})
    {
        replaceAll(text, mark, *mark == '"' ? "\t" : "");
    }
    replaceAll(text, "\xE2\x88\x92", "-");
    replaceAll(text, "\xC2\xA0", " ");
    replaceAll(text, "\r\n", "\n");
    replaceAll(text, "\r", "\n");
    return text;
}

std::vector<std::string> split(std::string line, const std::string& separators)
{
    std::replace_if(
        line.begin(), line.end(),
        [&separators](const char c)
        { return separators.find(c) != std::string::npos; },
        ' ');
    std::istringstream words(line);
    std::vector<std::string> cells;
    for (std::string cell; words >> cell;)
    {
        if (cell.find_first_not_of(',') != std::string::npos)
        {
            cells.push_back(cell);
        }
    }
    return cells;
}

bool parse(std::string cell, scalar& value)
{
    if (cell.front() == ',' || cell.back() == ',')
    {
        return false;
    }
    std::replace(cell.begin(), cell.end(), ',', '.');
    std::istringstream number(cell);
    return (number >> value) && number.eof() && std::isfinite(value);
}

//- Drop the brackets round a row of an OpenFOAM list. Any others stay, and are
//  refused: round one number they may mean a minus sign.
void unwrap(std::string& line)
{
    const size_t first = line.find_first_not_of(" \t(");
    const size_t last = line.find_last_not_of(" \t;)");
    const std::string inner =
        first == std::string::npos || last == std::string::npos
            ? ""
            : line.substr(first, last + 1 - first);
    if (inner.find_first_of("()") == std::string::npos)
    {
        line = inner;
    }
}

bool startsAsNumbers(const std::vector<std::string>& cells)
{
    return cells.size() > 1
           && cells[0].find_first_of("0123456789") != std::string::npos
           && cells[0].find_first_not_of("0123456789.+-()eE")
                  == std::string::npos;
}

bool parseRow(const std::string& line, vector2D& row)
{
    for (const char* separators : {";|,", ";|"})
    {
        const std::vector<std::string> cells = split(line, separators);
        if (cells.size() == 2 && parse(cells[0], row.x())
            && parse(cells[1], row.y()))
        {
            return true;
        }
    }
    return false;
}

} // namespace

List<vector2D> readNumberTable(const fileName& path)
{
    std::istringstream text(readText(path));
    DynamicList<vector2D> rows;
    label lineNumber = 0;
    for (std::string line; std::getline(text, line);)
    {
        ++lineNumber;
        line = line.substr(0, std::min(line.find('#'), line.find("//")));
        unwrap(line);
        const std::vector<std::string> cells = split(line, ";|,");

        vector2D row(0, 0);
        if (parseRow(line, row))
        {
            rows.append(row);
        }
        else if (!cells.empty() && (rows.size() || startsAsNumbers(cells)))
        {
            refuse(
                "Line " + std::to_string(lineNumber) + " of " + path + " is '"
                + line
                + "'. Each row needs exactly two finite numbers, as in: -1.5, "
                  "0.82");
        }
    }
    if (rows.size() < 2)
    {
        refuse(
            "The table " + path
            + " has fewer than two rows of numbers. Each row needs two, as in: "
              "-1.5, 0.82");
    }
    return List<vector2D>(rows);
}

} // namespace mhd
} // namespace Foam
