/*
 * Eddies and monotonicity events, exactly. Lengths are in units of 10^scale.
 * Reading a vertex is a checkpoint, which serves every loop over exact values.
 */
#ifndef FR_GEOMETRY_EVENTS_H
#define FR_GEOMETRY_EVENTS_H

#include "core/curve/curve.h"

/* The segment between two vertices of a curve. */
typedef struct {
    const Curve *curve;
    Vertex from;
    Vertex to;
} Edge;

/* A point seen from an edge: at t, the squared distance is (norm - 2 t foot + t^2 length) / den. */
typedef struct {
    Int norm;
    Int foot;
    Int length;
    Int den;
} Sight;

/* True only if two vertices are the same point. */
static inline bool written_alike(const Curve *curve, Vertex u, Vertex v)
{
    const size_t dimension = curve->dimension;
    for (size_t i = u * dimension, j = v * dimension; u != v && i < (u + 1) * dimension; i++, j++)
        if (curve->mantissa[i] != curve->mantissa[j] || curve->exponent[i] != curve->exponent[j])
            return false;
    return true;
}

Int fr_vertex_square(Arena *arena, int scale, const Curve *a, Vertex i, const Curve *b, Vertex j);

/* Of a vertex; `den` is 1. */
Sight fr_sight(Arena *arena, int scale, Edge edge, const Curve *curve, Vertex vertex);

/* Of the point at fraction `at` along `host`. */
Sight fr_sight_along(Arena *arena, int scale, Edge edge, Edge host, Ratio at);

Ratio fr_square_at(Arena *arena, const Sight *sight, Ratio t);

/* The t from `from` to `to` that is nearest to the point. */
Ratio fr_eddy_position(Arena *arena, const Sight *sight, Ratio from, Ratio to);

/* The squared distance there. */
Ratio fr_eddy_square(Arena *arena, const Sight *sight, Ratio from, Ratio to);

/* The t that is equally far from two vertices with different feet on one edge. */
Ratio fr_bisector(Arena *arena, const Sight *first, const Sight *second);

/*
 * The left (sign -1) or right (sign 1) end of where the edge's line is within sqrt(square) of a
 * vertex, which it must be somewhere. Ends for one edge and one radius share a positive factor.
 */
Surd fr_free_end(Arena *arena, const Sight *sight, Ratio square, int sign);

/* Do the vertices between the edge's ends lie on it, in order? */
bool fr_is_straight(Arena *arena, Edge edge);

#endif
