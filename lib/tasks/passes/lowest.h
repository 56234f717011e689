/* The decision as the search for passes puts it: which part in a region ends first? */
#ifndef FR_PASSES_LOWEST_H
#define FR_PASSES_LOWEST_H

#include "distance/decide/stair.h"

typedef struct {
    Spot start, end;
} TrackPart;

/*
 * Finds the part within the leash that both starts and ends first. False if the region has none.
 * Its numbers lie in the frame's scratch arena.
 */
static inline bool lowest_part(TrackPart *part, Stair *stair, const Region *region,
                               const Leash *leash)
{
    fr_stair_lay(stair, region);
    if (!fr_stair_climb(stair, leash))
        return false;
    *part = (TrackPart){fr_stair_spot(stair, leash, region->first),
                        fr_stair_spot(stair, leash, region->last)};
    return true;
}

#endif
