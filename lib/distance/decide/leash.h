/* The radius that a decision is about, and exact places on an edge. */
#ifndef FR_DECIDE_LEASH_H
#define FR_DECIDE_LEASH_H

#include "distance/geometry/approximate.h"
#include "distance/geometry/frame.h"

typedef struct {
    Ratio square; /* of the length, in units of 10^scale; 0/0 if only `near` is known */
    int scale;
    bool strict; /* a distance must be below the length, and not merely at most that */
    double near; /* in the frame's unit, within a relative 8 * 2^-53 */
} Leash;

/* From a square in the input's units, and from one in the frame's integers. */
Leash fr_leash_from_input(const Frame *frame, Ratio square);
Leash fr_leash(const Frame *frame, Ratio square, bool strict);

static inline bool leash_is_rough(const Leash *leash)
{
    return fr_sign(leash->square.den) == 0;
}

/* The square in the frame's integers, with its limbs in the frame's scratch arena. */
Ratio fr_leash_square(const Frame *frame, const Leash *leash);

/* Is a squared distance, in the frame's integers, short enough? */
bool fr_leash_allows(const Frame *frame, const Leash *leash, Ratio square);

/* The point at the fraction `at` / `den` of an edge of B, from 0 to 1. `den` is positive. */
typedef struct {
    Vertex edge;
    Surd at;
    Int den;
    Interval near; /* holds the fraction */
} Spot;

Spot fr_rational_spot(Vertex edge, Ratio at);
Spot fr_spot_copy(Arena *arena, const Spot *spot);

/* The order of edges, and then of fractions: the end of an edge is before the start of the next. */
int fr_spot_compare(Arena *arena, const Spot *a, const Spot *b);

#endif
