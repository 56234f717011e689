/* The least leash, by decisions at the critical values that a path runs into. */
#ifndef FR_DECIDE_CRITICAL_H
#define FR_DECIDE_CRITICAL_H

#include "distance/decide/laps.h"

/* Its room, like its results, lies in the frame's scratch arena. */
typedef struct {
    Stair path; /* after a search: the lowest path within the result, but without its blockers */
    Stair trial;
    TwoLaps *laps; /* for a loop, once they are needed */
    bool no_stretch_helps;
} CriticalSearch;

CriticalSearch fr_critical_search_new(const Frame *frame);

/*
 * Raises *square, in the frame's integers, to the least leash of a path in the region, if that is
 * more. False if the leash is beyond the ceiling, which may be NULL. The region holds some path,
 * and its spots are rational. For SCOPE_WHOLE, *square is at least that of the end points.
 */
bool fr_least_leash(CriticalSearch *search, const Region *region, const Leash *ceiling,
                    Ratio *square);

#endif
