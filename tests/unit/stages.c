/* What each stage promises about its record, against the brute-force reference. */
#include "check/check.h"
#include "distance/solve/solver.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/relay.h"

enum { SHARE_OF_FAMILY = 4, MOST_ROUNDS = 1000, HALVINGS = 12 };

static int order(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b);
}

static Engine any_engine(void)
{
    return (Engine)random_between(ENGINE_DEPTH, ENGINE_SWEEP);
}

static bool edge_is_within(const Sample *sample, int side, const Vertex ends[2], Ratio square)
{
    Sample part = sample_new(sample->dimension, sample->exponent, 2, ends[1] - ends[0] + 1);
    for (size_t i = 0; i < 2; i++)
        sample_set(&part, SIDE_A, i, sample_vertex(sample, side, ends[i]));
    part.number[SIDE_B] = sample_vertex(sample, side, ends[0]);
    return reference_within(&part, square);
}

static bool weights_hold(const Sample *sample)
{
    Arena *arena = test_arena();
    const Ratio zero = fr_ratio(fr_int(0));
    const Ratio tolerance = fr_ratio_scale(arena, fr_ratio(fr_int(random_between(0, 9))),
                                           sample->exponent + (int)random_between(0, 30));
    Relay relay = relay_new(sample);
    relay_simplify(&relay, &tolerance);
    bool right = true;
    for (int side = 0; side < SIDES; side++) {
        const Simplification *current = &relay.record.current[side];
        for (size_t k = 0; right && k < current->weights.count; k++) {
            const Vertex *ends = current->kept.at + k;
            const Weight given = current->weights.at[k];
            const Ratio weight =
                fr_ratio_scale(arena, fr_ratio(fr_int(given.digits)), given.exponent);
            right =
                CHECK(order(weight, tolerance) <= 0) &&
                CHECK(edge_is_within(sample, side, ends, fr_ratio_mul(arena, weight, weight))) &&
                CHECK(given.digits == 0 || !edge_is_within(sample, side, ends, zero));
        }
    }
    relay_free(&relay);
    return right;
}

static void weights_are_true_within_the_tolerance_and_0_if_straight(void)
{
    for_each_sample(SHARE_OF_FAMILY, weights_hold);
}

static bool first_bounds_hold(const Sample *sample)
{
    const Ratio ve = reference_ve(sample);
    bool right = true;
    for (int engine = ENGINE_DEPTH; right && engine <= ENGINE_SWEEP; engine++) {
        Relay relay = relay_new(sample);
        relay_ve(&relay, (Engine)engine);
        const Record *record = &relay.record;
        right = CHECK(order(record->lower, ve) == 0) &&
                CHECK(reference_within(sample, record->upper)) &&
                CHECK((record->stage == STAGE_EXACT) == (order(record->upper, ve) == 0));
        relay_free(&relay);
    }
    return right;
}

static void unsimplified_the_lower_bound_is_the_ve_distance(void)
{
    for_each_sample(SHARE_OF_FAMILY, first_bounds_hold);
}

/* Makes single rounds. The bounds only close in, and `exact` is said only with a proof. */
static bool steps_hold(const Sample *sample, bool halve)
{
    Arena *arena = test_arena();
    const Ratio truth = reference_continuous(sample);
    Relay relay = relay_new(sample);
    const Record *record = &relay.record;
    relay_simplify_somehow(&relay, truth);
    relay_ve(&relay, any_engine());
    bool right = CHECK(order(record->lower, truth) <= 0 && order(truth, record->upper) <= 0);
    for (int left = halve ? HALVINGS : MOST_ROUNDS; right && left && record->stage != STAGE_EXACT;
         left--) {
        const Ratio lower = record->lower, upper = record->upper;
        relay_refine(&relay, (Refinement){.engine = any_engine(), .rounds = 1, .halve = halve});
        right = CHECK(order(lower, record->lower) <= 0 && order(record->lower, truth) <= 0) &&
                CHECK(order(truth, record->upper) <= 0 && order(record->upper, upper) <= 0);
    }
    Error error;
    if (right && (!halve || record->stage == STAGE_EXACT))
        right = CHECK(record->stage == STAGE_EXACT) && CHECK(order(record->lower, truth) == 0) &&
                CHECK(order(record->upper, truth) == 0) && CHECK(fr_check(arena, record, &error));
    relay_free(&relay);
    return right;
}

static bool event_steps_hold(const Sample *sample)
{
    return steps_hold(sample, false);
}

static bool halving_steps_hold(const Sample *sample)
{
    return steps_hold(sample, true);
}

static void single_rounds_close_in_on_the_distance(void)
{
    for_each_sample(SHARE_OF_FAMILY, event_steps_hold);
}

static void halving_gives_true_bounds(void)
{
    for_each_sample(SHARE_OF_FAMILY, halving_steps_hold);
}

static Ratio eddy_square(const Grid *grid, Cell cell, int side)
{
    const Eddy eddy = eddy_into(grid->frame->dimension, grid, cell, side);
    const Leash leash = fr_eddy_leash(grid, &eddy);
    return fr_ratio_copy(test_arena(), fr_leash_square(grid->frame, &leash));
}

static Ratio higher(Ratio a, Ratio b)
{
    return order(a, b) > 0 ? a : b;
}

/* For each cell from `start` on, row by row, the least bottleneck of a way to it from there. */
static const Ratio *bottlenecks_from(const Grid *grid, Cell start, size_t width)
{
    const Cell last = last_cell(grid);
    Ratio *best = fr_arena_items(test_arena(), width * (last.on[SIDE_B] + 1), sizeof *best);
    for (Cell at = start; at.on[SIDE_B] <= last.on[SIDE_B]; at.on[SIDE_B]++)
        for (at.on[SIDE_A] = start.on[SIDE_A]; at.on[SIDE_A] < width; at.on[SIDE_A]++) {
            Ratio *here = best + at.on[SIDE_B] * width + at.on[SIDE_A];
            const bool from_left = at.on[SIDE_A] > start.on[SIDE_A];
            *here =
                from_left ? higher(here[-1], eddy_square(grid, at, SIDE_A)) : fr_ratio(fr_int(0));
            if (at.on[SIDE_B] == start.on[SIDE_B])
                continue;
            const Ratio from_below = higher(*(here - width), eddy_square(grid, at, SIDE_B));
            if (!from_left || order(from_below, *here) < 0)
                *here = from_below;
        }
    return best;
}

/* Every part of the path is a bottleneck path between its own ends. */
static bool path_is_retractable(const Sample *sample)
{
    Relay relay = relay_new(sample);
    relay_ve(&relay, ENGINE_DIJKSTRA);
    const Grid *grid = &relay.solver->frog.grid;
    const GridPath *path = &relay.solver->frog.search.path;
    const size_t width = axis_pieces(&grid->axis[SIDE_A]);
    bool right = true;
    Cell start = {{0, 0}};
    for (size_t first = 0; right && first < path->count; start.on[path->at[first++]]++) {
        const Ratio *best = bottlenecks_from(grid, start, width);
        Ratio highest = fr_ratio(fr_int(0));
        Cell at = start;
        for (size_t step = first; right && step < path->count; step++) {
            at.on[path->at[step]]++;
            highest = higher(highest, eddy_square(grid, at, path->at[step]));
            right = CHECK(order(highest, best[at.on[SIDE_B] * width + at.on[SIDE_A]]) == 0);
        }
    }
    relay_free(&relay);
    return right;
}

static void dijkstras_path_is_retractable(void)
{
    for_each_sample(SHARE_OF_FAMILY, path_is_retractable);
}

/* Without the move, doubles could not tell these vertices apart, and no edge would be dropped. */
static void remote_curves_are_simplified_like_near_ones(void)
{
    size_t kept[2];
    for (int remote = 0; remote < 2; remote++) {
        const Sample sample = sample_new(2, 0, 1000, 1);
        const Int origin = fr_power_of_ten(test_arena(), remote ? 40 : 0);
        sample.number[SIDE_B][0] = origin;
        for (int64_t v = 0; v < 1000; v++) {
            sample.number[SIDE_A][2 * v] = fr_add(test_arena(), origin, fr_int(10 * v));
            sample.number[SIDE_A][2 * v + 1] = fr_int(v % 2);
        }
        const Ratio tolerance = fr_ratio(fr_int(5));
        Relay relay = relay_new(&sample);
        relay_simplify(&relay, &tolerance);
        kept[remote] = relay.record.current[SIDE_A].kept.count;
        relay_free(&relay);
    }
    CHECK(kept[0] == 2 && kept[1] == 2);
}

int main(void)
{
    RUN(weights_are_true_within_the_tolerance_and_0_if_straight);
    RUN(remote_curves_are_simplified_like_near_ones);
    RUN(unsimplified_the_lower_bound_is_the_ve_distance);
    RUN(single_rounds_close_in_on_the_distance);
    RUN(halving_gives_true_bounds);
    RUN(dijkstras_path_is_retractable);
    return tests_finish();
}
