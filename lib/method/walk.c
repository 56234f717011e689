#include "method/walk.h"

#include "geometry/approximate.h"

double fr_box_bound(const Frame *frame)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    double gap = 0;
    for (size_t k = 0; k < frame->dimension; k++)
        gap = larger(gap, larger(fabs(a->low[k] - b->low[k]), fabs(a->high[k] - b->high[k])));
    return gap - frame->error;
}

typedef struct {
    Vertex i, j;
    double square;
} Stop;

SPECIALISED Stop stop_at(size_t dimension, const Frame *frame, Vertex i, Vertex j)
{
    return (Stop){i, j,
                  squared_distance(dimension, frame->shape[SIDE_A]->point + i * dimension,
                                   frame->shape[SIDE_B]->point + j * dimension)};
}

static inline Stop nearer(Stop a, Stop b)
{
    return b.square < a.square ? b : a;
}

static bool fits_exactly(const Frame *frame, Stop stop, const Level *leash)
{
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const Level level = fr_vertex_level(frame, stop.i, stop.j);
    const bool fits = level_compare(frame, &level, leash) <= 0;
    fr_arena_release(frame->scratch, mark);
    return fits;
}

/* Both curves a vertex at a time: the traversal of a curve and a moved copy of it. */
SPECIALISED bool lockstep_fits(size_t dimension, const Frame *frame, const Level *leash)
{
    const double sure = leash->near - 2 * frame->error;
    for (Vertex v = 1; v < frame->shape[SIDE_A]->last; v++) {
        const Stop stop = stop_at(dimension, frame, v, v);
        if (sqrt(stop.square) > sure && !fits_exactly(frame, stop, leash))
            return false;
    }
    return true;
}

/* A vertex after `from`, if there is one: the next, or any up to which the curve is that short. */
static inline Vertex stride(const Shape *shape, Vertex from, double length)
{
    const double reach = shape->arc[from] + length - shape->arc_error;
    if (shape->arc[shape->last] <= reach || from == shape->last)
        return shape->last;
    Vertex step = 1;
    while (2 * step < shape->last - from && shape->arc[from + 2 * step] <= reach)
        step *= 2;
    return from + step;
}

/*
 * Takes the move that leaves the shortest leash. Each curve may pass vertices unseen for half the
 * slack. If only one of them does, it goes first and the other takes its single step at the end.
 */
SPECIALISED bool greedy_fits(size_t dimension, const Frame *frame, const Level *leash)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    const double sure = leash->near - 2 * frame->error;
    Stop at = stop_at(dimension, frame, 0, 0);
    for (double slack = sure - sqrt(at.square); at.i < a->last || at.j < b->last;) {
        const Vertex i = stride(a, at.i, slack / 2), j = stride(b, at.j, slack / 2);
        Stop next = stop_at(dimension, frame, i, j);
        if (i > at.i && j > at.j)
            next = nearer(next, nearer(stop_at(dimension, frame, i, at.j),
                                       stop_at(dimension, frame, at.i, j)));
        at = next;
        slack = sure - sqrt(at.square);
        if (slack < 0 && !fits_exactly(frame, at, leash))
            return false;
    }
    return true;
}

bool fr_walk_fits(const Frame *frame, const Level *leash)
{
    if (frame->shape[SIDE_A]->last == frame->shape[SIDE_B]->last &&
        BY_DIMENSION(lockstep_fits, frame->dimension, frame, leash))
        return true;
    return BY_DIMENSION(greedy_fits, frame->dimension, frame, leash);
}
