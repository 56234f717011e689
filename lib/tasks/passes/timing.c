#include "tasks/passes/timing.h"

static size_t whole_part(Arena *arena, Ratio place)
{
    return (size_t)fr_divide(arena, place.num, place.den).quotient.small;
}

static Ratio whole_number(size_t number)
{
    return fr_ratio(fr_int((int64_t)number));
}

/* The value at x of the line that has the values `at_low` and `at_high` at `low` <= `high`. */
static Ratio interpolate(Arena *arena, Ratio x, size_t low, size_t high, Int at_low, Int at_high)
{
    if (low == high)
        return fr_ratio(at_low);
    const Ratio slope = {fr_sub(arena, at_high, at_low), fr_int((int64_t)(high - low))};
    return fr_ratio_add(arena, fr_ratio(at_low),
                        fr_ratio_mul(arena, slope, fr_ratio_sub(arena, x, whole_number(low))));
}

/* The vertices added along a geographic edge are evenly spaced. */
Ratio fr_place_among_points(Arena *arena, const Points *points, Ratio place)
{
    const size_t vertex = whole_part(arena, place);
    size_t before = 0;
    for (size_t span = points->count; span > 1; span -= span / 2)
        before += points->vertex[before + span / 2] <= vertex ? span / 2 : 0;
    const size_t after = before + (before + 1 < points->count);
    return interpolate(arena, place, points->vertex[before], points->vertex[after],
                       fr_int((int64_t)before), fr_int((int64_t)after));
}

static bool time_at(Ratio *time, Arena *arena, const Points *points, Ratio place)
{
    size_t before = whole_part(arena, place);
    size_t after = before + (fr_ratio_compare(arena, place, whole_number(before)) > 0);
    while (before > 0 && points->time[before] == NO_INSTANT)
        before--;
    while (after + 1 < points->count && points->time[after] == NO_INSTANT)
        after++;
    if (points->time[before] == NO_INSTANT || points->time[after] == NO_INSTANT)
        return false;
    *time = interpolate(arena, place, before, after, fr_int(points->time[before]),
                        fr_int(points->time[after]));
    return true;
}

bool fr_seconds_between(Ratio *seconds, Arena *arena, const Points *points, Ratio from, Ratio to)
{
    Ratio start, end;
    if (!points->time || !time_at(&start, arena, points, from) || !time_at(&end, arena, points, to))
        return false;
    *seconds =
        fr_ratio_div(arena, fr_ratio_sub(arena, end, start), fr_ratio(fr_int(INSTANT_SECOND)));
    return true;
}
