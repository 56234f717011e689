#include "support/reference.h"

#include "support/check.h"

/* A vertex as seen from an edge: at fraction t the squared leash is norm - 2 foot t + length t^2.
 */
typedef struct {
    Int norm;
    Int foot;
    Int length;
} Parabola;

/* A curve of one vertex has one edge, which starts and ends there. */
static size_t edges(const Sample *sample, int side)
{
    return sample->count[side] > 1 ? sample->count[side] - 1 : 1;
}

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

static Ratio vertex_gap(const Sample *sample, size_t a, size_t b)
{
    const Int *point = sample_vertex(sample, SIDE_B, b);
    return fr_ratio(dot(sample, sample_vertex(sample, SIDE_A, a), point, point));
}

/* The vertex is of `side`, the edge of the other curve. */
static Parabola parabola(const Sample *sample, int side, size_t vertex, size_t edge)
{
    const Int *point = sample_vertex(sample, side, vertex);
    const Int *start = sample_vertex(sample, 1 - side, edge);
    const Int *end = sample_vertex(sample, 1 - side, edge + (sample->count[1 - side] > 1));
    return (Parabola){dot(sample, start, point, point), dot(sample, start, point, end),
                      dot(sample, start, end, end)};
}

/* The squared leash at num / den, for den >= 0, or at the end of the edge that is nearest that. */
static Ratio leash_at(Parabola p, Int num, Int den)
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

static Ratio eddy(const Sample *sample, int side, size_t vertex, size_t edge)
{
    const Parabola p = parabola(sample, side, vertex, edge);
    return leash_at(p, p.foot, p.length);
}

static Ratio larger(Ratio x, Ratio y)
{
    return fr_ratio_compare(test_arena(), x, y) >= 0 ? x : y;
}

static Ratio smaller(Ratio x, Ratio y)
{
    return fr_ratio_compare(test_arena(), x, y) <= 0 ? x : y;
}

static Ratio end_gap(const Sample *sample)
{
    return larger(vertex_gap(sample, 0, 0),
                  vertex_gap(sample, sample->count[SIDE_A] - 1, sample->count[SIDE_B] - 1));
}

static Ratio in_input_units(const Sample *sample, Ratio square)
{
    return fr_ratio_scale(test_arena(), square, 2 * sample->exponent);
}

/* The reachable part of one side of a cell. Positions count in 1 / (length * square.den). */
typedef struct {
    bool open;
    Surd from;
} Door;

static const Door wide_open = {.open = true};

/* The free part of a cell's side, from `entry` on. */
static Door pass(Parabola p, Ratio square, Door entry)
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

static bool reaches_last_cell(const Sample *sample, Ratio square)
{
    const size_t columns = edges(sample, SIDE_A), rows = edges(sample, SIDE_B);
    Door *floors = fr_arena_take(test_arena(), columns * sizeof *floors);
    for (size_t a = 0; a < columns; a++)
        floors[a] = (Door){.open = a == 0};
    bool reached = false;
    for (size_t b = 0; b < rows; b++) {
        Door wall = {.open = false};
        for (size_t a = 0; a < columns; a++) {
            const Door left = wall, below = floors[a];
            reached = left.open || below.open;
            if (reached && a + 1 < columns)
                wall =
                    pass(parabola(sample, SIDE_A, a + 1, b), square, below.open ? wide_open : left);
            if (reached && b + 1 < rows)
                floors[a] =
                    pass(parabola(sample, SIDE_B, b + 1, a), square, left.open ? wide_open : below);
        }
    }
    return reached;
}

/* `square` is in the units of the sample's numbers. */
static bool decide(const Sample *sample, Ratio square)
{
    Arena *arena = test_arena();
    const ArenaMark mark = fr_arena_mark(arena);
    const bool within = fr_ratio_compare(arena, end_gap(sample), square) <= 0 &&
                        reaches_last_cell(sample, fr_ratio_reduce(arena, square));
    fr_arena_release(arena, mark);
    return within;
}

bool reference_within(const Sample *sample, Ratio square)
{
    return decide(sample, fr_ratio_scale(test_arena(), square, -2 * sample->exponent));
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
            const Int back = fr_sub(arena, p.foot, q.foot);
            if (fr_sign(back) > 0)
                *next++ = leash_at(p, fr_sub(arena, p.norm, q.norm), fr_add(arena, back, back));
        }
    }
    return next;
}

Ratio reference_continuous(const Sample *sample)
{
    Arena *arena = test_arena();
    const size_t n = sample->count[SIDE_A], m = sample->count[SIDE_B];
    Ratio *const values = fr_arena_take(arena, (n * m * (n + m) + 1) * sizeof *values);
    Ratio *end = values, least = {fr_int(-1), fr_int(1)};
    *end++ = end_gap(sample);
    for (int side = 0; side < SIDES; side++)
        for (size_t edge = 0; edge < edges(sample, 1 - side); edge++)
            end = list_events(end, sample, side, edge);
    /* Each decision leaves only the values on the side of it where the distance lies. */
    while (end > values) {
        const Ratio pivot = values[(end - values) / 2];
        const bool within = decide(sample, pivot);
        Ratio *kept = values;
        for (const Ratio *value = values; value < end; value++)
            if (fr_ratio_compare(arena, *value, pivot) == (within ? -1 : 1))
                *kept++ = *value;
        end = kept;
        least = within ? pivot : least;
    }
    return in_input_units(sample, least);
}

Ratio reference_discrete(const Sample *sample)
{
    const size_t n = sample->count[SIDE_A], m = sample->count[SIDE_B];
    Ratio *cost = fr_arena_take(test_arena(), n * m * sizeof *cost);
    for (size_t b = 0, at = 0; b < m; b++)
        for (size_t a = 0; a < n; a++, at++) {
            Ratio before = fr_ratio(fr_int(0));
            if (a > 0 && b > 0)
                before = smaller(cost[at - n - 1], smaller(cost[at - n], cost[at - 1]));
            else if (at > 0)
                before = cost[a > 0 ? at - 1 : at - n];
            cost[at] = larger(before, vertex_gap(sample, a, b));
        }
    return in_input_units(sample, cost[n * m - 1]);
}

/* A corner is never lighter than the eddies beside it, so paths through eddies are enough. */
Ratio reference_ve(const Sample *sample)
{
    const size_t columns = edges(sample, SIDE_A), rows = edges(sample, SIDE_B);
    Ratio *cost = fr_arena_take(test_arena(), columns * sizeof *cost);
    for (size_t b = 0; b < rows; b++)
        for (size_t a = 0; a < columns; a++) {
            Ratio best = b > 0 ? larger(cost[a], eddy(sample, SIDE_B, b, a)) : end_gap(sample);
            if (a > 0) {
                const Ratio from_left = larger(cost[a - 1], eddy(sample, SIDE_A, a, b));
                best = b > 0 ? smaller(best, from_left) : from_left;
            }
            cost[a] = best;
        }
    return in_input_units(sample, cost[columns - 1]);
}

Ratio nudged(Ratio square, int direction)
{
    Arena *arena = test_arena();
    const Int whole = fr_shift(arena, fr_int(1), 200);
    return fr_ratio_mul(arena, square, (Ratio){fr_add(arena, whole, fr_int(direction)), whole});
}
