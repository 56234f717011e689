/* From the drafts of a file to its curves. */
#ifndef FR_READ_SETTLE_H
#define FR_READ_SETTLE_H

#include "files/draft/reading.h"
#include "files/read/catalog.h"

/*
 * Chooses the drafts by rank, sorts and joins them as the options ask, drops points at 0,0 that are
 * no fix, and adds the curves to the catalog. Returns how many belong to the file as a whole; if
 * none does, the source's `refusal` says why.
 */
size_t fr_settle(Reading *reading, Catalog *catalog);

#endif
