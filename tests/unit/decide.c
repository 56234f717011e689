/*
 * The rising path and the search of critical values, without the filters before them, on curves
 * long enough for blocks, glides and the kernel, and with numbers that force each tier of a visit.
 */
#include "distance/decide/decide.h"
#include "distance/decide/critical.h"
#include "distance/solve/solve.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/reference_parts.h"
#include "support/routes.h"

enum { PAIRS = 14, MOST_VERTICES = 80 };

/* The next coordinate of a curve, from the one before. */
typedef int64_t (*Step)(int64_t before, size_t vertex, size_t count);

static int64_t wander(int64_t before, size_t vertex, size_t count)
{
    (void)vertex, (void)count;
    return before + random_between(-9, 10);
}

/* Stands still, but for noise, in the middle half: whole blocks are free. */
static int64_t park(int64_t before, size_t vertex, size_t count)
{
    (void)before;
    const size_t moved = vertex < count / 4 ? vertex : vertex < 3 * count / 4 ? count / 4 : vertex;
    return (int64_t)(400 * moved / count) + random_between(-3, 3);
}

/* Every edge may be near every vertex: the kernel's work. */
static int64_t scatter(int64_t before, size_t vertex, size_t count)
{
    (void)before;
    return vertex == 0 || vertex + 1 == count ? 0 : random_between(-50, 50);
}

/* Rare leaps between long stays: whole blocks are closed, and vertices repeat. */
static int64_t leap(int64_t before, size_t vertex, size_t count)
{
    (void)vertex, (void)count;
    return one_in(24) ? random_between(-2, 2) * 100 : before + one_in(3);
}

static int64_t alternate(int64_t before, size_t vertex, size_t count)
{
    (void)before, (void)count;
    return (int64_t)(vertex % 2);
}

typedef enum {
    PLAIN,
    SPIKED, /* one far vertex in both curves: only the errors of blocks are small */
    REMOTE, /* far from the first vertex: only the local filter sees the detail */
    BLURRED /* ties broken in the 25th digit: only integers see that */
} Twist;

static Int twisted(Twist twist, int64_t plain, size_t vertex, size_t count)
{
    Arena *arena = test_arena();
    const Int far = fr_power_of_ten(arena, 25), number = fr_int(plain);
    if (twist == SPIKED && vertex == count / 2)
        return far;
    if (twist == REMOTE && vertex > 0)
        return fr_add(arena, far, number);
    if (twist == BLURRED)
        return fr_add(arena, fr_mul(arena, far, number), fr_int(random_between(-2, 2)));
    return number;
}

static Sample long_sample(Step step, Twist twist)
{
    const size_t dimension = one_in(2) ? 2 : 1 + random_index(4);
    const Sample sample =
        sample_new(dimension, (int)random_between(-3, 0), 1 + random_index(MOST_VERTICES),
                   1 + random_index(MOST_VERTICES));
    for (int side = 0; side < SIDES; side++)
        for (size_t axis = 0; axis < dimension; axis++) {
            int64_t plain = 0;
            for (size_t v = 0; v < sample.count[side]; v++) {
                plain = step(plain, v, sample.count[side]);
                sample_vertex(&sample, side, v)[axis] =
                    twisted(twist, plain, v, sample.count[side]);
            }
        }
    return sample;
}

static bool climbs(const Frame *frame, Scope scope, Ratio square, bool strict)
{
    const Leash leash = fr_leash(frame, square, strict);
    const Region region = fr_region(frame, scope);
    Stair stair = fr_stair_new(frame);
    fr_stair_lay(&stair, &region);
    return fr_stair_climb(&stair, &leash);
}

static size_t rough_answers, rough_doubts;

static bool rough_answer_holds(const Sample *sample, const Frame *frame, Ratio distance)
{
    static const double factors[] = {0.5, 0.99, 1 - 1e-15, 1, 1 + 1e-15, 1.01, 2};
    Arena *arena = test_arena();
    const double threshold = sqrt(fr_ratio_to_double(distance)) *
                             factors[random_index(sizeof factors / sizeof *factors)];
    const Answer answer = fr_decide_roughly(frame->curve[SIDE_A], frame->curve[SIDE_B], threshold);
    const Ratio length = fr_ratio_from_double(arena, threshold);
    ++*(answer == ANSWER_DOUBT ? &rough_doubts : &rough_answers);
    return answer == ANSWER_DOUBT ||
           CHECK((answer == ANSWER_YES) ==
                 reference_within(sample, fr_ratio_mul(arena, length, length)));
}

/* The reference says yes at the least leash and no just below it, and so do all decisions. */
static bool scope_holds(const Sample *sample, const Frame *frame, Scope scope)
{
    bool (*const within)(const Sample *, Ratio) =
        scope == SCOPE_WHOLE ? reference_within : reference_part_within;
    const Ratio floor = scope == SCOPE_WHOLE ? fr_ends_leash(frame).square : fr_ratio(fr_int(0));
    const Region region = fr_region(frame, scope);
    CriticalSearch search = fr_critical_search_new(frame);
    Ratio least = floor;
    fr_least_leash(&search, &region, NULL, &least);
    const Ratio distance = fr_ratio_scale(test_arena(), least, 2 * frame->scale);
    const Ratio below = nudged(distance, -1);
    const Leash at = fr_leash_from_input(frame, distance),
                under = fr_leash_from_input(frame, below);
    const bool is_zero = fr_sign(least.num) == 0;
    bool right = CHECK(within(sample, distance)) && CHECK(fr_decide(frame, scope, &at)) &&
                 CHECK(is_zero || (!within(sample, below) && !fr_decide(frame, scope, &under))) &&
                 CHECK(climbs(frame, scope, least, false)) &&
                 CHECK(is_zero || climbs(frame, scope, nudged(least, 1), true));
    if (right && fr_ratio_compare(test_arena(), least, floor) > 0)
        right = CHECK(!climbs(frame, scope, least, true)) &&
                CHECK(!climbs(frame, scope, nudged(least, -1), false));
    return right && (scope != SCOPE_WHOLE || rough_answer_holds(sample, frame, distance));
}

static bool sample_holds(const Sample *sample)
{
    Curve *a = sample_curve(sample, SIDE_A), *b = sample_curve(sample, SIDE_B);
    Frame frame = {0};
    CHECK(fr_prepare(a) && fr_prepare(b));
    fr_frame_set(&frame, test_arena(), a, b);
    const bool right = scope_holds(sample, &frame, one_in(3) ? SCOPE_PART : SCOPE_WHOLE);
    if (!right)
        sample_show(sample);
    fr_frame_free(&frame);
    fr_curve_free(a);
    fr_curve_free(b);
    return right;
}

static void try_twist(Twist twist)
{
    static const Step steps[] = {wander, park, scatter, leap, alternate};
    bool right = true;
    for (size_t i = 0; right && i < PAIRS * (sizeof steps / sizeof *steps); i++) {
        const Sample sample = long_sample(steps[i / PAIRS], twist);
        right = sample_holds(&sample);
        fr_arena_clear(test_arena());
    }
}

static void plain_curves_are_decided_in_doubles(void)
{
    try_twist(PLAIN);
    CHECK(rough_answers > 10 && rough_doubts > 0);
}

static void a_far_vertex_changes_no_answer(void)
{
    try_twist(SPIKED);
}

static void detail_below_the_frames_error_is_seen(void)
{
    try_twist(REMOTE);
}

static void near_ties_are_told_apart(void)
{
    try_twist(BLURRED);
}

/* Long enough for windows to guess the leash. The least one says yes, and nothing below it does. */
static void guesses_on_long_routes_end_at_the_least_leash(void)
{
    for (const Route *route = routes; route->name; route++, fr_arena_clear(test_arena())) {
        const Sample sample = route->make(2 * route->test_size);
        Curve *a = sample_curve(&sample, SIDE_A), *b = sample_curve(&sample, SIDE_B);
        Frame frame = {0};
        CHECK(fr_prepare(a) && fr_prepare(b));
        fr_frame_set(&frame, test_arena(), a, b);
        const Ratio ends = fr_ends_leash(&frame).square;
        const Region region = fr_region(&frame, SCOPE_WHOLE);
        CriticalSearch search = fr_critical_search_new(&frame);
        Ratio least = ends;
        fr_least_leash(&search, &region, NULL, &least);
        CHECKF(climbs(&frame, SCOPE_WHOLE, least, false) &&
                   (fr_ratio_compare(test_arena(), least, ends) == 0 ||
                    !climbs(&frame, SCOPE_WHOLE, least, true)),
               "%s", route->name);
        fr_frame_free(&frame);
        fr_curve_free(a);
        fr_curve_free(b);
    }
}

/* A triangular wave that is closed, with its turning points blurred in the last digits. */
static void fill_wave(const Sample *sample, int side, int64_t half_period, int64_t height,
                      int64_t blur)
{
    for (size_t v = 1; v + 1 < sample->count[side]; v++) {
        const int64_t phase = (int64_t)v % (2 * half_period);
        const int64_t up = phase < half_period ? phase : 2 * half_period - phase;
        *sample_vertex(sample, side, v) =
            fr_int(height * up / half_period + random_between(-blur, blur));
    }
}

/* Every start fails only far on, so stretches give the noes. The plain stair must agree. */
static void loops_of_many_periods_get_their_least_leash(void)
{
    enum { WAVES = 8, PERIODS = 120, HEIGHT = 1000000 };
    for (int i = 0; i < WAVES; i++, fr_arena_clear(test_arena())) {
        const Sample sample = sample_new(1, 0, 6 * PERIODS + 1, 4 * PERIODS + 1);
        fill_wave(&sample, i % 2, 3 - i % 2, HEIGHT, i < WAVES - 2 ? 0 : 100);
        fill_wave(&sample, 1 - i % 2, 2 + i % 2, HEIGHT - 5000, 1000);
        Curve *a = sample_curve(&sample, SIDE_A), *b = sample_curve(&sample, SIDE_B);
        Frame frame = {0};
        CHECK(fr_prepare(a) && fr_prepare(b));
        fr_frame_set(&frame, test_arena(), a, b);
        const Region region = fr_region(&frame, SCOPE_LOOP);
        CriticalSearch search = fr_critical_search_new(&frame);
        Ratio least = fr_ratio(fr_int(0));
        fr_least_leash(&search, &region, NULL, &least);
        CHECK(search.laps != NULL);
        CHECK(climbs(&frame, SCOPE_LOOP, least, false) && !climbs(&frame, SCOPE_LOOP, least, true));
        fr_frame_free(&frame);
        fr_curve_free(a);
        fr_curve_free(b);
    }
}

int main(void)
{
    RUN(plain_curves_are_decided_in_doubles);
    RUN(a_far_vertex_changes_no_answer);
    RUN(detail_below_the_frames_error_is_seen);
    RUN(near_ties_are_told_apart);
    RUN(loops_of_many_periods_get_their_least_leash);
    RUN(guesses_on_long_routes_end_at_the_least_leash);
    return tests_finish();
}
