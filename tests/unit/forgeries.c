/* The checker against proofs made without the solver, true and false, of every real event. */
#include "check/check.h"
#include "check/visit.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/reference_parts.h"

#include <math.h>
#include <string.h>

enum { MOST_VERTICES = 5 };

typedef struct {
    Sample sample;
    Ratio truth;
    Record record;
} Forgery;

static Forgery forgery_new(const Family *family, Scope scope)
{
    Forgery forgery = {.sample = family_sample(family),
                       .record = {.scope = scope, .stage = STAGE_EXACT}};
    Sample *sample = &forgery.sample;
    for (int side = 0; side < SIDES; side++) {
        if (sample->count[side] > MOST_VERTICES) {
            sample_set(sample, side, MOST_VERTICES - 1,
                       sample_vertex(sample, side, sample->count[side] - 1));
            sample->count[side] = MOST_VERTICES;
        }
        forgery.record.curve[side] = sample_curve(sample, side);
    }
    forgery.truth = reference_in_scope(sample, scope, false);
    return forgery;
}

static void forgery_free(Forgery *forgery)
{
    for (int side = 0; side < SIDES; side++)
        fr_curve_free(forgery->record.curve[side]);
    fr_record_free(&forgery->record);
    fr_arena_clear(test_arena());
}

static Vertex edge_count(const Record *record, int side)
{
    const Vertex kept = (Vertex)record->current[side].kept.count;
    const Vertex vertices = kept ? kept : fr_curve_vertices(record->curve[side]);
    return vertices > 1 ? vertices - 1 : 1;
}

/*
 * A path over B's kept edges from `first` to before `end`. Bit k of `turns` says which curve step k
 * advances, where both can.
 */
static void set_path(Record *record, Vertex first, Vertex end, unsigned turns)
{
    const Vertex beyond[SIDES] = {edge_count(record, SIDE_A), end};
    Vertex at[SIDES] = {0, first};
    record->path.count = 0;
    for (;; turns /= 2) {
        CellName *cell = ARRAY_PUSH(test_arena(), record->path);
        for (int side = 0; side < SIDES; side++) {
            const Simplification *current = &record->current[side];
            cell->edge[side] = current->kept.count ? current->kept.at[at[side]] : at[side];
            cell->piece[side] = 0;
        }
        int side = (int)(turns % 2);
        if (at[side] + 1 == beyond[side])
            side = 1 - side;
        if (++at[side] == beyond[side])
            return;
    }
}

static bool is_provable_over(Record *record, Vertex first, Vertex end)
{
    Error error;
    const Vertex steps = edge_count(record, SIDE_A) + end - first - 2;
    for (unsigned turns = 0; turns < 1u << steps; turns++) {
        set_path(record, first, end, turns);
        if (fr_check(test_arena(), record, &error))
            return true;
    }
    return false;
}

/* Does any path make the checker accept? */
static bool is_provable(Record *record)
{
    const Vertex edges = edge_count(record, SIDE_B);
    for (Vertex first = 0; first < edges; first++)
        for (Vertex end = first + 1; end <= edges; end++)
            if ((record->scope == SCOPE_PART || end - first == edges) &&
                is_provable_over(record, first, end))
                return true;
    return false;
}

/* An edge visits two vertices in order as it follows a curve from its start, by them, to its end.
 */
static Ratio event_value(const Sample *sample, const Witness *witness)
{
    const int side = witness->side;
    const Vertex to = witness->other + (witness->kind != WITNESS_VERTEX);
    const Sample detour = sample_new(sample->dimension, sample->exponent, 2, 4);
    sample_set(&detour, SIDE_A, 0, sample_vertex(sample, 1 - side, witness->other));
    sample_set(&detour, SIDE_A, 1, sample_vertex(sample, 1 - side, to));
    sample_set(&detour, SIDE_B, 0, sample_vertex(&detour, SIDE_A, 0));
    sample_set(&detour, SIDE_B, 1, sample_vertex(sample, side, witness->vertex));
    sample_set(&detour, SIDE_B, 2, sample_vertex(sample, side, witness->later));
    sample_set(&detour, SIDE_B, 3, sample_vertex(&detour, SIDE_A, 1));
    return reference_continuous(&detour);
}

/* Claims the value of a random event. True if that is the distance. */
static bool claim_event(Forgery *forgery)
{
    Witness *witness = &forgery->record.witness;
    witness->side = (int)random_index(SIDES);
    const size_t own = forgery->sample.count[witness->side];
    const size_t other = forgery->sample.count[1 - witness->side];
    witness->other = (Vertex)random_index(other);
    witness->later = witness->vertex = (Vertex)random_index(own);
    witness->kind = witness->other + 1 == other || one_in(4) ? WITNESS_VERTEX : WITNESS_EDGE;
    if (witness->kind == WITNESS_EDGE)
        witness->later += (Vertex)random_index(own - witness->vertex);
    if (witness->later > witness->vertex)
        witness->kind = WITNESS_MONOTONICITY;
    forgery->record.lower = forgery->record.upper = event_value(&forgery->sample, witness);
    return fr_ratio_compare(test_arena(), forgery->record.lower, forgery->truth) == 0;
}

/* The true weight of an edge, rounded up or else strictly down, to some eight digits. */
static Weight weigh(const Sample *sample, int side, Vertex from, Vertex to, bool enough)
{
    Arena *arena = test_arena();
    Sample part = sample_new(sample->dimension, sample->exponent, 2, to - from + 1);
    sample_set(&part, SIDE_A, 0, sample_vertex(sample, side, from));
    sample_set(&part, SIDE_A, 1, sample_vertex(sample, side, to));
    part.number[SIDE_B] = sample_vertex(sample, side, from);
    const Ratio square = reference_continuous(&part);
    if (fr_sign(square.num) == 0)
        return (Weight){0, 0};
    const double bits = (double)(fr_bits(square.num) - fr_bits(square.den));
    const int exponent = (int)floor(bits * log10(2) / 2) - 7;
    const Ratio scaled = fr_ratio_scale(arena, square, -2 * exponent);
    const Int below = fr_divide(arena, fr_sub(arena, scaled.num, fr_int(1)), scaled.den).quotient;
    return (Weight){(int32_t)fr_sqrt(arena, below).small + enough, exponent};
}

/* Keeps random vertices. Returns the sum of the weights' digits. */
static int64_t simplify(Simplification *to, const Sample *sample, int side, bool enough)
{
    const Vertex last = (Vertex)sample->count[side] - 1;
    int64_t sum = 0;
    to->kept.count = to->weights.count = 0;
    for (Vertex vertex = 0, from = 0; last > 0 && vertex <= last; vertex++) {
        if (vertex > 0 && vertex < last && one_in(2))
            continue;
        *ARRAY_PUSH(test_arena(), to->kept) = vertex;
        if (vertex > 0) {
            const Weight weight = weigh(sample, side, from, vertex, enough);
            *ARRAY_PUSH(test_arena(), to->weights) = weight;
            sum += weight.digits;
        }
        from = vertex;
    }
    return sum;
}

/* Runs a trial on pairs of every family, and checks that it was often put to the test. */
static void for_all_families(Scope scope, int (*trial)(Forgery *forgery))
{
    int pairs = 0, telling = 0;
    for (const Family *family = families; family->name; family++)
        for (int i = 0; i <= family->pairs / 8; i++, pairs++) {
            Forgery forgery = forgery_new(family, scope);
            telling += trial(&forgery) > 0;
            forgery_free(&forgery);
        }
    CHECKF(telling > pairs / 8, "only %d of %d pairs tell anything", telling, pairs);
}

static int try_events(Forgery *forgery)
{
    int proved = 0;
    for (int i = 0; i < 12; i++) {
        const bool is_distance = claim_event(forgery);
        if (!CHECK(is_provable(&forgery->record) == is_distance))
            sample_show(&forgery->sample);
        proved += is_distance;
    }
    return proved;
}

static void an_event_is_proved_exactly_if_it_is_the_distance(void)
{
    for_all_families(SCOPE_WHOLE, try_events);
}

static void the_same_holds_for_the_nearest_part(void)
{
    for_all_families(SCOPE_PART, try_events);
}

static int try_weighted_events(Forgery *forgery)
{
    Record *record = &forgery->record;
    int proved = 0;
    for (int i = 0; i < 8; i++) {
        const int side = i % SIDES;
        simplify(one_in(2) ? &record->current[side] : &record->proof[side], &forgery->sample, side,
                 true);
        const bool is_distance = claim_event(forgery), provable = is_provable(record);
        if (!CHECK(is_distance || !provable))
            sample_show(&forgery->sample);
        proved += provable;
    }
    return proved;
}

static void true_weights_prove_no_false_value(void)
{
    for_all_families(SCOPE_WHOLE, try_weighted_events);
}

static void true_weights_prove_no_false_value_of_a_part(void)
{
    for_all_families(SCOPE_PART, try_weighted_events);
}

static int try_light_weights(Forgery *forgery)
{
    Record *record = &forgery->record;
    int understated = 0;
    claim_event(forgery);
    for (int i = 0; i < 4; i++) {
        const int side = i % SIDES;
        const bool enough = one_in(2);
        Simplification *proof = &record->proof[side];
        const bool light = simplify(proof, &forgery->sample, side, enough) > 0 && !enough;
        Error error;
        set_path(record, 0, edge_count(record, SIDE_B), 0);
        const bool proved = fr_check(test_arena(), record, &error);
        if (!CHECK(light == (!proved && strstr(error.text, "is too small") != NULL)))
            sample_show(&forgery->sample);
        understated += light;
        proof->kept.count = proof->weights.count = 0;
    }
    return understated;
}

static void a_weight_holds_exactly_if_it_is_enough(void)
{
    for_all_families(SCOPE_WHOLE, try_light_weights);
}

/* The claim is an event's value, moved by a relative 2^-40 to 2^-60: in and around the doubt. */
static int try_filter(Forgery *forgery)
{
    Arena *arena = test_arena();
    Record *record = &forgery->record;
    const Witness *event = &record->witness;
    for (int i = 0; i < 12; i++) {
        claim_event(forgery);
        const Int whole = fr_shift(arena, fr_int(1), (long)random_between(40, 60));
        const int64_t shift = fr_sign(record->lower.num) * random_between(-1, 1);
        record->lower =
            fr_ratio_mul(arena, record->lower, (Ratio){fr_add(arena, whole, fr_int(shift)), whole});
        const Scene scene = fr_scene(arena, record);
        const Vertex to = event->other + (event->kind != WITNESS_VERTEX);
        const KeptEdge edge =
            fr_scene_segment(&scene, 1 - event->side, event->other, to, (Weight){0});
        for (int strict = 0; strict < 2; strict++) {
            const Rule rule = strict ? BELOW_CLAIM : WITHIN_CLAIM;
            Reached progress = {0};
            const bool fits =
                fr_visit(&scene, rule, &edge, &(Target){event->vertex, {&edge, &edge}},
                         &progress) &&
                fr_visit(&scene, rule, &edge, &(Target){event->later, {&edge, &edge}}, &progress);
            CHECK(fits == (shift >= strict));
        }
    }
    return 1;
}

static void a_visit_is_exact_next_to_a_tie(void)
{
    for_all_families(SCOPE_WHOLE, try_filter);
}

/* The vertex is a hair over 3 from the edge: within a claim of 5, but not beside a weight of 2. */
static void a_repeated_vertex_answers_for_its_own_weights(void)
{
    const int64_t one = 100000000000000000;
    Forgery forgery = {.sample = sample_new(2, -17, 2, 2), .record.lower = fr_ratio(fr_int(25))};
    sample_vertex(&forgery.sample, SIDE_A, 1)[0] = fr_int(9 * one);
    for (size_t v = 0; v < 2; v++) {
        sample_vertex(&forgery.sample, SIDE_B, v)[0] = fr_int(5 * one);
        sample_vertex(&forgery.sample, SIDE_B, v)[1] = fr_int(3 * one + 1);
    }
    for (int side = 0; side < SIDES; side++)
        forgery.record.curve[side] = sample_curve(&forgery.sample, side);
    const Scene scene = fr_scene(test_arena(), &forgery.record);
    const KeptEdge edge = fr_scene_segment(&scene, SIDE_A, 0, 1, (Weight){0, 0});
    const KeptEdge heavy = fr_scene_segment(&scene, SIDE_B, 0, 1, (Weight){2, 0});
    Reached progress = {0};
    CHECK(fr_visit(&scene, WITHIN_CLAIM, &edge, &(Target){0, {&edge, &edge}}, &progress));
    CHECK(!fr_visit(&scene, WITHIN_CLAIM, &edge, &(Target){1, {&edge, &heavy}}, &progress));
    forgery_free(&forgery);
}

int main(void)
{
    RUN(an_event_is_proved_exactly_if_it_is_the_distance);
    RUN(the_same_holds_for_the_nearest_part);
    RUN(true_weights_prove_no_false_value);
    RUN(true_weights_prove_no_false_value_of_a_part);
    RUN(a_weight_holds_exactly_if_it_is_enough);
    RUN(a_visit_is_exact_next_to_a_tie);
    RUN(a_repeated_vertex_answers_for_its_own_weights);
    return tests_finish();
}
