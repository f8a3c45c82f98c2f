// SPDX-License-Identifier: GPL-3.0-or-later

#include "numberTable.H"
#include "dictionaryInput.H"

#include <algorithm>
#include <map>
#include <set>

namespace Foam
{
namespace mhd
{

const scalar numberTable::gap = VGREAT;

namespace
{

using tableText::cellSeparators;
using tableText::content;
using spanList = std::vector<tableText::span>;

const scalar textCell = -VGREAT;

bool holdsNumber(const tableText::span cell)
{
    const auto kind = tableText::parse(cell).kind;
    return kind == content::number || kind == content::notANumber;
}

void dropLastBlanks(spanList& cells)
{
    while (!cells.empty() && cells.back().empty())
    {
        cells.pop_back();
    }
}

spanList cellsOf(const tableText::span line, const char separator)
{
    spanList cells;
    tableText::split(line, separator, cells);
    dropLastBlanks(cells);
    return cells;
}

//- The separator by which a line is a row of numbers, or 0
char separatorOf(const tableText::span line)
{
    const auto partsIntoNumbers = [](const tableText::span cell, const char at)
    {
        const spanList parts = cellsOf(cell, at);
        return parts.size() > 1
               && std::all_of(parts.begin(), parts.end(), holdsNumber);
    };
    // As 'mm,250,Hall' in a line that is parted at its spaces
    const auto hidesNumber = [](const tableText::span cell)
    {
        return !holdsNumber(cell)
               && std::any_of(
                   cellSeparators, cellSeparators + 4,
                   [cell](const char separator)
                   {
                       const spanList parts = cellsOf(cell, separator);
                       return parts.size() > 1
                              && std::any_of(
                                  parts.begin(), parts.end(), holdsNumber);
                   });
    };
    for (const char separator : cellSeparators)
    {
        const spanList cells = cellsOf(line, separator);
        if (separator == ' '
            && std::any_of(cells.begin(), cells.end(), hidesNumber))
        {
            break;
        }

        // The commas of '1.500,5;814,8' are decimal ones.
        const auto holdsSeveral = [&](const tableText::span cell)
        {
            return partsIntoNumbers(cell, ' ')
                   || (separator == ',' && partsIntoNumbers(cell, ';'));
        };
        if (std::count_if(cells.begin(), cells.end(), holdsNumber) > 1
            && std::none_of(cells.begin(), cells.end(), holdsSeveral))
        {
            return separator;
        }
    }
    return 0;
}

template<class Key>
Key commonest(const std::map<Key, size_t>& counts)
{
    using item = typename std::map<Key, size_t>::value_type;
    return std::max_element(
               counts.begin(), counts.end(),
               [](const item& a, const item& b) { return a.second < b.second; })
        ->first;
}

std::map<size_t, size_t> widthsOf(const spanList& lines, const char separator)
{
    std::map<size_t, size_t> counts;
    for (const tableText::span line : lines)
    {
        ++counts[cellsOf(line, separator).size()];
    }
    return counts;
}

} // namespace

numberTable::numberTable(const fileName& path)
    : path_(path),
      text_(tableText::read(path))
{
    spanList lines;
    for (size_t at = 0; at < text_.size();)
    {
        const size_t end = std::min(text_.find('\n', at), text_.size());
        lines.push_back({&text_[at], &text_[end]});
        at = end + 1;
    }
    findForm(lines);
    const size_t first = findFirstRow(lines);
    findHeadings(spanList(lines.begin(), lines.begin() + long(first)));

    // Files that were joined repeat their headings.
    std::set<std::string> above;
    for (size_t i = 0; i < first; ++i)
    {
        above.insert(lines[i].str());
        notes_.push_back({lines[i], true});
    }
    spanList cells;
    for (size_t i = first; i < lines.size(); ++i)
    {
        tableText::split(tableText::bare(lines[i]), separator_, cells);
        dropLastBlanks(cells);
        if (!cells.empty()
            && (holdsNumber(cells.back()) || !above.count(lines[i].str())))
        {
            addRow(lines[i], cells);
        }
        else if (!above.count(lines[i].str()) && !lines[i].empty())
        {
            notes_.push_back({lines[i], false});
        }
    }
}

void numberTable::findForm(const spanList& lines)
{
    spanList sample;
    std::map<char, size_t> votes;
    for (size_t i = lines.size(); i-- > 0 && sample.size() < 50;)
    {
        const span line = tableText::bare(lines[i]);
        if (const char separator = separatorOf(line))
        {
            ++votes[separator];
            sample.push_back(line);
        }
    }
    if (sample.size() == 0)
    {
        const std::string remedy =
            "A row has two or more cells, each with a number and no more, as "
            "in: -1.5, 0.82";
        for (const span line : lines)
        {
            const std::string text = line.str();
            if (text.find_first_of("0123456789") < 3
                && std::all_of(
                    text.begin(), text.end(),
                    [](const unsigned char c)
                    { return c >= ' ' || c == '\t'; }))
            {
                refuseLine(line, remedy);
            }
        }
        refuse("The table " + path_ + " has no rows of numbers. " + remedy);
    }

    // Tabs may also be there in any number, to align the columns.
    separator_ = commonest(votes);
    if (separator_ == '\t'
        && widthsOf(sample, ' ').size() < widthsOf(sample, '\t').size())
    {
        separator_ = ' ';
    }
    widest_ = commonest(widthsOf(sample, separator_));
    columns_.resize(widest_);

    std::vector<size_t> numbers(widest_, 0);
    for (const span line : sample)
    {
        const spanList cells = cellsOf(line, separator_);
        for (size_t i = 0; i < std::min(cells.size(), widest_); ++i)
        {
            numbers[i] += holdsNumber(cells[i]);
        }
    }
    for (size_t i = 0; i < widest_; ++i)
    {
        if (2 * numbers[i] >= sample.size())
        {
            numeric_.push_back(label(i));
        }
    }
}

bool numberTable::fits(const spanList& cells) const
{
    return std::all_of(
        numeric_.begin(), numeric_.end(),
        [&cells](const size_t i)
        { return i < cells.size() && holdsNumber(cells[i]); });
}

size_t numberTable::findFirstRow(const spanList& lines) const
{
    size_t first = 0;
    while (first < lines.size()
           && !fits(cellsOf(tableText::bare(lines[first]), separator_)))
    {
        ++first;
    }

    // Faulty rows just above it must not pass for a title.
    for (size_t i = first; i-- > 0;)
    {
        const span line = tableText::bare(lines[i]);
        const spanList cells = cellsOf(line, separator_);
        const auto filled = std::find_if(
            cells.begin(), cells.end(),
            [](const span cell) { return !cell.empty(); });
        if (filled == cells.end())
        {
            continue;
        }

        // Opera ends its list of columns so, as in '0 [METRE]'.
        if (i > 0 && cells.size() == 2 && cells[0].str() == "0"
            && cells[1].str().find('[') == 0)
        {
            break;
        }
        const std::string lead = filled->str();
        const bool startsAsNumbers =
            (cells.size() > 1 || filled->end < line.end)
            && lead.find_first_of("0123456789") != std::string::npos
            && lead.find_first_not_of("0123456789.,+-()eE")
                   == std::string::npos;
        const bool hasNumbers =
            cells.size() == columns_.size() && cells.size() > 2
            && 2
                       * size_t(std::count_if(
                           cells.begin(), cells.end(), holdsNumber))
                   >= numeric_.size();
        if (!startsAsNumbers && !hasNumbers && !separatorOf(line))
        {
            // Of two cells, one number may be a title's or a spoilt row's.
            if (cells.size() == columns_.size() && holdsNumber(cells.back()))
            {
                warn(
                    "The line '" + line.str().substr(0, 200) + "' of " + path_
                    + " is taken for a heading. If it is a row, give it a "
                      "number in each column.");
            }
            break;
        }
        first = i;
    }
    return first;
}

void numberTable::addRow(const span line, spanList& cells)
{
    rows_.push_back(line);
    if (cells.size() != columns_.size())
    {
        // A row that was typed in may have a separator of its own. A lone
        // 1,5 is more likely a number than a row.
        const span row = tableText::bare(line);
        const char own = separatorOf(row);
        if (own && own != separator_ && !(own == ',' && holdsNumber(cells[0])))
        {
            cells = cellsOf(row, own);
        }
        else if (own == '\t' && cellsOf(row, ' ').size() == columns_.size())
        {
            cells = cellsOf(row, ' ');
        }
    }
    if (cells.size() > widest_
        || (separator_ == ' ' && cells.size() < columns_.size()))
    {
        refuseRow(
            size() - 1, "The other rows have " + std::to_string(width())
                            + " cells. Give it as many.");
    }

    cells.resize(columns_.size(), {line.end, line.end});
    for (size_t i = 0; i < columns_.size(); ++i)
    {
        const content cell = tableText::parse(cells[i]);
        columns_[i].values.push_back(
            cell.kind == content::number ? cell.value
            : cell.kind == content::text ? textCell
                                         : gap);
        if (cell.kind == content::text && columns_[i].words.size() < 20)
        {
            const std::string text = cells[i].str();
            char* rest = nullptr;
            static_cast<void>(std::strtod(text.c_str(), &rest));
            const bool numbered = text.find_first_of("0123456789") < 3;
            columns_[i].words.emplace(
                numbered ? "0" + std::string(rest) : text, size() - 1);
        }
        if (cell.mark)
        {
            hasMark_[cell.mark == ','] = true;
            hasDecimals_[cell.mark == ','] |= !cell.grouped;
        }
        if (cell.grouped)
        {
            columns_[i].grouped[cell.mark == ','] = size() - 1;
        }
    }
}

scalarField numberTable::column(const label columni, const bool allowGaps) const
{
    const columnValues& given = columns_[columni];
    const std::string name = "Column " + std::to_string(columni + 1);
    scalarField values(size());
    forAll(values, rowi)
    {
        values[rowi] = given.values[rowi];
        if (values[rowi] == textCell || (values[rowi] == gap && !allowGaps))
        {
            refuseRow(
                rowi, name + " needs a finite number there, as in -1250.5");
        }
    }
    for (const int comma : {1, 0})
    {
        if (given.grouped[comma] >= 0 && hasMark_[1 - comma])
        {
            refuseRow(
                given.grouped[comma],
                name
                    + " may have its thousands parted, since the file has both "
                      "points and commas in numbers. Save it with one decimal "
                      "mark, and no mark for thousands.");
        }

        // Semicolons come from the countries that part thousands by points.
        if (given.grouped[comma] >= 0 && !hasDecimals_[comma]
            && (comma || separator_ == ';'))
        {
            warn(
                name + " of " + path_
                + " may have its thousands parted, as in '"
                + rows_[given.grouped[comma]].str().substr(0, 200)
                + "'. The mark is taken for a decimal one. If it is not, save "
                  "the table with no mark for thousands.");
        }
    }
    return values;
}

void numberTable::refuseRow(const label rowi, const std::string& fault) const
{
    refuseLine(rows_[rowi], fault);
}

void numberTable::refuseLine(const span line, const std::string& fault) const
{
    const auto before = [&](const char c)
    { return std::count(text_.data(), line.begin, c); };
    refuse(
        "Line "
        + std::to_string(1 + before('\n') + before(tableText::foldedLine))
        + " of " + path_ + " is '" + line.str().substr(0, 200) + "'. " + fault);
}

} // namespace mhd
} // namespace Foam
