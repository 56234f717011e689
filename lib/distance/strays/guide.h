/*
 * A guide to the least leash of whole curves. Most strays are vertices with nothing near, so the
 * distance is often that of one vertex from the other curve, and the count at one such distance
 * tells which to try next. No result rests on the guide.
 */
#ifndef FR_STRAYS_GUIDE_H
#define FR_STRAYS_GUIDE_H

#include "distance/strays/links.h"

/* A vertex and the nearest edge. */
typedef struct {
    double distance;
    VertexLink link;
} FarVertex;

/* The fewest strays with the leash of the vertex that has this rank. */
typedef struct {
    double rank, strays;
} RankCount;

typedef struct {
    FarVertex *vertex; /* the farthest first */
    size_t first, end; /* the ranks that are neither a yes nor a no so far */
    uint64_t most;
    int steps, counts;
    RankCount last[2]; /* the later first */
} LeashGuide;

/* For a leash that is too short and one that will do. It lies in the frame's scratch arena. */
LeashGuide fr_guide_new(const Frame *frame, const Leash *low, const Leash *high, uint64_t most);

/* False if it has no more to propose. */
bool fr_guide_propose(LeashGuide *guide, size_t *rank);

/* `strays` is UINT64_MAX if they are too many to count. */
void fr_guide_learn(LeashGuide *guide, size_t rank, uint64_t strays);

#endif
