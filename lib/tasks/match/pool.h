/* Where a run of vertices, in order, is best matched on one edge. */
#ifndef FR_MATCH_POOL_H
#define FR_MATCH_POOL_H

#include "core/curve/record.h"
#include "tasks/match/farthest.h"

/* The curves of a pair as integers, in units of 10^scale, and memory by how long it lasts. */
typedef struct {
    const Curve *curve[SIDES];
    int scale;
    Scope scope;
    Arena *lasting;
    Arena run;             /* cleared for each edge */
    Arena scratch;         /* cleared at will */
    struct Solver *solver; /* NULL unless the path is searched again */
} Matcher;

/* A vertex, and the fraction of an edge that is behind when the traversal passes it. */
typedef struct {
    int side;
    Vertex vertex;
    Ratio along;
} Passage;

typedef struct {
    const Int *start;
    const Int *step;
    Int square; /* of the length */
} HostLine;

/* The edge between two vertices of one curve. It lasts until the next call. */
HostLine fr_track(Matcher *matcher, int side, Vertex from, Vertex to);

/* It lasts as long as the track. */
Parabola fr_track_parabola(Matcher *matcher, const HostLine *track, const Passage *passage);

/*
 * Gives the passages fractions that never fall, with the shortest longest leash, then the
 * shortest second longest, and so on. O(n log^2 n) steps.
 */
void fr_place_run(Matcher *matcher, const HostLine *track, Passage *run, size_t count);

/* The number nearest to `value` from 0 to 1. */
Ratio fr_unit_clamp(Ratio value);

#endif
