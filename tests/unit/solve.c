/* The solver against the brute-force reference, and against itself under symmetries. */
#include "distance/solve/solve.h"
#include "core/exact/print.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/routes.h"

enum { ROUTE_PAIRS = 5, SHARE_OF_FAMILY = 5 };

static const Question continuous[] = {
    {.engine = ENGINE_DEPTH}, {.engine = ENGINE_DIJKSTRA}, {.engine = ENGINE_SWEEP}};
enum { ENGINES = sizeof continuous / sizeof *continuous };

/* One solver takes every pair, so that state left over from an earlier pair shows. */
static Solver *solver;
static const Family *family;
static const Route *route;

typedef struct {
    const Sample *sample;
    Curve *curve[SIDES];
} Trial;

static Trial begin_trial(const Sample *sample)
{
    const Trial trial = {sample, {sample_curve(sample, SIDE_A), sample_curve(sample, SIDE_B)}};
    CHECK(fr_prepare(trial.curve[SIDE_A]) && fr_prepare(trial.curve[SIDE_B]));
    return trial;
}

static void end_trial(const Trial *trial)
{
    fr_curve_free(trial->curve[SIDE_A]);
    fr_curve_free(trial->curve[SIDE_B]);
}

static bool ask(const Trial *trial, const Question *question, Ratio *square)
{
    return fr_solve(solver, trial->curve[SIDE_A], trial->curve[SIDE_B], question, square);
}

static bool gives(const Trial *trial, const Question *question, Ratio expected)
{
    Ratio square;
    return ask(trial, question, &square) && fr_ratio_compare(test_arena(), square, expected) == 0;
}

/* The first thing that the solver gets wrong, or NULL. */
static const char *mistake(const Trial *trial, Question question, Ratio expected)
{
    if (!gives(trial, &question, expected))
        return "the value";
    const Ratio above = nudged(expected, 1), below = nudged(expected, -1);
    Ratio unused;
    question.ceiling = &expected;
    if (!ask(trial, &question, NULL) || !gives(trial, &question, expected))
        return "a ceiling at the distance";
    question.ceiling = &above;
    if (!ask(trial, &question, NULL))
        return "a ceiling just above the distance";
    question.ceiling = &below;
    if (fr_sign(expected.num) > 0 &&
        (ask(trial, &question, NULL) || ask(trial, &question, &unused)))
        return "a ceiling just below the distance";
    const Ratio far = fr_ratio_scale(test_arena(), expected, one_in(2) ? 1 : -1);
    question.ceiling = &far;
    if (ask(trial, &question, NULL) != (fr_ratio_compare(test_arena(), expected, far) <= 0))
        return "a ceiling far from the distance";
    return NULL;
}

static bool answers(const Trial *trial, Question question, Ratio expected)
{
    static const char *const measures[] = {
        [MEASURE_CONTINUOUS] = "continuous", [MEASURE_DISCRETE] = "discrete", [MEASURE_VE] = "ve"};
    const char *wrong = mistake(trial, question, expected);
    if (!wrong)
        return CHECK(true);
    Text value = {0};
    fr_put_exact_root(&value, test_arena(), expected);
    CHECKF(false, "%s distance %s, engine %s: wrong about %s", measures[question.measure],
           fr_text_string(&value), fr_engine_name(question.engine), wrong);
    fr_text_free(&value);
    sample_show(trial->sample);
    return false;
}

/* `square` is the sample's continuous distance. */
static bool answers_all(const Sample *sample, Ratio square)
{
    const Trial trial = begin_trial(sample);
    bool right = true;
    for (size_t i = 0; right && i < ENGINES; i++)
        right = answers(&trial, continuous[i], square);
    right = right && answers(&trial, (Question){.measure = MEASURE_VE}, reference_ve(sample)) &&
            answers(&trial, (Question){.measure = MEASURE_DISCRETE}, reference_discrete(sample));
    end_trial(&trial);
    return right;
}

static Ratio distance(const Sample *sample, const Question *question)
{
    const Trial trial = begin_trial(sample);
    Ratio square = fr_ratio(fr_int(0));
    CHECK(ask(&trial, question, &square));
    square = fr_ratio_copy(test_arena(), square);
    end_trial(&trial);
    return square;
}

static void small_pairs(void)
{
    bool right = true;
    for (int i = 0; right && i < family->pairs; i++, fr_arena_clear(test_arena())) {
        const Sample sample = family_sample(family);
        right = answers_all(&sample, reference_continuous(&sample));
    }
}

/* Longer from trial to trial, so that a fault shows first on a short pair. */
static size_t route_size(const Route *of, int trial)
{
    return 4 + ((of->test_size - random_index(of->test_size / 2)) >> (ROUTE_PAIRS - 1 - trial));
}

/* Too long for all critical values: the reference says yes at the answer and no just below it. */
static void medium_pairs(void)
{
    bool right = true;
    for (int i = 0; right && i < ROUTE_PAIRS; i++, fr_arena_clear(test_arena())) {
        const Sample sample = route->make(route_size(route, i));
        const Ratio square = distance(&sample, continuous);
        right = CHECK(reference_within(&sample, square)) &&
                CHECK(fr_sign(square.num) == 0 || !reference_within(&sample, nudged(square, -1)));
        if (!right)
            sample_show(&sample);
        right = right && answers_all(&sample, square);
    }
}

/* Walks on a lattice, blurred by about the error of floats: the quick rounds meet near ties. */
static void near_ties_in_floats(void)
{
    enum { WALKS = 300, MOST_STEPS = 40, SPACING = 1000000 };
    bool right = true;
    for (int i = 0; right && i < WALKS; i++, fr_arena_clear(test_arena())) {
        const Sample sample = sample_new(1 + random_index(3), -6, 2 + random_index(MOST_STEPS),
                                         2 + random_index(MOST_STEPS));
        for (int side = 0; side < SIDES; side++)
            for (size_t axis = 0; axis < sample.dimension; axis++) {
                int64_t at = 0;
                for (size_t v = 1; v + 1 < sample.count[side]; v++) {
                    at += random_between(-1, 1);
                    sample_vertex(&sample, side, v)[axis] =
                        fr_int(at * SPACING + random_between(-2, 2));
                }
            }
        const Ratio square = distance(&sample, continuous);
        right =
            CHECK(fr_ratio_compare(test_arena(), square,
                                   distance(&sample, &(Question){.engine = ENGINE_DIJKSTRA})) == 0);
        if (!right)
            sample_show(&sample);
    }
}

static Sample swapped(const Sample *sample)
{
    return (Sample){sample->dimension,
                    sample->exponent,
                    {sample->count[SIDE_B], sample->count[SIDE_A]},
                    {sample->number[SIDE_B], sample->number[SIDE_A]}};
}

static Sample reversed(const Sample *sample)
{
    const Sample result = sample_copy(sample);
    for (int side = 0; side < SIDES; side++)
        for (size_t v = 0; v < result.count[side]; v++)
            sample_set(&result, side, v, sample_vertex(sample, side, result.count[side] - 1 - v));
    return result;
}

/* By up to 10^30 units, which leaves a double few of the digits that matter, or none. */
static Sample translated(const Sample *sample)
{
    const Sample result = sample_copy(sample);
    for (size_t axis = 0; axis < result.dimension; axis++) {
        const Int offset = random_digits(random_index(31));
        for (int side = 0; side < SIDES; side++)
            for (size_t v = 0; v < result.count[side]; v++) {
                Int *number = sample_vertex(&result, side, v) + axis;
                *number = fr_sub(test_arena(), *number, offset);
            }
    }
    return result;
}

/* Times factor * 10^exponent. */
static Sample scaled(const Sample *sample, int64_t factor, int exponent)
{
    Sample result = sample_copy(sample);
    result.exponent += exponent;
    for (int side = 0; side < SIDES; side++)
        for (size_t i = 0; i < result.count[side] * result.dimension; i++)
            result.number[side][i] = fr_mul(test_arena(), result.number[side][i], fr_int(factor));
    return result;
}

/* With one more vertex of A, some tenths of the way along an edge. */
static Sample subdivided(const Sample *sample)
{
    Arena *arena = test_arena();
    const Sample fine = scaled(sample, 10, -1);
    const size_t count = fine.count[SIDE_A], start = random_index(count);
    Sample result = sample_new(fine.dimension, fine.exponent, count + 1, fine.count[SIDE_B]);
    result.number[SIDE_B] = fine.number[SIDE_B];
    for (size_t v = 0; v <= count; v++)
        sample_set(&result, SIDE_A, v, sample_vertex(&fine, SIDE_A, v - (v > start)));
    const Int *from = sample_vertex(sample, SIDE_A, start);
    const Int *to = sample_vertex(sample, SIDE_A, start + (start + 1 < count));
    const Int tenths = fr_int(random_between(0, 10));
    Int *point = sample_vertex(&result, SIDE_A, start + 1);
    for (size_t axis = 0; axis < fine.dimension; axis++)
        point[axis] =
            fr_add(arena, point[axis], fr_mul(arena, tenths, fr_sub(arena, to[axis], from[axis])));
    return result;
}

static bool has_distance(Sample sample, Ratio expected)
{
    const Ratio square = distance(&sample, &continuous[random_index(ENGINES)]);
    const bool right = fr_ratio_compare(test_arena(), square, expected) == 0;
    if (!right)
        sample_show(&sample);
    return right;
}

/* Numbers of widely different size cannot be added within the limit of 100 digits. */
static bool can_be_mixed(const Sample *sample)
{
    for (int side = 0; side < SIDES; side++)
        for (size_t i = 0; i < sample->count[side] * sample->dimension; i++)
            if (fr_bits(sample->number[side][i]) > 326)
                return false;
    return true;
}

static bool is_invariant(Sample sample)
{
    Arena *arena = test_arena();
    const Ratio square = distance(&sample, continuous);
    const int64_t factor = random_between(-99, 99);
    const int exponent = (int)random_between(-4, 4);
    const Ratio stretch = fr_ratio_scale(arena, fr_ratio(fr_int(factor * factor)), 2 * exponent);
    const Ratio stretched = fr_ratio_mul(arena, square, stretch);
    const bool right =
        CHECK(has_distance(swapped(&sample), square)) &&
        CHECK(has_distance(reversed(&sample), square)) &&
        CHECK(has_distance(scaled(&sample, factor, exponent), stretched)) &&
        (!can_be_mixed(&sample) || (CHECK(has_distance(translated(&sample), square)) &&
                                    CHECK(has_distance(subdivided(&sample), square))));
    fr_arena_clear(arena);
    return right;
}

static void symmetries(void)
{
    bool right = true;
    for (const Family *each = families; each->name; each++)
        for (int i = 0; right && i < each->pairs / SHARE_OF_FAMILY; i++)
            right = is_invariant(family_sample(each));
    for (const Route *each = routes; each->name; each++)
        for (int i = 0; right && i < ROUTE_PAIRS; i++)
            right = is_invariant(each->make(route_size(each, i)));
}

int main(void)
{
    solver = fr_solver_new(test_arena()->trap);
    if (!solver)
        return 2;
    for (family = families; family->name; family++)
        run_test(family->name, small_pairs);
    for (route = routes; route->name; route++)
        run_test(route->name, medium_pairs);
    RUN(near_ties_in_floats);
    RUN(symmetries);
    fr_solver_free(solver);
    return tests_finish();
}
