/* An allocator that fails on demand. Only the one source of a test program may include this. */
#ifndef FR_TESTS_FUSE_H
#define FR_TESTS_FUSE_H

#include "core/base/memory.h"

#include <stdlib.h>
#include <string.h>

/* Counts down with each allocation, and refuses the one that brings it to 0. */
static long fuse;

/* These two are linked in place of lib/core/base/allocate.c. */
void *fr_resize(void *block, size_t count, size_t size)
{
    return fuse > 0 && --fuse == 0 ? NULL : realloc(block, count * size + 1);
}

void *fr_zeroed(size_t count, size_t size)
{
    void *block = fr_resize(NULL, count, size);
    return block ? memset(block, 0, count * size) : NULL;
}

#endif
