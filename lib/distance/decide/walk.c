#include "distance/decide/walk.h"

double fr_box_gap(const Frame *frame)
{
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    double gap = 0;
    for (size_t k = 0; k < frame->dimension; k++)
        gap = larger(gap, larger(fabs(a->low[k] - b->low[k]), fabs(a->high[k] - b->high[k])));
    return at_least(frame->error, gap);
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
                sqrt(BY_DIMENSION(footing_at, frame->dimension, frame, stop.i, stop.j).square));
}

/* Both curves a vertex at a time: the traversal of a curve and a moved copy of it. */
SPECIALISED bool lockstep_fits(size_t dimension, const Frame *frame, const Leash *leash)
{
    for (Vertex v = 1; v < frame->shape[SIDE_A]->last; v++)
        if (fits(frame, leash, (Stop){v, v}, sqrt(footing_at(dimension, frame, v, v).square)) !=
            ANSWER_YES)
            return false;
    return true;
}

/* Curves that stand still tie again and again. */
static inline bool repeats(const Frame *frame, Stop at, Stop next)
{
    return written_alike(frame->curve[SIDE_A], at.i, next.i) &&
           written_alike(frame->curve[SIDE_B], at.j, next.j);
}

SPECIALISED Stop walk(size_t dimension, ptrdiff_t way, bool goal_fits, const Frame *frame,
                      const Leash *leash, Stop at)
{
    const Stop goal = way > 0 ? last_stop(frame) : (Stop){0, 0};
    const double sure = just_below(frame->error, leash->near);
    for (double distance = sqrt(footing_at(dimension, frame, at.i, at.j).square);;) {
        const Footing next = greedy_step(dimension, way, frame, at, distance, sure);
        if (same_stop(goal_fits ? next.at : at, goal))
            return goal;
        distance = sqrt(next.square);
        if (distance >= sure && !repeats(frame, at, next.at) &&
            fits(frame, leash, next.at, distance) != ANSWER_YES)
            return at;
        at = next.at;
    }
}

Stop fr_walk_from(const Frame *frame, const Leash *leash, Stop stop)
{
    return BY_DIMENSION(walk, frame->dimension, 1, false, frame, leash, stop);
}

bool fr_walk_fits_through(const Frame *frame, const Leash *leash, Stop stop)
{
    return same_stop(BY_DIMENSION(walk, frame->dimension, 1, true, frame, leash, stop),
                     last_stop(frame)) &&
           same_stop(BY_DIMENSION(walk, frame->dimension, -1, true, frame, leash, stop),
                     (Stop){0, 0});
}

bool fr_walk_fits(const Frame *frame, const Leash *leash)
{
    return fr_walk_fits_through(frame, leash, (Stop){0, 0}) ||
           (frame->shape[SIDE_A]->last == frame->shape[SIDE_B]->last &&
            BY_DIMENSION(lockstep_fits, frame->dimension, frame, leash));
}
