/* Searches among curves that are loaded only to be measured, and whose corners are rounded. */
#include "core/exact/print.h"
#include "support/check.h"
#include "support/sample.h"
#include "tasks/near/queries.h"

#include <stdlib.h>

/* Coordinates are whole numbers, and corners count in tens. */
enum { CURVES = 24, STEP = 10, MOST_VERTICES = 4 * EDGES_PER_BOX };

typedef struct {
    Stored stored; /* first, so that a pointer to it is one to this */
    int64_t boxes[2 * MOST_VERTICES / EDGES_PER_BOX];
    int64_t values[MOST_VERTICES];
    int loads;
    bool damaged;
} Shelved;

static Curve *curve_of(const int64_t *values, size_t count, int exponent)
{
    Curve *curve = fr_curve_new(1);
    for (size_t i = 0; i < count; i++) {
        Decimal number;
        fr_decimal_set(&number, values[i], exponent);
        CHECK(fr_curve_add(curve, &number));
    }
    return curve;
}

static Curve *load(const Curve *curve, Error *error)
{
    Shelved *shelved = (Shelved *)curve->stored;
    shelved->loads++;
    fr_fail(error, "damaged");
    return shelved->damaged ? NULL : curve_of(shelved->values, shelved->stored.vertices, 0);
}

static void release(Stored *stored)
{
    fr_curve_free(stored->corners);
}

/* Either way, as far as a pack may. */
static int64_t rounded(int64_t value)
{
    return (value + random_between(0, 1) * (STEP - 1)) / STEP;
}

static void enclose(int64_t *box, const int64_t *values, size_t count)
{
    int64_t low = values[0], high = low;
    for (size_t i = 1; i < count; i++) {
        low = values[i] < low ? values[i] : low;
        high = values[i] > high ? values[i] : high;
    }
    box[0] = rounded(low);
    box[1] = rounded(high);
}

/* A ramp from `start`, which is above 0. */
static Curve *shelve(Shelved *shelved, int64_t start, Vertex count)
{
    *shelved =
        (Shelved){.stored = {.vertices = count, .unit = 1, .load = load, .release = release}};
    Stored *stored = &shelved->stored;
    for (Vertex v = 0; v < count; v++)
        shelved->values[v] = start + v / 4 + random_between(0, 1);
    int64_t corners[CORNERS] = {rounded(shelved->values[0]), rounded(shelved->values[count - 1])};
    enclose(corners + CORNER_LOW, shelved->values, count);
    stored->corners = curve_of(corners, CORNERS, 1);
    stored->boxes = shelved->boxes;
    for (Vertex v = 0; v == 0 || v + 1 < count; v += EDGES_PER_BOX)
        enclose(shelved->boxes + 2 * stored->box_count++, shelved->values + v,
                count - v > EDGES_PER_BOX ? EDGES_PER_BOX + 1 : count - v);
    Curve *curve = fr_curve_new(1);
    curve->stored = stored;
    return curve;
}

/* The answers to all queries, as text in the test's arena. */
static const char *answers(IndexInput input, Reach reach)
{
    Arena *arena = test_arena();
    Index *index = fr_index_new(&input);
    NearSearch *search = fr_near_search_new(index, reach);
    Finder *finder = fr_finder_new(arena->trap);
    Text text = {0};
    for (size_t query = 0, count; query < input.query_count; query++) {
        const Neighbour *found = fr_near_search_answer(search, finder, query, &count);
        for (size_t i = 0; i < count; i++) {
            fr_text_printf(&text, "%zu %zu ", query, found[i].number);
            fr_put_fraction(&text, arena, found[i].square);
            fr_text_char(&text, '\n');
        }
    }
    fr_finder_free(finder);
    fr_near_search_free(search);
    fr_index_free(index);
    return kept_text(&text);
}

static void free_curves(Curve **curves)
{
    for (size_t i = 0; i < CURVES; i++)
        fr_curve_free(curves[i]);
}

static void check_as_if_loaded(Question metric, int64_t least_vertices, int64_t most_vertices)
{
    static Shelved shelves[CURVES];
    Curve *stored[CURVES], *loaded[CURVES];
    for (size_t i = 0; i < CURVES; i++) {
        stored[i] = shelve(&shelves[i], random_between(1, 60),
                           (Vertex)random_between(least_vertices, most_vertices));
        loaded[i] = load(stored[i], &(Error){""});
    }
    const size_t queries = most_vertices > EDGES_PER_BOX ? 2 : 8;
    const Ratio ceiling = fr_ratio(fr_int(9));
    const Reach reaches[] = {{.most = 3}, {.most = SIZE_MAX, .ceiling = &ceiling}};
    for (size_t i = 0; i < 2; i++) {
        const char *expected =
            answers((IndexInput){loaded, CURVES, loaded, queries, .metric = metric}, reaches[i]);
        CHECK_TEXT(
            answers((IndexInput){stored, CURVES, stored, queries, .metric = metric}, reaches[i]),
            expected);
        CHECK_TEXT(
            answers((IndexInput){stored, CURVES, loaded, queries, .metric = metric}, reaches[i]),
            expected);
    }
    free_curves(stored);
    free_curves(loaded);
}

static void answers_are_those_of_the_loaded_curves(void)
{
    check_as_if_loaded((Question){0}, 1, 2);
    check_as_if_loaded((Question){.either_direction = true}, 1, 20);
    check_as_if_loaded((Question){.scope = SCOPE_LOOP}, 1, 9);
    check_as_if_loaded((Question){.strays.count = 2}, 1, 20);
    check_as_if_loaded((Question){.strays.share = WHOLE_SHARE / 4}, EDGES_PER_BOX - 2,
                       2 * EDGES_PER_BOX + 2);
    check_as_if_loaded((Question){.strays.count = MOST_VERTICES / 2}, MOST_VERTICES - 2,
                       MOST_VERTICES);
}

static void only_what_is_measured_is_loaded(void)
{
    static Shelved shelves[CURVES];
    Curve *curves[CURVES];
    for (uint64_t strays = 0; strays <= 1; strays++) {
        for (int i = 0; i < CURVES; i++)
            curves[i] = shelve(&shelves[i], 1 + 1000 * i, EDGES_PER_BOX);
        Curve *queries[] = {curves[9], curves[9], curves[9], curves[9]};
        answers((IndexInput){curves, CURVES, curves + 9, 1, .metric.strays.count = strays},
                (Reach){.most = 3});
        for (int i = 0; i < CURVES; i++)
            CHECKF(i == 9 || shelves[i].loads == (abs(i - 9) == 1), "curve %d", i);
        answers((IndexInput){curves, CURVES, queries, 4, .metric.strays.count = strays},
                (Reach){.most = 3});
        CHECK(shelves[8].loads <= 3 && shelves[10].loads <= 3);
        free_curves(curves);
    }
}

static int failures_told;

static void count_failure(const Error *error)
{
    failures_told += CHECK_TEXT(error->text, "damaged");
}

static bool jumps(jmp_buf *trap, NearSearch *search, Finder *finder)
{
    size_t count;
    if (setjmp(*trap))
        return true;
    fr_near_search_answer(search, finder, 0, &count);
    return false;
}

static void a_curve_that_cannot_be_loaded_ends_the_search(void)
{
    static Shelved shelves[CURVES];
    Curve *curves[CURVES];
    for (int i = 0; i < CURVES; i++)
        curves[i] = shelve(&shelves[i], 1 + 1000 * i, 2);
    shelves[1].damaged = true;
    jmp_buf trap;
    Index *index =
        fr_index_new(&(IndexInput){curves, CURVES, curves, 1, .on_failure = count_failure});
    NearSearch *search = fr_near_search_new(index, (Reach){.most = 2});
    Finder *finder = fr_finder_new(&trap);
    CHECK(jumps(&trap, search, finder) && failures_told == 1);
    fr_finder_free(finder);
    fr_near_search_free(search);
    fr_index_free(index);
    free_curves(curves);
}

int main(void)
{
    RUN(answers_are_those_of_the_loaded_curves);
    RUN(only_what_is_measured_is_loaded);
    RUN(a_curve_that_cannot_be_loaded_ends_the_search);
    return tests_finish();
}
