/* Places, lengths and times along a curve, against values worked out by hand. */
#include "core/curve/along.h"
#include "support/check.h"
#include "support/sample.h"

#include <math.h>

static Ratio tenths(int64_t count)
{
    return (Ratio){fr_int(count), fr_int(10)};
}

static bool equal(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b) == 0;
}

static bool is_about(Ratio value, double expected)
{
    return fabs(fr_ratio_to_double(value) - expected) < 1e-12;
}

static void places_count_points_or_vertices(void)
{
    const Points points = {.count = 3, .vertex = (Vertex[]){0, 4, 5}};
    static const int64_t twins[][2] = {{0, 0}, {20, 5}, {40, 10}, {43, 13}, {50, 20}};
    for (size_t k = 0; k < sizeof twins / sizeof *twins; k++) {
        const Ratio vertex = tenths(twins[k][0]), point = tenths(twins[k][1]);
        CHECK(equal(fr_place_among_points(test_arena(), &points, vertex), point));
        CHECK(equal(fr_place_among_vertices(test_arena(), &points, point), vertex));
    }
}

static void lengths_hold_at_any_scale(void)
{
    /* Edges of 50, 0, 4 and 13. */
    static const int64_t numbers[] = {0, 0, 30, 40, 30, 40, 30, 44, 35, 56};
    Arena *arena = test_arena();
    for (int exponent = -390; exponent <= 390; exponent += 130) {
        const Sample sample = sample_new(2, exponent, 5, 1);
        for (size_t k = 0; k < 10; k++)
            sample.number[SIDE_A][k] = fr_int(numbers[k]);
        Curve *curve = sample_curve(&sample, SIDE_A);
        const Ratio length = fr_length_between(arena, curve, tenths(35), tenths(2));
        const Ratio unit = fr_ratio_scale(arena, tenths(10), exponent);
        Ratio place;
        CHECK(is_about(fr_ratio_div(arena, length, unit), 50.5));
        CHECK(fr_sign(fr_length_between(arena, curve, tenths(40), tenths(40)).num) == 0);
        CHECK(fr_place_at_length(&place, arena, curve, fr_ratio_mul(arena, tenths(520), unit)) &&
              is_about(place, 2.5));
        CHECK(!fr_place_at_length(&place, arena, curve, fr_ratio_mul(arena, tenths(671), unit)));
        CHECK(exponent > 0 ||
              (fr_place_at_length(&place, arena, curve, fr_ratio_mul(arena, tenths(500), unit)) &&
               equal(place, tenths(10))));
        fr_curve_free(curve);
    }
}

static void time_passes_evenly_over_points_without_one(void)
{
    Arena *arena = test_arena();
    const Instant s = INSTANT_SECOND, none = NO_INSTANT;
    const Points points = {.count = 7,
                           .vertex = (Vertex[]){0, 1, 3, 5, 6, 7, 8},
                           .time = (Instant[]){none, 10 * s, none, 30 * s, 30 * s, 35 * s, none}};
    const Timeline timeline = fr_timeline(arena, &points);
    Ratio value;
    CHECK(fr_seconds_between(&value, arena, &timeline, tenths(15), tenths(50)) &&
          equal(value, tenths(200)));
    CHECK(!fr_time_at(&value, arena, &timeline, tenths(9)));
    CHECK(!fr_time_at(&value, arena, &timeline, tenths(51)));
    CHECK(fr_place_at_seconds(&value, arena, &timeline, tenths(0)) && equal(value, tenths(10)));
    CHECK(fr_place_at_seconds(&value, arena, &timeline, tenths(200)) && equal(value, tenths(30)));
    CHECK(fr_place_at_seconds(&value, arena, &timeline, tenths(210)) && equal(value, tenths(42)));
    CHECK(!fr_place_at_seconds(&value, arena, &timeline, tenths(251)));
    CHECK(fr_rough_seconds_at(&timeline, &points, 3) == 10);
    CHECK(fr_rough_seconds_at(&timeline, &points, 7) == 25);
    CHECK(isnan(fr_rough_seconds_at(&timeline, &points, 7.5)));
    TimeStep step;
    CHECK(fr_longest_step(&step, arena, &timeline, tenths(29), tenths(45)) && step.before == 1 &&
          step.after == 3 && equal(step.seconds, tenths(200)));
    CHECK(fr_longest_step(&step, arena, &timeline, tenths(30), tenths(45)) && step.before == 4);
    CHECK(!fr_longest_step(&step, arena, &timeline, tenths(0), tenths(10)));
}

int main(void)
{
    RUN(places_count_points_or_vertices);
    RUN(lengths_hold_at_any_scale);
    RUN(time_passes_evenly_over_points_without_one);
    return tests_finish();
}
