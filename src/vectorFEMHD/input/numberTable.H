// SPDX-License-Identifier: GPL-3.0-or-later
// Reads two columns of numbers from a text file, as people and spreadsheets
// save them.
//
// Columns are parted by commas, semicolons, tabs or spaces. Lines above the
// first row of numbers, empty rows and comments (# or //) are passed over.
// A decimal comma is taken where commas cannot be the separator. The text is
// UTF-8, a single-byte code page, or UTF-16.

#ifndef vectorFEMHD_numberTable_H
#define vectorFEMHD_numberTable_H

#include "fileName.H"
#include "vector2D.H"
#include "List.H"

namespace Foam
{
namespace mhd
{

List<vector2D> readNumberTable(const fileName& path);

} // namespace mhd
} // namespace Foam

#endif
