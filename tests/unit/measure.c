/*
 * Each way to the discrete and the VE distance, on its own, against brute force. Small pairs would
 * otherwise end in the greedy traversal or in the rising path's first turn.
 */
#include "distance/discrete/bracket.h"
#include "distance/solve/solve.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/routes.h"

enum { SHARE_OF_FAMILY = 2, CLOUDS = 24, OVER_TWO_WORDS = 2 * WORD_BITS + 9 };

typedef struct {
    Frame frame;
    bool edges;
    Ratio expected;
} Trial;

typedef bool Decision(const Trial *trial, const Bound *pivot);

/* This and the next stop and go on as often as they can. */
static bool by_rising(const Trial *trial, const Bound *pivot)
{
    Rising rising;
    fr_rising_start(&rising, &trial->frame, trial->edges);
    fr_rising_reset(&rising);
    Gauge gauge;
    fr_gauge_start(&gauge, &trial->frame, pivot, pivot, pivot);
    Answer answer = ANSWER_DOUBT;
    while (answer == ANSWER_DOUBT)
        answer = fr_rising_go_on(&rising, &gauge, rising.work);
    return answer == ANSWER_YES;
}

static bool by_flood(const Trial *trial, const Bound *pivot)
{
    Flood flood;
    fr_flood_start(&flood, &trial->frame, trial->edges);
    flood.scan = one_in(2) ? fr_portable_fan_scan : flood.scan;
    fr_flood_reset(&flood);
    Gauge gauge;
    fr_gauge_start(&gauge, &trial->frame, pivot, pivot, pivot);
    Answer answer = ANSWER_DOUBT;
    while (answer == ANSWER_DOUBT)
        answer = fr_flood_go_on(&flood, &gauge, flood.work);
    return answer == ANSWER_YES;
}

/* A decision takes the end points for granted, so it says no only if they are within the pivot. */
static bool decides(const Trial *trial, Decision *decision)
{
    Bracket bracket;
    fr_bracket_start(&bracket, &trial->frame, trial->edges);
    const Leash exact = fr_leash_from_input(&trial->frame, trial->expected);
    const Leash less = fr_leash_from_input(&trial->frame, nudged(trial->expected, -1));
    const Bound at = leash_bound(&exact), below = leash_bound(&less);
    return decision(trial, &at) &&
           (bound_compare(&trial->frame, &bracket.lower, &at) == 0 || !decision(trial, &below));
}

static bool closes(const Trial *trial, uint64_t patience)
{
    const Frame *frame = &trial->frame;
    Bracket bracket;
    fr_bracket_start(&bracket, frame, trial->edges);
    bracket.patience = patience;
    fr_bracket_close(&bracket);
    const Leash distance = fr_bound_leash(frame, &bracket.lower);
    const Ratio square = fr_leash_to_input(frame, &distance);
    return fr_ratio_compare(test_arena(), square, trial->expected) == 0;
}

static bool every_way_is_right(const Trial *trial)
{
    return CHECK(decides(trial, by_rising)) && CHECK(decides(trial, by_flood)) &&
           CHECK(closes(trial, UINT64_MAX)) && CHECK(closes(trial, 1)) &&
           CHECK(closes(trial, 1 + random_index(100)));
}

static bool is_measured_right(Sample sample)
{
    Curve *a = sample_curve(&sample, SIDE_A), *b = sample_curve(&sample, SIDE_B);
    Trial trial = {.expected = reference_discrete(&sample)};
    bool right = CHECK(fr_prepare(a) && fr_prepare(b));
    if (right)
        fr_frame_set(&trial.frame, test_arena(), a, b);
    right = right && every_way_is_right(&trial);
    if (right && sample.count[SIDE_A] > 1 && sample.count[SIDE_B] > 1) {
        trial.edges = true;
        trial.expected = reference_ve(&sample);
        right = every_way_is_right(&trial);
    }
    if (!right)
        sample_show(&sample);
    fr_frame_free(&trial.frame);
    fr_curve_free(a);
    fr_curve_free(b);
    fr_arena_clear(test_arena());
    return right;
}

static void small_pairs(void)
{
    try_families(SHARE_OF_FAMILY, is_measured_right);
}

static void routes_wider_than_a_word(void)
{
    for (const Route *route = routes; route->name;)
        if (!is_measured_right(route++->make(OVER_TWO_WORDS)))
            return;
}

/* Points scattered round the origin, where both curves start and end: a dense free space. */
static Sample clouds(int64_t range)
{
    const size_t words = 1 + random_index(3), columns = words * WORD_BITS + random_index(4) - 1;
    const Sample sample = sample_new(1 + random_index(4), -2, columns, 3 + random_index(40));
    for (int side = 0; side < SIDES; side++)
        for (size_t i = sample.dimension; i < (sample.count[side] - 1) * sample.dimension; i++)
            sample.number[side][i] = fr_int(random_between(-range, range));
    return sample;
}

static void clouds_with_and_without_ties(void)
{
    for (int i = 0; i < CLOUDS; i++)
        if (!is_measured_right(clouds(i % 2 ? 3 : 1000000)))
            return;
}

/* One remote vertex of each curve puts all other links in doubt, for the local filter to settle. */
static void clouds_with_a_spike(void)
{
    for (int i = 0; i < CLOUDS / 2; i++) {
        const Sample sample = clouds(i % 2 ? 3 : 1000000);
        const Int remote = random_digits(40);
        for (int side = 0; side < SIDES; side++)
            *sample_vertex(&sample, side, sample.count[side] / 2) = remote;
        if (!is_measured_right(sample))
            return;
    }
}

int main(void)
{
    RUN(small_pairs);
    RUN(routes_wider_than_a_word);
    RUN(clouds_with_and_without_ties);
    RUN(clouds_with_a_spike);
    return tests_finish();
}
