/* The traversal of a finished pair, against the brute-force reference. */
#include "tasks/match/match.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/reference_parts.h"
#include "support/relay.h"

enum { SHARE_OF_FAMILY = 2 };

static int order(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b);
}

/* In units of 10^exponent, and from the sample, not the curve. */
static Ratio coordinate(const Sample *sample, int side, Position position, size_t axis)
{
    Arena *arena = test_arena();
    const Int start = sample_vertex(sample, side, position.vertex)[axis];
    if (fr_sign(position.along.num) == 0)
        return fr_ratio(start);
    const Int step = fr_sub(arena, sample_vertex(sample, side, position.vertex + 1)[axis], start);
    return fr_ratio_add(arena, fr_ratio(start),
                        fr_ratio_mul(arena, position.along, fr_ratio(step)));
}

static Ratio leash(const Sample *sample, const Match *match)
{
    Arena *arena = test_arena();
    Ratio sum = fr_ratio(fr_int(0));
    for (size_t axis = 0; axis < sample->dimension; axis++) {
        const Ratio gap = fr_ratio_sub(arena, coordinate(sample, SIDE_A, match->on[SIDE_A], axis),
                                       coordinate(sample, SIDE_B, match->on[SIDE_B], axis));
        sum = fr_ratio_reduce(arena, fr_ratio_add(arena, sum, fr_ratio_mul(arena, gap, gap)));
    }
    return fr_ratio_scale(arena, sum, 2 * sample->exponent);
}

/* Never back, and past no vertex without a stop. The whole is from the first vertex to the last. */
static bool covers(const Sample *sample, Traversal traversal, int side, Scope scope)
{
    Arena *arena = test_arena();
    const Ratio last = fr_ratio(fr_int((int64_t)sample->count[side] - 1));
    Ratio reached = fr_ratio(fr_int(0)), next_vertex = scope == SCOPE_WHOLE ? reached : last;
    bool right = true;
    for (size_t i = 0; right && i < traversal.count; i++) {
        const Position position = traversal.at[i].on[side];
        const Ratio number = fr_position_number(arena, position);
        right = CHECK(order(reached, number) <= 0 && order(number, next_vertex) <= 0);
        reached = number;
        next_vertex = fr_ratio(fr_int(position.vertex + 1));
    }
    return right &&
           CHECK(scope == SCOPE_WHOLE ? order(reached, last) == 0 : order(reached, last) <= 0);
}

static Traversal finish(Relay *relay, Engine engine)
{
    relay_ve(relay, engine);
    relay_refine(relay, (Refinement){.engine = engine, .rounds = UNTIL_EXACT});
    Traversal traversal = {NULL, 0};
    Error error = {""};
    const bool found = fr_match(&traversal, test_arena(), &relay->record, &error);
    CHECKF(found, "%s", error.text);
    return traversal;
}

static bool traversal_holds(const Sample *sample, Scope scope)
{
    const Ratio truth = reference_in_scope(sample, scope, false);
    Relay relay = relay_new(sample);
    relay.record.scope = scope;
    relay_simplify_somehow(&relay, truth);
    const Traversal traversal = finish(&relay, (Engine)random_between(ENGINE_DEPTH, ENGINE_SWEEP));
    Curve *const *curve = relay.record.curve;
    bool right =
        covers(sample, traversal, SIDE_A, SCOPE_WHOLE) && covers(sample, traversal, SIDE_B, scope);
    bool tight = false;
    for (size_t i = 0; right && i < traversal.count; i++) {
        const Match *match = &traversal.at[i];
        const Ratio square = leash(sample, match);
        const Ratio given = fr_match_leash(test_arena(), curve[SIDE_A], curve[SIDE_B], match);
        right = CHECK(order(square, truth) <= 0) && CHECK(order(square, given) == 0);
        tight |= order(square, truth) == 0;
    }
    relay_free(&relay);
    return right && CHECK(tight);
}

static bool whole_holds(const Sample *sample)
{
    return traversal_holds(sample, SCOPE_WHOLE);
}

static void it_is_monotone_and_its_longest_leash_is_the_distance(void)
{
    for_each_sample(SHARE_OF_FAMILY, whole_holds);
}

/* A is cut and B is turned, as the families' curves mostly share their ends. */
static bool part_holds(const Sample *given)
{
    const size_t count = given->count[SIDE_B];
    Sample sample = sample_turned(given, SIDE_B, one_in(2) ? 0 : random_index(count), count);
    sample.count[SIDE_A] = 1 + random_index(sample.count[SIDE_A]);
    return traversal_holds(&sample, SCOPE_PART);
}

static void so_is_that_of_a_part(void)
{
    for_each_sample(SHARE_OF_FAMILY, part_holds);
}

int main(void)
{
    RUN(it_is_monotone_and_its_longest_leash_is_the_distance);
    RUN(so_is_that_of_a_part);
    return tests_finish();
}
