/* Sets of points, asked which is the farthest from a place on a line. */
#ifndef FR_MATCH_FARTHEST_H
#define FR_MATCH_FARTHEST_H

#include "core/exact/ratio.h"

/*
 * A point p as the edge from a to b sees it. Its squared distance from a + t (b - a) is
 * |b - a|^2 t^2 - 2 dot t + square, so its foot is at t = dot / |b - a|^2.
 */
typedef struct {
    Int dot;    /* (p - a) . (b - a) */
    Int square; /* |p - a|^2 */
} Parabola;

/* A set of parabolas of one edge, which it refers to. NULL is the empty set. */
typedef struct Crowd Crowd;

Crowd *fr_crowd_of(Arena *arena, const Parabola *only);

/* The union, which uses up both. Any unions of n parabolas take O(n log^2 n) steps in all. */
Crowd *fr_crowd_unite(Arena *arena, Crowd *crowd, Crowd *other);

/*
 * The greatest t at which a member with its foot beyond the newcomer's is as far as the newcomer,
 * or `least` if that is greater. Members that are nowhere the farthest may be overlooked.
 * O(log^2 n) steps.
 */
Ratio fr_crowd_balance(Arena *arena, const Crowd *crowd, const Parabola *newcomer, Ratio least);

#endif
