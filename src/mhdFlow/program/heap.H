// SPDX-License-Identifier: GPL-3.0-or-later
// Advice to the C library's allocator. A solve takes and frees large fields all
// the time, and the system clears every page that it has been given back.

#ifndef vectorFEMHD_heap_H
#define vectorFEMHD_heap_H

#include <cstddef>

#include <malloc.h>

namespace Foam
{
namespace mhd
{

//- Keep freed memory for the next step. The size is not used.
inline void prepareHeap(std::size_t /*bytes*/)
{
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, -1);
}

} // namespace mhd
} // namespace Foam

#endif
