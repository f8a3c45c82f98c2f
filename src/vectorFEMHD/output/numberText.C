// SPDX-License-Identifier: GPL-3.0-or-later
// This folder alone is compiled as C++17; see etc/wmakeOptions.

#include "numberText.H"

#include <algorithm>

#if __cplusplus >= 201703L && __has_include(<charconv>)
#include <charconv>
#endif

#ifdef __cpp_lib_to_chars

namespace
{

class quickNumbers : public std::num_put<char>
{
protected:
    using std::num_put<char>::do_put;

    iter_type do_put(
        const iter_type out, std::ios_base& stream, const char fill,
        const double value) const override
    {
        using ios = std::ios_base;
        const ios::fmtflags styles =
            ios::floatfield | ios::showpoint | ios::showpos | ios::uppercase;
        const std::streamsize digits = stream.precision();
        if ((stream.flags() & styles) || stream.width() || digits < 1
            || digits > 20)
        {
            return std::num_put<char>::do_put(out, stream, fill, value);
        }

        char text[32];
        const std::to_chars_result end = std::to_chars(
            text, text + sizeof(text), value, std::chars_format::general,
            int(digits));
        return std::copy(text, end.ptr, out);
    }
};

} // namespace

std::locale Foam::mhd::quickNumberLocale()
{
    return {std::locale::classic(), new quickNumbers};
}

#else

std::locale Foam::mhd::quickNumberLocale()
{
    return std::locale::classic();
}

#endif
