#include "tasks/passes/waits.h"

/* The track stood if it took so many times as long as it would have at the speed of the pass. */
static const double slowness_of_a_wait = 2;

/* A place is found to this share of the stretch that holds it. */
enum { HALVINGS = 48 };

typedef struct {
    const Frame *frame;
    const Shape *shape;
    const Timeline *timeline;
    Interval part;
} TimedPart;

static Segment edge_at(const Shape *shape, Vertex edge)
{
    return segment_between(shape->dimension, shape_point(shape, edge),
                           shape_point(shape, edge + 1));
}

/* From one place to another, in either order. NAN unless both have a time. */
static double seconds_from(const TimedPart *timed, double from, double to)
{
    const Points *points = timed->frame->curve[SIDE_B]->points;
    return fr_rough_seconds_at(timed->timeline, points, larger(from, to)) -
           fr_rough_seconds_at(timed->timeline, points, smaller(from, to));
}

/* Goes along the part until *gone, which starts at 0, would pass `most`. Returns that place. */
static double go_along(const TimedPart *timed, double most, double *gone)
{
    const Shape *shape = timed->shape;
    const Interval part = timed->part;
    *gone = 0;
    for (Vertex edge = (Vertex)part.left; edge < part.right; edge++) {
        const double from = larger(edge, part.left), to = smaller(edge + 1, part.right);
        const double length = sqrt(squared_distance(shape->dimension, shape_point(shape, edge),
                                                    shape_point(shape, edge + 1)));
        if (*gone + length * (to - from) > most)
            return smaller(from + (most - *gone) / length, to);
        *gone += length * (to - from);
    }
    return part.right;
}

/* The seconds for a unit of length, over the middle half of the part's length. */
static double pace_of(const TimedPart *timed)
{
    double length, gone;
    go_along(timed, HUGE_VAL, &length);
    const double from = go_along(timed, length / 4, &gone);
    const double to = go_along(timed, 3 * length / 4, &gone);
    return length > 0 ? seconds_from(timed, from, to) / (length / 2) : NAN;
}

/* Going from one end of the part to the other, where it first gets so far away. NAN if nowhere. */
static double way_out(const TimedPart *timed, bool from_start, double radius)
{
    const size_t dimension = timed->shape->dimension;
    const Vertex first = (Vertex)timed->part.left, last = (Vertex)ceil(timed->part.right) - 1;
    const Vertex own = from_start ? first : last;
    const Segment home = edge_at(timed->shape, own);
    const double at = (from_start ? timed->part.left : timed->part.right) - own;
    double *centre = fr_arena_items(timed->frame->scratch, dimension, sizeof *centre);
    for (size_t k = 0; k < dimension; k++)
        centre[k] = home.start[k] + at * (home.end[k] - home.start[k]);
    for (Vertex passed = 0; passed <= last - first; passed++) {
        const Vertex edge = from_start ? first + passed : last - passed;
        const Segment segment = edge_at(timed->shape, edge);
        if (squared_distance(dimension, centre, from_start ? segment.end : segment.start) <
            radius * radius)
            continue;
        const Interval in = free_interval(segment, stand_over(dimension, segment, centre), radius);
        const double place = edge + (from_start ? in.right : in.left);
        return place >= timed->part.left && place <= timed->part.right ? place : NAN;
    }
    return NAN;
}

/* `moving` is the time that the way out would take without a wait. */
static double past_wait(const TimedPart *timed, bool at_start, double radius, double moving)
{
    const double end = at_start ? timed->part.left : timed->part.right;
    const double out = way_out(timed, at_start, radius);
    if (isnan(out) || !(seconds_from(timed, end, out) > slowness_of_a_wait * moving))
        return end;
    double too_far = end, near_enough = out;
    for (int halving = 0; halving < HALVINGS; halving++) {
        const double middle = (too_far + near_enough) / 2;
        *(seconds_from(timed, middle, out) > moving ? &too_far : &near_enough) = middle;
    }
    return near_enough;
}

Interval fr_without_waits(const Frame *frame, const Timeline *timeline, Interval part,
                          double radius)
{
    const TimedPart timed = {frame, frame->shape[SIDE_B], timeline, part};
    if (timeline->count < 2 || part.left >= part.right || radius <= order_margin(frame->error))
        return part;
    const double moving = radius * pace_of(&timed);
    if (!(moving > 0))
        return part;
    const Interval rest = {past_wait(&timed, true, radius, moving),
                           past_wait(&timed, false, radius, moving)};
    return rest.left < rest.right ? rest : part;
}
