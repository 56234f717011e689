/* The decision as the search for passes puts it: which part in a region ends first? */
#ifndef FR_PASSES_LOWEST_H
#define FR_PASSES_LOWEST_H

#include "distance/decide/stair.h"

/* A part of the track. */
typedef struct {
    Spot start;
    Spot end;
} Span;

/*
 * Finds the part within the leash that both starts and ends first. False if the region has none.
 * Its numbers lie in the frame's scratch arena.
 */
static inline bool lowest_span(Span *span, Stair *stair, const Region *region, const Leash *leash)
{
    fr_stair_lay(stair, region);
    if (!fr_stair_climb(stair, leash))
        return false;
    *span = (Span){fr_stair_spot(stair, leash, region->first),
                   fr_stair_spot(stair, leash, region->last)};
    return true;
}

#endif
