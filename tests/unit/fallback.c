/* The hand-over from the frog to the fallback, forced at small sizes by a small budget. */
#include "check/check.h"
#include "distance/solve/solver.h"
#include "support/check.h"
#include "support/families.h"
#include "support/playback.h"
#include "support/reference.h"
#include "support/relay.h"
#include "support/routes.h"

#include <string.h>

enum { SHARE_OF_FAMILY = 4, ROUTE_SIZE = 300, FIXED_BITS = 9 };

static size_t handed_over, finished_by_frog;

static Budget small_budget(void)
{
    return (Budget){random_index((size_t)1 << random_index(FIXED_BITS)), one_in(4)};
}

static bool equal(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b) == 0;
}

static bool is_proved(const Record *record, Ratio truth)
{
    Error error = {""};
    const bool proved = record->stage == STAGE_EXACT && fr_check(test_arena(), record, &error);
    return CHECKF(proved, "%s", error.text) && CHECK(equal(record->lower, truth));
}

static bool every_way_holds(const Sample *sample)
{
    const Ratio truth = reference_continuous(sample);
    Relay relay = relay_new(sample);
    Record *record = &relay.record;
    relay.solver->budget = small_budget();
    Ratio square;
    const Question plain = {0};
    fr_solve(relay.solver, record->curve[SIDE_A], record->curve[SIDE_B], &plain, &square);
    bool right = CHECK(equal(square, truth));

    relay_simplify_somehow(&relay, truth);
    relay_ve(&relay, ENGINE_DEPTH);
    relay_refine(&relay, (Refinement){.rounds = UNTIL_EXACT});
    right = right && is_proved(record, truth);

    fr_solve_record(relay.solver, record, ENGINE_DEPTH);
    right = right && is_proved(record, truth);
    if (fr_curve_vertices(record->curve[SIDE_A]) > 1)
        ++*(record->current[SIDE_A].kept.count == 0 ? &handed_over : &finished_by_frog);
    relay_free(&relay);
    return right;
}

static void any_budget_gives_the_distance_and_a_proof(void)
{
    for_each_sample(SHARE_OF_FAMILY, every_way_holds);
    CHECK(handed_over > 50 && finished_by_frog > 50);
}

static bool ve_distance_holds(const Sample *sample)
{
    Relay relay = relay_new(sample);
    relay.solver->budget = (Budget){0, 0};
    relay_ve(&relay, ENGINE_DEPTH);
    const bool right = CHECK(equal(relay.record.lower, reference_ve(sample)));
    relay_free(&relay);
    return right;
}

static void unsimplified_the_first_path_has_no_budget(void)
{
    for_each_sample(SHARE_OF_FAMILY, ve_distance_holds);
}

static void put_stream(Text *text, Record *record)
{
    const Item items[] = {{.kind = ITEM_BEGIN},
                          {.kind = ITEM_CURVE, .id = {1}, .curve = record->curve[SIDE_A]},
                          {.kind = ITEM_CURVE, .id = {2}, .curve = record->curve[SIDE_B]},
                          {.kind = ITEM_PAIR, .id = {1, 2}, .record = record},
                          {.kind = ITEM_END}};
    text->length = 0;
    for (size_t i = 0; i < sizeof items / sizeof *items; i++)
        fr_put_item(text, test_arena(), &items[i]);
}

/* As fr-refine would. True if the pair is then finished, or cannot be read. */
static bool refine_stream(Text *text, Solver *solver, uint32_t rounds)
{
    Playback playback = {.bytes = text->bytes, .length = text->length};
    StreamReader *reader = playback_open(&playback);
    Item item = {0};
    Error error = {""};
    while (fr_stream_next(reader, &item, &error) && item.kind != ITEM_PAIR)
        continue;
    const Refinement refinement = {.rounds = rounds};
    const bool sound = item.kind == ITEM_PAIR && fr_prepare(item.record->curve[SIDE_A]) &&
                       fr_prepare(item.record->curve[SIDE_B]) &&
                       fr_stage_refine(solver, item.record, &refinement, &error);
    const bool finished = !CHECKF(sound, "%s", error.text) || item.record->stage == STAGE_EXACT;
    if (sound)
        put_stream(text, item.record);
    fr_stream_close(reader);
    return finished;
}

static bool resumes_alike(const Sample *sample)
{
    Relay relay = relay_new(sample);
    relay_simplify(&relay, NULL);
    relay_ve(&relay, ENGINE_DEPTH);
    if (one_in(2))
        relay.solver->budget = small_budget();
    Text whole = {0}, stepped = {0};
    put_stream(&whole, &relay.record);
    put_stream(&stepped, &relay.record);
    refine_stream(&whole, relay.solver, UNTIL_EXACT);
    while (!refine_stream(&stepped, relay.solver, 1))
        continue;
    const bool same = CHECK(strcmp(fr_text_string(&whole), fr_text_string(&stepped)) == 0);
    fr_text_free(&whole);
    fr_text_free(&stepped);
    relay_free(&relay);
    return same;
}

static void a_stream_resumed_after_each_round_ends_as_an_unbroken_one(void)
{
    for_each_sample(1, resumes_alike);
    for (const Route *route = routes; route->name; route++, fr_arena_clear(test_arena())) {
        const Sample sample = route->make(ROUTE_SIZE);
        resumes_alike(&sample);
    }
}

/* Both curves hold one far vertex, so the frame's error is far above their distance. */
static void a_pair_too_fine_for_doubles_falls_back_at_once(void)
{
    const size_t count = 40;
    const Sample sample = sample_new(1, 0, count, count);
    for (int side = 0; side < SIDES; side++) {
        for (size_t v = 0; v < count; v++)
            sample.number[side][v] = fr_int((int64_t)(3 * v + random_index(9)));
        sample.number[side][count / 2] = fr_power_of_ten(test_arena(), 38);
    }
    Relay relay = relay_new(&sample);
    relay_simplify(&relay, NULL);
    relay_ve(&relay, ENGINE_DEPTH);
    relay.solver->budget = (Budget){0, UINT32_MAX};
    relay_refine(&relay, (Refinement){.rounds = 1});
    is_proved(&relay.record, reference_continuous(&sample));
    relay_free(&relay);
}

/* No pair is known to stall, so the test starts a round that nothing has been asked of. */
static void a_round_that_changes_nothing_is_an_error(void)
{
    const Sample sample = sample_new(1, 0, 3, 2);
    sample.number[SIDE_A][1] = fr_int(5);
    Relay relay = relay_new(&sample);
    jmp_buf trap;
    Solver *solver = fr_solver_new(&trap);
    fr_solver_begin(solver, &relay.record);
    for (int side = 0; side < SIDES; side++) {
        fr_axis_keep_all(&solver->frog.grid.axis[side]);
        fr_axis_draw(&solver->frog.grid.axis[side]);
    }
    switch (setjmp(trap)) {
    case 0:
        fr_frog_next_round(&solver->frog);
        CHECKF(false, "a round with no requests went on");
        break;
    case TRAP_BUG:
        CHECK(true);
        break;
    default:
        CHECKF(false, "out of memory");
    }
    fr_solver_free(solver);
    relay_free(&relay);
}

int main(void)
{
    RUN(any_budget_gives_the_distance_and_a_proof);
    RUN(unsimplified_the_first_path_has_no_budget);
    RUN(a_stream_resumed_after_each_round_ends_as_an_unbroken_one);
    RUN(a_pair_too_fine_for_doubles_falls_back_at_once);
    RUN(a_round_that_changes_nothing_is_an_error);
    return tests_finish();
}
