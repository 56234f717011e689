/* The nearest part, loops and either direction: against brute force, and by their laws. */
#include "core/exact/print.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/reference_parts.h"
#include "support/relay.h"
#include "support/routes.h"

enum { SHARE_OF_FAMILY = 3, LARGE_FAMILY = 500, LONG_ROUTE = 600, LONG_PAIRS = 2 };

/* One solver takes every pair, so that state left over from an earlier pair shows. */
static Solver *solver;
static Question asked;

static int order(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b);
}

static bool ask(const Relay *pair, Question question, const Ratio *ceiling, Ratio *square)
{
    question.ceiling = ceiling;
    return fr_solve(solver, pair->record.curve[SIDE_A], pair->record.curve[SIDE_B], &question,
                    square);
}

static bool gives(const Relay *pair, const Ratio *ceiling, Ratio expected)
{
    Ratio square;
    return ask(pair, asked, ceiling, &square) && order(square, expected) == 0;
}

static bool respects_ceilings(const Relay *pair, Ratio truth)
{
    const Ratio above = nudged(truth, 1), below = nudged(truth, -1);
    const Ratio far = fr_ratio_scale(test_arena(), truth, one_in(2) ? 1 : -1);
    Ratio unused;
    return CHECK(ask(pair, asked, &truth, NULL)) && CHECK(gives(pair, &truth, truth)) &&
           CHECK(gives(pair, &above, truth)) &&
           CHECK(fr_sign(truth.num) == 0 ||
                 (!ask(pair, asked, &below, NULL) && !ask(pair, asked, &below, &unused))) &&
           CHECK(ask(pair, asked, &far, NULL) == (order(truth, far) <= 0));
}

static bool has_distance(const Sample *sample, Ratio truth)
{
    Relay pair = relay_new(sample);
    const bool right = CHECK(gives(&pair, NULL, truth)) && respects_ceilings(&pair, truth);
    relay_free(&pair);
    if (!right) {
        Text value = {0};
        fr_put_exact_root(&value, test_arena(), truth);
        CHECKF(false, "expected %s%s", kept_text(&value), asked.either_direction ? " with -u" : "");
        sample_show(sample);
    }
    return right;
}

/* The families' curves mostly share their ends, which hides what parts and loops are about. */
static bool agrees_with_brute_force(const Sample *given)
{
    const size_t count = given->count[SIDE_B];
    Sample sample = sample_turned(given, SIDE_B, one_in(3) ? 0 : random_index(count), count);
    if (asked.scope == SCOPE_PART && one_in(2))
        sample.count[SIDE_A] = 1 + sample.count[SIDE_A] / 2;
    if (one_in(3))
        sample = sample_reversed(&sample, SIDE_B);
    asked.either_direction = asked.scope == SCOPE_WHOLE || one_in(3);
    return has_distance(&sample, reference_in_scope(&sample, asked.scope, asked.either_direction));
}

/* Brute force is slow on long numbers, so it takes only a share of their families. */
static int pairs_of(const Family *family, int share)
{
    return family->pairs >= LARGE_FAMILY ? family->pairs : family->pairs / share;
}

static void small_pairs(Scope scope, int share)
{
    asked = (Question){.scope = scope};
    bool right = true;
    for (const Family *family = families; family->name; family++)
        for (int i = 0; right && i < pairs_of(family, share); i++, fr_arena_clear(test_arena())) {
            const Sample sample = family_sample(family);
            right = agrees_with_brute_force(&sample);
        }
}

static void small_parts(void)
{
    small_pairs(SCOPE_PART, SHARE_OF_FAMILY);
}

static void small_loops(void)
{
    small_pairs(SCOPE_LOOP, 4 * SHARE_OF_FAMILY);
}

static void small_pairs_in_either_direction(void)
{
    small_pairs(SCOPE_WHOLE, SHARE_OF_FAMILY);
}

static bool other_measures_turn_round(const Sample *sample)
{
    const Sample backward = sample_reversed(sample, SIDE_B);
    const bool discrete = one_in(2);
    Ratio (*const reference)(const Sample *) = discrete ? reference_discrete : reference_ve;
    const Ratio there = reference(sample), back = reference(&backward);
    asked =
        (Question){.measure = discrete ? MEASURE_DISCRETE : MEASURE_VE, .either_direction = true};
    return has_distance(one_in(2) ? sample : &backward, order(there, back) < 0 ? there : back);
}

static void either_direction_goes_with_every_measure(void)
{
    for_each_sample(2 * SHARE_OF_FAMILY, other_measures_turn_round);
}

static Ratio distance(const Sample *sample, Scope scope)
{
    Relay pair = relay_new(sample);
    Ratio square = fr_ratio(fr_int(0));
    CHECK(ask(&pair, (Question){.scope = scope}, NULL, &square));
    relay_free(&pair);
    return fr_ratio_copy(test_arena(), square);
}

static void for_each_long_pair(size_t size, bool (*law)(const Sample *sample))
{
    for (const Route *route = routes; route->name; route++)
        for (int i = 0; i < LONG_PAIRS; i++, fr_arena_clear(test_arena())) {
            const Sample sample = route->make(size - random_index(size / 2));
            if (!CHECKF(law(&sample), "on the route '%s'", route->name))
                return;
        }
}

/* A stretch of one side of a sample, as side A. */
static Sample stretch_of(const Sample *sample, int side)
{
    const size_t first = random_index(sample->count[side]);
    Sample result = *sample;
    result.number[SIDE_A] = sample_vertex(sample, side, first);
    result.count[SIDE_A] = 1 + random_index(sample->count[side] - first);
    return sample_copy(&result);
}

/* Moves an end of A halfway to its neighbour, for numbers that are even. */
static void shorten(const Sample *sample, size_t end, size_t neighbour)
{
    Int *point = sample_vertex(sample, SIDE_A, end);
    const Int *toward = sample_vertex(sample, SIDE_A, neighbour);
    for (size_t axis = 0; axis < sample->dimension; axis++)
        point[axis] = fr_shift(test_arena(), fr_add(test_arena(), point[axis], toward[axis]), -1);
}

static bool cut_is_found(const Sample *sample)
{
    const Sample cut = stretch_of(sample, SIDE_B);
    for (int side = 0; side < SIDES; side++)
        for (size_t i = 0; i < cut.count[side] * cut.dimension; i++)
            cut.number[side][i] = fr_shift(test_arena(), cut.number[side][i], 2);
    const size_t last = cut.count[SIDE_A] - 1;
    shorten(&cut, 0, last > 0);
    shorten(&cut, last, last - (last > 0));
    const Sample backward = sample_reversed(&cut, SIDE_A);
    asked = (Question){.scope = SCOPE_PART, .either_direction = one_in(2)};
    return has_distance(asked.either_direction ? &backward : &cut, fr_ratio(fr_int(0)));
}

static void a_part_cut_from_a_curve_is_at_distance_0(void)
{
    for_each_long_pair(LONG_ROUTE, cut_is_found);
}

static bool part_is_nearest(const Sample *sample)
{
    const Sample cut = stretch_of(sample, SIDE_A);
    const Ratio square = distance(&cut, SCOPE_PART);
    return CHECK(reference_part_within(&cut, square)) &&
           CHECK(fr_sign(square.num) == 0 || !reference_part_within(&cut, nudged(square, -1)));
}

static void parts_of_medium_pairs_are_the_nearest(void)
{
    for_each_long_pair(LONG_ROUTE / 6, part_is_nearest);
}

static Sample started_anywhere(const Sample *sample, int side)
{
    return sample_turned(sample, side, random_index(sample->count[side]), sample->count[side]);
}

static bool start_makes_no_difference(const Sample *sample)
{
    const Sample one = started_anywhere(sample, SIDE_B), both = started_anywhere(&one, SIDE_A);
    const Sample swapped = {both.dimension,
                            both.exponent,
                            {both.count[SIDE_B], both.count[SIDE_A]},
                            {both.number[SIDE_B], both.number[SIDE_A]}};
    const Ratio square = distance(sample, SCOPE_LOOP);
    return CHECK(order(distance(&one, SCOPE_LOOP), square) == 0) &&
           CHECK(order(distance(&swapped, SCOPE_LOOP), square) == 0);
}

static void a_loop_has_one_distance_from_every_start(void)
{
    for_each_long_pair(LONG_ROUTE, start_makes_no_difference);
}

static bool whole_is_farthest(const Sample *sample)
{
    const Sample half = sample_closed(sample, SIDE_A), closed = sample_closed(&half, SIDE_B);
    const Ratio whole = distance(&closed, SCOPE_WHOLE);
    return CHECK(order(distance(&closed, SCOPE_PART), whole) <= 0) &&
           CHECK(order(distance(&closed, SCOPE_LOOP), whole) <= 0);
}

static void parts_and_loops_are_never_farther_than_the_whole(void)
{
    for_each_long_pair(LONG_ROUTE, whole_is_farthest);
}

int main(void)
{
    solver = fr_solver_new(test_arena()->trap);
    if (!solver)
        return 2;
    RUN(small_parts);
    RUN(small_loops);
    RUN(small_pairs_in_either_direction);
    RUN(either_direction_goes_with_every_measure);
    RUN(a_part_cut_from_a_curve_is_at_distance_0);
    RUN(parts_of_medium_pairs_are_the_nearest);
    RUN(a_loop_has_one_distance_from_every_start);
    RUN(parts_and_loops_are_never_farther_than_the_whole);
    fr_solver_free(solver);
    return tests_finish();
}
