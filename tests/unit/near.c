/* The search through the index, against measuring every curve. */
#include "support/check.h"
#include "tasks/near/queries.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { CURVES = 90, QUERIES = 4 };

/* Each coordinate is `prefix`, two digits of a short walk, and one of two exponents. */
typedef struct {
    size_t dimension;
    const char *prefix;
    int exponent[2];
    Question metric;
    int more_vertices; /* than 4, at most */
} Family;

static void add_number(Curve *curve, const char *text)
{
    Decimal number;
    CHECK(fr_decimal_parse(&number, text, strlen(text)) == DECIMAL_OK &&
          fr_curve_add(curve, &number));
}

static Curve *random_curve(const Family *family)
{
    Curve *curve = fr_curve_new(family->dimension);
    const int exponent = family->exponent[random_between(0, 1)];
    const int64_t centre = random_between(10, 40);
    for (size_t left = family->dimension * (size_t)random_between(1, 4 + family->more_vertices);
         left > 0; left--) {
        char text[128];
        snprintf(text, sizeof text, "%s%02de%d", family->prefix,
                 (int)(centre + random_between(-3, 3)), exponent);
        add_number(curve, text);
    }
    return curve;
}

/* Every curve, by distance and then by number. */
static void rank_all(Neighbour *all, Curve **curves, Curve *query, const Question *metric)
{
    Arena *arena = test_arena();
    Solver *solver = fr_solver_new(arena->trap);
    for (size_t i = 0; i < CURVES; i++) {
        Ratio square = fr_ratio(fr_int(0));
        CHECK(fr_prepare(query) && fr_prepare(curves[i]) &&
              fr_solve(solver, query, curves[i], metric, &square));
        size_t at = i;
        for (; at > 0 && fr_ratio_compare(arena, all[at - 1].square, square) > 0; at--)
            all[at] = all[at - 1];
        all[at] = (Neighbour){i, fr_ratio_copy(arena, square)};
    }
    fr_solver_free(solver);
}

/* A search of its own for each reach. */
typedef struct {
    Index *index;
    NearSearch *search;
    Finder *finder;
} Searching;

static Searching begin_search(IndexInput input, Reach reach)
{
    Index *index = fr_index_new(&input);
    return (Searching){index, fr_near_search_new(index, reach), fr_finder_new(test_arena()->trap)};
}

static void end_search(Searching searching)
{
    fr_finder_free(searching.finder);
    fr_near_search_free(searching.search);
    fr_index_free(searching.index);
}

static void check_answer(Searching searching, size_t query, const Neighbour *all, Reach reach)
{
    Arena *arena = test_arena();
    size_t expected = 0, count;
    while (expected < CURVES && expected < reach.most &&
           !(reach.ceiling && fr_ratio_compare(arena, all[expected].square, *reach.ceiling) > 0))
        expected++;
    const Neighbour *found =
        fr_near_search_answer(searching.search, searching.finder, query, &count);
    if (!CHECKF(count == expected, "found %zu, not %zu", count, expected))
        return;
    bool within[CURVES] = {false};
    for (size_t i = 0; i < count; i++)
        within[all[i].number] = true;
    for (size_t i = 0; i < count; i++)
        if (reach.only_decide)
            CHECK(within[found[i].number] && (i == 0 || found[i - 1].number < found[i].number));
        else
            CHECK(found[i].number == all[i].number &&
                  fr_ratio_compare(arena, found[i].square, all[i].square) == 0);
}

static void check_reach(IndexInput input, const Neighbour *all, Reach reach)
{
    const Searching searching = begin_search(input, reach);
    check_answer(searching, 0, all, reach);
    end_search(searching);
}

/* Each ceiling is a distance that occurs, where a bound that is a hair too large would show. */
static void check_query(IndexInput input, const Neighbour *all)
{
    for (size_t k = 1; k < CURVES; k *= 4) {
        const Ratio *ceiling = &all[k - 1].square;
        check_reach(input, all, (Reach){.most = k});
        check_reach(input, all, (Reach){.most = SIZE_MAX, .ceiling = ceiling});
        check_reach(input, all, (Reach){.most = SIZE_MAX, .ceiling = ceiling, .only_decide = true});
    }
    check_reach(input, all, (Reach){.most = 5, .ceiling = &all[random_between(0, 9)].square});
}

static Curve *duplicate_of(const Curve *curve)
{
    Curve *copy = fr_curve_new(curve->dimension);
    for (Vertex v = 0; v < fr_curve_vertices(curve); v++)
        CHECK(fr_curve_add_vertex(copy, curve, v));
    return copy;
}

static void fill(Curve **curves, const Family *family)
{
    for (int i = 0; i < CURVES; i++)
        curves[i] =
            i % 5 == 4 ? duplicate_of(curves[random_between(0, i - 1)]) : random_curve(family);
}

static void free_curves(Curve **curves, size_t count)
{
    for (size_t i = 0; i < count; i++)
        fr_curve_free(curves[i]);
}

/* Half of the curves that are searched start prepared, and are sketched from their shapes. */
static void check_family(Family family)
{
    Curve *curves[CURVES], *searched[CURVES];
    fill(curves, &family);
    for (int i = 0; i < QUERIES; i++) {
        for (size_t k = 0; k < CURVES; k++) {
            searched[k] = duplicate_of(curves[k]);
            CHECK(k % 2 || fr_prepare(searched[k]));
        }
        Curve *query = i ? random_curve(&family) : duplicate_of(curves[CURVES - 1]);
        Neighbour all[CURVES];
        rank_all(all, curves, query, &family.metric);
        check_query((IndexInput){searched, CURVES, &query, 1, .metric = family.metric}, all);
        fr_curve_free(query);
        free_curves(searched, CURVES);
    }
    free_curves(curves, CURVES);
}

static void small_grids_in_any_dimension(void)
{
    static const size_t dimensions[] = {1, 2, 3, 5, 40};
    for (size_t i = 0; i < sizeof dimensions / sizeof *dimensions; i++)
        check_family((Family){dimensions[i], "", {0, 0}, .metric = {0}});
}

static void differences_that_doubles_blur(void)
{
    static const char *const prefixes[] = {"0.", "-4636025.8", "7.0000000000003",
                                           "1.23456789012345", "123456789012345678901234567."};
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) {
        check_family((Family){1, prefixes[i], {0, 0}, .metric = {0}});
        check_family((Family){2, prefixes[i], {0, 0}, .metric = {0}});
    }
}

static void sizes_that_doubles_cannot_hold(void)
{
    static const int exponents[][2] = {{399, 399}, {-400, -400}, {399, -400},
                                       {149, 0},   {-150, 0},    {-315, 0}};
    for (size_t i = 0; i < sizeof exponents / sizeof *exponents; i++)
        check_family((Family){2, "", {exponents[i][0], exponents[i][1]}, .metric = {0}});
}

static const Question metrics[] = {{.scope = SCOPE_WHOLE},
                                   {.either_direction = true},
                                   {.scope = SCOPE_LOOP},
                                   {.scope = SCOPE_LOOP, .either_direction = true}};
enum { METRICS = sizeof metrics / sizeof *metrics };

static void either_direction_and_loops(void)
{
    for (size_t i = 1; i < METRICS; i++)
        for (size_t dimension = 1; dimension <= 3; dimension++)
            check_family((Family){dimension, "", {0, 0}, .metric = metrics[i]});
}

/* A share of curves of unlike lengths allows each pair its own count. */
static void strays_by_count_and_by_share(void)
{
    static const Allowance allowances[] = {{1, 0}, {3, 0}, {0, WHOLE_SHARE / 3}, {0, WHOLE_SHARE}};
    for (size_t i = 0; i < sizeof allowances / sizeof *allowances; i++) {
        const Question metric = {.either_direction = i % 2, .strays = allowances[i]};
        check_family((Family){1 + i % 3, "", {0, 0}, metric, .more_vertices = 6});
    }
    check_family((Family){2, "", {399, -400}, .metric.strays.count = 1});
    check_family((Family){2, "7.0000000000003", {0, 0}, .metric.strays.count = 1});
}

/* Threads may reach the queries in any order. Here each goes at most `lag` places early. */
static void check_in_any_order(IndexInput input, Neighbour (*all)[CURVES], size_t lag, Reach reach)
{
    const Searching searching = begin_search(input, reach);
    size_t order[CURVES];
    for (size_t i = 0; i < CURVES; i++)
        order[i] = i;
    for (size_t i = 0; i < input.query_count; i++) {
        const size_t ahead = i + (size_t)random_between(0, (int64_t)lag);
        const size_t place = ahead < input.query_count ? ahead : i, query = order[place];
        order[place] = order[i];
        check_answer(searching, query, all[query], reach);
    }
    end_search(searching);
}

/* The notes of the widest searches outgrow their budget. */
static void queries_that_are_curves_too(void)
{
    static Neighbour all[CURVES][CURVES];
    const Family family = {2, "", {10, 10}, .metric = {0}};
    Curve *curves[CURVES], *queries[CURVES];
    fill(curves, &family);
    for (size_t i = 0; i < CURVES; i++) {
        queries[i] = i % 7 ? duplicate_of(curves[CURVES - 1 - i]) : random_curve(&family);
        rank_all(all[i], curves, queries[i], &family.metric);
    }
    for (int64_t length = 2; length <= 8; length += 3) {
        const Ratio ceiling = fr_ratio_scale(test_arena(), fr_ratio(fr_int(length * length)), 20);
        const Reach reach = {.most = SIZE_MAX, .ceiling = &ceiling};
        check_in_any_order((IndexInput){curves, CURVES, queries, .query_count = CURVES}, all, 0,
                           reach);
        check_in_any_order((IndexInput){curves, CURVES, queries + 20, .query_count = 50}, all + 20,
                           5, reach);
    }
    free_curves(curves, CURVES);
    free_curves(queries, CURVES);
}

/* A curve that was never prepared was never measured. These curves are freed. */
static void check_measured(Curve **curves, Question metric, size_t most, int first, int last)
{
    const Searching searching = begin_search(
        (IndexInput){curves, CURVES, curves + 20, 1, .metric = metric}, (Reach){.most = most});
    size_t count;
    fr_near_search_answer(searching.search, searching.finder, 0, &count);
    end_search(searching);
    CHECK(count == most);
    for (int i = 0; i < CURVES; i++)
        CHECKF((curves[i]->shape != NULL) == (i == 20 || (i >= first && i <= last)), "curve %d", i);
    free_curves(curves, CURVES);
}

static Curve *repeated_point(int value, int exponent, int times)
{
    char text[32];
    snprintf(text, sizeof text, "%de%d", value, exponent);
    Curve *curve = fr_curve_new(1);
    while (times-- > 0)
        add_number(curve, text);
    return curve;
}

static void far_curves_are_not_measured(void)
{
    static const int exponents[METRICS] = {0, 390, -390, 0};
    Curve *curves[CURVES];
    for (size_t e = 0; e < METRICS; e++) {
        for (int i = 0; i < CURVES; i++)
            curves[i] = repeated_point(i, exponents[e], 1);
        check_measured(curves, metrics[e], 3, 19, 21);
    }
    for (int i = 0; i < CURVES; i++)
        curves[i] = repeated_point(i, 0, 10 + 10 * i);
    check_measured(curves, (Question){.strays.share = WHOLE_SHARE / 5}, 3, 19, 21);
}

/* The curves differ, but all are at distance 0. */
static void ties_at_zero_end_the_search(void)
{
    Curve *curves[CURVES];
    for (int i = 0; i < CURVES; i++)
        curves[i] = repeated_point(7, 0, i + 1);
    check_measured(curves, metrics[0], 3, 0, 2);
}

static void duplicates_are_measured_once(void)
{
    Curve *curves[CURVES];
    for (int i = 0; i < CURVES; i++)
        curves[i] = repeated_point(i == 20 ? 5 : i % 2 * 10, 0, 2);
    check_measured(curves, metrics[0], 9, 0, 1);
}

int main(void)
{
    RUN(small_grids_in_any_dimension);
    RUN(differences_that_doubles_blur);
    RUN(sizes_that_doubles_cannot_hold);
    RUN(either_direction_and_loops);
    RUN(strays_by_count_and_by_share);
    RUN(queries_that_are_curves_too);
    RUN(far_curves_are_not_measured);
    RUN(ties_at_zero_end_the_search);
    RUN(duplicates_are_measured_once);
    return tests_finish();
}
