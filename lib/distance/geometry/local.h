/*
 * The second filter: a few points as seen from one of them. Each coordinate is a difference of the
 * decimals themselves, so the error is relative to how far apart the points are, and not to how
 * far they are from the origin or from the rest of their curves.
 */
#ifndef FR_GEOMETRY_LOCAL_H
#define FR_GEOMETRY_LOCAL_H

#include "core/curve/curve.h"

typedef struct {
    const Curve *curve;
    Vertex vertex;
} CurveVertex;

/*
 * Sets `offset` to point - origin, in units of 10^unit. Each coordinate is within a relative
 * 8 * 2^-53 unless it overflows or underflows, as an input vertex is in margins.h. Returns the
 * largest size of a coordinate. The arena is left as it was.
 */
double fr_local_offset(double *offset, Arena *arena, int unit, CurveVertex point,
                       CurveVertex origin);

/* The distance of the two points, from the same coordinates. */
double fr_local_distance(Arena *arena, int unit, CurveVertex point, CurveVertex origin);

#endif
