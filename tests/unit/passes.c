/* The passes of a pattern, against brute force. */
#include "tasks/passes/passes.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/reference_parts.h"
#include "support/relay.h"

#include <stdlib.h>

enum { MOST_LAPS = 4, MOST_PASSES = 200, SHARE_OF_FAMILY = 2, LONGEST_PATTERN = 4 };

/* One finder takes every query, so that state left over from an earlier one shows. */
static PassFinder *finder;

typedef struct {
    Pass at[MOST_PASSES];
    size_t count;
} Found;

static int order(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b);
}

static void keep(void *context, const Pass *pass)
{
    Found *found = context;
    Arena *arena = test_arena();
    if (CHECK(found->count < MOST_PASSES))
        found->at[found->count++] =
            (Pass){.square = fr_ratio_copy(arena, pass->square),
                   .from = fr_ratio_copy(arena, pass->backward ? pass->to : pass->from),
                   .to = fr_ratio_copy(arena, pass->backward ? pass->from : pass->to),
                   .backward = pass->backward};
}

static const Found *find(const Sample *sample, const Ratio *ceiling, bool either_direction)
{
    Relay pair = relay_new(sample);
    Curve *track = pair.record.curve[SIDE_B];
    free(track->shape);
    track->shape = NULL;
    CHECK(fr_prepare_track(track));
    const PassQuery query = {pair.record.curve[SIDE_A], track, ceiling, either_direction, {0}};
    Found *found = fr_arena_take(test_arena(), sizeof *found);
    found->count = 0;
    const size_t count = fr_find_passes(finder, &query, keep, found);
    CHECK(count == found->count);
    relay_free(&pair);
    return found;
}

/* An end that cannot move from an irrational place is rounded, which may cost a trace. */
static bool has_its_distance(const Sample *sample, const Pass *pass)
{
    const Ratio square = pass->backward ? reference_between(sample, pass->to, pass->from)
                                        : reference_between(sample, pass->from, pass->to);
    return CHECK(order(pass->from, pass->to) <= 0) && CHECK(order(square, pass->square) == 0);
}

/* A short pattern, and a track that goes round its own vertices a few times. */
static Sample with_laps(const Sample *given)
{
    const size_t count = given->count[SIDE_B];
    Sample sample = sample_turned(given, SIDE_B, random_index(count),
                                  count + random_index(count * (MOST_LAPS - 1) / 2 + 1));
    const size_t most = 1 + random_index(LONGEST_PATTERN);
    sample.count[SIDE_A] = sample.count[SIDE_A] < most ? sample.count[SIDE_A] : most;
    return sample;
}

static bool nearest_part_is_right(const Sample *given)
{
    const Sample sample = with_laps(given);
    const bool either = one_in(3);
    const Found *found = find(&sample, NULL, either);
    const Ratio truth = reference_in_scope(&sample, SCOPE_PART, either);
    const bool right = CHECK(found->count == 1) && CHECK(order(found->at->square, truth) == 0) &&
                       CHECK(found->at->backward == !reference_part_within(&sample, truth)) &&
                       has_its_distance(&sample, found->at);
    if (!right)
        sample_show(&sample);
    return right;
}

static void without_a_threshold_it_is_the_nearest_part(void)
{
    for_each_sample(2 * SHARE_OF_FAMILY, nearest_part_is_right);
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

static bool fits_are_right(const Sample *sample, const Found *found, Ratio ceiling)
{
    for (const Pass *pass = found->at; pass < found->at + found->count; pass++)
        if (!CHECK(order(pass->square, ceiling) <= 0) || !has_its_distance(sample, pass) ||
            !CHECK(pass == found->at ||
                   (order(pass[-1].from, pass->from) < 0 && order(pass[-1].to, pass->to) <= 0)))
            return false;
    return true;
}

static size_t with_several;

static bool passes_are_right(const Sample *given)
{
    const Sample sample = with_laps(given);
    const bool either = one_in(3);
    const Ratio nearest = find(&sample, NULL, either)->at->square;
    const Ratio ceiling = some_threshold(&sample, nearest);
    const size_t truth = reference_passes(&sample, ceiling, either);
    const Found *found = find(&sample, &ceiling, either);
    with_several += truth > 1 && truth < SIZE_MAX;
    const bool right = CHECK(truth == SIZE_MAX ? found->count > 0 : found->count == truth) &&
                       CHECK(found->count != 1 || order(found->at->square, nearest) == 0) &&
                       fits_are_right(&sample, found, ceiling);
    if (!right)
        sample_show(&sample);
    return right;
}

static void there_are_as_many_passes_as_can_be_each_with_its_own_fit(void)
{
    for_each_sample(SHARE_OF_FAMILY, passes_are_right);
    CHECKF(with_several > 100, "only %zu tracks had several passes", with_several);
}

int main(void)
{
    finder = fr_pass_finder_new(test_arena()->trap);
    if (!finder)
        return 2;
    RUN(without_a_threshold_it_is_the_nearest_part);
    RUN(there_are_as_many_passes_as_can_be_each_with_its_own_fit);
    fr_pass_finder_free(finder);
    return tests_finish();
}
