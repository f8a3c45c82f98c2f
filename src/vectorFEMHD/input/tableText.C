// SPDX-License-Identifier: GPL-3.0-or-later

#include "tableText.H"
#include "dictionaryInput.H"
#include "IFstream.H"
#include "OSspecific.H"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <iconv.h>
#include <sstream>

namespace Foam
{
namespace mhd
{

namespace tableText
{

namespace
{

bool isDigit(const char c)
{
    return c >= '0' && c <= '9';
}

bool isAmong(const char c, const char* set)
{
    return c && std::strchr(set, c);
}

bool isPadding(const char c)
{
    return c == ' ' || c == '\t';
}

span trimmed(span text)
{
    while (!text.empty() && isPadding(*text.begin))
    {
        ++text.begin;
    }
    while (!text.empty() && isPadding(text.end[-1]))
    {
        --text.end;
    }
    return text;
}

//- The replacement must be no longer than what it replaces.
void replaceAll(
    std::string& text, const std::string& from, const std::string& to)
{
    size_t at = text.find(from);
    size_t kept = std::min(at, text.size());
    while (at != std::string::npos)
    {
        const size_t rest = at + from.size();
        at = text.find(from, rest);
        const size_t count = std::min(at, text.size()) - rest;
        kept += to.copy(&text[kept], to.size());
        std::memmove(&text[kept], &text[rest], count);
        kept += count;
    }
    text.resize(kept);
}

//- The bytes of ASCII are the same in UTF-8 and in the code pages. Those of
//  UTF-16 are not; released cases may have it with no byte-order mark. What
//  cannot be decoded comes out as null characters.
std::string decoded(std::string bytes)
{
    const std::string mark = bytes.substr(0, 2);
    const size_t null = mark.find('\0');
    if (mark != "\xFF\xFE" && mark != "\xFE\xFF" && null > 1)
    {
        return bytes;
    }
    std::string text(2 * bytes.size(), '\0');
    char* from = &bytes[0];
    char* to = &text[0];
    size_t unread = bytes.size();
    size_t room = text.size();
    iconv_t converter = iconv_open("UTF-8", null == 0 ? "UTF-16BE" : "UTF-16");
    iconv(converter, &from, &unread, &to, &room);
    iconv_close(converter);
    text.resize(text.size() - room + unread);
    return text;
}

//- East Asian keyboards have wide digits, letters and brackets.
void narrowWideForms(std::string& text)
{
    replaceAll(text, "\xE3\x80\x80", " ");
    replaceAll(text, "\xE3\x80\x90", "[");
    replaceAll(text, "\xE3\x80\x91", "]");
    for (char c = '!'; c <= '~' && text.find('\xEF') != std::string::npos; ++c)
    {
        const int code = c - ' ';
        replaceAll(
            text, {'\xEF', char(0xBC + code / 64), char(0x80 + code % 64)},
            {c});
    }
}

//- A spreadsheet puts quotes round a cell that has several lines.
void foldQuotedLines(std::string& text)
{
    for (size_t open = text.find('"'); open != std::string::npos;)
    {
        const size_t close = text.find('"', open + 1);
        const bool isCell =
            close != std::string::npos && close - open < 1000
            && (open == 0 || isAmong(text[open - 1], "\n,;\t\""))
            && (close + 1 == text.size()
                || isAmong(text[close + 1], "\n,;\t\""));
        if (isCell)
        {
            std::replace(&text[open], &text[close], '\n', foldedLine);
        }
        open = isCell ? text.find('"', close + 1) : close;
    }
}

//- '#' also begins a spreadsheet's errors, and stands in labels: 'probe #3'
bool startsComment(const span line, const char* at)
{
    if (*at == '/')
    {
        return at + 1 < line.end && at[1] == '/';
    }
    const span before = trimmed({line.begin, at});
    if (*at != '#')
    {
        return before.empty();
    }
    const std::string rest(at + 1, line.end);
    for (const char* error : {"N/A", "DIV/0!", "NUM!", "REF!", "VALUE!"})
    {
        if (rest.find(error) == 0)
        {
            return false;
        }
    }
    return before.empty() || isDigit(before.end[-1]) || !isDigit(rest[0]);
}

bool meansNoValue(std::string cell)
{
    std::transform(cell.begin(), cell.end(), cell.begin(), ::tolower);
    return cell == "#n/a" || cell == "n/a" || cell == "na";
}

} // namespace

std::string read(const fileName& path)
{
    IFstream file(path);
    if (!file.good() || isDir(path))
    {
        refuse(
            "The table " + path
            + " cannot be opened. Correct the entry 'file', which is relative "
              "to the case.");
    }
    std::ostringstream bytes;
    bytes << file.stdStream().rdbuf();
    std::string text = decoded(bytes.str());
    if (text.find('\0') != std::string::npos)
    {
        refuse(
            "The table " + path
            + " is not plain text. Is it a workbook, or UTF-16 that is cut "
              "short? Save it as CSV in UTF-8. Is it compressed? Leave '.gz' "
              "out of the entry 'file'.");
    }
    replaceAll(text, "\x1A", "");
    replaceAll(text, "\xEF\xBB\xBF", "");
    replaceAll(text, "\xE2\x88\x92", "-");
    replaceAll(text, "\xC2\xA0", " ");
    replaceAll(text, "\r\n", "\n");
    replaceAll(text, "\r", "\n");
    narrowWideForms(text);
    foldQuotedLines(text);
    return text;
}

span bare(span line)
{
    for (const char* at = line.begin; at < line.end; ++at)
    {
        if ((*at == '#' || *at == '/' || *at == '%' || *at == '!')
            && startsComment(line, at))
        {
            line.end = at;
        }
    }
    span inner = line;
    while (!inner.empty() && isAmong(*inner.begin, " \t("))
    {
        ++inner.begin;
    }
    while (!inner.empty() && isAmong(inner.end[-1], " \t;)"))
    {
        --inner.end;
    }
    const auto has = [](const char* from, const char* to, const char c)
    { return std::find(from, to, c) != to; };
    return inner.empty()
                   || ((has(line.begin, inner.begin, '(')
                        || has(inner.end, line.end, ')'))
                       && !has(inner.begin, inner.end, '(')
                       && !has(inner.begin, inner.end, ')'))
               ? inner
               : line;
}

void split(span line, const char separator, std::vector<span>& cells)
{
    cells.clear();
    const char other = separator == ' ' ? '\t' : separator;
    for (const char* at = line.begin;; ++at)
    {
        const char* first = at;
        for (bool quoted = false;
             at < line.end && (quoted || (*at != separator && *at != other));
             ++at)
        {
            quoted = quoted != (*at == '"');
        }
        span cell = trimmed({first, at});
        if (separator != ' ' || !cell.empty())
        {
            if (cell.end - cell.begin > 1 && *cell.begin == cell.end[-1]
                && isAmong(*cell.begin, "\"'"))
            {
                cell = trimmed({cell.begin + 1, cell.end - 1});
            }
            cells.push_back(cell);
        }
        if (at == line.end)
        {
            return;
        }
    }
}

content parse(const span cell)
{
    content found{content::blank, 0, 0, false};
    if (cell.empty())
    {
        return found;
    }

    // Spreadsheets write a decimal comma, and Fortran an exponent with D.
    std::string text = cell.str();
    const size_t mark = text.find_first_of(".,");
    if (mark != std::string::npos)
    {
        const size_t lead = text.find_first_of("123456789");
        found.mark = text[mark];
        found.grouped =
            lead < mark && mark - lead <= 3 && text.size() == mark + 4
            && std::all_of(&text[mark + 1], &text[mark + 4], isDigit);
        if (mark > 0 && isDigit(text[mark - 1]) && isDigit(text[mark + 1]))
        {
            text[mark] = '.';
        }
    }
    std::replace_if(
        text.begin(), text.end(),
        [](const char c) { return c == 'd' || c == 'D'; }, 'e');

    char* end = nullptr;
    found.value = std::strtod(text.c_str(), &end);

    // Instruments give 9.9e37 for an overload, and 9.91e37 for no reading.
    // To compare a NaN would set off the floating-point traps.
    const bool finite = !*end && std::isfinite(found.value);
    if (finite && mag(mag(found.value) - 9.9e37) < 2e35)
    {
        return {content::notANumber, 0, 0, false};
    }
    if (finite && mag(found.value) < 1e100)
    {
        found.kind = content::number;
        found.value = mag(found.value) < 1e-200 ? 0 : found.value;
        return found;
    }
    const bool none = *end ? meansNoValue(cell.str()) : std::isnan(found.value);
    return {none ? content::notANumber : content::text, 0, 0, false};
}

} // namespace tableText

} // namespace mhd
} // namespace Foam
