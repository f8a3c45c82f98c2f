// SPDX-License-Identifier: GPL-3.0-or-later

#include "tableText.H"
#include "dictionaryInput.H"
#include "IFstream.H"
#include "OSspecific.H"

#include <algorithm>
#include <array>
#include <cstring>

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

std::string fromUtf16(const std::string& bytes, const bool highFirst)
{
    std::string text;
    for (size_t i = 0; i + 1 < bytes.size(); i += 2)
    {
        const unsigned code = 256U * uint8_t(bytes[i + !highFirst])
                              + uint8_t(bytes[i + highFirst]);
        if (code >= 0x800)
        {
            text += char(0xE0 | code >> 12);
            text += char(0x80 | (code >> 6 & 0x3F));
        }
        else if (code >= 0x80)
        {
            text += char(0xC0 | code >> 6);
        }
        text += char(code < 0x80 ? code : 0x80 | (code & 0x3F));
    }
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

//- Pass over a sign, and say whether it is a minus
bool takeSign(span& text)
{
    const bool minus = !text.empty() && *text.begin == '-';
    text.begin += minus || (!text.empty() && *text.begin == '+');
    return minus;
}

//- Add the digits at the start of a text to a number, which keeps the first
//  18. Gives how many there were, and counts those that it dropped.
int takeDigits(span& text, uint64_t& number, int& dropped)
{
    const char* first = text.begin;
    for (; !text.empty() && isDigit(*text.begin); ++text.begin)
    {
        if (number < 100000000000000000)
        {
            number = 10 * number + uint64_t(*text.begin - '0');
        }
        else
        {
            ++dropped;
        }
    }
    return int(text.begin - first);
}

double timesPowerOfTen(const uint64_t digits, const int exponent)
{
    static const std::array<double, 23> exact{
        {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,  1e8,  1e9,  1e10, 1e11,
         1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22}};
    if (std::abs(exponent) > 22)
    {
        return double(digits) * std::pow(10.0, exponent);
    }
    return exponent < 0 ? double(digits) / exact[-exponent]
                        : double(digits) * exact[exponent];
}

bool meansNoValue(std::string cell)
{
    std::transform(cell.begin(), cell.end(), cell.begin(), ::tolower);
    return cell == "nan" || cell == "-nan" || cell == "#n/a" || cell == "n/a"
           || cell == "na";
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
    std::string text;
    std::vector<char> block(1 << 16);
    while (const std::streamsize count = file.stdStream().rdbuf()->sgetn(
               block.data(), std::streamsize(block.size())))
    {
        text.append(block.data(), count);
    }

    const auto startsWith = [&text](const char* mark)
    { return text.compare(0, std::strlen(mark), mark) == 0; };
    if (startsWith("PK\x03") || startsWith("\xD0\xCF\x11"))
    {
        refuse("The table " + path + " is a workbook. Save it as CSV.");
    }
    if (startsWith("\x1F\x8B"))
    {
        refuse(
            "The table " + path
            + " is compressed. Leave '.gz' out of the entry 'file'.");
    }
    const std::string head = text.substr(0, 64);
    if (startsWith("\xFE\xFF") || startsWith("\xFF\xFE"))
    {
        text = fromUtf16(text, startsWith("\xFE"));
    }
    else if (
        4 * size_t(std::count(head.begin(), head.end(), '\0')) > head.size())
    {
        text = fromUtf16(text, head.find('\0') % 2 == 0);
    }

    replaceAll(text, std::string(1, '\0'), "");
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

    span rest = cell;
    const bool minus = takeSign(rest);
    uint64_t digits = 0;
    int exponent = 0;
    const int whole = takeDigits(rest, digits, exponent);
    int decimals = 0;
    if (!rest.empty() && (*rest.begin == '.' || *rest.begin == ','))
    {
        const bool leads = digits > 0 && whole <= 3;
        found.mark = *rest.begin++;
        decimals = takeDigits(rest, digits, exponent);
        exponent -= decimals;
        found.grouped = leads && decimals == 3 && rest.empty();
    }
    bool valid = found.mark == ',' ? whole && decimals : whole || decimals;
    if (valid && !rest.empty() && isAmong(*rest.begin, "eEdD"))
    {
        ++rest.begin;
        const bool small = takeSign(rest);
        uint64_t power = 0;
        int dropped = 0;
        valid = takeDigits(rest, power, dropped) > 0;
        exponent += (small ? -1 : 1) * int(std::min<uint64_t>(power, 9999));
    }

    if (valid && rest.empty() && exponent < 100)
    {
        found.kind = content::number;
        found.value = exponent < -200 ? 0 : timesPowerOfTen(digits, exponent);
        found.value *= minus ? -1 : 1;
        return found;
    }
    return {
        meansNoValue(cell.str()) ? content::notANumber : content::text, 0, 0,
        false};
}

} // namespace tableText

} // namespace mhd
} // namespace Foam
