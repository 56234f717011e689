/* Thinning against brute force. Errors are those of what a reader makes of the written points. */
#include "tasks/thin/thin.h"
#include "distance/solve/solve.h"
#include "files/read/read.h"
#include "files/write/write.h"
#include "support/check.h"
#include "support/families.h"
#include "support/playback.h"
#include "support/reference.h"
#include "support/routes.h"
#include "tasks/thin/shortcuts.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_POINTS = 10 };

/* A curve of few points, with the squared error of each shortcut. */
typedef struct {
    Curve *curve;
    Vertex count;
    Ratio error[MOST_POINTS][MOST_POINTS];
} Small;

static Solver *solver;
static Thinner *thinner;

static void *need(void *block)
{
    if (!block)
        fr_out_of_memory(test_arena());
    return block;
}

static Curve *read_table(const char *text, Space space)
{
    const ReadOptions options = {.columns = "1-", .space = space, .keep_points = true};
    Playback playback = {text, strlen(text), 0, 0};
    CurveList list = {0};
    Error error;
    const bool read = fr_read_source(&list, "in", playback_give, &playback, &options, &error);
    Curve *curve = CHECKF(read, "%s", error.text) ? list.at[0] : NULL;
    free(list.at);
    return need(curve && fr_prepare(curve) ? curve : NULL);
}

static Curve *read_side(const Sample *sample, int side)
{
    return read_table(sample_text(sample, side, "\n"), SPACE_PLANAR);
}

static Curve *written_and_read(const Curve *curve, const Vertex *point, size_t count)
{
    Text text = {0};
    fr_writer_named("table")->put_curve(
        &text, test_arena(), &(Excerpt){curve, NULL, point, count, .bare = true, .joined = true});
    return read_table(kept_text(&text), curve->earth ? SPACE_GEOGRAPHIC : SPACE_PLANAR);
}

static Ratio distance_of(const Curve *a, const Curve *b)
{
    Ratio square;
    fr_solve(solver, a, b, &(Question){0}, &square);
    return fr_ratio_copy(test_arena(), square);
}

static Ratio solved_error(const Curve *curve, Vertex from, Vertex to)
{
    Vertex *points = fr_arena_items(test_arena(), to - from + 1, sizeof *points);
    for (Vertex point = from; point <= to; point++)
        points[point - from] = point;
    Curve *edge = written_and_read(curve, (const Vertex[]){from, to}, 2);
    Curve *stretch = written_and_read(curve, points, to - from + 1);
    const Ratio square = distance_of(edge, stretch);
    fr_curve_free(edge);
    fr_curve_free(stretch);
    return square;
}

static Ratio reference_error(const Sample *sample, size_t from, size_t to)
{
    const Sample pair = sample_new(sample->dimension, sample->exponent, 2, to - from + 1);
    sample_set(&pair, SIDE_A, 0, sample_vertex(sample, SIDE_A, from));
    sample_set(&pair, SIDE_A, 1, sample_vertex(sample, SIDE_A, to));
    for (size_t v = from; v <= to; v++)
        sample_set(&pair, SIDE_B, v - from, sample_vertex(sample, SIDE_A, v));
    return reference_continuous(&pair);
}

static bool exceeds(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b) > 0;
}

static Ratio scaled(Ratio square, int64_t percent)
{
    return fr_ratio_mul(test_arena(), square, (Ratio){fr_int(percent * percent), fr_int(10000)});
}

static bool runs_from_end_to_end(const KeptPoints *chain, const Curve *curve)
{
    for (size_t i = 1; i < chain->count; i++)
        if (chain->at[i] <= chain->at[i - 1])
            return false;
    return chain->at[0] == 0 && chain->at[chain->count - 1] == curve->points->count - 1;
}

static Ratio small_error(const Small *small, const Vertex *point, size_t count)
{
    Ratio worst = fr_ratio(fr_int(0));
    for (size_t i = 1; i < count; i++)
        if (exceeds(small->error[point[i - 1]][point[i]], worst))
            worst = small->error[point[i - 1]][point[i]];
    return worst;
}

/* Tries every subset of the inner points. least[k] is the least error with at most k points. */
static void brute_force(Ratio *least, const Small *small)
{
    for (size_t most = 2; most <= small->count; most++)
        least[most] = small->error[0][small->count - 1];
    for (unsigned subset = 0; subset < 1U << (small->count - 2); subset++) {
        Vertex point[MOST_POINTS] = {0};
        size_t count = 1;
        for (Vertex v = 1; v < small->count; v++)
            if (v + 1 == small->count || (subset >> (v - 1) & 1))
                point[count++] = v;
        const Ratio error = small_error(small, point, count);
        for (size_t most = count; most <= small->count; most++)
            if (exceeds(least[most], error))
                least[most] = error;
    }
}

static bool is_best(const Small *small, const KeptPoints *chain, const Ratio *least, Ratio allowed)
{
    size_t fewest = 2;
    while (fewest < small->count && exceeds(least[fewest], allowed))
        fewest++;
    return chain && runs_from_end_to_end(chain, small->curve) && chain->count == fewest &&
           !exceeds(small_error(small, chain->at, chain->count), allowed);
}

/* At each count, and at tolerances on and just below each least error. Frees the curve. */
static bool thins_as_brute_force(const Small *small)
{
    Ratio least[MOST_POINTS + 1];
    brute_force(least, small);
    bool right = true;
    for (size_t most = 2; right && most <= small->count; most++) {
        const Ratio on = least[most], below = nudged(on, -1);
        right = CHECK(is_best(small, fr_thin_to_count(thinner, small->curve, most), least, on)) &&
                CHECK(is_best(small, fr_thin_to_error(thinner, small->curve, on), least, on)) &&
                CHECK(is_best(small, fr_thin_to_error(thinner, small->curve, below), least, below));
    }
    fr_curve_free(small->curve);
    return right;
}

static void thin_small_sample(Sample sample)
{
    if (sample.count[SIDE_A] > MOST_POINTS)
        sample.count[SIDE_A] = MOST_POINTS;
    if (sample.count[SIDE_A] < 2)
        return;
    Small small = {.curve = read_side(&sample, SIDE_A), .count = (Vertex)sample.count[SIDE_A]};
    for (Vertex to = 1; to < small.count; to++)
        for (Vertex from = 0; from < to; from++)
            small.error[from][to] = reference_error(&sample, from, to);
    if (!thins_as_brute_force(&small))
        sample_show(&sample);
}

static void small_curves_equal_brute_force(void)
{
    for (const Family *family = families; family->name; family++)
        for (int i = 0; i <= family->pairs / 20; i++, fr_arena_clear(test_arena()))
            thin_small_sample(family_sample(family));
    for (const Route *route = routes; route->name; route++, fr_arena_clear(test_arena()))
        thin_small_sample(route->make(MOST_POINTS));
}

/* One to three legs, interpolated in doubles. A corner may come twice, or a rounding apart. */
static Curve *read_legs(int count)
{
    const int dimension = (int)random_between(1, 3), legs = (int)random_between(1, 3);
    const int steps = count / legs - 1, twice = one_in(2), digits = (int)random_between(12, 17);
    double corner[4][3];
    for (int k = 0; k < 4 * 3; k++)
        corner[k / 3][k % 3] = (double)random_between(-9999, 9999) / 7;
    Text text = {0};
    for (int leg = 0; leg < legs; leg++)
        for (int k = 0; k < steps + (twice || leg + 1 == legs); k++)
            for (int axis = 0; axis < dimension; axis++) {
                const double from = corner[leg][axis], to = corner[leg + 1][axis];
                fr_text_printf(&text, "%.*g%c", digits, from + (double)k / steps * (to - from),
                               axis + 1 < dimension ? ' ' : '\n');
            }
    return read_table(kept_text(&text), SPACE_PLANAR);
}

/* For a curve of few points, which it frees. */
static bool thins_as_solved(Curve *curve)
{
    Small small = {.curve = curve, .count = (Vertex)curve->points->count};
    if (small.count < 2)
        abort();
    for (Vertex to = 1; to < small.count; to++)
        for (Vertex from = 0; from < to; from++)
            small.error[from][to] = solved_error(curve, from, to);
    return thins_as_brute_force(&small);
}

static void legs_in_doubles_equal_brute_force(void)
{
    for (int trial = 0; trial < 60; trial++, fr_arena_clear(test_arena()))
        thins_as_solved(read_legs(MOST_POINTS));
}

/* A ragged walk with no-data values in it. */
static void outliers_equal_brute_force(void)
{
    for (int trial = 0; trial < 40; trial++, fr_arena_clear(test_arena())) {
        Text text = {0};
        for (int i = 0; i < MOST_POINTS; i++) {
            const char *unit = one_in(6) ? "e38" : "";
            const int x = (int)random_between(-3, 3), y = (int)random_between(-3, 3);
            fr_text_printf(&text, "%d%s %d%s\n", x + i, unit, y + i, unit);
        }
        thins_as_solved(read_table(kept_text(&text), SPACE_PLANAR));
    }
}

static void segments_may_keep_their_ends(void)
{
    Curve *curve = read_table("0 0\n1 0\n2 0\n3 0\n4 0\n5 0\n6 0\n", SPACE_PLANAR);
    Points *own = curve->points, broken = *own;
    broken.breaks = (Vertex[]){3, 6};
    broken.break_count = 2;
    curve->points = &broken;
    fr_thinner_keep_segments(thinner, true);
    const KeptPoints *chain = fr_thin_to_error(thinner, curve, fr_ratio(fr_int(1)));
    CHECK(chain->count == 5 && chain->at[1] == 2 && chain->at[2] == 3 && chain->at[3] == 5);
    CHECK(fr_thin_to_count(thinner, curve, 5) && !fr_thin_to_count(thinner, curve, 4));
    curve->points = NULL;
    CHECK(fr_thin_to_count(thinner, curve, 4)->count == 2);
    fr_thinner_keep_segments(thinner, false);
    curve->points = own;
    fr_curve_free(curve);
}

/* A drift to the north-east, in steps of up to so many millionths of a degree. */
static const char *random_places(size_t count, int64_t step)
{
    const int64_t degree = 1000000, sway = one_in(2) ? step : step / 100;
    int64_t longitude = random_between(-180 * degree, 180 * degree);
    int64_t latitude = one_in(3) ? 0 : random_between(-90 * degree, 90 * degree);
    Text text = {0};
    for (size_t i = 0; i < count; i++) {
        fr_text_printf(&text, "%lde-6 %lde-6\n", (long)longitude, (long)latitude);
        longitude = (longitude + random_between(-step / 4, step)) % (360 * degree);
        latitude += random_between(-sway / 2, sway);
        latitude = latitude > 90 * degree ? 90 * degree : latitude;
        latitude = latitude < -90 * degree ? -90 * degree : latitude;
    }
    return kept_text(&text);
}

static void places_equal_brute_force(void)
{
    const int64_t steps[] = {100, 10000, 30000, 300000, 3000000};
    for (size_t trial = 0; trial < 25; trial++, fr_arena_clear(test_arena())) {
        const char *text = random_places(7, steps[trial % 5]);
        CHECKF(thins_as_solved(read_table(text, SPACE_GEOGRAPHIC)), "%s", text);
    }
}

static ShortcutFit fit_within(Shortcuts *shortcuts, Vertex from, Vertex to, Ratio square,
                              bool strict)
{
    fr_shortcuts_allow(shortcuts, square, strict);
    return fr_shortcut_fit(shortcuts, from, to);
}

static void try_shortcut(Shortcuts *shortcuts, Vertex from, Vertex to, Vertex farther)
{
    const Ratio error = solved_error(shortcuts->curve, from, to);
    CHECK(fit_within(shortcuts, from, to, error, false) == FIT);
    CHECK(fit_within(shortcuts, from, to, scaled(error, 101), false) == FIT);
    if (fr_sign(error.num) == 0)
        return;
    CHECK(fit_within(shortcuts, from, to, error, true) != FIT);
    CHECK(fit_within(shortcuts, from, to, nudged(error, -1), false) != FIT);
    const Ratio onward = solved_error(shortcuts->curve, from, farther);
    for (int64_t percent = 99; percent > 0; percent -= 10) {
        const ShortcutFit fit = fit_within(shortcuts, from, to, scaled(error, percent), false);
        CHECK(fit == UNFIT || (fit == UNFIT_ONWARD && exceeds(onward, scaled(error, percent))));
    }
}

/* Frees the curve. */
static void try_shortcuts(Curve *curve)
{
    Shortcuts shortcuts = {.scratch.trap = test_arena()->trap};
    fr_shortcuts_begin(&shortcuts, curve);
    const int64_t last = (int64_t)curve->points->count - 1;
    /* Any corners will do, be the curve straight between them or not. */
    const Vertex corners[] = {0, (Vertex)last};
    if (!curve->earth && one_in(2))
        shortcuts.legs = fr_straight_legs(&shortcuts.frame, corners, 2);
    for (int trial = 0; trial < 8 && last > 1; trial++) {
        const Vertex from = (Vertex)random_between(0, last / 3);
        const Vertex to =
            (Vertex)random_between(from + 2, trial % 2 ? last : (from + 2 + last) / 2);
        try_shortcut(&shortcuts, from, to, (Vertex)random_between(to, last));
    }
    fr_shortcuts_free(&shortcuts);
    fr_curve_free(curve);
}

static void long_shortcuts_fit_as_the_solver_says(void)
{
    for (const Route *route = routes; route->name; route++, fr_arena_clear(test_arena())) {
        const Sample sample = route->make(600);
        try_shortcuts(read_side(&sample, SIDE_B));
    }
    for (int64_t step = 10; step <= 100000; step *= 10, fr_arena_clear(test_arena()))
        try_shortcuts(read_table(random_places(400, step), SPACE_GEOGRAPHIC));
    for (int trial = 0; trial < 12; trial++, fr_arena_clear(test_arena()))
        try_shortcuts(read_legs(60));
}

static Ratio chain_error(const Curve *curve, const KeptPoints *chain)
{
    Ratio worst = fr_ratio(fr_int(0));
    CHECK(runs_from_end_to_end(chain, curve));
    for (size_t i = 1; i < chain->count; i++) {
        const Ratio error = solved_error(curve, chain->at[i - 1], chain->at[i]);
        worst = exceeds(error, worst) ? error : worst;
    }
    return worst;
}

/* Side B with each edge cut in ten. */
static Curve *read_subdivided(const Sample *sample)
{
    Arena *arena = test_arena();
    const size_t dimension = sample->dimension, count = 10 * (sample->count[SIDE_B] - 1) + 1;
    const Sample fine = sample_new(dimension, sample->exponent - 1, 1, count);
    for (size_t v = 0; v < count; v++)
        for (size_t axis = 0; axis < dimension; axis++) {
            const Int before = sample_vertex(sample, SIDE_B, v / 10)[axis];
            const Int after = sample_vertex(sample, SIDE_B, (v + 9) / 10)[axis];
            const int64_t share = (int64_t)(v % 10);
            sample_vertex(&fine, SIDE_B, v)[axis] =
                fr_add(arena, fr_mul(arena, before, fr_int(10 - share)),
                       fr_mul(arena, after, fr_int(share)));
        }
    return read_side(&fine, SIDE_B);
}

/* A short curve's best chain is a chain of its long copy too, so it bounds the best of that. */
static void long_curves_keep_their_factors(void)
{
    for (const Route *route = routes; route->name; route++, fr_arena_clear(test_arena())) {
        const Sample sample = route->make(150);
        Curve *coarse = read_side(&sample, SIDE_B), *fine = read_subdivided(&sample);
        const size_t most = (size_t)random_between(3, 30);
        const Ratio best = chain_error(coarse, fr_thin_to_count(thinner, coarse, most));
        const KeptPoints *chain = fr_thin_to_count(thinner, fine, most);
        CHECKF(chain->count <= most && !exceeds(chain_error(fine, chain), scaled(best, 201)), "%s",
               route->name);
        chain = fr_thin_to_error(thinner, fine, scaled(best, 200));
        CHECKF(chain->count <= most && !exceeds(chain_error(fine, chain), scaled(best, 200)), "%s",
               route->name);
        fr_curve_free(coarse);
        fr_curve_free(fine);
    }
}

static void long_tracks_stay_within_the_error(void)
{
    for (int64_t step = 100; step <= 100000; step *= 10, fr_arena_clear(test_arena())) {
        Curve *track = read_table(random_places(THIN_SHORT_CURVE + 200, step), SPACE_GEOGRAPHIC);
        const Ratio allowed = fr_ratio(fr_int(step * step / 25));
        const KeptPoints *chain = fr_thin_to_error(thinner, track, allowed);
        Curve *thinned = written_and_read(track, chain->at, chain->count);
        CHECK(chain->count < track->points->count / 2);
        CHECK(!exceeds(distance_of(track, thinned), allowed));
        fr_curve_free(track);
        fr_curve_free(thinned);
    }
}

/* Doubles settle hardly any shortcut along a third of the equator. */
static void costly_geodesics_keep_the_count(void)
{
    Text text = {0};
    for (int i = 0; i < 120; i++)
        fr_text_printf(&text, "%d %de-5\n", i, (int)random_between(-9, 9));
    Curve *flight = read_table(kept_text(&text), SPACE_GEOGRAPHIC);
    const KeptPoints *chain = fr_thin_to_count(thinner, flight, 4);
    CHECK(chain->count <= 4 && !exceeds(chain_error(flight, chain), fr_ratio(fr_int(400))));
    fr_curve_free(flight);
}

int main(void)
{
    solver = need(fr_solver_new(test_arena()->trap));
    thinner = need(fr_thinner_new(test_arena()->trap));
    RUN(small_curves_equal_brute_force);
    RUN(legs_in_doubles_equal_brute_force);
    RUN(outliers_equal_brute_force);
    RUN(segments_may_keep_their_ends);
    RUN(places_equal_brute_force);
    RUN(long_shortcuts_fit_as_the_solver_says);
    RUN(long_curves_keep_their_factors);
    RUN(long_tracks_stay_within_the_error);
    RUN(costly_geodesics_keep_the_count);
    fr_solver_free(solver);
    fr_thinner_free(thinner);
    return tests_finish();
}
