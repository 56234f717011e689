/* The public functions that take a request, and reading. */
#include "fr.h"
#include "support/check.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { CURVES = 4 };

/* A road, the same with one bad point, the road a little aside, and another road. */
static FrPolyline *curves[CURVES];

static void make_curves(void)
{
    static const char *const texts[] = {"0 0  1 0  2 0  3 0  4 0", "0 0  1 0  2 9  3 0  4 0",
                                        "0 1  1 1  2 1  3 1  4 1", "0 50  4 50"};
    for (size_t i = 0; i < CURVES; i++)
        CHECK(fr_polyline_from_text(&curves[i], texts[i], 2) == FR_OK);
}

static void free_all(FrPolyline *const *polylines, size_t count)
{
    for (size_t i = 0; i < count; i++)
        fr_polyline_free(polylines[i]);
}

static void strays_are_forgiven(void)
{
    double distance = -1, all[6];
    bool within = false;
    CHECK(fr_distance_for(&distance, curves[0], curves[1], NULL) == FR_OK && distance == 9);
    CHECK(fr_distance_for(&distance, curves[0], curves[1], &(FrRequest){.strays = "40%"}) == FR_OK);
    CHECK(distance == 0);
    const FrRequest one = {.threshold = "1", .strays = "1"};
    CHECK(fr_within_for(&within, curves[0], curves[1], &one) == FR_OK && within);
    CHECK(fr_all_distances_for(all, curves, CURVES, &(FrRequest){.strays = "2"}) == FR_OK);
    CHECK(all[0] == 0 && all[1] == 1 && all[2] == 50);
}

static void a_diff_has_three_stretches(void)
{
    FrStretch *stretches = NULL;
    size_t count = 0;
    const FrRequest request = {.threshold = "1"};
    if (CHECK(fr_diff(&stretches, &count, curves[0], curves[1], &request) == FR_OK && count == 3)) {
        CHECK(stretches[0].strays == 0 && stretches[1].strays == 1 && stretches[2].strays == 0);
        CHECK(stretches[1].b_from < 2 && stretches[1].b_to > 2 && stretches[2].a_to == 4);
    }
    free(stretches);
    char *svg = NULL;
    CHECK(fr_diff_svg(&svg, curves[0], curves[1], &request) == FR_OK && strstr(svg, "</svg>"));
    free(svg);
}

static void neighbours_and_clusters(void)
{
    FrNeighbour *near = NULL;
    size_t count = 0;
    const FrRequest two = {.count = 2, .threads = 2};
    if (CHECK(fr_nearest(&near, &count, curves + 2, 2, curves, 2, &two) == FR_OK && count == 4)) {
        CHECK(near[0].query == 0 && near[0].curve == 0 && near[0].distance == 1);
        CHECK(near[1].curve == 1 && near[1].distance == 8 && near[3].query == 1);
    }
    free(near);
    FrMember *members = NULL;
    const FrRequest routes = {.options = FR_TYPICAL, .threshold = "1", .strays = "1"};
    if (CHECK(fr_cluster(&members, curves, CURVES, &routes) == FR_OK))
        CHECK(members[1].centre == 0 && members[2].distance == 1 && members[3].centre == 3);
    free(members);
    CHECK(fr_nearest(&near, &count, curves, 1, NULL, 0, &two) == FR_OK && count == 0);
    free(near);
}

static void thinning_keeps_the_corner(void)
{
    FrPolyline *thinned = NULL;
    FrFacts facts = {0};
    double points[6] = {0};
    CHECK(fr_thin(&thinned, curves[1], &(FrRequest){.count = 3}) == FR_OK);
    if (CHECK(fr_polyline_facts(&facts, thinned) == FR_OK && facts.points == 3 && !facts.name))
        CHECK(fr_polyline_points(points, NULL, NULL, thinned) == FR_OK && points[3] == 9);
    fr_polyline_free(thinned);
}

static void wrong_requests(void)
{
    const FrPolyline *a = curves[0], *b = curves[1];
    double distance;
    bool within;
    FrMember *members;
    FrPolyline *thinned;
    CHECK(fr_distance_for(&distance, a, b, &(FrRequest){.threshold = "1"}) == FR_UNSUPPORTED);
    CHECK(fr_distance_for(&distance, a, b, &(FrRequest){.count = 1}) == FR_UNSUPPORTED);
    CHECK(fr_distance_for(&distance, a, b, &(FrRequest){.options = FR_MEDIAN}) == FR_UNSUPPORTED);
    CHECK(fr_distance_for(&distance, a, b, &(FrRequest){FR_LOOP, .strays = "1"}) == FR_UNSUPPORTED);
    CHECK(fr_distance_for(&distance, a, b, &(FrRequest){.strays = "101%"}) == FR_BAD_ARGUMENT);
    CHECK(fr_within_for(&within, a, b, NULL) == FR_BAD_ARGUMENT);
    CHECK(fr_cluster(&members, curves, CURVES, NULL) == FR_BAD_ARGUMENT);
    CHECK(fr_cluster(&members, curves, CURVES, &(FrRequest){.count = 2, .strays = "1"}) ==
          FR_UNSUPPORTED);
    CHECK(fr_thin(&thinned, a, &(FrRequest){.count = 1}) == FR_BAD_ARGUMENT);
}

typedef struct {
    int notes, errors;
} Heard;

static void listen_to(const char *text, bool is_error, void *context)
{
    Heard *heard = context;
    CHECK(strstr(text, "walk") != NULL);
    heard->errors += is_error;
    heard->notes += !is_error;
}

static void reading_from_memory(void)
{
    static const char table[] = "lat,lon,time\n50,8,2024-01-01T00:00:00Z\n,,2024-01-01T00:00:05Z\n"
                                "50.1,8.25,2024-01-01T00:00:09Z\n";
    Heard heard = {0, 0};
    const FrReading reading = {.listener = listen_to, .context = &heard};
    FrPolyline **walks = NULL;
    size_t count = 0;
    CHECK(fr_read_memory(&walks, &count, "walk", "1 2\n3 x\n", 8, &reading) == FR_BAD_FILE);
    CHECK(heard.errors == 1 && !walks);
    if (!CHECK(fr_read_memory(&walks, &count, "walk", table, strlen(table), &reading) == FR_OK))
        return;
    FrFacts facts = {0};
    double points[4], heights[2];
    int64_t times[2];
    CHECK(count == 1 && heard.notes == 1 && fr_polyline_facts(&facts, walks[0]) == FR_OK);
    CHECK(facts.geographic && facts.dated && facts.points == 2 && facts.dimension == 2);
    CHECK_TEXT(facts.name, "walk");
    CHECK(fr_polyline_points(points, times, heights, walks[0]) == FR_OK && isnan(heights[1]));
    CHECK(points[2] == 8.25 && points[3] == (double)50.1);
    CHECK(times[1] == INT64_C(1704067209000000000));
    free_all(walks, count);
    free(walks);
}

static void passes_in_a_folder(void)
{
    FrPolyline **hill = NULL, **rides = NULL;
    FrPass *passes = NULL;
    size_t hills = 0, tracks = 0, count = 0;
    CHECK(fr_read(&hill, &hills, "examples/no such file", NULL) == FR_BAD_FILE);
    CHECK(fr_read(&hill, &hills, "examples/hill.gpx", NULL) == FR_OK);
    CHECK(fr_read(&rides, &tracks, "examples/rides", NULL) == FR_OK);
    const FrRequest request = {FR_EITHER_DIRECTION, "25", .threads = 2};
    if (CHECK(fr_find(&passes, &count, hill, hills, rides, tracks, &request) == FR_OK &&
              count >= 4)) {
        CHECK(passes[0].track == 0 && passes[0].to < passes[1].from && passes[0].distance < 25);
        CHECK(passes[0].start != FR_NO_TIME && passes[0].seconds > passes[0].gap);
        CHECK(passes[count - 1].track == 1 && passes[count - 1].from > passes[count - 1].to);
    }
    free(passes);
    free_all(hill, hills);
    free_all(rides, tracks);
    free(hill);
    free(rides);
}

static bool cancel(const FrProgress *progress)
{
    ++*(int *)progress->context;
    CHECK(progress->done <= progress->total);
    return false;
}

/* The watcher is asked at the first checkpoint, so this does not depend on time. */
static void every_long_call_can_be_cancelled(void)
{
    int asked = 0;
    FrRequest request = {.threads = 1, .watcher = cancel, .context = &asked};
    double all[6];
    FrPass *passes = NULL;
    FrNeighbour *near = NULL;
    FrMember *members = NULL;
    FrPolyline **read = NULL;
    size_t count = 0;
    CHECK(fr_all_distances_for(all, curves, CURVES, &request) == FR_CANCELLED);
    CHECK(fr_find(&passes, &count, curves, 1, curves, CURVES, &request) == FR_CANCELLED);
    request.count = 2;
    CHECK(fr_nearest(&near, &count, curves, 1, curves, CURVES, &request) == FR_CANCELLED);
    CHECK(fr_cluster(&members, curves, CURVES, &request) == FR_CANCELLED);
    const FrReading reading = {.watcher = cancel, .context = &asked};
    CHECK(fr_read(&read, &count, "examples/rides", &reading) == FR_CANCELLED);
    CHECK(asked == 5 && count == 0 && !passes && !near && !members && !read);
    CHECK(fr_all_distances(all, curves, CURVES, 0, 2) == FR_OK && all[0] == 9);
}

int main(void)
{
    RUN(make_curves);
    RUN(strays_are_forgiven);
    RUN(a_diff_has_three_stretches);
    RUN(neighbours_and_clusters);
    RUN(thinning_keeps_the_corner);
    RUN(wrong_requests);
    RUN(reading_from_memory);
    RUN(passes_in_a_folder);
    RUN(every_long_call_can_be_cancelled);
    free_all(curves, CURVES);
    return tests_finish();
}
