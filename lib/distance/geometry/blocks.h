/*
 * A curve in blocks of consecutive edges, with a box round each and round each aligned span of
 * 2^level blocks. A box settles many cells of the free space at once, as wholly closed or free.
 */
#ifndef FR_GEOMETRY_BLOCKS_H
#define FR_GEOMETRY_BLOCKS_H

#include "distance/geometry/approximate.h"
#include "distance/geometry/shape.h"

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

static inline Vertex edges_in_block(const Shape *shape, Vertex block)
{
    const Vertex left = shape->last - block * BLOCK_EDGES;
    return left < BLOCK_EDGES ? left : BLOCK_EDGES;
}

/* A node of the tree of boxes: up to 2^level blocks, more than half as many, from an aligned one.
 */
typedef struct {
    Vertex first;
    Vertex count;
    unsigned level;
} BlockSpan;

static inline BlockSpan span_of(Vertex first, Vertex count, unsigned level)
{
    while (level > 0 && count <= (Vertex)1 << (level - 1))
        level--;
    return (BlockSpan){first, count, level};
}

static inline BlockSpan all_blocks(const Shape *shape)
{
    return (BlockSpan){0, block_count(shape->last), shape->levels};
}

static inline bool is_one_block(BlockSpan span)
{
    return span.level == 0;
}

static inline BlockSpan half_of(BlockSpan span, int later)
{
    const Vertex half = (Vertex)1 << (span.level - 1);
    return later ? span_of(span.first + half, span.count - half, span.level - 1)
                 : (BlockSpan){span.first, half, span.level - 1};
}

SPECIALISED double *span_box(size_t dimension, const Shape *shape, BlockSpan span)
{
    return shape->boxes + box_offset(dimension, span.first, span.level);
}

/* Sets `levels`, `boxes`, `block_error`, `low` and `high` from the points. */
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
