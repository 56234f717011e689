/* Counts, distances and parts with strays, against the brute force. */
#include "distance/strays/strays.h"
#include "distance/solve/solve.h"
#include "distance/strays/scopes.h"
#include "support/check.h"
#include "support/detours.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/reference_parts.h"
#include "support/reference_strays.h"

typedef struct {
    Sample sample;
    Curve *curve[SIDES];
    Frame frame;
} StrayTrial;

static void begin(StrayTrial *trial, Sample sample)
{
    *trial = (StrayTrial){.sample = sample};
    for (int side = 0; side < SIDES; side++) {
        trial->curve[side] = sample_curve(&sample, side);
        CHECK(fr_prepare(trial->curve[side]));
    }
    fr_frame_set(&trial->frame, test_arena(), trial->curve[SIDE_A], trial->curve[SIDE_B]);
}

static bool end(StrayTrial *trial, bool sound)
{
    if (!sound)
        sample_show(&trial->sample);
    fr_frame_free(&trial->frame);
    for (int side = 0; side < SIDES; side++)
        fr_curve_free(trial->curve[side]);
    return sound;
}

static uint64_t lines_before(VertexLink link)
{
    return (uint64_t)link.vertex + link.edge + 1;
}

/* The links between a run's ends, and the strays between the runs, make up all lines. */
static bool runs_add_up(const StrayTrial *trial, const Agreements *found)
{
    uint64_t lines = 0, strays = 0, all = 0;
    for (int side = 0; side < SIDES; side++)
        all += edges(&trial->sample, side) + 1;
    for (size_t k = 0; k < found->count; k++) {
        const Agreement *run = &found->agreement[k];
        const uint64_t first = run->strays_before ? lines_before(run->first) : 0;
        if (first - lines != run->strays_before - strays || (k > 0 && first == lines))
            return false;
        lines = lines_before(run->last) + 1;
        lines = lines > all ? all : lines < 2 ? 2 : lines;
        strays = run->strays_before;
    }
    return found->count == 0 || all - lines == found->strays - strays;
}

/* The sweep alone must agree too, as the bounds leave it few of the small pairs. */
static bool counts_agree(StrayTrial *trial, Ratio square)
{
    const Frame *frame = &trial->frame;
    const Leash leash = fr_leash_from_input(frame, square);
    const size_t fewest = reference_strays(&trial->sample, SCOPE_WHOLE, square);
    const Agreements found = fr_fewest_strays(frame, &leash);
    const Leeway enough = {SCOPE_WHOLE, .most = fewest}, less = {SCOPE_WHOLE, .most = fewest - 1};
    const SureStrays none = {0};
    const size_t lone = fewest < frame_vertices(frame) ? 0 : 2;
    return CHECK(fr_sweep_whole(frame, &enough, &leash, &none, (SweepNotes){0}) <= fewest + lone) &&
           CHECKF(found.strays == fewest, "%zu strays, not %zu", (size_t)found.strays, fewest) &&
           CHECK(runs_add_up(trial, &found)) && CHECK(fr_strays_fit(frame, &enough, &leash)) &&
           (fewest == 0 ||
            (CHECK(!fr_strays_fit(frame, &less, &leash)) &&
             CHECK(fr_sweep_whole(frame, &less, &leash, &none, (SweepNotes){0}) >= fewest)));
}

static bool spot_is_door(const StrayTrial *trial, Ratio square, const Spot *spot, EdgeDoor door)
{
    const Int length = parabola(&trial->sample, SIDE_A, 0, door.edge).length;
    const Int den = fr_mul(test_arena(), length, in_sample_units(&trial->sample, square).den);
    const Spot other = {(Vertex)door.edge, door.door.from, fr_sign(den) ? den : fr_int(1), {0, 1}};
    return fr_spot_compare(test_arena(), spot, &other) == 0;
}

/* Part after part, each from where the last has ended; and each again between its own two ends. */
static bool parts_agree(StrayTrial *trial, Ratio square, size_t most)
{
    const Leash leash = fr_leash_from_input(&trial->frame, square);
    Leeway leeway = {SCOPE_PART, .most = most};
    EdgeDoor door = {0, WIDE_OPEN};
    Spot start, end, from;
    for (int count = 0; count < 4; count++, from = end, leeway.start.from = &from) {
        door = reference_first_end(&trial->sample, square, most, door);
        const bool found = fr_strays_first_part(&trial->frame, &leeway, &leash, &start, &end);
        if (!CHECK(found == door.door.open) || !found)
            return found == door.door.open;
        const Leeway pinned = {SCOPE_PART, most, {&start, &start}, {&end, &end}};
        if (!CHECK(spot_is_door(trial, square, &end, door)) ||
            !CHECK(fr_strays_fit(&trial->frame, &pinned, &leash)))
            return false;
    }
    return true;
}

static Ratio least_leash(StrayTrial *trial, Scope scope, size_t most)
{
    Ratio square = fr_ratio(fr_int(-1));
    CHECK(fr_strays_least_leash(&trial->frame, &(Leeway){scope, .most = most}, NULL, &square));
    return fr_ratio_scale(test_arena(), square, 2 * trial->frame.scale);
}

static bool is_same(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b) == 0;
}

/* A distance is a tie, so the counts are tried there and just below. */
static bool small_pair_agrees(Sample sample)
{
    StrayTrial trial;
    begin(&trial, sample);
    const size_t most = random_index(1 + (sample.count[SIDE_A] + sample.count[SIDE_B]) / 2);
    const Ratio whole = reference_with_strays(&sample, SCOPE_WHOLE, false, most);
    const Ratio part = reference_with_strays(&sample, SCOPE_PART, false, most);
    return end(&trial, CHECK(is_same(least_leash(&trial, SCOPE_WHOLE, most), whole)) &&
                           CHECK(is_same(least_leash(&trial, SCOPE_PART, most), part)) &&
                           counts_agree(&trial, whole) && counts_agree(&trial, nudged(whole, -1)) &&
                           parts_agree(&trial, part, most) && parts_agree(&trial, whole, most));
}

static void small_pairs_agree_with_brute_force(void)
{
    try_families(2, small_pair_agrees);
}

static Ratio some_square(void)
{
    return fr_ratio(fr_int(random_between(9, INT64_C(2) * DETOUR_LEASH * DETOUR_LEASH)));
}

static bool is_least(StrayTrial *trial, Scope scope, size_t most)
{
    const Ratio square = least_leash(trial, scope, most);
    return CHECK(reference_strays(&trial->sample, scope, square) <= most) &&
           CHECK(fr_sign(square.num) == 0 ||
                 reference_strays(&trial->sample, scope, nudged(square, -1)) > most);
}

static void medium_pairs_agree_with_brute_force(void)
{
    for (unsigned pair = 0; pair < 16; pair++) {
        const ArenaMark mark = fr_arena_mark(test_arena());
        StrayTrial trial;
        begin(&trial, detour_sample(pair % WAY_KINDS, 30 + random_index(70)));
        if (!end(&trial, counts_agree(&trial, some_square()) &&
                             parts_agree(&trial, some_square(), random_index(20)) &&
                             (pair % 5 > 0 || is_least(&trial, pair % 2 ? SCOPE_WHOLE : SCOPE_PART,
                                                       random_index(20)))))
            return;
        fr_arena_release(test_arena(), mark);
    }
}

static void no_strays_give_the_distance(void)
{
    Solver *solver = fr_solver_new(test_arena()->trap);
    for (unsigned pair = 0; pair < 16; pair++) {
        StrayTrial trial;
        begin(&trial, detour_sample(pair % WAY_KINDS, 300));
        const Question question = {.scope = pair < 8 ? SCOPE_WHOLE : SCOPE_PART};
        Ratio square;
        fr_solve(solver, trial.curve[SIDE_A], trial.curve[SIDE_B], &question, &square);
        end(&trial, CHECK(is_same(least_leash(&trial, question.scope, 0), square)));
    }
    fr_solver_free(solver);
}

/* Each of the three takes other boxes, blocks and bounds. */
static void long_pairs_agree_when_swapped_or_reversed(void)
{
    for (unsigned pair = 0; pair < 16; pair++) {
        const Sample sample = detour_sample(pair % WAY_KINDS, 1200);
        const Sample half = sample_reversed(&sample, SIDE_A);
        const Sample swapped = {sample.dimension,
                                0,
                                {sample.count[SIDE_B], sample.count[SIDE_A]},
                                {sample.number[SIDE_B], sample.number[SIDE_A]}};
        const Sample ways[] = {sample, swapped, sample_reversed(&half, SIDE_B)};
        const Ratio square = some_square();
        uint64_t strays[3];
        for (size_t k = 0; k < 3; k++) {
            StrayTrial trial;
            begin(&trial, ways[k]);
            const Leash leash = fr_leash_from_input(&trial.frame, square);
            const Agreements found = fr_fewest_strays(&trial.frame, &leash);
            strays[k] = found.strays;
            end(&trial, CHECK(strays[k] == strays[0]) && CHECK(runs_add_up(&trial, &found)));
        }
    }
}

/* Two roads that keep turning, with nothing in common. */
static Sample unrelated_roads(size_t size)
{
    const Sample sample = sample_new(2, 0, size / 2 + random_index(size), size);
    for (int side = 0; side < SIDES; side++) {
        int64_t at[2] = {0, 0}, speed[2] = {0, 0};
        for (size_t k = 0; k < sample.count[side]; k++)
            for (size_t axis = 0; axis < 2; axis++) {
                speed[axis] += random_between(-8, 8) - speed[axis] / 64;
                at[axis] += speed[axis];
                sample_vertex(&sample, side, k)[axis] = fr_int(at[axis] + random_between(-40, 40));
            }
    }
    return sample;
}

static uint64_t traced_strays(const StrayTrial *trial, Ratio square)
{
    const Leash leash = fr_leash_from_input(&trial->frame, square);
    return fr_fewest_strays(&trial->frame, &leash).strays;
}

/* True if there is a band. A sweep that traces its paths has none, and raises no uneven rows. */
static bool band_encloses_count(const StrayTrial *trial, Ratio square)
{
    const Frame *frame = &trial->frame;
    const Leash leash = fr_leash_from_input(frame, square);
    const Band *band = fr_band_new(frame, &leash);
    const SureStrays sure = fr_sure_strays(frame, &leash, UINT64_MAX);
    const uint64_t fewest = traced_strays(trial, square);
    const Leeway enough = {SCOPE_WHOLE, .most = fewest}, more = {SCOPE_WHOLE, .most = 2 * fewest};
    CHECK(fr_sweep_whole(frame, &more, &leash, &sure, (SweepNotes){0}) == fewest);
    CHECK(fr_sweep_whole(frame, &more, &leash, &sure, (SweepNotes){.inside = band}) >= fewest);
    CHECK(fr_sweep_whole(frame, &enough, &leash, &sure, (SweepNotes){.exact_on = band}) <= fewest);
    CHECK(fr_sweeps_fit(frame, &enough, &leash, &sure));
    return band != NULL;
}

/* On laps a band is often a wrong one. */
static void bands_change_no_distance(void)
{
    unsigned bands = 0;
    for (unsigned pair = 0; pair < 9; pair++) {
        StrayTrial trial;
        begin(&trial, pair < 7 ? unrelated_roads(1200) : detour_sample(WAY_LAPS, 800));
        const size_t most = 1 + random_index(pair % 2 ? 4 : 200);
        const Ratio square = least_leash(&trial, SCOPE_WHOLE, most);
        bands += band_encloses_count(&trial, square);
        end(&trial, CHECK(traced_strays(&trial, square) <= most) &&
                        CHECK(fr_sign(square.num) == 0 ||
                              traced_strays(&trial, nudged(square, -1)) > most));
    }
    CHECK(bands > 0);
}

int main(void)
{
    RUN(small_pairs_agree_with_brute_force);
    RUN(medium_pairs_agree_with_brute_force);
    RUN(no_strays_give_the_distance);
    RUN(long_pairs_agree_when_swapped_or_reversed);
    RUN(bands_change_no_distance);
    return tests_finish();
}
