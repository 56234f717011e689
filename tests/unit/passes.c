/* The passes of a pattern, against brute force. */
#include "tasks/passes/passes.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/reference_parts.h"
#include "support/relay.h"

#include <stdlib.h>

enum {
    MOST_LAPS = 4,
    MOST_PASSES = 200,
    SHARE_OF_FAMILY = 2,
    LONGEST_PATTERN = 5,
    MOST_STRAYS = 3
};

/* One finder takes every query, so that state left over from an earlier one shows. */
static PassFinder *finder;

/* Whether the running test lets vertices stray, and how many tracks had several passes in it. */
static bool with_strays;
static size_t with_several;

typedef struct {
    Sample sample;
    bool either;
    size_t strays;
    bool timed;
} PassTrial;

typedef struct {
    Pass at[MOST_PASSES];
    size_t count;
} FoundPasses;

static int order(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b);
}

static Ratio start_of(const Pass *pass)
{
    return pass->backward ? pass->to : pass->from;
}

static Ratio end_of(const Pass *pass)
{
    return pass->backward ? pass->from : pass->to;
}

static void keep(void *context, const Pass *pass)
{
    FoundPasses *found = context;
    Arena *arena = test_arena();
    if (CHECK(found->count < MOST_PASSES))
        found->at[found->count++] = (Pass){.square = fr_ratio_copy(arena, pass->square),
                                           .from = fr_ratio_copy(arena, pass->from),
                                           .to = fr_ratio_copy(arena, pass->to),
                                           .backward = pass->backward};
}

/* Many steps are long waits, so that ends get moved past them. */
static Points random_times(size_t count)
{
    Points points = {.count = count,
                     .vertex = fr_arena_items(test_arena(), count, sizeof *points.vertex),
                     .time = fr_arena_items(test_arena(), count, sizeof *points.time)};
    for (Vertex k = 0; k < count; k++) {
        points.vertex[k] = k;
        points.time[k] = (k ? points.time[k - 1] : 0) + (one_in(3) ? 99 : 1) * INSTANT_SECOND;
    }
    return points;
}

static const FoundPasses *find(const PassTrial *trial, const Ratio *ceiling)
{
    Relay pair = relay_new(&trial->sample);
    Curve *track = pair.record.curve[SIDE_B];
    free(track->shape);
    track->shape = NULL;
    CHECK(fr_prepare_track(track));
    Points points = random_times(fr_curve_vertices(track));
    track->points = trial->timed ? &points : NULL;
    const PassQuery query = {
        pair.record.curve[SIDE_A], track, ceiling, trial->either, {.count = trial->strays}};
    FoundPasses *found = fr_arena_take(test_arena(), sizeof *found);
    found->count = 0;
    const size_t count = fr_find_passes(finder, &query, keep, found);
    CHECK(count == found->count);
    track->points = NULL;
    relay_free(&pair);
    return found;
}

/* A short pattern, and a track that goes round its own vertices a few times. */
static PassTrial trial_with_laps(const Sample *given)
{
    const size_t count = given->count[SIDE_B], first = random_index(count);
    PassTrial trial = {.sample =
                           sample_turned(given, SIDE_B, first,
                                         count + random_index(count * (MOST_LAPS - 1) / 2 + 1))};
    const size_t most = 1 + random_index(LONGEST_PATTERN);
    trial.sample.count[SIDE_A] = given->count[SIDE_A] < most ? given->count[SIDE_A] : most;
    trial.either = one_in(3);
    trial.strays = with_strays ? 1 + random_index(one_in(2) ? MOST_STRAYS : 1) : 0;
    trial.timed = one_in(2);
    return trial;
}

static Ratio track_end(const PassTrial *trial)
{
    return fr_ratio(fr_int((int64_t)trial->sample.count[SIDE_B] - 1));
}

static bool has_part(const PassTrial *trial, Ratio from, Ratio to, Ratio square)
{
    return reference_within_between(&trial->sample, SCOPE_PART, from, to, square, trial->strays);
}

/* The part has its distance, none between the places is nearer, and forward wins a tie. */
static bool is_best_between(const PassTrial *trial, const Pass *pass, Ratio from, Ratio to)
{
    const Ratio less = nudged(pass->square, -1);
    if (!CHECK(order(start_of(pass), end_of(pass)) <= 0) ||
        !CHECK(trial->either || !pass->backward) ||
        !CHECK(reference_within_between(&trial->sample, SCOPE_WHOLE, pass->from, pass->to,
                                        pass->square, trial->strays)))
        return false;
    return order(from, to) > 0 || fr_sign(pass->square.num) == 0 ||
           (CHECK(!has_part(trial, from, to, less)) &&
            CHECK(!trial->either || !has_part(trial, to, from, less)));
}

static bool shown_unless(bool right, const PassTrial *trial)
{
    if (!CHECKF(right, "either way: %d; strays: %zu", trial->either, trial->strays))
        sample_show(&trial->sample);
    return right;
}

static bool nearest_part_is_right(const Sample *given)
{
    const PassTrial trial = trial_with_laps(given);
    const FoundPasses *found = find(&trial, NULL);
    const Ratio zero = fr_ratio(fr_int(0)), end = track_end(&trial);
    return shown_unless(
        CHECK(found->count == 1) && is_best_between(&trial, found->at, zero, end) &&
            CHECK(found->at->backward == !has_part(&trial, zero, end, found->at->square)),
        &trial);
}

/* At the nearest part's distance, just below it, somewhat above, or at that of some other part. */
static Ratio some_threshold(const Sample *sample, Ratio nearest)
{
    const int64_t most = (int64_t)sample->count[SIDE_B] - 1, from = random_between(0, most);
    switch (random_between(0, 5)) {
    case 0:
        return nearest;
    case 1:
        return nudged(nearest, -1);
    case 2:
        return fr_ratio_mul(test_arena(), nearest, (Ratio){fr_int(3), fr_int(2)});
    default:
        return fr_ratio_mul(test_arena(), (Ratio){fr_int(random_between(1, 4)), fr_int(4)},
                            reference_between(sample, fr_ratio(fr_int(from)),
                                              fr_ratio(fr_int(random_between(from, most)))));
    }
}

/* Each lies between where its neighbours can first end, if those are known, and is the best there.
 */
static bool fits_are_right(const PassTrial *trial, const FoundPasses *found, Ratio ceiling,
                           const PassEnd *ends)
{
    const PassEnd start = {fr_ratio(fr_int(0)), fr_ratio(fr_int(0))};
    const PassEnd end = {track_end(trial), track_end(trial)};
    for (size_t k = 0; k < found->count; k++) {
        const Pass *pass = &found->at[k];
        const PassEnd own[] = {{start_of(pass), start_of(pass)}, {end_of(pass), end_of(pass)}};
        const PassEnd *before = !ends ? &own[0] : k > 0 ? &ends[k - 1] : &start;
        const PassEnd *after = !ends ? &own[1] : k + 1 < found->count ? &ends[k + 1] : &end;
        if (!CHECK(order(pass->square, ceiling) <= 0) ||
            !CHECK(order(before->before, start_of(pass)) <= 0) ||
            !CHECK(order(end_of(pass), after->after) <= 0) ||
            !is_best_between(trial, pass, before->after, after->before) ||
            !CHECK(k == 0 || (order(start_of(pass - 1), start_of(pass)) < 0 &&
                              order(end_of(pass - 1), end_of(pass)) <= 0)))
            return false;
    }
    return true;
}

static bool passes_are_right(const Sample *given)
{
    const PassTrial trial = trial_with_laps(given);
    const Ratio ceiling = some_threshold(&trial.sample, find(&trial, NULL)->at->square);
    PassEnd ends[MOST_PASSES];
    const size_t truth =
        reference_passes(&trial.sample, ceiling, trial.strays, trial.either, ends, MOST_PASSES);
    const FoundPasses *found = find(&trial, &ceiling);
    const bool endless = truth == SIZE_MAX;
    with_several += truth > 1 && !endless;
    return shown_unless(CHECK(endless ? found->count > 0 : found->count == truth) &&
                            fits_are_right(&trial, found, ceiling, endless ? NULL : ends),
                        &trial);
}

static void without_a_threshold_it_is_the_nearest_part(void)
{
    for_each_sample(2 * SHARE_OF_FAMILY, nearest_part_is_right);
}

static void there_are_as_many_passes_as_can_be_each_with_its_best_fit(void)
{
    with_several = 0;
    for_each_sample(SHARE_OF_FAMILY, passes_are_right);
    CHECKF(with_several > 100, "only %zu tracks had several passes", with_several);
}

static void so_it_is_with_strays(void)
{
    with_strays = true;
    without_a_threshold_it_is_the_nearest_part();
    there_are_as_many_passes_as_can_be_each_with_its_best_fit();
}

int main(void)
{
    finder = fr_pass_finder_new(test_arena()->trap);
    if (!finder)
        return 2;
    RUN(without_a_threshold_it_is_the_nearest_part);
    RUN(there_are_as_many_passes_as_can_be_each_with_its_best_fit);
    RUN(so_it_is_with_strays);
    fr_pass_finder_free(finder);
    return tests_finish();
}
