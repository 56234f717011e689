/* The scans that this processor runs against the portable ones, and both against plain geometry. */
#include "geometry/scan.h"
#include "support/check.h"
#include "support/families.h"

enum { MOST_POINTS = 70, MOST_AXES = 5, STRIDE = MOST_POINTS + SCAN_PADDING + 1, TRIALS = 4000 };

/* The same points in both layouts, and a segment. */
typedef struct {
    size_t dimension;
    size_t count;
    double points[STRIDE * MOST_AXES];
    double by_axis[MOST_AXES * STRIDE];
    double inverse[STRIDE];
    double ends[2 * MOST_AXES];
} Cloud;

static Segment segment_from(const Cloud *cloud, const double *start)
{
    return segment_between(cloud->dimension, start, start + cloud->dimension);
}

/* A small range makes ties and edges of length 0; sevenths make every operation round. */
static void fill(Cloud *cloud)
{
    const size_t dimension = cloud->dimension = 1 + random_index(MOST_AXES);
    const int64_t range = one_in(2) ? 1 : 1000000;
    const double divisor = one_in(2) ? 1 : 7;
    cloud->count = 1 + random_index(MOST_POINTS);
    for (size_t i = 0; i < STRIDE * dimension; i++)
        cloud->by_axis[i % dimension * STRIDE + i / dimension] = cloud->points[i] =
            (double)random_between(-range, range) / divisor;
    for (size_t i = 0; i < STRIDE; i++)
        cloud->inverse[i] =
            i + 1 < STRIDE ? segment_from(cloud, cloud->points + i * dimension).inverse : 0;
    for (size_t i = 0; i < 2 * dimension; i++)
        cloud->ends[i] = (double)random_between(-range, range) / divisor;
}

static void check_rows(const Scans *scans, const Cloud *cloud)
{
    const size_t dimension = cloud->dimension;
    const Row row = {cloud->by_axis, STRIDE, dimension, cloud->inverse};
    const Segment segment = segment_from(cloud, cloud->ends);
    double to_segment[STRIDE], from_segments[STRIDE], to_point[STRIDE];
    scans->points_to_segment(to_segment, row, cloud->count, segment);
    scans->segments_to_point(from_segments, row, cloud->count, cloud->ends);
    scans->points_to_point(to_point, row, cloud->count, cloud->ends);
    for (size_t i = 0; i < cloud->count; i++) {
        const double *point = cloud->points + i * dimension;
        CHECK(to_segment[i] == eddy_distance(dimension, segment, point));
        CHECK(from_segments[i] ==
              eddy_distance(dimension, segment_from(cloud, point), cloud->ends));
        CHECK(to_point[i] == sqrt(squared_distance(dimension, point, cloud->ends)));
    }
}

static void rows_are_the_same_to_the_last_bit(void)
{
    static Cloud cloud;
    for (int trial = 0; trial < TRIALS; trial++) {
        fill(&cloud);
        check_rows(fr_portable_scans(), &cloud);
        check_rows(fr_scans(), &cloud);
    }
}

static void the_farthest_point_is_the_same(void)
{
    static Cloud cloud;
    for (int trial = 0; trial < TRIALS; trial++) {
        fill(&cloud);
        const Segment segment = segment_from(&cloud, cloud.ends);
        const Farthest plain =
            fr_portable_scans()->farthest(cloud.dimension, segment, cloud.points, cloud.count);
        const Farthest fast =
            fr_scans()->farthest(cloud.dimension, segment, cloud.points, cloud.count);
        CHECK(fast.index == plain.index && fast.square == plain.square);
    }
}

int main(void)
{
    RUN(rows_are_the_same_to_the_last_bit);
    RUN(the_farthest_point_is_the_same);
    return tests_finish();
}
