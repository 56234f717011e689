/*
 * A curve in blocks of consecutive edges, with a box round each and round each aligned span of
 * 2^level blocks. A box settles many cells of the free space at once, as wholly closed or free.
 */
#ifndef FR_GEOMETRY_BLOCKS_H
#define FR_GEOMETRY_BLOCKS_H

#include "geometry/approximate.h"
#include "geometry/shape.h"

enum { BLOCK_EDGES = 16 };

/* A curve of one vertex has one block, too. */
static inline Vertex block_count(Vertex last)
{
    return last ? (last - 1) / BLOCK_EDGES + 1 : 1;
}

/* Where the box of a span starts among a shape's boxes: its low corner, then its high one. */
static inline size_t box_offset(size_t dimension, Vertex first_block, unsigned level)
{
    return (2 * (size_t)first_block + ((size_t)1 << level) - 1) * 2 * dimension;
}

/* Sets `boxes`, `block_error`, `low` and `high` from the points. */
void fr_enclose_blocks(Shape *shape);

/* From a point to the nearest point of a box. */
SPECIALISED double squared_distance_to_box(size_t dimension, const double *box, const double *p)
{
    double sum = 0;
    for (size_t k = 0; k < dimension; k++) {
        const double gap = p[k] - smaller(larger(p[k], box[k]), box[dimension + k]);
        sum += gap * gap;
    }
    return sum;
}

/* From the point at t on a segment to the farthest corner of a box. */
SPECIALISED double squared_distance_past_box(size_t dimension, const double *box, Segment s,
                                             double t)
{
    double sum = 0;
    for (size_t k = 0; k < dimension; k++) {
        const double p = s.start[k] + t * (s.end[k] - s.start[k]);
        const double gap = larger(p - box[k], box[dimension + k] - p);
        sum += gap * gap;
    }
    return sum;
}

#endif
