/* What a question about strays allows, and the links of its answer. */
#ifndef FR_STRAYS_LINKS_H
#define FR_STRAYS_LINKS_H

#include "core/curve/record.h"
#include "distance/decide/spot.h"

/* The spots of B between which an end of a part lies. Each may be NULL. */
typedef struct {
    const Spot *from;
    const Spot *until;
} SpotRange;

/* Where a path may run, and how many vertices may stray on it. */
typedef struct {
    Scope scope; /* SCOPE_WHOLE, or SCOPE_PART, for which B's shape may be bare */
    uint64_t most;
    SpotRange start, end; /* only for a part; a strict leash needs rational spots */
} Leeway;

/* A vertex of one curve that is linked to a point on an edge of the other. */
typedef struct {
    int side; /* of the vertex */
    Vertex vertex;
    Vertex edge;
} VertexLink;

/* A run of links without a stray. It is a traversal of a part of each curve. */
typedef struct {
    VertexLink first, last;
    uint64_t strays_before; /* in all, from the start of the curves */
} Agreement;

typedef struct {
    uint64_t strays;
    Agreement *agreement; /* in order, with a stray between any two */
    size_t count;
} Agreements;

#endif
