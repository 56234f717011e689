#include "support/relay.h"

#include "support/check.h"
#include "support/families.h"
#include "support/routes.h"

enum { PAIRS_OF_ROUTE = 3, LONGEST_ROUTE = 24 };

Relay relay_new(const Sample *sample)
{
    const Relay relay = {{.curve = {sample_curve(sample, SIDE_A), sample_curve(sample, SIDE_B)}},
                         fr_solver_new(test_arena()->trap)};
    Curve *const *curve = relay.record.curve;
    CHECK(relay.solver && fr_prepare(curve[SIDE_A]) && fr_prepare(curve[SIDE_B]));
    return relay;
}

void relay_free(Relay *relay)
{
    for (int side = 0; side < SIDES; side++)
        fr_curve_free(relay->record.curve[side]);
    fr_solver_free(relay->solver);
    fr_record_free(&relay->record);
}

static void keep_numbers(Record *record)
{
    Arena *arena = test_arena();
    record->lower = fr_ratio_copy(arena, record->lower);
    record->upper = fr_ratio_copy(arena, record->upper);
    for (int side = 0; side < SIDES; side++)
        for (size_t i = 0; i < record->inserted[side].count; i++) {
            Ratio *at = &record->inserted[side].at[i].at;
            *at = fr_ratio_copy(arena, *at);
        }
}

void relay_simplify(Relay *relay, const Ratio *tolerance)
{
    fr_stage_simplify(relay->solver, &relay->record, tolerance);
}

void relay_ve(Relay *relay, Engine engine)
{
    Error error = {""};
    const bool sound = fr_stage_ve(relay->solver, &relay->record, engine, &error);
    CHECKF(sound, "%s", error.text);
    keep_numbers(&relay->record);
}

void relay_refine(Relay *relay, Refinement refinement)
{
    Error error = {""};
    const bool sound = fr_stage_refine(relay->solver, &relay->record, &refinement, &error);
    CHECKF(sound, "%s", error.text);
    keep_numbers(&relay->record);
}

void relay_simplify_somehow(Relay *relay, Ratio square)
{
    Arena *arena = test_arena();
    const Ratio root = {fr_sqrt(arena, fr_mul(arena, square.num, square.den)), square.den};
    const Ratio tolerance = fr_ratio_scale(arena, root, (int)random_between(-1, 1));
    if (!one_in(4))
        relay_simplify(relay, one_in(3) ? NULL : &tolerance);
}

static bool try_sample(Sample sample, bool (*trial)(const Sample *sample))
{
    const bool right = trial(&sample);
    if (!right)
        sample_show(&sample);
    fr_arena_clear(test_arena());
    return right;
}

void for_each_sample(int share, bool (*trial)(const Sample *sample))
{
    bool right = true;
    for (const Family *family = families; family->name; family++)
        for (int i = 0; right && i < family->pairs / share; i++)
            right = try_sample(family_sample(family), trial);
    for (const Route *route = routes; route->name; route++)
        for (int i = 0; right && i < PAIRS_OF_ROUTE; i++)
            right = try_sample(route->make(4 + random_index(LONGEST_ROUTE - 3)), trial);
}
