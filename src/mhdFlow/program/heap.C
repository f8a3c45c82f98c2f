// SPDX-License-Identifier: GPL-3.0-or-later

#include "heap.H"

#include <cstdint>
#include <cstdlib>

#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

void Foam::mhd::prepareHeap(const std::size_t bytes)
{
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, -1);

    // Even unused, the reserve would count against a limit on address space.
    rlimit space{};
    const auto page = uintptr_t(sysconf(_SC_PAGESIZE));
    if (bytes < 2 * page || getrlimit(RLIMIT_AS, &space) != 0
        || space.rlim_cur != RLIM_INFINITY)
    {
        return;
    }

    // A block that is not mapped apart stays in the heap when it is freed.
    mallopt(M_MMAP_MAX, 0);
    void* block = std::malloc(bytes);
    if (block)
    {
        const uintptr_t skip = page - reinterpret_cast<uintptr_t>(block) % page;
        madvise(static_cast<char*>(block) + skip, bytes - page, MADV_HUGEPAGE);
    }
    std::free(block);
    mallopt(M_MMAP_MAX, 65536);
}
