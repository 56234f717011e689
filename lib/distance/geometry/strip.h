/* A run of points laid out for loops that take one row of a grid at a time. */
#ifndef FR_GEOMETRY_STRIP_H
#define FR_GEOMETRY_STRIP_H

#include "core/base/memory.h"
#include "distance/geometry/approximate.h"

/* Vector code may touch so many items before the first point's and after the last point's. */
enum { STRIP_PADDING = 4 };

typedef struct {
    size_t dimension;
    const double *points; /* one after another */
    const double *axes;   /* coordinate k of point i is axes[k * stride + i] */
    size_t stride;
    const double *inverse; /* Segment.inverse from each point to the next */
} Strip;

static inline size_t padded_stride(size_t count)
{
    return STRIP_PADDING + count + STRIP_PADDING;
}

/* Rows of zeros, padded_stride(count) apart. */
double *fr_padded_rows(Arena *arena, size_t rows, size_t count);

/* It refers to the points, and has its own arrays in the arena. */
Strip fr_strip(Arena *arena, size_t dimension, const double *points, size_t count);

SPECIALISED Segment strip_edge(size_t dimension, const Strip *strip, size_t index)
{
    const double *start = strip->points + index * dimension;
    return (Segment){start, start + dimension, strip->inverse[index]};
}

#endif
