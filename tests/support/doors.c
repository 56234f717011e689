#include "support/doors.h"

#include "support/check.h"

/* (p - origin) . (q - origin) */
static Int dot(const Sample *sample, const Int *origin, const Int *p, const Int *q)
{
    Arena *arena = test_arena();
    Int sum = fr_int(0);
    for (size_t axis = 0; axis < sample->dimension; axis++)
        sum = fr_add(arena, sum,
                     fr_mul(arena, fr_sub(arena, p[axis], origin[axis]),
                            fr_sub(arena, q[axis], origin[axis])));
    return sum;
}

Ratio vertex_gap(const Sample *sample, size_t a, size_t b)
{
    const Int *point = sample_vertex(sample, SIDE_B, b);
    return fr_ratio(dot(sample, sample_vertex(sample, SIDE_A, a), point, point));
}

Parabola parabola(const Sample *sample, int side, size_t vertex, size_t edge)
{
    const Int *point = sample_vertex(sample, side, vertex);
    const Int *start = sample_vertex(sample, 1 - side, edge);
    const Int *end = sample_vertex(sample, 1 - side, edge + (sample->count[1 - side] > 1));
    return (Parabola){dot(sample, start, point, point), dot(sample, start, point, end),
                      dot(sample, start, end, end)};
}

Ratio leash_at(Parabola p, Int num, Int den)
{
    Arena *arena = test_arena();
    if (fr_sign(num) <= 0)
        return fr_ratio(p.norm);
    if (fr_compare(num, den) >= 0)
        num = den = fr_int(1);
    const Int slope = fr_sub(arena, fr_mul(arena, p.length, num),
                             fr_mul(arena, fr_add(arena, p.foot, p.foot), den));
    const Int den2 = fr_square(arena, den);
    return (Ratio){fr_add(arena, fr_mul(arena, p.norm, den2), fr_mul(arena, slope, num)), den2};
}

Door pass(Parabola p, Ratio square, Door entry)
{
    Arena *arena = test_arena();
    const Int excess = fr_sub(arena, fr_mul(arena, p.norm, square.den), square.num);
    if (fr_sign(p.length) == 0)
        return (Door){.open = fr_sign(excess) <= 0};
    const Int centre = fr_mul(arena, p.foot, square.den), end = fr_mul(arena, p.length, square.den);
    const Int radicand = fr_sub(arena, fr_square(arena, centre), fr_mul(arena, end, excess));
    if (fr_sign(radicand) < 0)
        return (Door){.open = false};
    const Surd first = {centre, -1, radicand}, last = {centre, 1, radicand};
    const Surd from = fr_surd_compare(arena, first, entry.from) > 0 ? first : entry.from;
    return (Door){fr_surd_compare(arena, from, last) <= 0 &&
                      fr_surd_compare(arena, from, (Surd){.whole = end}) <= 0,
                  from};
}

Ratio in_input_units(const Sample *sample, Ratio square)
{
    return fr_ratio_scale(test_arena(), square, 2 * sample->exponent);
}

Ratio in_sample_units(const Sample *sample, Ratio square)
{
    Arena *arena = test_arena();
    return fr_ratio_reduce(arena, fr_ratio_scale(arena, square, -2 * sample->exponent));
}

/* Appends the events of one edge with the vertices of `side`, and returns the new end. */
static Ratio *list_events(Ratio *next, const Sample *sample, int side, size_t edge)
{
    Arena *arena = test_arena();
    for (size_t v = 0; v < sample->count[side]; v++) {
        const Parabola p = parabola(sample, side, v, edge);
        *next++ = leash_at(p, p.foot, p.length);
        for (size_t later = v + 1; later < sample->count[side]; later++) {
            const Parabola q = parabola(sample, side, later, edge);
            const Int back = fr_sub(arena, p.foot, q.foot), sign = fr_int(fr_sign(back));
            if (fr_sign(back) != 0)
                *next++ = leash_at(p, fr_mul(arena, sign, fr_sub(arena, p.norm, q.norm)),
                                   fr_abs(fr_add(arena, back, back)));
        }
    }
    return next;
}

Ratio least_critical(const Sample *sample, Ratio extra, bool (*decide)(const Sample *, Ratio))
{
    Arena *arena = test_arena();
    const size_t n = sample->count[SIDE_A], m = sample->count[SIDE_B];
    Ratio *const values = fr_arena_take(arena, (n * m * (n + m) + 1) * sizeof *values);
    Ratio *end = values, least = {fr_int(-1), fr_int(1)};
    *end++ = extra;
    for (int side = 0; side < SIDES; side++)
        for (size_t edge = 0; edge < edges(sample, 1 - side); edge++)
            end = list_events(end, sample, side, edge);
    /* Each decision leaves only the values on the side of it where the distance lies. */
    while (end > values) {
        const Ratio pivot = values[(end - values) / 2];
        const ArenaMark mark = fr_arena_mark(arena);
        const bool within = decide(sample, fr_ratio_reduce(arena, pivot));
        fr_arena_release(arena, mark);
        Ratio *kept = values;
        for (const Ratio *value = values; value < end; value++)
            if (fr_ratio_compare(arena, *value, pivot) == (within ? -1 : 1))
                *kept++ = *value;
        end = kept;
        least = within ? pivot : least;
    }
    return in_input_units(sample, least);
}
