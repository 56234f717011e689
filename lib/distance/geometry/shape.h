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
    double *boxes;       /* see blocks.h */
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

/* The same with these coordinates, each within a relative 6 * 2^-53, in place of the curve's. */
Shape *fr_shape_of_points(const Curve *curve, int unit, const double *points);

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

#endif
