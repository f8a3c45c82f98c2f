// SPDX-License-Identifier: GPL-3.0-or-later
// The text of a table: its encoding, its lines, their cells and their numbers.

#ifndef vectorFEMHD_tableText_H
#define vectorFEMHD_tableText_H

#include "fileName.H"
#include "scalar.H"

#include <vector>

namespace Foam
{
namespace mhd
{

namespace tableText
{

//- Stands for a line's end within a cell
const char foldedLine = '\v';

//- In the order of how surely each is a separator where it occurs
const char cellSeparators[] = {';', '|', '\t', ',', ' '};

//- A part of a text that is held elsewhere
struct span
{
    const char* begin;
    const char* end;

    bool empty() const { return begin == end; }
    std::string str() const { return {begin, end}; }
};

//- What a cell holds
struct content
{
    enum
    {
        blank,
        notANumber,
        number,
        text
    } kind;

    scalar value;

    //- The decimal mark of a number, or 0
    char mark;

    //- Whether that mark could also part thousands, as in 1,250
    bool grouped;
};

//- A file in UTF-8, UTF-16 or a code page, with its lines ended by '\n' and
//  its numbers in ASCII
std::string read(const fileName& path);

//- A line less its comment, and less the brackets round a row of an OpenFOAM
//  list. Other brackets stay: round one number they may mean a minus sign.
span bare(span line);

//- The cells of a line, without quotes and padding. The separator ' ' stands
//  for any run of spaces and tabs.
void split(span line, char separator, std::vector<span>& cells);

content parse(span cell);

} // namespace tableText

} // namespace mhd
} // namespace Foam

#endif
