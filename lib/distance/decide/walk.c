#include "distance/decide/walk.h"

double fr_box_gap(const Frame *frame)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    double gap = 0;
    for (size_t k = 0; k < frame->dimension; k++)
        gap = larger(gap, larger(fabs(a->low[k] - b->low[k]), fabs(a->high[k] - b->high[k])));
    return at_least(frame->error, gap);
}

SPECIALISED double square_at(size_t dimension, const Frame *frame, Vertex i, Vertex j)
{
    return squared_distance(dimension, frame->shape[SIDE_A]->point + i * dimension,
                            frame->shape[SIDE_B]->point + j * dimension);
}

static Answer fits_exactly(const Frame *frame, const Leash *leash, Stop stop)
{
    if (leash_is_rough(leash))
        return ANSWER_DOUBT;
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const Int square = fr_vertex_square(frame->scratch, frame->scale, frame->curve[SIDE_A], stop.i,
                                        frame->curve[SIDE_B], stop.j);
    const bool fits = fr_leash_allows(frame, leash, fr_ratio(square));
    fr_arena_release(frame->scratch, mark);
    return fits ? ANSWER_YES : ANSWER_NO;
}

static inline Answer fits(const Frame *frame, const Leash *leash, Stop stop, double distance)
{
    if (!surely_apart(frame->error, distance, leash->near))
        return fits_exactly(frame, leash, stop);
    return distance < leash->near ? ANSWER_YES : ANSWER_NO;
}

Answer fr_stop_fits(const Frame *frame, const Leash *leash, Stop stop)
{
    return fits(frame, leash, stop,
                sqrt(BY_DIMENSION(square_at, frame->dimension, frame, stop.i, stop.j)));
}

/* Both curves a vertex at a time: the traversal of a curve and a moved copy of it. */
SPECIALISED bool lockstep_fits(size_t dimension, const Frame *frame, const Leash *leash)
{
    for (Vertex v = 1; v < frame->shape[SIDE_A]->last; v++)
        if (fits(frame, leash, (Stop){v, v}, sqrt(square_at(dimension, frame, v, v))) != ANSWER_YES)
            return false;
    return true;
}

/* One curve on its way to its last vertex, or backwards to its first. */
typedef struct {
    const double *arc;
    double arc_error;
    Vertex goal;
    Vertex stride; /* a power of two, which follows the strides as they grow and shrink */
} Strider;

static inline Strider strider_on(const Shape *shape, ptrdiff_t way)
{
    return (Strider){shape->arc, shape->arc_error, way > 0 ? shape->last : 0, 1};
}

/* A vertex past `from`, if there is one: the next, or any up to which the curve is that short. */
SPECIALISED Vertex stride(ptrdiff_t way, Strider *strider, Vertex from, double length)
{
    const double *arc = strider->arc + from, sign = (double)way;
    const double reach = sign * *arc + length - strider->arc_error;
    const Vertex left = way > 0 ? strider->goal - from : from;
    if (sign * strider->arc[strider->goal] <= reach || left == 0)
        return strider->goal;
    Vertex size = strider->stride;
    while (size > 1 && (size >= left || sign * arc[way * (ptrdiff_t)size] > reach))
        size /= 2;
    while (2 * size < left && sign * arc[2 * way * (ptrdiff_t)size] <= reach)
        size *= 2;
    strider->stride = size;
    return way > 0 ? from + size : from - size;
}

/*
 * Takes the move that leaves the shortest leash. Each curve may pass vertices unseen for half the
 * slack. If only one of them does, it goes first and the other takes its single step at the end.
 */
SPECIALISED bool greedy_fits(size_t dimension, ptrdiff_t way, const Frame *frame,
                             const Leash *leash, Stop at)
{
    Strider a = strider_on(frame->shape[SIDE_A], way), b = strider_on(frame->shape[SIDE_B], way);
    const double sure = just_below(frame->error, leash->near);
    double distance = sqrt(square_at(dimension, frame, at.i, at.j));
    for (;;) {
        const double half = (sure - distance) / 2;
        const Vertex i = stride(way, &a, at.i, half), j = stride(way, &b, at.j, half);
        if (i == a.goal && j == b.goal)
            return true;
        Stop next = {i, j};
        double square = square_at(dimension, frame, i, j);
        if (i != at.i && j != at.j) {
            const double on_a = square_at(dimension, frame, i, at.j);
            const double on_b = square_at(dimension, frame, at.i, j);
            next.j = on_a < square && on_a <= on_b ? at.j : j;
            next.i = on_b < square && on_b < on_a ? at.i : i;
            square = smaller(square, smaller(on_a, on_b));
        }
        distance = sqrt(square);
        if (distance >= sure && fits(frame, leash, next, distance) != ANSWER_YES)
            return false;
        at = next;
    }
}

bool fr_walk_fits_through(const Frame *frame, const Leash *leash, Stop stop)
{
    return BY_DIMENSION(greedy_fits, frame->dimension, 1, frame, leash, stop) &&
           BY_DIMENSION(greedy_fits, frame->dimension, -1, frame, leash, stop);
}

bool fr_walk_fits(const Frame *frame, const Leash *leash)
{
    return fr_walk_fits_through(frame, leash, (Stop){0, 0}) ||
           (frame->shape[SIDE_A]->last == frame->shape[SIDE_B]->last &&
            BY_DIMENSION(lockstep_fits, frame->dimension, frame, leash));
}
