/* A curve in doubles, and the bound on what that costs. */
#ifndef FR_GEOMETRY_SHAPE_H
#define FR_GEOMETRY_SHAPE_H

#include "core/curve/curve.h"
#include "distance/geometry/margins.h"

/*
 * Coordinates are in units of 10^unit. The unit is 0 unless that would bring the largest of them
 * outside 1e-50 to 1e51, where no product of four can overflow and underflow stays negligible.
 */
typedef struct Shape {
    const Curve *curve;
    int unit;
    size_t dimension;
    Vertex last;     /* the last vertex */
    unsigned levels; /* of the tree of boxes */
    double radius;   /* no vertex is farther from the origin */
    double error;    /* of a distance between points of curves within that radius */
    double *point;
    double *low; /* the corners of the bounding box */
    double *high;
    double *boxes;       /* see box_offset() */
    double *block_error; /* as `error`, within twice the radius of each block */
    double *arc;         /* the length of the curve up to each vertex */
    double arc_error;    /* of a difference of two such lengths */
} Shape;

/* In the curve's own unit. One allocation; NULL if memory runs out. */
Shape *fr_shape_new(const Curve *curve);

/* The same without `arc`, which a search for parts does not use. */
Shape *fr_shape_bare(const Curve *curve);

/* A whole shape in a unit that is no smaller. */
Shape *fr_shape_in_unit(const Curve *curve, int unit);

/*
 * The same with these coordinates, each within a relative 6 * 2^-53, in place of the curve's. It
 * lies in the arena, unless that is NULL.
 */
Shape *fr_shape_of_points(Arena *arena, const Curve *curve, int unit, const double *points);

static inline const double *shape_point(const Shape *shape, Vertex vertex)
{
    return shape->point + vertex * shape->dimension;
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

/*
 * The edges lie in blocks, with a box round each and round each aligned span of 2^level blocks. A
 * box settles many cells of the free space at once, as wholly closed or free.
 */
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
