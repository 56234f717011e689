/* What a receiver reports without a fix: the place 0,0, and the date at which its clock starts. */
#ifndef FR_READ_UNSET_H
#define FR_READ_UNSET_H

#include "files/draft/draft.h"

/* True if some of the places are at 0,0, and that is far from the rest of their track. */
bool fr_origin_means_no_fix(const Place *places, size_t count);

/* Drops the times of a clock that was not set, if all others are from 2000 on. Returns how many. */
size_t fr_drop_unset_times(Instant *times, size_t count);

#endif
