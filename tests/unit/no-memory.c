/*
 * Every allocation of every public function fails in turn. Each call must say so and change
 * nothing, and the polylines must stay usable. Under a sanitizer this also shows leaks.
 */
#include "fr.h"
#include "support/check.h"
#include "support/families.h"
#include "support/fuse.h"
#include "support/routes.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *text[SIDES];
    size_t dimension;
    FrPolyline *polyline[SIDES];
    char *exact;
    char *threshold;
    double distance;
    bool within;
    FrMatch *matches;
    size_t count;
} Session;

enum { STEPS = 7 };

static FrStatus take_step(Session *s, int step)
{
    const FrPolyline *a = s->polyline[SIDE_A], *b = s->polyline[SIDE_B];
    switch (step) {
    case SIDE_A:
    case SIDE_B:
        return fr_polyline_from_text(&s->polyline[step], s->text[step], s->dimension);
    case 2:
        return fr_distance_text(&s->exact, a, b, FR_EXACT);
    case 3:
        return fr_distance_text(&s->threshold, a, b, 40);
    case 4:
        return fr_within_text(&s->within, a, b, s->threshold);
    case 5:
        return fr_distance(&s->distance, a, b);
    default:
        return fr_traversal(&s->matches, &s->count, a, b);
    }
}

static bool is_untouched(const Session *s, const Session *before)
{
    return s->polyline[SIDE_A] == before->polyline[SIDE_A] &&
           s->polyline[SIDE_B] == before->polyline[SIDE_B] && s->exact == before->exact &&
           s->threshold == before->threshold && s->distance == before->distance &&
           s->within == before->within && s->matches == before->matches &&
           s->count == before->count;
}

/* Takes the step with its first allocation refused, then its second, until none is left. */
static void starve_step(Session *s, int step)
{
    const Session before = *s;
    for (long victim = 1;; victim++) {
        fuse = victim;
        const FrStatus status = take_step(s, step);
        const bool refused = fuse == 0;
        fuse = 0;
        CHECKF(status == (refused ? FR_NO_MEMORY : FR_OK), "step %d, allocation %ld: %s", step,
               victim, fr_status_text(status));
        if (!refused)
            return;
        CHECK(is_untouched(s, &before));
    }
}

static void end_session(const Session *s)
{
    fr_polyline_free(s->polyline[SIDE_A]);
    fr_polyline_free(s->polyline[SIDE_B]);
    free(s->exact);
    free(s->threshold);
    free(s->matches);
}

static void starve(Sample sample)
{
    const Session start = {
        .text = {sample_text(&sample, SIDE_A, " "), sample_text(&sample, SIDE_B, " ")},
        .dimension = sample.dimension};
    Session fed = start, starved = start;
    for (int step = 0; step < STEPS; step++) {
        CHECK(take_step(&fed, step) == FR_OK);
        starve_step(&starved, step);
    }
    CHECK(fed.exact && starved.exact && strcmp(starved.exact, fed.exact) == 0);
    CHECK(starved.distance == fed.distance && starved.within == fed.within);
    CHECK(starved.count == fed.count);
    end_session(&starved);
    end_session(&fed);
}

static void small_pairs(void)
{
    for (const Family *family = families; family->name; family++)
        starve(family_sample(family));
}

static void longer_pairs(void)
{
    for (const Route *route = routes; route->name; route++)
        starve(route->make(route->test_size / 4));
}

static void polyline_from_doubles(void)
{
    const double coordinates[] = {0.1, 1e-300, 1e300, 7};
    long victim = 0;
    while (fuse == 0) {
        FrPolyline *polyline = NULL;
        fuse = ++victim;
        const FrStatus status = fr_polyline_from_doubles(&polyline, coordinates, 2, 2);
        CHECK(fuse == 0 ? status == FR_NO_MEMORY && !polyline : status == FR_OK);
        fr_polyline_free(polyline);
    }
    fuse = 0;
    CHECK(victim > 1);
}

/* Makes what it needs and frees it. The polylines are new, so they have no copies yet. */
static FrStatus fill_matrix(double *distances, unsigned options)
{
    static const char *const texts[] = {"0 0  0.2 0.1  0 0.2", "0.1 0.2  0.2 0  0 0", "0 0.1"};
    FrPolyline *at[3] = {NULL};
    FrStatus status = FR_OK;
    for (size_t i = 0; status == FR_OK && i < 3; i++)
        status = fr_polyline_from_lon_lat_text(&at[i], texts[i]);
    if (status == FR_OK)
        status = fr_distance_matrix(distances, at, 1, at + 1, 2, options, 1);
    for (size_t i = 0; i < 3; i++)
        fr_polyline_free(at[i]);
    return status;
}

static void places_options_and_matrices(void)
{
    for (unsigned kind = FR_DISCRETE; kind <= FR_LOOP; kind *= 2) {
        double fed[2] = {0}, starved[2] = {-1, -1};
        CHECK(fill_matrix(fed, kind | FR_EITHER_DIRECTION) == FR_OK);
        for (long victim = 1; fuse == 0; victim++) {
            fuse = victim;
            const FrStatus status = fill_matrix(starved, kind | FR_EITHER_DIRECTION);
            CHECKF(status == (fuse == 0 ? FR_NO_MEMORY : FR_OK), "allocation %ld", victim);
        }
        fuse = 0;
        CHECK(starved[0] == fed[0] && starved[1] == fed[1]);
    }
}

enum { TASKS = 7 };

static FrStatus do_task(int task, FrPolyline *const *tracks, size_t count, void **result)
{
    const FrRequest request = {FR_EITHER_DIRECTION, "100", task < 3 ? "10%" : NULL, .threads = 1};
    FrPolyline *thinned = NULL;
    size_t found;
    switch (task) {
    case 0:
        return fr_find((FrPass **)result, &found, tracks, 1, tracks, count, &request);
    case 1:
        return fr_nearest((FrNeighbour **)result, &found, tracks, 1, tracks, count, &request);
    case 2:
        return fr_cluster((FrMember **)result, tracks, count, &request);
    case 3:
        return fr_diff((FrStretch **)result, &found, tracks[0], tracks[1], &request);
    case 4:
        return fr_diff_svg((char **)result, tracks[0], tracks[1], &request);
    case 5:
        return fr_polyline_svg((char **)result, tracks[0]);
    default: {
        const FrStatus status = fr_thin(&thinned, tracks[0], &(FrRequest){.count = 3});
        fr_polyline_free(thinned);
        return status;
    }
    }
}

static void reading_and_tasks(void)
{
    FrPolyline **tracks = NULL;
    size_t count = 0;
    for (long victim = 1; fuse == 0; victim++) {
        fuse = victim;
        const FrStatus status =
            fr_read(&tracks, &count, "examples/rides", &(FrReading){.threads = 1});
        CHECKF(fuse == 0 ? status != FR_OK && !tracks : status == FR_OK, "allocation %ld", victim);
    }
    for (int task = 0; tracks && task < TASKS; task++) {
        fuse = 0;
        for (long victim = 1; fuse == 0; victim++) {
            void *result = NULL;
            fuse = victim;
            const FrStatus status = do_task(task, tracks, count, &result);
            CHECKF(fuse == 0 ? status == FR_NO_MEMORY && !result : status == FR_OK,
                   "task %d, allocation %ld", task, victim);
            free(result);
        }
    }
    fuse = 0;
    while (tracks && count > 0)
        fr_polyline_free(tracks[--count]);
    free(tracks);
}

int main(void)
{
    RUN(small_pairs);
    RUN(longer_pairs);
    RUN(polyline_from_doubles);
    RUN(places_options_and_matrices);
    RUN(reading_and_tasks);
    return tests_finish();
}
