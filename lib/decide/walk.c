#include "decide/walk.h"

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

/*
 * A vertex after `from`, if there is one: the next, or any up to which the curve is that short.
 * *step is a power of two, which follows the strides as they grow and shrink.
 */
static inline Vertex stride(const Shape *shape, Vertex from, double length, Vertex *step)
{
    const double *arc = shape->arc + from, reach = *arc + length - shape->arc_error;
    const Vertex left = shape->last - from;
    if (arc[left] <= reach || left == 0)
        return shape->last;
    Vertex size = *step;
    while (size > 1 && (size >= left || arc[size] > reach))
        size /= 2;
    while (2 * size < left && arc[2 * (size_t)size] <= reach)
        size *= 2;
    *step = size;
    return from + size;
}

/*
 * Takes the move that leaves the shortest leash. Each curve may pass vertices unseen for half the
 * slack. If only one of them does, it goes first and the other takes its single step at the end.
 */
SPECIALISED bool greedy_fits(size_t dimension, const Frame *frame, const Leash *leash)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    const double sure = just_below(frame->error, leash->near);
    Stop at = {0, 0}, step = {1, 1};
    double distance = sqrt(square_at(dimension, frame, at.i, at.j));
    for (;;) {
        const double half = (sure - distance) / 2;
        const Vertex i = stride(a, at.i, half, &step.i), j = stride(b, at.j, half, &step.j);
        if (i == a->last && j == b->last)
            return true;
        Stop next = {i, j};
        double square = square_at(dimension, frame, i, j);
        if (i > at.i && j > at.j) {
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

bool fr_walk_fits(const Frame *frame, const Leash *leash)
{
    return BY_DIMENSION(greedy_fits, frame->dimension, frame, leash) ||
           (frame->shape[SIDE_A]->last == frame->shape[SIDE_B]->last &&
            BY_DIMENSION(lockstep_fits, frame->dimension, frame, leash));
}
