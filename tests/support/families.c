#include "support/families.h"

#include "support/check.h"

Int random_digits(size_t count)
{
    char *digits = fr_arena_take(test_arena(), count);
    for (size_t i = 0; i < count; i++)
        digits[i] = (char)random_between('0', '9');
    return fr_int_from_digits(test_arena(), digits, count);
}

size_t random_index(size_t count)
{
    return (size_t)random_between(0, (int64_t)count - 1);
}

bool one_in(int count)
{
    return random_between(1, count) == 1;
}

static Int within(int64_t bound)
{
    return fr_int(random_between(-bound, bound));
}

static Int either_sign(Int size)
{
    return one_in(2) ? size : fr_negate(size);
}

static Int times_ten_to(Int value, unsigned exponent)
{
    return fr_mul(test_arena(), value, fr_power_of_ten(test_arena(), exponent));
}

static Int jitter(Int value, int64_t bound)
{
    return fr_add(test_arena(), value, within(bound));
}

static Int grid(size_t axis)
{
    return within(axis == 0 ? 2 : 1);
}

static Int ribbon(size_t axis)
{
    return within(axis == 0 ? 1000 : 40);
}

static Int map_metres(size_t axis)
{
    return jitter(fr_int(axis == 0 ? 446097654469 : 4636025896151), 50000000);
}

static Int beside_word_limit(size_t axis)
{
    return fr_add(test_arena(), fr_int(axis % 2 ? -INT64_MAX : INT64_MAX), within(4));
}

static Int across_word_limit(size_t axis)
{
    const Int size = beside_word_limit(axis);
    return one_in(4) ? within(4) : either_sign(size);
}

static Int thirty_digits(size_t axis)
{
    return either_sign(random_digits(axis == 0 ? 30 : 29));
}

static Int hundred_digits(size_t axis)
{
    return either_sign(random_digits(axis == 0 ? 98 : 97));
}

static Int near_ties(size_t axis)
{
    return jitter(times_ten_to(grid(axis), 25), 2);
}

/* The gaps straddle the error bounds of the floating-point filter. */
static Int rounding_ties(size_t axis)
{
    const Int point = times_ten_to(grid(axis), 17);
    return jitter(point, (int64_t)1 << random_between(0, 20));
}

static Int extremes(size_t axis)
{
    const Int point = grid(axis);
    return times_ten_to(point, 300 * (unsigned)random_between(0, 2));
}

static Int extreme_axis(size_t axis)
{
    return axis == 0 ? times_ten_to(within(1), 600) : within(9);
}

const Family families[] = {
    {"tiny grids", grid, 0, 9, 1500},
    {"ribbons", ribbon, -1, 12, 500},
    {"map coordinates", map_metres, -6, 8, 200},
    {"coordinates close together near 2^63", beside_word_limit, 0, 7, 200},
    {"coordinates near -2^63 and 2^63", across_word_limit, 0, 6, 150},
    {"30-digit decimals", thirty_digits, -25, 6, 150},
    {"98-digit decimals", hundred_digits, -50, 5, 25},
    {"candidates 1e-25 apart", near_ties, -25, 7, 250},
    {"candidates a few roundings apart", rounding_ties, -17, 7, 250},
    {"coordinates too small for a double", ribbon, -395, 6, 50},
    {"coordinates too large for a double", ribbon, 360, 6, 50},
    {"1e-300 beside 1e300", extremes, -300, 4, 20},
    {"an axis of 1e300 beside axes of 1e-300", extreme_axis, -300, 4, 20},
    {NULL, NULL, 0, 0, 0},
};

/* B visits A's vertices, now and then going back, and keeps most of their coordinates. */
static void retrace(const Sample *sample, const Family *family)
{
    size_t at = 0;
    for (size_t v = 0; v < sample->count[SIDE_B]; v++) {
        Int *point = sample_vertex(sample, SIDE_B, v);
        sample_set(sample, SIDE_B, v, sample_vertex(sample, SIDE_A, at));
        const size_t axis = random_index(2 * sample->dimension);
        if (axis > 0 && axis < sample->dimension)
            point[axis] = family->draw(axis);
        if (at > 0 && one_in(4))
            at--;
        else if (at + 1 < sample->count[SIDE_A])
            at++;
    }
}

/* Lays a curve along a line parallel to the first axis. */
static void flatten(const Sample *sample, int side)
{
    for (size_t v = 1; v < sample->count[side]; v++)
        for (size_t axis = 1; axis < sample->dimension; axis++)
            sample_vertex(sample, side, v)[axis] = sample_vertex(sample, side, 0)[axis];
}

static void degenerate(const Sample *sample, int side)
{
    const size_t count = sample->count[side];
    if (one_in(8))
        flatten(sample, side);
    if (one_in(4))
        for (size_t v = 1; v < count; v++)
            if (one_in(3))
                sample_set(sample, side, v, sample_vertex(sample, side, v - 1));
    if (one_in(6))
        sample_set(sample, side, count - 1, sample_vertex(sample, side, 0));
}

Sample family_sample(const Family *family)
{
    static const size_t dimensions[] = {1, 2, 2, 3, 5};
    const size_t dimension = dimensions[random_index(sizeof dimensions / sizeof *dimensions)];
    const size_t n = 1 + random_index(family->most_vertices);
    const size_t m = 1 + random_index(family->most_vertices);
    const Sample sample = sample_new(dimension, family->exponent, n, m);
    for (int side = 0; side < SIDES; side++)
        for (size_t i = 0; i < sample.count[side] * dimension; i++)
            sample.number[side][i] = family->draw(i % dimension);
    degenerate(&sample, SIDE_A);
    if (one_in(3))
        retrace(&sample, family);
    degenerate(&sample, SIDE_B);
    if (!one_in(5)) {
        sample_set(&sample, SIDE_B, 0, sample_vertex(&sample, SIDE_A, 0));
        sample_set(&sample, SIDE_B, m - 1, sample_vertex(&sample, SIDE_A, n - 1));
    }
    return sample;
}

void try_families(int share, bool (*trial)(Sample sample))
{
    bool right = true;
    for (const Family *family = families; family->name; family++)
        for (int i = 0; right && i < family->pairs / share; i++)
            right = trial(family_sample(family));
}
