#include "core/part/cut.h"

#include "core/base/watch.h"
#include "core/curve/along.h"
#include "core/earth/earth.h"
#include "core/part/written.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* So a point number with six decimals, as fr-find prints it, names its point in a plane exactly. */
enum { MORE_DECIMALS = 6 };

enum { DEGREE_EXPONENT = -9, HEIGHT_EXPONENT = -3 };

/* A point of the curve, or one inside the edge that follows it. */
typedef struct {
    Vertex point;
    bool inside;
    Decimal *coordinates; /* these three only if it is inside */
    Instant time;
    Height height;
} PartEnd;

/* The part, run forwards, has `count` points: its ends, and between them the curve's. */
typedef struct {
    const Curve *curve;
    PartEnd first, last;
    size_t count;
    bool backward;
    const Vertex *picked; /* if not NULL, just these points, and the ends are not set */
} PartPlan;

static const Points *points_of(const Curve *curve)
{
    static const Points none = {0};
    return curve->points ? curve->points : &none;
}

static Int rounded(Arena *arena, Ratio value)
{
    const Int twice = fr_shift(arena, value.num, 1);
    const Int away = fr_sign(value.num) < 0 ? fr_negate(value.den) : value.den;
    return fr_divide(arena, fr_add(arena, twice, away), fr_shift(arena, value.den, 1)).quotient;
}

static Ratio mix(Arena *arena, Ratio a, Ratio b, Ratio share)
{
    return fr_ratio_add(arena, a, fr_ratio_mul(arena, share, fr_ratio_sub(arena, b, a)));
}

/* Rounds to a multiple of 10^exponent, or of the least greater power that leaves a Decimal. */
static void round_to(Decimal *number, Arena *arena, Ratio value, int exponent)
{
    for (;; exponent++) {
        Int rest = rounded(arena, fr_ratio_scale(arena, value, -exponent));
        char text[DECIMAL_MAX_DIGITS + sizeof "-e-0000"], *const digits_end =
                                                              text + 1 + DECIMAL_MAX_DIGITS;
        char *start = digits_end;
        do {
            const Division step = fr_divide(arena, fr_abs(rest), fr_int(10));
            *--start = (char)('0' + step.remainder.small);
            rest = step.quotient;
        } while (fr_sign(rest) != 0 && start > text + 1);
        *--start = fr_sign(value.num) < 0 ? '-' : '+';
        snprintf(digits_end, sizeof "e-0000", "e%d", exponent % 10000);
        if (fr_sign(rest) == 0 && fr_decimal_parse(number, start, strlen(start)) == DECIMAL_OK)
            return;
    }
}

static void mix_in_plane(PartEnd *end, Arena *arena, const Curve *curve, Ratio share)
{
    const size_t dimension = curve->dimension;
    for (size_t axis = 0; axis < dimension; axis++) {
        Decimal a, b;
        fr_curve_number(&a, curve, end->point * dimension + axis);
        fr_curve_number(&b, curve, (end->point + 1) * dimension + axis);
        const int finer = a.exponent < b.exponent ? a.exponent : b.exponent;
        round_to(&end->coordinates[axis], arena,
                 mix(arena, fr_decimal_ratio(arena, &a), fr_decimal_ratio(arena, &b), share),
                 finer - MORE_DECIMALS);
    }
}

static void mix_on_earth(PartEnd *end, Arena *arena, const Curve *curve, Ratio place)
{
    const Ratio among = fr_place_among_vertices(arena, curve->points, place);
    const Division split = fr_divide(arena, among.num, among.den);
    const double share = fr_ratio_to_double((Ratio){split.remainder, among.den});
    double metres[3];
    for (size_t axis = 0; axis < 3; axis++) {
        Decimal a, b;
        fr_curve_number(&a, curve, (size_t)split.quotient.small * 3 + axis);
        fr_curve_number(&b, curve, (size_t)split.quotient.small * 3 + 3 + axis);
        const double start = fr_decimal_to_double(&a, 0);
        metres[axis] = start + share * (fr_decimal_to_double(&b, 0) - start);
    }
    const LonLat at = fr_earth_lon_lat(metres);
    const double degrees[] = {at.longitude, at.latitude};
    for (size_t axis = 0; axis < 2; axis++)
        fr_decimal_set(&end->coordinates[axis],
                       llround(fr_times_power_of_ten(degrees[axis], -DEGREE_EXPONENT)),
                       DEGREE_EXPONENT);
}

static Height mix_heights(Arena *arena, const Height *ends, Ratio share)
{
    if (ends[0].mantissa == NO_HEIGHT || ends[1].mantissa == NO_HEIGHT)
        return (Height){NO_HEIGHT, 0};
    Ratio value[2];
    for (int k = 0; k < 2; k++)
        value[k] = fr_ratio_scale(arena, fr_ratio(fr_int(ends[k].mantissa)), ends[k].exponent);
    Decimal number;
    round_to(&number, arena, mix(arena, value[0], value[1], share), HEIGHT_EXPONENT);
    return number.length ? ends[0] : (Height){number.mantissa, number.exponent};
}

/* For a place inside the edge after `point`. Only the nearest points with times are looked at. */
static Instant time_at(Arena *arena, const Points *points, Vertex point, Ratio place)
{
    Vertex timed[] = {point, point + 1};
    while (timed[0] > 0 && points->time[timed[0]] == NO_INSTANT)
        timed[0]--;
    while (timed[1] + 1 < points->count && points->time[timed[1]] == NO_INSTANT)
        timed[1]++;
    Ratio time;
    return points->time[timed[0]] != NO_INSTANT && points->time[timed[1]] != NO_INSTANT &&
                   fr_time_at(&time, arena, &(Timeline){points->time, timed, 2}, place)
               ? rounded(arena, time).small
               : NO_INSTANT;
}

static PartEnd end_at(Arena *arena, const Curve *curve, Ratio place)
{
    const Points *points = points_of(curve);
    const Division split = fr_divide(arena, place.num, place.den);
    PartEnd end = {(Vertex)split.quotient.small, .inside = fr_sign(split.remainder) != 0};
    if (!end.inside)
        return end;
    const Ratio share = {split.remainder, place.den};
    end.coordinates = fr_arena_items(arena, curve->dimension, sizeof *end.coordinates);
    if (curve->earth)
        mix_on_earth(&end, arena, curve, place);
    else
        mix_in_plane(&end, arena, curve, share);
    end.time = points->time ? time_at(arena, points, end.point, place) : NO_INSTANT;
    if (points->height)
        end.height = mix_heights(arena, points->height + end.point, share);
    return end;
}

static PartEnd point_of(const PartPlan *plan, size_t index)
{
    if (plan->picked)
        return (PartEnd){.point = plan->picked[index]};
    const size_t k = plan->backward ? plan->count - 1 - index : index;
    if (k == 0 || k + 1 == plan->count)
        return k == 0 ? plan->first : plan->last;
    return (PartEnd){.point = plan->first.point + (Vertex)k};
}

/* The degrees, or the planar coordinates. NULL if memory runs out. */
static Curve *written_part(const PartPlan *plan)
{
    const Curve *whole = plan->curve->earth ? plan->curve->points->degrees : plan->curve;
    Curve *part = fr_curve_new(whole->dimension);
    bool sound = part && fr_curve_reserve(part, plan->count);
    for (size_t i = 0; sound && i < plan->count; i++) {
        const PartEnd at = point_of(plan, i);
        for (size_t axis = 0; at.inside && axis < whole->dimension; axis++)
            sound = sound && fr_curve_add(part, &at.coordinates[axis]);
        sound = sound && (at.inside || fr_curve_add_vertex(part, whole, at.point));
    }
    if (!sound)
        fr_curve_free(part);
    return sound ? part : NULL;
}

static bool copy_times(Points *part, const PartPlan *plan)
{
    const Points *whole = points_of(plan->curve);
    bool any = false;
    for (size_t i = 0; whole->time && i < plan->count; i++) {
        if (!part->time && !(part->time = fr_resize(NULL, plan->count, sizeof *part->time)))
            return false;
        const PartEnd at = point_of(plan, i);
        part->time[i] = at.inside ? at.time : whole->time[at.point];
        any |= part->time[i] != NO_INSTANT;
    }
    part->dated = any && whole->dated;
    if (!any) {
        free(part->time);
        part->time = NULL;
    }
    return true;
}

static bool copy_heights(Points *part, const PartPlan *plan)
{
    const Points *whole = points_of(plan->curve);
    bool any = false;
    for (size_t i = 0; whole->height && i < plan->count; i++) {
        if (!part->height && !(part->height = fr_resize(NULL, plan->count, sizeof *part->height)))
            return false;
        const PartEnd at = point_of(plan, i);
        part->height[i] = at.inside ? at.height : whole->height[at.point];
        any |= part->height[i].mantissa != NO_HEIGHT;
    }
    if (!any) {
        free(part->height);
        part->height = NULL;
    }
    return true;
}

/* Is there a break after point `low`, up to and with `high`? `next` follows the rising `low`. */
static bool has_break(const Points *points, size_t *next, Vertex low, Vertex high)
{
    while (*next < points->break_count && points->breaks[*next] <= low)
        ++*next;
    return *next < points->break_count && points->breaks[*next] <= high;
}

/* An edge that joins two segments does so in the part too, even if it is cut. */
static bool copy_breaks(Points *part, const PartPlan *plan)
{
    const Points *whole = points_of(plan->curve);
    PartPlan forward = *plan;
    forward.backward = false;
    for (size_t k = 1, next = 0; next < whole->break_count && k < plan->count; k++) {
        const PartEnd end = point_of(&forward, k);
        if (!has_break(whole, &next, point_of(&forward, k - 1).point, end.point + end.inside))
            continue;
        if (!part->breaks && !(part->breaks = fr_resize(NULL, whole->break_count, sizeof(Vertex))))
            return false;
        part->breaks[part->break_count++] = (Vertex)k;
    }
    for (size_t i = 0, j = part->break_count; plan->backward && i < j--; i++) {
        const Vertex first = part->breaks[i], last = part->breaks[j];
        part->breaks[i] = (Vertex)plan->count - last;
        part->breaks[j] = (Vertex)plan->count - first;
    }
    return true;
}

static bool copy_string(char **copy, const char *string)
{
    const size_t size = string ? strlen(string) + 1 : 0;
    return !string || ((*copy = fr_resize(NULL, size, 1)) && memcpy(*copy, string, size));
}

static bool copy_the_rest(Curve *part, const PartPlan *plan)
{
    const Points *whole = points_of(plan->curve);
    Points *points = part->points;
    return copy_times(points, plan) && copy_heights(points, plan) && copy_breaks(points, plan) &&
           copy_string(&points->id, whole->id) && copy_string(&points->title, whole->title) &&
           copy_string(&points->sport, whole->sport) && copy_string(&part->name, plan->curve->name);
}

static Curve *make_part(Arena *arena, const PartPlan *plan)
{
    const Curve *curve = plan->curve;
    const uint64_t most_added = fr_earth_most_added(fr_curve_vertices(curve));
    Curve *part = fr_curve_from_written(written_part(plan), curve->earth, most_added).curve;
    if (part && copy_the_rest(part, plan))
        return part;
    fr_curve_free(part);
    if (fr_is_cancelled())
        longjmp(*arena->trap, TRAP_CANCELLED);
    fr_out_of_memory(arena);
}

Curve *fr_cut_part(Arena *arena, const Curve *curve, Ratio from, Ratio to)
{
    const ArenaMark mark = fr_arena_mark(arena);
    const int order = fr_ratio_compare(arena, from, to);
    PartPlan plan = {curve, end_at(arena, curve, order > 0 ? to : from),
                     end_at(arena, curve, order > 0 ? from : to), .backward = order > 0};
    plan.count = order == 0 ? 1 : (size_t)plan.last.point + plan.last.inside - plan.first.point + 1;
    Curve *part = make_part(arena, &plan);
    fr_arena_release(arena, mark);
    return part;
}

Curve *fr_pick_points(Arena *arena, const Curve *curve, const Vertex *points, size_t count)
{
    return make_part(arena, &(PartPlan){curve, .count = count, .picked = points});
}
