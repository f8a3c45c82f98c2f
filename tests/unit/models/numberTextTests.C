// SPDX-License-Identifier: GPL-3.0-or-later
// Results are written with the digits that the standard library would give.

#include "numberText.H"

#include <gtest/gtest.h>

#include <cmath>
#include <iomanip>
#include <limits>
#include <random>
#include <sstream>

namespace
{

std::string
writtenIn(const std::locale& locale, const double value, const int digits)
{
    std::ostringstream text;
    text.imbue(locale);
    text << std::setprecision(digits) << value << ' ' << std::setw(12) << value
         << ' ' << std::showpos << value << ' ' << std::noshowpos << std::fixed
         << value << ' ' << std::scientific << value;
    return text.str();
}

} // namespace

TEST(numberText, agreesWithTheClassicLocale)
{
    using limits = std::numeric_limits<double>;
    std::vector<double> values{0.0, -0.0, 1, 0.1, 2.5, 1e-4, 1e-5, 999999.5};
    values.insert(
        values.end(), {limits::lowest(), limits::denorm_min(),
                       limits::infinity(), limits::quiet_NaN()});
    std::mt19937 generator(1);
    std::uniform_real_distribution<double> uniform(-1, 1);
    for (int i = 0; i < 500; ++i)
    {
        const double scale = std::pow(10, 25 * uniform(generator));
        values.push_back(scale * uniform(generator));
    }

    const std::locale quick = Foam::mhd::quickNumberLocale();
    for (const double value : values)
    {
        for (const int digits : {0, 1, 6, 12, 17, 20, 40})
        {
            ASSERT_EQ(
                writtenIn(quick, value, digits),
                writtenIn(std::locale::classic(), value, digits));
        }
    }
}
