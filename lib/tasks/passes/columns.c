#include "tasks/passes/columns.h"

#include <math.h>
#include <stdlib.h>

/* A step is a gap if it takes so many seconds, and so many of the track's usual steps. */
static const double least_gap_seconds = 10, least_gap_steps = 2;

#define INSTANT_MILLISECOND (INSTANT_SECOND / 1000)

TrackTimes fr_track_times(Arena *arena, const Curve *track)
{
    return (TrackTimes){track, fr_timeline(arena, track->points), NAN};
}

static int by_size(const void *a, const void *b)
{
    const double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

/* For a timeline of two points or more. */
static double usual_step(TrackTimes *times, Arena *arena)
{
    const Timeline *timeline = &times->timeline;
    if (isnan(times->usual_step)) {
        const size_t count = timeline->count - 1;
        double *step = fr_arena_items(arena, count, sizeof *step);
        for (size_t k = 0; k < count; k++)
            step[k] = rough_seconds(timeline->time[timeline->timed[k]],
                                    timeline->time[timeline->timed[k + 1]]);
        qsort(step, count, sizeof *step, by_size);
        times->usual_step = step[(count - 1) / 2];
    }
    return times->usual_step;
}

static int by_number(const void *a, const void *b)
{
    const Vertex x = *(const Vertex *)a, y = *(const Vertex *)b;
    return (x > y) - (x < y);
}

/* Was the recording off between this point and the next? */
static bool is_gap(TrackTimes *times, Arena *arena, Vertex point)
{
    const Points *points = times->track->points;
    const Vertex next = point + 1;
    if (points->break_count > 0 &&
        bsearch(&next, points->breaks, points->break_count, sizeof next, by_number))
        return true;
    if (!points->time || points->time[point] == NO_INSTANT || points->time[next] == NO_INSTANT)
        return false;
    const double seconds = rough_seconds(points->time[point], points->time[next]);
    return seconds > least_gap_seconds && seconds > least_gap_steps * usual_step(times, arena);
}

/* The share of a length, between two places among the points, that lies in gaps. */
static double share_in_gaps(TrackTimes *times, Arena *arena, Ratio from, Ratio to, Ratio length)
{
    const Points *points = times->track->points;
    const Vertex first = (Vertex)fr_divide(arena, from.num, from.den).quotient.small;
    const Vertex last = (Vertex)fr_divide(arena, to.num, to.den).quotient.small;
    double share = 0;
    for (Vertex point = first; point <= last && point + 1 < points->count; point++) {
        if (!is_gap(times, arena, point))
            continue;
        const ArenaMark mark = fr_arena_mark(arena);
        const Ratio start = point == first ? from : fr_ratio(fr_int(point));
        const Ratio end = point == last ? to : fr_ratio(fr_int(point + 1));
        const Ratio lost =
            fr_length_between(arena, times->track, fr_place_among_vertices(arena, points, start),
                              fr_place_among_vertices(arena, points, end));
        share += fr_ratio_to_double(fr_ratio_div(arena, lost, length));
        fr_arena_release(arena, mark);
    }
    return share;
}

/* A step of over a year, in a track whose usual ones are far shorter, is the clock being set. */
static bool is_leap(TrackTimes *times, Arena *arena, Ratio step)
{
    const double year = 365 * 86400.0, seconds = fabs(fr_ratio_to_double(step));
    return seconds > year && seconds > 1000 * usual_step(times, arena);
}

static Instant date_at(const TrackTimes *times, Arena *arena, Ratio place)
{
    Ratio time;
    if (!fr_time_at(&time, arena, &times->timeline, place) || !times->track->points->dated)
        return NO_INSTANT;
    const Ratio half = fr_ratio(fr_int(fr_sign(time.num) * INSTANT_MILLISECOND / 2));
    time = fr_ratio_add(arena, time, half);
    const Int unit = fr_mul(arena, time.den, fr_int(INSTANT_MILLISECOND));
    return fr_divide(arena, time.num, unit).quotient.small * INSTANT_MILLISECOND;
}

void fr_describe_pass(Pass *pass, Arena *arena, TrackTimes *times, Ratio start, Ratio end)
{
    const Points *points = times->track->points;
    const Ratio from = fr_place_among_points(arena, points, start);
    const Ratio to = fr_place_among_points(arena, points, end);
    pass->from = pass->backward ? to : from;
    pass->to = pass->backward ? from : to;
    pass->length = fr_length_between(arena, times->track, start, end);
    pass->seconds = pass->gap = fr_ratio(fr_int(0));
    pass->timed = fr_seconds_between(&pass->seconds, arena, &times->timeline, from, to);
    TimeStep step;
    if (pass->timed && fr_longest_step(&step, arena, &times->timeline, from, to))
        pass->gap = step.seconds;
    pass->clock_fails = pass->timed && (fr_sign(pass->seconds.num) < fr_sign(pass->length.num) ||
                                        is_leap(times, arena, pass->gap));
    pass->timed &= !pass->clock_fails;
    pass->start = pass->clock_fails ? NO_INSTANT : date_at(times, arena, from);
    pass->mostly_in_gap = points && fr_sign(pass->length.num) > 0 &&
                          share_in_gaps(times, arena, from, to, pass->length) > 0.5;
}
