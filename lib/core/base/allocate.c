#include "core/base/memory.h"

#include <stdint.h>
#include <stdlib.h>

void *fr_resize(void *block, size_t count, size_t size)
{
    if (size != 0 && count > (size_t)PTRDIFF_MAX / size)
        return NULL;
    const size_t bytes = count * size;
    return realloc(block, bytes ? bytes : 1);
}

void *fr_zeroed(size_t count, size_t size)
{
    return calloc(count ? count : 1, size ? size : 1);
}
