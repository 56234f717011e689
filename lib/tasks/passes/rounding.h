/* From spots, which may hold a square root, to rational ones. */
#ifndef FR_PASSES_ROUNDING_H
#define FR_PASSES_ROUNDING_H

#include "distance/decide/spot.h"

/* The spot's fraction if that is rational. Otherwise one within 2^-64 before it, or after it. */
Ratio fr_fraction_before(Arena *arena, const Spot *spot);
Ratio fr_fraction_after(Arena *arena, const Spot *spot);

/* A rational spot up to 2^-63 before the second, and not before the first, which is earlier. */
Spot fr_spot_short_of(Arena *arena, const Spot *first, const Spot *second);

#endif
