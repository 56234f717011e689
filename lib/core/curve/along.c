#include "core/curve/along.h"

#include "core/base/watch.h"

#include <float.h>
#include <math.h>

/* In digits. The square of a word that is so much larger still fits a double. */
enum { MOST_LIFT = 100 };

static Vertex whole_part(Arena *arena, Ratio place)
{
    return (Vertex)fr_divide(arena, place.num, place.den).quotient.small;
}

static Ratio whole(int64_t number)
{
    return fr_ratio(fr_int(number));
}

/* The value at x of the line from (x0, y0) to (x1, y1); y0 if those are above each other. */
static Ratio interpolate(Arena *arena, Ratio x, int64_t x0, int64_t x1, int64_t y0, int64_t y1)
{
    if (x0 == x1)
        return whole(y0);
    const Ratio slope = fr_ratio_div(arena, fr_ratio_sub(arena, whole(y1), whole(y0)),
                                     fr_ratio_sub(arena, whole(x1), whole(x0)));
    return fr_ratio_add(arena, whole(y0),
                        fr_ratio_mul(arena, slope, fr_ratio_sub(arena, x, whole(x0))));
}

/* The index of the last of some rising numbers that is at most the value, or else 0. */
static size_t last_up_to(const Vertex *rising, size_t count, Vertex value)
{
    size_t index = 0;
    for (size_t span = count; span > 1; span -= span / 2)
        index += rising[index + span / 2] <= value ? span / 2 : 0;
    return index;
}

/* The vertices added along a geographic edge are evenly spaced. */
Ratio fr_place_among_points(Arena *arena, const Points *points, Ratio among_vertices)
{
    if (!points)
        return among_vertices;
    const size_t k = last_up_to(points->vertex, points->count, whole_part(arena, among_vertices));
    const size_t next = k + (k + 1 < points->count);
    return interpolate(arena, among_vertices, points->vertex[k], points->vertex[next], (int64_t)k,
                       (int64_t)next);
}

Ratio fr_place_among_vertices(Arena *arena, const Points *points, Ratio among_points)
{
    if (!points)
        return among_points;
    const Vertex k = whole_part(arena, among_points), next = k + (k + 1 < points->count);
    return interpolate(arena, among_points, k, next, points->vertex[k], points->vertex[next]);
}

/* mantissa * 10^exponent, as the square of a length may be beyond the range of a double. */
typedef struct {
    double mantissa;
    int exponent;
} Scaled;

/* Adds two lengths, or with `squared` takes the root of the sum of their squares. */
static Scaled combined(Scaled a, Scaled b, bool squared)
{
    if (a.mantissa == 0 || b.mantissa == 0)
        return a.mantissa == 0 ? b : a;
    if (a.exponent == b.exponent && !squared)
        return (Scaled){a.mantissa + b.mantissa, a.exponent};
    const int exponent = a.exponent > b.exponent ? a.exponent : b.exponent;
    const double x = fr_times_power_of_ten(a.mantissa, a.exponent - exponent);
    const double y = fr_times_power_of_ten(b.mantissa, b.exponent - exponent);
    return (Scaled){squared ? sqrt(x * x + y * y) : x + y, exponent};
}

/* The size of the difference of two of the curve's numbers, which is taken exactly. */
static Scaled difference(Arena *arena, const Curve *curve, size_t first, size_t second)
{
    const int a = curve->exponent[first], b = curve->exponent[second];
    const int scale = a == CURVE_LONG || b == CURVE_LONG ? curve->least_exponent : a < b ? a : b;
    const ArenaMark mark = fr_arena_mark(arena);
    const Int size = fr_abs(fr_sub(arena, fr_curve_int(arena, curve, first, scale),
                                   fr_curve_int(arena, curve, second, scale)));
    /* A bit is a little over 0.3 digits. */
    const int digits = size.limb ? (int)(fr_bits(size) - 63) * 3 / 10 : 0;
    const double mantissa = fr_ratio_to_double(fr_ratio_scale(arena, fr_ratio(size), -digits));
    fr_arena_release(arena, mark);
    /* Lengths share the curve's least exponent where they can, so that whole ones stay whole. */
    const int above = scale + digits - curve->least_exponent;
    const int lift = above < MOST_LIFT ? above : MOST_LIFT;
    return (Scaled){fr_times_power_of_ten(mantissa, lift), scale + digits - lift};
}

/* A number in units of the curve's least exponent, if doubles subtract those exactly; else NAN. */
static inline double in_units(const Curve *curve, size_t index)
{
    const int exponent = curve->exponent[index], above = exponent - curve->least_exponent;
    if (exponent == CURVE_LONG || above < 0 || above > DBL_DIG)
        return NAN;
    const double units = (double)curve->mantissa[index] * fr_exact_powers[above];
    return fabs(units) < 0x1p52 ? units : NAN;
}

static Scaled edge_length(Arena *arena, const Curve *curve, Vertex edge)
{
    const size_t dimension = curve->dimension, start = edge * dimension;
    fr_checkpoint(arena);
    double square = 0;
    for (size_t k = start; k < start + dimension; k++) {
        const double gap = in_units(curve, k) - in_units(curve, k + dimension);
        square += gap * gap;
    }
    if (!isnan(square))
        return (Scaled){sqrt(square), curve->least_exponent};
    Scaled length = {0, 0};
    for (size_t k = start; k < start + dimension; k++)
        length = combined(length, difference(arena, curve, k, k + dimension), true);
    return length;
}

static Ratio value_of(Arena *arena, Scaled number)
{
    return fr_ratio_scale(arena, fr_ratio_from_double(arena, number.mantissa), number.exponent);
}

/* Between two places on the edge, in order. */
static Ratio length_on(Arena *arena, const Curve *curve, Vertex edge, Ratio from, Ratio to)
{
    const Ratio share = fr_ratio_sub(arena, to, from);
    if (fr_sign(share.num) == 0)
        return whole(0);
    return fr_ratio_mul(arena, share, value_of(arena, edge_length(arena, curve, edge)));
}

Ratio fr_length_between(Arena *arena, const Curve *curve, Ratio from, Ratio to)
{
    const bool rising = fr_ratio_compare(arena, from, to) <= 0;
    const Ratio low = rising ? from : to, high = rising ? to : from;
    const Vertex first = whole_part(arena, low), last = whole_part(arena, high);
    if (first == last)
        return length_on(arena, curve, first, low, high);
    Scaled between = {0, 0};
    for (Vertex edge = first + 1; edge < last; edge++)
        between = combined(between, edge_length(arena, curve, edge), false);
    const Ratio ends = fr_ratio_add(arena, length_on(arena, curve, first, low, whole(first + 1)),
                                    length_on(arena, curve, last, whole(last), high));
    return fr_ratio_add(arena, ends, value_of(arena, between));
}

bool fr_place_at_length(Ratio *place, Arena *arena, const Curve *curve, Ratio length)
{
    Scaled behind = {0, 0};
    *place = whole(0);
    if (fr_sign(length.num) == 0)
        return true;
    for (Vertex edge = 0; edge + 1 < fr_curve_vertices(curve); edge++) {
        const ArenaMark mark = fr_arena_mark(arena);
        const Scaled ahead = combined(behind, edge_length(arena, curve, edge), false);
        /* Only a sum that is nearly there needs an exact look. */
        const double goal = fr_ratio_to_double(fr_ratio_scale(arena, length, -ahead.exponent));
        if (2 * ahead.mantissa >= goal &&
            fr_ratio_compare(arena, value_of(arena, ahead), length) >= 0) {
            const Ratio start = value_of(arena, behind);
            const Ratio share = fr_ratio_div(arena, fr_ratio_sub(arena, length, start),
                                             fr_ratio_sub(arena, value_of(arena, ahead), start));
            *place = fr_ratio_add(arena, whole(edge), share);
            return true;
        }
        fr_arena_release(arena, mark);
        behind = ahead;
    }
    return false;
}

Timeline fr_timeline(Arena *arena, const Points *points)
{
    if (!points || !points->time)
        return (Timeline){0};
    Vertex *timed = fr_arena_items(arena, points->count, sizeof *timed);
    size_t count = 0;
    for (Vertex k = 0; k < points->count; k++)
        if (points->time[k] != NO_INSTANT)
            timed[count++] = k;
    return (Timeline){points->time, timed, count};
}

bool fr_time_at(Ratio *time, Arena *arena, const Timeline *timeline, Ratio place)
{
    const Vertex *timed = timeline->timed;
    if (timeline->count == 0 || fr_ratio_compare(arena, place, whole(timed[0])) < 0 ||
        fr_ratio_compare(arena, place, whole(timed[timeline->count - 1])) > 0)
        return false;
    const size_t k = last_up_to(timed, timeline->count, whole_part(arena, place));
    const Vertex before = timed[k], after = timed[k + (k + 1 < timeline->count)];
    *time = interpolate(arena, place, before, after, timeline->time[before], timeline->time[after]);
    return true;
}

static Ratio seconds_from(Arena *arena, Ratio start, Ratio end)
{
    return fr_ratio_div(arena, fr_ratio_sub(arena, end, start), whole(INSTANT_SECOND));
}

bool fr_seconds_between(Ratio *seconds, Arena *arena, const Timeline *timeline, Ratio from,
                        Ratio to)
{
    Ratio start, end;
    if (!fr_time_at(&start, arena, timeline, from) || !fr_time_at(&end, arena, timeline, to))
        return false;
    *seconds = seconds_from(arena, start, end);
    return true;
}

double fr_rough_seconds_at(const Timeline *timeline, const Points *points, double among_vertices)
{
    const Vertex *vertex = points->vertex, *timed = timeline->timed;
    const size_t k = last_up_to(vertex, points->count, (Vertex)among_vertices);
    const double place =
        (double)k +
        (k + 1 < points->count ? (among_vertices - vertex[k]) / (vertex[k + 1] - vertex[k]) : 0);
    if (timeline->count < 2 || place < timed[0] || place > timed[timeline->count - 1])
        return NAN;
    const size_t step = last_up_to(timed, timeline->count - 1, (Vertex)k);
    const Instant *time = timeline->time;
    const double share = (place - timed[step]) / (timed[step + 1] - timed[step]);
    return rough_seconds(time[timed[0]], time[timed[step]]) +
           share * rough_seconds(time[timed[step]], time[timed[step + 1]]);
}

bool fr_place_at_seconds(Ratio *place, Arena *arena, const Timeline *timeline, Ratio seconds)
{
    const Instant *time = timeline->time;
    if (timeline->count == 0)
        return false;
    const Ratio goal = fr_ratio_add(arena, whole(time[timeline->timed[0]]),
                                    fr_ratio_mul(arena, seconds, whole(INSTANT_SECOND)));
    for (size_t k = 0; k < timeline->count; k++) {
        const Vertex before = timeline->timed[k - (k > 0)], after = timeline->timed[k];
        fr_checkpoint(arena);
        if (fr_ratio_compare(arena, whole(time[after]), goal) >= 0) {
            *place = interpolate(arena, goal, time[before], time[after], before, after);
            return true;
        }
    }
    return false;
}

static double time_taken(const Timeline *timeline, size_t step)
{
    return rough_seconds(timeline->time[timeline->timed[step]],
                         timeline->time[timeline->timed[step + 1]]);
}

bool fr_longest_step(TimeStep *step, Arena *arena, const Timeline *timeline, Ratio from, Ratio to)
{
    const Vertex *timed = timeline->timed;
    const Vertex first = whole_part(arena, from), last = whole_part(arena, to);
    const Vertex beyond = last + (fr_ratio_compare(arena, to, whole(last)) > 0);
    size_t longest = SIZE_MAX;
    for (size_t k = last_up_to(timed, timeline->count, first);
         k + 1 < timeline->count && timed[k] < beyond; k++)
        if (longest == SIZE_MAX || time_taken(timeline, k) > time_taken(timeline, longest))
            longest = k;
    if (longest == SIZE_MAX)
        return false;
    const Vertex before = timed[longest], after = timed[longest + 1];
    *step = (TimeStep){
        before, after,
        seconds_from(arena, whole(timeline->time[before]), whole(timeline->time[after]))};
    return true;
}
