#include "support/routes.h"

#include "support/check.h"
#include "support/families.h"
#include "support/noise.h"

#include <math.h>

static Sample planar(size_t count_a, size_t count_b)
{
    return sample_new(2, -3, count_a, count_b);
}

static void put(const Sample *sample, int side, size_t vertex, double x, double y)
{
    const Int point[] = {fr_int(llround(1000 * x)), fr_int(llround(1000 * y))};
    sample_set(sample, side, vertex, point);
}

/* Moves a vertex by factor * offset. */
static void move(const Sample *sample, int side, size_t vertex, const Int *offset, double factor)
{
    Int *point = sample_vertex(sample, side, vertex);
    for (int axis = 0; axis < 2; axis++)
        point[axis].small += llround(factor * (double)offset[axis].small);
}

static Sample twin(size_t size)
{
    const Sample sample = planar(size, size);
    size_t taken[SIDES] = {0, 0};
    Site road = {0, 0};
    double heading = 0;
    for (size_t left = 2 * size; left > 0; left--) {
        for (int side = 0; side < SIDES; side++) {
            /* Both ends, and a uniform choice of the stops between them. */
            const size_t wanted = size - taken[side];
            if (taken[side] == 0 || left == 1 || random_index(left - 1) + 1 < wanted) {
                const Site fix = blurred(road, 2);
                put(&sample, side, taken[side]++, fix.x, fix.y);
            }
        }
        heading += random_normal(0.08);
        road = (Site){road.x + 4 * cos(heading), road.y + 4 * sin(heading)};
    }
    return sample;
}

static Sample walk(size_t size)
{
    const Sample sample = planar(size, size);
    for (int side = 0; side < SIDES; side++) {
        Site at = {0, 0};
        for (size_t v = 0; v < size; v++, at = blurred(at, 1))
            put(&sample, side, v, at.x, at.y);
    }
    return sample;
}

static Sample loops(size_t size)
{
    const Sample sample = walk(size);
    for (int side = 0; side < SIDES; side++) {
        const Int *last = sample_vertex(&sample, side, size - 1);
        for (size_t v = 0; v < size; v++)
            move(&sample, side, v, last, -(double)v / (double)(size - 1));
    }
    return sample;
}

static Sample trips(size_t size)
{
    const Sample sample = walk(size);
    const int64_t town = 2000 * llround(sqrt((double)size));
    for (int side = 0; side < SIDES; side++) {
        const int64_t x = random_between(-town, town), y = random_between(-town, town);
        const Int start[] = {fr_int(x), fr_int(y)};
        for (size_t v = 0; v < size; v++)
            move(&sample, side, v, start, 1);
    }
    return sample;
}

/* A has `corners` vertices along the x axis, and B strays up to 20 along it and 1 across. */
static Sample staggering(size_t corners, size_t size)
{
    const Sample sample = planar(corners, size);
    for (size_t v = 0; v < corners; v++)
        put(&sample, SIDE_A, v, (double)size * (double)v / (double)(corners - 1), random_spread(1));
    for (size_t v = 0; v < size; v++) {
        const double x = (double)v + random_spread(20);
        put(&sample, SIDE_B, v, x, random_spread(1));
    }
    sample_set(&sample, SIDE_B, 0, sample_vertex(&sample, SIDE_A, 0));
    sample_set(&sample, SIDE_B, size - 1, sample_vertex(&sample, SIDE_A, corners - 1));
    return sample;
}

static Sample zigzag(size_t size)
{
    return staggering(size < 300 ? 3 : size / 100, size);
}

static Sample backstep(size_t size)
{
    return staggering(2, size);
}

enum { VECTOR_BITS = 10 };

/* Two vectors, on opposite sides of the x axis, stay within 3,000 only if they are orthogonal. */
static size_t put_vector(const Sample *sample, int side, size_t next)
{
    const double up = side == SIDE_A ? 1 : -1;
    put(sample, side, next++, -1000, up * 1500);
    for (int bit = 0; bit < VECTOR_BITS; bit++)
        put(sample, side, next++, bit % 2 ? 1000 : 0, up * (one_in(4) ? 1497 : 1503));
    return next;
}

static Sample ov(size_t size)
{
    const size_t vectors = size / (VECTOR_BITS + 3) + 1;
    const Sample sample = planar(vectors * (VECTOR_BITS + 3), vectors * (VECTOR_BITS + 1) + 4);
    size_t a = 0, b = 0;
    put(&sample, SIDE_B, b++, -1000, 0);
    put(&sample, SIDE_B, b++, -1000, -2400);
    for (size_t i = 0; i < vectors; i++) {
        put(&sample, SIDE_A, a++, -1000, 600);
        a = put_vector(&sample, SIDE_A, a);
        put(&sample, SIDE_A, a++, 1000, 600);
        b = put_vector(&sample, SIDE_B, b);
    }
    put(&sample, SIDE_B, b++, 1000, -2400);
    put(&sample, SIDE_B, b, 1000, 0);
    return sample;
}

static Sample identical(size_t size)
{
    const Sample sample = twin(size);
    for (size_t v = 0; v < size; v++)
        sample_set(&sample, SIDE_B, v, sample_vertex(&sample, SIDE_A, v));
    return sample;
}

static Sample shifted(size_t size)
{
    const Sample sample = identical(size);
    const Int offset[] = {fr_int(3000), fr_int(4000)};
    for (size_t v = 0; v < size; v++)
        move(&sample, SIDE_B, v, offset, 1);
    return sample;
}

/* The lines are slanted and run through decimals, so that doubles do not see them as straight. */
static Sample parallel(size_t size)
{
    const Sample sample = planar(size, size);
    for (int side = 0; side < SIDES; side++)
        for (size_t v = 0; v < size; v++) {
            const int64_t lead = v > 0 && v + 1 < size ? random_between(0, 999) : 0;
            const double along = (double)v + (double)lead / 1000;
            put(&sample, side, v, 4 * along - 3 * side, 3 * along + 4 * side);
        }
    return sample;
}

static Sample streets(size_t size)
{
    const Sample sample = planar(size, size);
    Site at = {0, 0}, step = {1, 0};
    double detour = 0;
    for (size_t v = 0; v < size; v++) {
        if (one_in(12))
            step = one_in(2) ? (Site){step.y, -step.x} : (Site){-step.y, step.x};
        if (one_in(15))
            detour = (double)random_between(-3, 3);
        at = (Site){at.x + step.x, at.y + step.y};
        put(&sample, SIDE_A, v, at.x, at.y);
        put(&sample, SIDE_B, v, at.x + (v + 1 < size ? detour : 0), at.y);
    }
    return sample;
}

const Route routes[] = {
    {"twin", twin, 600},           {"walk", walk, 300},       {"loops", loops, 300},
    {"trips", trips, 300},         {"zigzag", zigzag, 600},   {"ov", ov, 70},
    {"identical", identical, 600}, {"shifted", shifted, 600}, {"parallel", parallel, 600},
    {"backstep", backstep, 600},   {"streets", streets, 600}, {NULL, NULL, 0},
};
