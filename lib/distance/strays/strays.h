/*
 * Strays: the fewest vertices whose links are longer than a leash. fr-strays(7) has the definition
 * and the method. Every answer is exact. Room and results lie in the frame's scratch arena.
 */
#ifndef FR_STRAYS_STRAYS_H
#define FR_STRAYS_STRAYS_H

#include "distance/strays/links.h"

/* Does the leeway hold a path within the leash? The scratch arena is left as it was. */
bool fr_strays_fit(const Frame *frame, const Leeway *leeway, const Leash *leash);

/*
 * For SCOPE_PART: finds the part that ends first, in a time that does not depend on the rest of B.
 * *start is the earliest start that has the fewest strays for that end. False if there is none.
 */
bool fr_strays_first_part(const Frame *frame, const Leeway *leeway, const Leash *leash, Spot *start,
                          Spot *end);

/*
 * Sets *square, in the frame's integers, to the least leash of such a path. False if that is beyond
 * the ceiling, which may be NULL or strict. The spots are rational, and leave room for some part.
 */
bool fr_strays_least_leash(const Frame *frame, const Leeway *leeway, const Leash *ceiling,
                           Ratio *square);

/*
 * For whole curves: the links with the fewest strays. Among those it prefers few runs. A curve of
 * one vertex counts here as an edge of no length.
 */
Agreements fr_fewest_strays(const Frame *frame, const Leash *leash);

#endif
