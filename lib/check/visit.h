/* The checker's one question: can a point that only moves forward on an edge get near a vertex? */
#ifndef FR_CHECK_VISIT_H
#define FR_CHECK_VISIT_H

#include "check/scene.h"

/*
 * How near, for a claimed distance D and an edge of weight w. Where a weight is not 0, D gives way
 * to a rational within a relative 2^-64 of it, on the side that makes the claim harder to prove.
 */
typedef enum {
    WITHIN_WEIGHT, /* a vertex of the edge's own curve: at most w */
    WITHIN_CLAIM,  /* of the other curve: at most D - w - the larger weight beside the vertex */
    BELOW_CLAIM    /* of the other curve: less than D + w */
} Rule;

typedef struct {
    Vertex vertex;
    const KeptEdge *beside[2]; /* for WITHIN_CLAIM */
} Target;

/*
 * How far along the edge the point has had to go: to where it first gets near `target`, which is
 * between `least` and `most` as a fraction of the edge. All zero is the edge's start.
 */
typedef struct {
    double least;
    double most;
    Target target;
} Reached;

/*
 * True if the edge has a place near the target at or after `progress`, which then moves to the
 * first such place. All visits with one Reached have the same rule and edge. The answer is exact.
 */
bool fr_visit(const Scene *scene, Rule rule, const KeptEdge *edge, const Target *target,
              Reached *progress);

#endif
