// SPDX-License-Identifier: GPL-3.0-or-later
// Sets up the process's heap for fields that come and go in every step.

#ifndef vectorFEMHD_heap_H
#define vectorFEMHD_heap_H

#include <cstddef>

namespace Foam
{
namespace mhd
{

//- Keep freed memory for the next step, and ask for huge pages for the next
//  bytes that are allocated. That saves page faults and address translations.
//  It is only advice, and takes no memory until those bytes are used.
void prepareHeap(std::size_t bytes);

} // namespace mhd
} // namespace Foam

#endif
