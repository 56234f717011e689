#include "support/reference.h"

#include "support/check.h"
#include "support/doors.h"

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
                    pass(parabola(sample, SIDE_A, a + 1, b), square, below.open ? WIDE_OPEN : left);
            if (reached && b + 1 < rows)
                floors[a] =
                    pass(parabola(sample, SIDE_B, b + 1, a), square, left.open ? WIDE_OPEN : below);
        }
    }
    return reached;
}

/* `square` is in the units of the sample's numbers. */
static bool decide(const Sample *sample, Ratio square)
{
    return fr_ratio_compare(test_arena(), end_gap(sample), square) <= 0 &&
           reaches_last_cell(sample, square);
}

bool reference_within(const Sample *sample, Ratio square)
{
    const ArenaMark mark = fr_arena_mark(test_arena());
    const bool within = decide(sample, in_sample_units(sample, square));
    fr_arena_release(test_arena(), mark);
    return within;
}

Ratio reference_continuous(const Sample *sample)
{
    return least_critical(sample, end_gap(sample), decide);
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
