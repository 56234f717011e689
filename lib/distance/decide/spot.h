/* Exact places on an edge. */
#ifndef FR_DECIDE_SPOT_H
#define FR_DECIDE_SPOT_H

#include "distance/geometry/leash.h"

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
