/* The search through the index, against measuring every curve. */
#include "support/check.h"
#include "tasks/near/mutual.h"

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
    for (size_t left = family->dimension * (size_t)random_between(1, 4); left > 0; left--) {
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

static void check_reach(Finder *finder, Index *index, Curve *query, const Neighbour *all,
                        Reach reach)
{
    Arena *arena = test_arena();
    size_t expected = 0, count;
    while (expected < CURVES && expected < reach.most &&
           !(reach.ceiling && fr_ratio_compare(arena, all[expected].square, *reach.ceiling) > 0))
        expected++;
    const Neighbour *found = fr_find_near(finder, index, query, reach, &count);
    CHECKF(count == expected, "found %zu, not %zu", count, expected);
    for (size_t i = 0; i < count && i < expected; i++)
        CHECK(found[i].number == all[i].number &&
              fr_ratio_compare(arena, found[i].square, all[i].square) == 0);
}

static void check_decisions(Finder *finder, Index *index, Curve *query, const Neighbour *all,
                            const Ratio *ceiling)
{
    bool within[CURVES];
    for (size_t i = 0; i < CURVES; i++)
        within[all[i].number] = fr_ratio_compare(test_arena(), all[i].square, *ceiling) <= 0;
    const Reach reach = {.most = SIZE_MAX, .ceiling = ceiling, .only_decide = true};
    size_t count, next = 0;
    const Neighbour *found = fr_find_near(finder, index, query, reach, &count);
    for (size_t number = 0; number < CURVES; number++)
        if (within[number])
            CHECK(next < count && found[next++].number == number);
    CHECK(next == count);
}

/* Each ceiling is a distance that occurs, where a bound that is a hair too large would show. */
static void check_family(Family family)
{
    Curve *curves[CURVES];
    for (size_t i = 0; i < CURVES; i++)
        curves[i] = random_curve(&family);
    for (size_t i = 0; i < CURVES; i += 2)
        CHECK(fr_prepare(curves[i])); /* these are sketched from their shapes */
    Index *index = fr_index_new(curves, CURVES, family.metric);
    Finder *finder = fr_finder_new(test_arena()->trap);
    for (int i = 0; i < QUERIES; i++) {
        Curve *query = random_curve(&family);
        Neighbour all[CURVES];
        rank_all(all, curves, query, &family.metric);
        for (size_t k = 1; k < CURVES; k *= 4) {
            check_reach(finder, index, query, all, (Reach){.most = k});
            check_reach(finder, index, query, all,
                        (Reach){.most = SIZE_MAX, .ceiling = &all[k - 1].square});
            check_decisions(finder, index, query, all, &all[k - 1].square);
        }
        check_reach(finder, index, query, all,
                    (Reach){.most = 5, .ceiling = &all[random_between(0, 9)].square});
        fr_curve_free(query);
    }
    fr_finder_free(finder);
    fr_index_free(index);
    for (size_t i = 0; i < CURVES; i++)
        fr_curve_free(curves[i]);
}

static void small_grids_in_any_dimension(void)
{
    static const size_t dimensions[] = {1, 2, 3, 5, 40};
    for (size_t i = 0; i < sizeof dimensions / sizeof *dimensions; i++)
        check_family((Family){dimensions[i], "", {0, 0}, {0}});
}

static void differences_that_doubles_blur(void)
{
    static const char *const prefixes[] = {"0.", "-4636025.8", "7.0000000000003",
                                           "1.23456789012345", "123456789012345678901234567."};
    for (size_t i = 0; i < sizeof prefixes / sizeof *prefixes; i++) {
        check_family((Family){1, prefixes[i], {0, 0}, {0}});
        check_family((Family){2, prefixes[i], {0, 0}, {0}});
    }
}

static void sizes_that_doubles_cannot_hold(void)
{
    static const int exponents[][2] = {{399, 399}, {-400, -400}, {399, -400},
                                       {149, 0},   {-150, 0},    {-315, 0}};
    for (size_t i = 0; i < sizeof exponents / sizeof *exponents; i++)
        check_family((Family){2, "", {exponents[i][0], exponents[i][1]}, {0}});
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
            check_family((Family){dimension, "", {0, 0}, metrics[i]});
}

/* Threads may reach the queries in any order. Here each goes at most `lag` places early. */
static void check_mutual(Curve **curves, size_t first, size_t end, size_t lag, Reach reach)
{
    Index *plain = fr_index_new(curves, CURVES, (Question){0});
    Index *index = fr_index_new(curves, CURVES, (Question){0});
    MutualSearch *mutual = fr_mutual_new(index, first, end, reach);
    Finder *finder = fr_finder_new(test_arena()->trap), *other = fr_finder_new(test_arena()->trap);
    size_t order[CURVES];
    for (size_t i = 0; i < CURVES; i++)
        order[i] = i;
    for (size_t i = first; i < end; i++) {
        const size_t ahead = i + (size_t)random_between(0, (int64_t)lag);
        const size_t place = ahead < end ? ahead : i, number = order[place];
        order[place] = order[i];
        size_t count, expected;
        const Neighbour *found = fr_mutual_find(mutual, finder, number, &count);
        const Neighbour *wanted = fr_find_near(other, plain, curves[number], reach, &expected);
        for (size_t k = 0; CHECK(count == expected) && k < count; k++)
            CHECK(found[k].number == wanted[k].number &&
                  fr_ratio_compare(test_arena(), found[k].square, wanted[k].square) == 0);
    }
    fr_finder_free(finder);
    fr_finder_free(other);
    fr_mutual_free(mutual);
    fr_index_free(index);
    fr_index_free(plain);
}

/* The notes of the widest searches outgrow their budget. */
static void all_against_all(void)
{
    Curve *curves[CURVES];
    for (size_t i = 0; i < CURVES; i++)
        curves[i] = random_curve(&(Family){2, "", {10, 10}, {0}});
    for (int64_t reach = 2; reach <= 8; reach += 3) {
        const Ratio ceiling = fr_ratio_scale(test_arena(), fr_ratio(fr_int(reach * reach)), 20);
        check_mutual(curves, 0, CURVES, 0, (Reach){.most = SIZE_MAX, .ceiling = &ceiling});
        check_mutual(curves, 20, 70, 5, (Reach){.most = SIZE_MAX, .ceiling = &ceiling});
    }
    for (size_t i = 0; i < CURVES; i++)
        fr_curve_free(curves[i]);
}

/* A curve that was never prepared was never measured. */
static void far_curves_are_not_measured(void)
{
    static const int exponents[METRICS] = {0, 390, -390, 0};
    for (size_t e = 0; e < METRICS; e++) {
        Curve *curves[CURVES];
        for (int i = 0; i < CURVES; i++) {
            char text[32];
            snprintf(text, sizeof text, "%de%d", i, exponents[e]);
            curves[i] = fr_curve_new(1);
            add_number(curves[i], text);
        }
        Index *index = fr_index_new(curves, CURVES, metrics[e]);
        Finder *finder = fr_finder_new(test_arena()->trap);
        size_t count;
        fr_find_near(finder, index, curves[20], (Reach){.most = 3}, &count);
        fr_finder_free(finder);
        fr_index_free(index);
        for (int i = 0; i < CURVES; i++) {
            CHECK((curves[i]->shape != NULL) == (abs(i - 20) <= 1));
            fr_curve_free(curves[i]);
        }
    }
}

int main(void)
{
    RUN(small_grids_in_any_dimension);
    RUN(differences_that_doubles_blur);
    RUN(sizes_that_doubles_cannot_hold);
    RUN(either_direction_and_loops);
    RUN(all_against_all);
    RUN(far_curves_are_not_measured);
    return tests_finish();
}
