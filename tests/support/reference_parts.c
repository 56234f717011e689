#include "support/reference_parts.h"

#include "support/check.h"
#include "support/doors.h"
#include "support/reference.h"
#include "support/reference_strays.h"

/* A copy in which one side has `count` vertices, all at 0. */
static Sample resized(const Sample *sample, int side, size_t count)
{
    Sample result = *sample;
    result.count[side] = count;
    result.number[side] = sample_new(sample->dimension, 0, count, 0).number[0];
    return result;
}

Sample sample_reversed(const Sample *sample, int side)
{
    const size_t count = sample->count[side];
    const Sample result = resized(sample, side, count);
    for (size_t v = 0; v < count; v++)
        sample_set(&result, side, v, sample_vertex(sample, side, count - 1 - v));
    return result;
}

Sample sample_turned(const Sample *sample, int side, size_t first, size_t count)
{
    const Sample result = resized(sample, side, count);
    for (size_t v = 0; v < count; v++)
        sample_set(&result, side, v,
                   sample_vertex(sample, side, (first + v) % sample->count[side]));
    return result;
}

Sample sample_closed(const Sample *sample, int side)
{
    return sample_turned(sample, side, 0, sample->count[side] + 1);
}

/*
 * Fills the diagram row by row, for `rows` edges of B from the start's on, and round again past the
 * last. With `anywhere` it may be entered at every later place too. Gives the first place where it
 * is left, or with `anywhere` false the first on the last of those edges.
 */
static EdgeDoor cross(const Sample *sample, Ratio square, EdgeDoor start, size_t rows,
                      bool anywhere)
{
    const size_t columns = edges(sample, SIDE_A), last = sample->count[SIDE_A] - 1;
    Door *floors = fr_arena_items(test_arena(), columns, sizeof *floors);
    for (size_t a = 0; a < columns; a++)
        floors[a].open = false;
    for (size_t row = 0; row < rows; row++) {
        const size_t b = (start.edge + row) % edges(sample, SIDE_B);
        const size_t top = b + (sample->count[SIDE_B] > 1);
        Door wall = {.open = false};
        if (row == 0 || anywhere)
            wall = pass(parabola(sample, SIDE_A, 0, b), square, row == 0 ? start.door : WIDE_OPEN);
        for (size_t a = 0; a < columns; a++) {
            const Door left = wall, below = floors[a];
            if (!left.open && !below.open)
                continue;
            wall = pass(parabola(sample, SIDE_A, a + (last > 0), b), square,
                        below.open ? WIDE_OPEN : left);
            floors[a] =
                pass(parabola(sample, SIDE_B, top, a), square, left.open ? WIDE_OPEN : below);
        }
        if (wall.open && (anywhere || row + 1 == rows))
            return (EdgeDoor){b, wall};
    }
    return (EdgeDoor){0};
}

static bool has_part(const Sample *sample, Ratio square)
{
    return cross(sample, square, (EdgeDoor){0, WIDE_OPEN}, edges(sample, SIDE_B), true).door.open;
}

static int order(EdgeDoor p, EdgeDoor q)
{
    if (p.edge != q.edge)
        return p.edge < q.edge ? -1 : 1;
    return fr_surd_compare(test_arena(), p.door.from, q.door.from);
}

/*
 * A traversal can be pushed back until it passes A's first vertex where the free interval of some
 * vertex starts, so those are the starts to try. One that comes round early can wait.
 */
static bool has_loop(const Sample *sample, Ratio square)
{
    const size_t rows = edges(sample, SIDE_B);
    for (size_t b = 0; b < rows; b++)
        for (size_t v = 0; v < sample->count[SIDE_A]; v++) {
            const Door hint = pass(parabola(sample, SIDE_A, v, b), square, WIDE_OPEN);
            const EdgeDoor start = {
                b, hint.open ? pass(parabola(sample, SIDE_A, 0, b), square, hint) : hint};
            if (!start.door.open)
                continue;
            const EdgeDoor end = cross(sample, square, start, rows + 1, false);
            if (end.door.open && order(end, start) <= 0)
                return true;
        }
    return false;
}

static Ratio one_way(const Sample *sample, Scope scope)
{
    const Ratio zero = fr_ratio(fr_int(0));
    if (scope != SCOPE_LOOP)
        return scope == SCOPE_PART ? least_critical(sample, zero, has_part)
                                   : reference_continuous(sample);
    const Sample half = sample_closed(sample, SIDE_A), both = sample_closed(&half, SIDE_B);
    return least_critical(&both, zero, has_loop);
}

Ratio reference_in_scope(const Sample *sample, Scope scope, bool either_direction)
{
    const Ratio forward = one_way(sample, scope);
    if (!either_direction)
        return forward;
    const Sample other = sample_reversed(sample, SIDE_A);
    const Ratio backward = one_way(&other, scope);
    return fr_ratio_compare(test_arena(), forward, backward) <= 0 ? forward : backward;
}

bool reference_part_within(const Sample *sample, Ratio square)
{
    const ArenaMark mark = fr_arena_mark(test_arena());
    const bool within = has_part(sample, in_sample_units(sample, square));
    fr_arena_release(test_arena(), mark);
    return within;
}

/* The door's place if that is rational. Otherwise one a little before it (-1), or after it (1). */
static Ratio rounded_place(const Sample *sample, Ratio square, EdgeDoor place, int direction)
{
    enum { BITS = 60 };
    Arena *arena = test_arena();
    const Surd at = place.door.from;
    const Int den = fr_mul(arena, parabola(sample, SIDE_A, 0, place.edge).length, square.den);
    const Ratio edge = fr_ratio(fr_int((int64_t)place.edge));
    if (fr_sign(den) == 0)
        return edge;
    const Int root = fr_sqrt(arena, fr_shift(arena, at.radicand, 4L * BITS));
    const Int num =
        fr_add(arena, fr_shift(arena, at.whole, 2L * BITS), fr_mul(arena, fr_int(at.sign), root));
    const Ratio fraction = {num, fr_shift(arena, den, 2L * BITS)};
    if (fr_compare(fr_square(arena, root), fr_shift(arena, at.radicand, 4L * BITS)) == 0)
        return fr_ratio_add(arena, edge, fr_ratio_reduce(arena, fraction));
    const Int steps = fr_divide(arena, fr_shift(arena, num, BITS), fraction.den).quotient;
    return fr_ratio_add(
        arena, edge,
        (Ratio){fr_add(arena, steps, fr_int(2L * direction)), fr_shift(arena, fr_int(1), BITS)});
}

size_t reference_passes(const Sample *sample, Ratio square, size_t strays, bool either_direction,
                        PassEnd *ends, size_t room)
{
    const Sample backward = sample_reversed(sample, SIDE_A);
    const Ratio own = in_sample_units(sample, square);
    EdgeDoor from = {0, WIDE_OPEN};
    for (size_t count = 0;; count++) {
        EdgeDoor end = reference_first_end(sample, square, strays, from);
        const EdgeDoor other =
            either_direction ? reference_first_end(&backward, square, strays, from) : end;
        if (!end.door.open || (other.door.open && order(other, end) < 0))
            end = other;
        if (!end.door.open)
            return count;
        if (order(end, from) == 0)
            return SIZE_MAX;
        if (count < room)
            ends[count] =
                (PassEnd){rounded_place(sample, own, end, -1), rounded_place(sample, own, end, 1)};
        from = end;
    }
}

/* The point of B at a place, times `factor`, which the place's denominator divides. */
static void put_point(Int *point, const Sample *sample, Ratio place, Int factor)
{
    Arena *arena = test_arena();
    size_t edge = 0;
    while (fr_ratio_compare(arena, fr_ratio(fr_int((int64_t)edge + 1)), place) < 0)
        edge++;
    const Ratio along = fr_ratio_sub(arena, place, fr_ratio(fr_int((int64_t)edge)));
    const Int share = fr_ratio_reduce(arena, fr_ratio_mul(arena, along, fr_ratio(factor))).num;
    const Int *start = sample_vertex(sample, SIDE_B, edge);
    const Int *end = sample_vertex(sample, SIDE_B, edge + (sample->count[SIDE_B] > 1));
    for (size_t axis = 0; axis < sample->dimension; axis++)
        point[axis] = fr_add(arena, fr_mul(arena, start[axis], factor),
                             fr_mul(arena, share, fr_sub(arena, end[axis], start[axis])));
}

/* A, and B between two places, with all numbers multiplied by the root of *gain. */
static Sample cut_out(const Sample *sample, Ratio from, Ratio to, Ratio *gain)
{
    Arena *arena = test_arena();
    const bool backward = fr_ratio_compare(arena, from, to) > 0;
    const Ratio low = fr_ratio_reduce(arena, backward ? to : from);
    const Ratio high = fr_ratio_reduce(arena, backward ? from : to);
    const Int factor = fr_mul(arena, low.den, high.den);
    Sample cut = sample_new(sample->dimension, sample->exponent, sample->count[SIDE_A],
                            sample->count[SIDE_B] + 2);
    for (size_t i = 0; i < cut.count[SIDE_A] * cut.dimension; i++)
        cut.number[SIDE_A][i] = fr_mul(arena, sample->number[SIDE_A][i], factor);
    size_t count = 0;
    put_point(sample_vertex(&cut, SIDE_B, count++), sample, low, factor);
    for (size_t v = 0; v < sample->count[SIDE_B]; v++) {
        const Ratio place = fr_ratio(fr_int((int64_t)v));
        if (fr_ratio_compare(arena, low, place) < 0 && fr_ratio_compare(arena, place, high) < 0)
            put_point(sample_vertex(&cut, SIDE_B, count++), sample, place, factor);
    }
    put_point(sample_vertex(&cut, SIDE_B, count++), sample, high, factor);
    cut.count[SIDE_B] = count;
    *gain = fr_ratio(fr_square(arena, factor));
    return backward ? sample_reversed(&cut, SIDE_B) : cut;
}

Ratio reference_between(const Sample *sample, Ratio from, Ratio to)
{
    Ratio gain;
    const Sample cut = cut_out(sample, from, to, &gain);
    return fr_ratio_div(test_arena(), reference_continuous(&cut), gain);
}

bool reference_within_between(const Sample *sample, Scope scope, Ratio from, Ratio to, Ratio square,
                              size_t strays)
{
    Arena *arena = test_arena();
    const ArenaMark mark = fr_arena_mark(arena);
    Ratio gain;
    const Sample cut = cut_out(sample, from, to, &gain);
    square = fr_ratio_mul(arena, square, gain);
    const Ratio own = in_sample_units(sample, square);
    const Ratio last = vertex_gap(&cut, cut.count[SIDE_A] - 1, cut.count[SIDE_B] - 1);
    const bool within =
        scope == SCOPE_PART
            ? reference_first_end(&cut, square, strays, (EdgeDoor){0, WIDE_OPEN}).door.open
            : fr_ratio_compare(arena, vertex_gap(&cut, 0, 0), own) <= 0 &&
                  fr_ratio_compare(arena, last, own) <= 0 &&
                  reference_strays(&cut, scope, square) <= strays;
    fr_arena_release(arena, mark);
    return within;
}
