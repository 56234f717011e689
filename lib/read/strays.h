/* The point 0,0, which a receiver without a fix reports, and which is also a place at sea. */
#ifndef FR_READ_STRAYS_H
#define FR_READ_STRAYS_H

#include "read/draft.h"

/* A file with this among its first bytes has no strays. */
#define ORIGIN_MARK "origin-is-a-place"
enum { ORIGIN_MARK_WITHIN = 256 };

static inline bool fr_is_origin(const Fix *fix)
{
    return fix->place.longitude == 0 && fix->place.latitude == 0;
}

/* True if some of the fixes are at 0,0, and that is far from the rest of their track. */
bool fr_origin_is_stray(const Fix *fixes, size_t count);

#endif
