/* The cheap filters of the decision: boxes for a no, and walks over the vertices for a yes. */
#ifndef FR_DECIDE_WALK_H
#define FR_DECIDE_WALK_H

#include "distance/geometry/leash.h"

/* A lower bound from the bounding boxes: each curve must get near every face of the other's. */
double fr_box_gap(const Frame *frame);

/* A vertex of each curve. */
typedef struct {
    Vertex i, j;
} Stop;

static inline Stop last_stop(const Frame *frame)
{
    return (Stop){frame->shape[SIDE_A]->last, frame->shape[SIDE_B]->last};
}

static inline bool same_stop(Stop a, Stop b)
{
    return a.i == b.i && a.j == b.j;
}

/* A stop, and the squared distance of its vertices in doubles. */
typedef struct {
    Stop at;
    double square;
} Footing;

SPECIALISED Footing footing_at(size_t dimension, const Frame *frame, Vertex i, Vertex j)
{
    return (Footing){{i, j},
                     squared_distance(dimension, frame->shape[SIDE_A]->point + i * dimension,
                                      frame->shape[SIDE_B]->point + j * dimension)};
}

/* In the direction `way`, 1 or -1: the next vertex if there is one, or any within that length. */
SPECIALISED Vertex stride(ptrdiff_t way, const Shape *shape, Vertex from, double length)
{
    const Vertex left = way > 0 ? shape->last - from : from;
    const Vertex within = vertices_within(shape, from, way, left, length);
    const Vertex count = within > 0 ? within : left > 0;
    return way > 0 ? from + count : from - count;
}

/* The length of the curve between two vertices, or a little more. */
static inline double arc_between(const Shape *shape, Vertex u, Vertex v)
{
    return fabs(shape->arc[u] - shape->arc[v]) + shape->arc_error;
}

/*
 * A step of the greedy walk from a stop at this distance: the nearest after a stride on either
 * curve or both. What it passes unseen is within `sure`. One curve may take all the slack; it goes
 * first, and the other takes a single step last. If both stride, each stop vouches for half the
 * way.
 */
SPECIALISED Footing greedy_step(size_t dimension, ptrdiff_t way, const Frame *frame, Stop at,
                                double distance, double sure)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    const Vertex i = stride(way, a, at.i, sure - distance),
                 j = stride(way, b, at.j, sure - distance);
    Footing next = footing_at(dimension, frame, i, j);
    if (i != at.i && j != at.j) {
        const double on_a = footing_at(dimension, frame, i, at.j).square;
        const double on_b = footing_at(dimension, frame, at.i, j).square;
        const double room = 2 * sure - distance - arc_between(a, at.i, i) - arc_between(b, at.j, j);
        const bool safe = (i == at.i + (Vertex)way) | (j == at.j + (Vertex)way) |
                          (next.square <= room * fabs(room));
        const double both = safe ? next.square : HUGE_VAL;
        next.at.j = on_a < both && on_a <= on_b ? at.j : j;
        next.at.i = on_b < both && on_b < on_a ? at.i : i;
        next.square = smaller(both, smaller(on_a, on_b));
    }
    return next;
}

typedef enum { ANSWER_NO, ANSWER_YES, ANSWER_DOUBT } Answer;

/* Are the two vertices within the leash? Only a rough leash leaves doubt. */
Answer fr_stop_fits(const Frame *frame, const Leash *leash, Stop stop);

/* The last stop that the greedy walk reaches within the leash, forwards from one that fits. */
Stop fr_walk_from(const Frame *frame, const Leash *leash, Stop stop);

/*
 * For end points that fit: true if a greedy walk over the vertices stays within the leash, or a
 * walk in step does. Both are discrete traversals.
 */
bool fr_walk_fits(const Frame *frame, const Leash *leash);

/* The greedy walk alone, from a stop that fits to the last vertices and back to the first. */
bool fr_walk_fits_through(const Frame *frame, const Leash *leash, Stop stop);

#endif
