/* The point 0,0, which a receiver without a fix reports, and which is also a place at sea. */
#ifndef FR_READ_ORIGIN_H
#define FR_READ_ORIGIN_H

#include "files/draft/draft.h"

/* True if some of the places are at 0,0, and that is far from the rest of their track. */
bool fr_origin_means_no_fix(const Place *places, size_t count);

#endif
