/*
 * Strays: the fewest vertices whose links are longer than a leash. fr-strays(7) has the definition
 * and the method. Every answer is exact. Room and results lie in the frame's scratch arena.
 */
#ifndef FR_STRAYS_STRAYS_H
#define FR_STRAYS_STRAYS_H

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

/* Is there such a path within the leash? The scratch arena is left as it was. */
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

/*
 * For whole curves: the links with the fewest strays. Among those it prefers few runs. A curve of
 * one vertex counts here as an edge of no length.
 */
Agreements fr_fewest_strays(const Frame *frame, const Leash *leash);

#endif
