/*
 * In both measures every vertex needs a partner on the other curve: a vertex in the discrete
 * distance, an edge in the VE distance. A traversal is a choice of partners in which no two links
 * cross, and its leash is its longest link.
 *
 * Throughout this folder, `edges` says that partners are edges; both curves then have one.
 */
#ifndef FR_MEASURE_LINK_H
#define FR_MEASURE_LINK_H

#include "geometry/approximate.h"
#include "geometry/frame.h"

/* A vertex of `side` and its partner, which runs from vertex `from` to `from` + `edge`. */
typedef struct {
    Vertex vertex;
    Vertex from;
    int side;
    bool edge;
} Link;

/* The link's squared length in doubles. It divides only for a foot inside the edge. */
SPECIALISED double link_square(size_t dimension, const Shape *own, const Shape *other, Link link)
{
    const double *point = own->point + link.vertex * dimension;
    const double *start = other->point + link.from * dimension, *end = start + dimension;
    const double dot = link.edge ? foot_on(dimension, (Segment){start, end, 1}, point) : 0;
    if (dot <= 0)
        return squared_distance(dimension, point, start);
    if (dot >= squared_distance(dimension, start, end))
        return squared_distance(dimension, point, end);
    const Segment edge = segment_between(dimension, start, end);
    return squared_distance_at(dimension, edge, dot * edge.inverse, point);
}

/*
 * How many of the `most` vertices beyond `from`, in the direction `step` (1 or -1), are surely
 * within `length` of it along the curve. It may count only half of them.
 */
static inline Vertex vertices_within(const Shape *shape, Vertex from, ptrdiff_t step, Vertex most,
                                     double length)
{
    const double *arc = shape->arc + from;
    const double sign = (double)step, reach = sign * *arc + (length - shape->arc_error);
    if (most == 0 || sign * arc[step] > reach)
        return 0;
    if (sign * arc[step * (ptrdiff_t)most] <= reach)
        return most;
    Vertex count = 1;
    while (2 * count < most && sign * arc[step * 2 * (ptrdiff_t)count] <= reach)
        count *= 2;
    return count;
}

#endif
