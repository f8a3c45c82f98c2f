// SPDX-License-Identifier: GPL-3.0-or-later

// The names of a table's columns, from the lines above its numbers.

#include "numberTable.H"

namespace Foam
{
namespace mhd
{

namespace
{

//- Whether a word goes with the name before it: 'x [mm]', 'x / m', 'B @ I=5'
bool continues(const std::string& name, const std::string& word)
{
    if (name.find('@') != std::string::npos)
    {
        return name.back() == '@' || word.find('=') != std::string::npos;
    }
    return word == "@"
           || (name.find_first_of("([") == std::string::npos
               && (word.find_first_of("([/") == 0
                   || name.rfind('/') + 1 == name.size()));
}

numberTable::heading
namesIn(const std::string& line, const char separator, const size_t width)
{
    std::vector<tableText::span> cells;
    tableText::split({&line[0], &line[0] + line.size()}, separator, cells);
    numberTable::heading names;
    for (const tableText::span cell : cells)
    {
        if (!names.empty() && (separator == ' ' || names.size() == width)
            && continues(names.back(), cell.str()) && !cell.empty())
        {
            names.back() += " " + cell.str();
        }
        else
        {
            names.push_back(cell.str());
        }
    }
    return names;
}

//- Ansys gives three columns one name: X, Y, Z, Vector data "<Bx,By,Bz>"
std::string withComponents(const std::string& line)
{
    const size_t at = line.find(", Vector data");
    const size_t letter = line.find_first_of("BHEJ", line.find('"', at));
    if (at == std::string::npos || letter == std::string::npos)
    {
        return line;
    }
    std::string names = line.substr(0, at);
    for (const char component : {'x', 'y', 'z'})
    {
        names += {',', ' ', line[letter], component};
    }
    return names;
}

//- What follows a column's number in '2 Y [MM]' or 'Column 2: |B|, Tesla'
std::string listedName(const std::string& line, const size_t number)
{
    for (const std::string& lead :
         {std::to_string(number) + " ",
          "Column " + std::to_string(number) + ": "})
    {
        if (line.find(lead) == 0)
        {
            return line.substr(lead.size());
        }
    }
    return "";
}

//- Names that have spaces of their own are parted by wider gaps
std::string withTabsForGaps(std::string line)
{
    for (size_t at = line.find("  "); at != std::string::npos;
         at = line.find("  ", at))
    {
        line.replace(at, line.find_first_not_of(' ', at) - at, "\t");
    }
    return line;
}

} // namespace

void numberTable::findHeadings(const std::vector<span>& above)
{
    // The columns may also be listed one to a line.
    const size_t width = columns_.size();
    heading listed;
    std::vector<span> listing;
    for (const span whole : above)
    {
        std::string line = withComponents(whole.str());
        line.erase(0, line.find_first_not_of("#%!/ "));
        const std::string name = listedName(line, listed.size() + 1);
        if (!name.empty())
        {
            listed.push_back(name);
            listing.push_back(whole);
        }
        if (line.find("Description:") == 0)
        {
            continue;
        }

        std::vector<heading> tried{
            namesIn(line, separator_, width),
            namesIn(withTabsForGaps(line), '\t', width)};
        for (const char separator : tableText::cellSeparators)
        {
            tried.push_back(namesIn(line, separator, width));
        }
        if (separator_ != ' ' && tried[0].size() > columns_.size())
        {
            widest_ = std::max(widest_, tried[0].size());
            tried[0].resize(columns_.size());
        }
        for (const heading& names : tried)
        {
            if (names.size() == columns_.size())
            {
                headings_.push_back(names);
                headingLines_.emplace_back(width, whole);
                break;
            }
        }
    }
    if (listed.size() == columns_.size())
    {
        headings_ = {listed};
        headingLines_ = {listing};
    }
}

} // namespace mhd
} // namespace Foam
