/* The public interface's options, places and matrices. */
#include "api/doubles.h"
#include "core/exact/print.h"
#include "fr.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/reference_parts.h"

#include <math.h>
#include <stdlib.h>

static const unsigned kinds[] = {0, FR_DISCRETE, FR_VE, FR_PART, FR_LOOP};

enum { KINDS = sizeof kinds / sizeof *kinds };

static FrPolyline *planar(const char *text, size_t dimension)
{
    FrPolyline *polyline = NULL;
    CHECK(fr_polyline_from_text(&polyline, text, dimension) == FR_OK);
    return polyline;
}

static FrPolyline *places(const char *text)
{
    FrPolyline *polyline = NULL;
    CHECK(fr_polyline_from_lon_lat_text(&polyline, text) == FR_OK);
    return polyline;
}

static void free_all(FrPolyline *const *polylines, size_t count)
{
    for (size_t i = 0; i < count; i++)
        fr_polyline_free(polylines[i]);
}

static Ratio one_way(const Sample *sample, unsigned kind)
{
    if (kind == FR_DISCRETE || kind == FR_VE)
        return kind == FR_VE ? reference_ve(sample) : reference_discrete(sample);
    const Scope scope = kind == FR_PART ? SCOPE_PART : kind == FR_LOOP ? SCOPE_LOOP : SCOPE_WHOLE;
    return reference_in_scope(sample, scope, false);
}

static bool gives(FrPolyline *const *pair, unsigned options, Ratio square)
{
    const FrPolyline *a = pair[SIDE_A], *b = pair[SIDE_B];
    Text exact = {0};
    fr_put_exact_root(&exact, test_arena(), square);
    const char *expected = kept_text(&exact);
    const double nearest = fr_nearest_root(test_arena(), square);
    char *text = NULL;
    double distance = -1;
    bool right = fr_distance_text_with(&text, a, b, FR_EXACT, options) == FR_OK &&
                 CHECK_TEXT(text, expected) &&
                 fr_distance_with(&distance, a, b, options) == FR_OK && distance == nearest;
    fr_free(text);
    bool above = false, below = true, at_zero = true;
    if (right && isnormal(2 * nearest) && isnormal(nearest / 2))
        right = fr_within_with(&above, a, b, 1.001 * nearest, options) == FR_OK && above &&
                fr_within_with(&below, a, b, 0.999 * nearest, options) == FR_OK && !below;
    return right && fr_within_text_with(&at_zero, a, b, "0", options) == FR_OK &&
           at_zero == (fr_sign(square.num) == 0);
}

static void try_options(const Sample *sample, unsigned kind)
{
    FrPolyline *pair[SIDES];
    for (int side = 0; side < SIDES; side++)
        pair[side] = planar(sample_text(sample, side, " "), sample->dimension);
    const Sample reversed = sample_reversed(sample, SIDE_B);
    const Ratio forwards = one_way(sample, kind), backwards = one_way(&reversed, kind);
    const bool back = fr_ratio_compare(test_arena(), backwards, forwards) < 0;
    if (!CHECKF(gives(pair, kind, forwards) &&
                    gives(pair, kind | FR_EITHER_DIRECTION, back ? backwards : forwards),
                "options %u", kind))
        sample_show(sample);
    free_all(pair, SIDES);
}

static void options_give_the_reference(void)
{
    for (const Family *family = families; family->name; family++)
        for (int i = 0; i <= family->pairs / 40; i++, fr_arena_clear(test_arena())) {
            const Sample sample = family_sample(family);
            try_options(&sample, kinds[random_index(KINDS)]);
        }
}

static void other_options_are_refused(void)
{
    FrPolyline *line = planar("1 2", 1);
    int accepted = 0;
    double distance;
    for (unsigned options = 0; options < 128; options++) {
        const FrStatus status = fr_distance_with(&distance, line, line, options);
        CHECK(status == FR_OK || status == FR_UNSUPPORTED);
        accepted += status == FR_OK;
    }
    CHECK(accepted == 2 * KINDS);
    FrMatch *matches = NULL;
    size_t count = 0;
    CHECK(fr_traversal_with(&matches, &count, line, line, FR_LOOP) == FR_UNSUPPORTED && !matches);
    fr_polyline_free(line);
}

/* Frees both. */
static bool nearest_part_is(FrPolyline *pattern, FrPolyline *track, double from, double to)
{
    FrMatch *matches = NULL;
    size_t count = 0;
    const bool right = fr_traversal_with(&matches, &count, pattern, track, FR_PART) == FR_OK &&
                       fabs(matches[0].position_b - from) < 1e-4 &&
                       fabs(matches[count - 1].position_b - to) < 1e-4 &&
                       matches[count - 1].position_a == 1;
    fr_free(matches);
    free_all((FrPolyline *[]){pattern, track}, SIDES);
    return right;
}

static void a_traversal_tells_where_the_part_is(void)
{
    CHECK(nearest_part_is(planar("2 1  15 1", 2), planar("0 0  8 0  22 0", 2), 0.25, 1.5));
    /* The vertices that are added every 5 km do not count. */
    CHECK(nearest_part_is(places("2 0  15 0"), places("0 0  8 0  22 0"), 0.25, 1.5));
}

static void places_are_metres_apart(void)
{
    const double degrees[] = {179.5, 0, -179.5, 0};
    FrPolyline *pair[] = {NULL, places("179.5 0  180 0.001  180.5 0")};
    CHECK(fr_polyline_from_lon_lat(&pair[SIDE_A], degrees, 2) == FR_OK);
    double distance = 0;
    CHECK(fr_distance(&distance, pair[SIDE_A], pair[SIDE_B]) == FR_OK);
    CHECKF(fabs(distance - 110.574) < 0.01, "%f", distance);
    free_all(pair, SIDES);

    /* The edge that closes a loop follows the surface too. */
    FrPolyline *loops[] = {places("0 0  5 0  5 5"), places("5 0  5 5  0 0  5 0")};
    CHECK(fr_distance_with(&distance, loops[0], loops[1], FR_LOOP) == FR_OK && distance == 0);
    free_all(loops, SIDES);
}

static void bad_places_are_refused(void)
{
    FrPolyline *none = NULL, *pair[] = {places("1 2"), planar("1 2 3", 3)};
    CHECK(fr_polyline_from_lon_lat_text(&none, "0 90.1") == FR_BAD_PLACE);
    CHECK(fr_polyline_from_lon_lat_text(&none, "0 0  -361 0") == FR_BAD_PLACE);
    CHECK(fr_polyline_from_lon_lat_text(&none, "0 0  180 0") == FR_BAD_PLACE);
    CHECK(fr_polyline_from_lon_lat_text(&none, "0 0  1") == FR_BAD_SHAPE);
    CHECK(fr_polyline_from_lon_lat(&none, (const double[]){NAN, 0}, 1) == FR_NOT_A_NUMBER);
    CHECK(fr_polyline_from_lon_lat(&none, NULL, 1) == FR_BAD_ARGUMENT && !none);
    double distance = -1;
    bool within;
    CHECK(fr_distance(&distance, pair[SIDE_A], pair[SIDE_B]) == FR_MIXED_SPACES);
    CHECK(fr_within(&within, pair[SIDE_A], pair[SIDE_B], 1) == FR_MIXED_SPACES);
    CHECK(fr_all_distances(&distance, pair, SIDES, 0, 1) == FR_MIXED_SPACES && distance == -1);
    free_all(pair, SIDES);
}

enum { CURVES = 9, ROWS = 4, COLUMNS = CURVES - ROWS, PAIRS = CURVES * (CURVES - 1) / 2 };

static FrPolyline *random_polyline(void)
{
    Text text = {0};
    for (int64_t numbers = 2 * random_between(1, 12); numbers > 0; numbers--)
        fr_text_printf(&text, "%d ", (int)random_between(-50, 50));
    return planar(kept_text(&text), 2);
}

static bool is_distance(double entry, const FrPolyline *a, const FrPolyline *b, unsigned options)
{
    double distance;
    return fr_distance_with(&distance, a, b, options) == FR_OK && entry == distance;
}

/* The polylines are new, so the threads race to make their reversed and closed copies. */
static void try_matrices(unsigned options, unsigned threads)
{
    FrPolyline *at[CURVES];
    for (size_t i = 0; i < CURVES; i++)
        at[i] = random_polyline();
    double table[ROWS * COLUMNS] = {0}, all[PAIRS] = {0};
    CHECK(fr_distance_matrix(table, at, ROWS, at + ROWS, COLUMNS, options, threads) == FR_OK);
    for (size_t k = 0; k < sizeof table / sizeof *table; k++)
        CHECK(is_distance(table[k], at[k / COLUMNS], at[ROWS + k % COLUMNS], options));
    const FrStatus status = fr_all_distances(all, at, CURVES, options, threads);
    CHECK(status == (options & FR_PART ? FR_UNSUPPORTED : FR_OK));
    for (size_t i = 0, k = 0; status == FR_OK && i < CURVES; i++)
        for (size_t j = i + 1; j < CURVES; j++)
            CHECK(is_distance(all[k++], at[i], at[j], options));
    free_all(at, CURVES);
}

static void matrices_hold_each_distance(void)
{
    for (size_t kind = 0; kind < KINDS; kind++) {
        try_matrices(kinds[kind], kind % 2);
        try_matrices(kinds[kind] | FR_EITHER_DIRECTION, kind ? 4 : 100000);
    }
}

static void odd_matrices(void)
{
    FrPolyline *at[] = {planar("1 2", 1), planar("1 2", 2), NULL};
    double entry = -1;
    CHECK(fr_all_distances(NULL, NULL, 0, 0, 0) == FR_OK);
    CHECK(fr_all_distances(NULL, at, 1, 0, 0) == FR_OK);
    CHECK(fr_distance_matrix(NULL, at, 1, NULL, 0, 0, 0) == FR_OK);
    CHECK(fr_all_distances(&entry, at, 2, 0, 0) == FR_MIXED_DIMENSIONS);
    CHECK(fr_all_distances(&entry, at + 1, 2, 0, 0) == FR_BAD_ARGUMENT);
    CHECK(fr_all_distances(&entry, at, SIZE_MAX, 0, 0) == FR_BAD_ARGUMENT);
    CHECK(fr_distance_matrix(NULL, at, 1, at, 1, 0, 0) == FR_BAD_ARGUMENT);
    CHECK(fr_distance_matrix(&entry, at, 1, at, 1, FR_PART | FR_VE, 0) == FR_UNSUPPORTED);
    CHECK(entry == -1);
    free_all(at, 2);
}

int main(void)
{
    RUN(options_give_the_reference);
    RUN(other_options_are_refused);
    RUN(a_traversal_tells_where_the_part_is);
    RUN(places_are_metres_apart);
    RUN(bad_places_are_refused);
    RUN(matrices_hold_each_distance);
    RUN(odd_matrices);
    return tests_finish();
}
