/*
 * In both measures every vertex needs a partner on the other curve: a vertex in the discrete
 * distance, an edge in the VE distance. A traversal is a choice of partners in which no two links
 * cross, and its leash is its longest link.
 *
 * Throughout this folder, `edges` says that partners are edges; both curves then have one.
 */
#ifndef FR_DISCRETE_LINK_H
#define FR_DISCRETE_LINK_H

#include "distance/geometry/approximate.h"
#include "distance/geometry/leash.h"

/* A vertex of `side` and its partner, which runs from vertex `from` to `from` + `edge`. */
typedef struct {
    Vertex vertex;
    Vertex from;
    int side;
    bool edge;
} Link;

/* In doubles, to `start` or to the edge from there. It divides only for a foot inside the edge. */
SPECIALISED double partner_square(size_t dimension, const double *point, const double *start,
                                  bool edge)
{
    const double *end = start + dimension;
    const double dot = edge ? foot_on(dimension, (Segment){start, end, 1}, point) : 0;
    if (dot <= 0)
        return squared_distance(dimension, point, start);
    if (dot >= squared_distance(dimension, start, end))
        return squared_distance(dimension, point, end);
    const Segment segment = segment_between(dimension, start, end);
    return squared_distance_at(dimension, segment, dot * segment.inverse, point);
}

SPECIALISED double link_square(size_t dimension, const Shape *own, const Shape *other, Link link)
{
    return partner_square(dimension, own->point + link.vertex * dimension,
                          other->point + link.from * dimension, link.edge);
}

#endif
