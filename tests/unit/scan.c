/* The scans that this processor runs against the portable ones, and both against plain geometry. */
#include "distance/geometry/scan.h"
#include "distance/discrete/fan.h"
#include "support/check.h"
#include "support/families.h"

enum { MOST_POINTS = 70, MOST_AXES = 5, ROOM = MOST_POINTS + 1, TRIALS = 4000 };

/* Some points, and a segment. */
typedef struct {
    size_t dimension;
    size_t count;
    double points[ROOM * MOST_AXES];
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
    for (size_t i = 0; i < ROOM * dimension; i++)
        cloud->points[i] = (double)random_between(-range, range) / divisor;
    for (size_t i = 0; i < 2 * dimension; i++)
        cloud->ends[i] = (double)random_between(-range, range) / divisor;
}

static double square_in_fan(const Cloud *cloud, const Fan *fan, size_t k)
{
    const size_t dimension = cloud->dimension;
    const double *own = cloud->points + (fan->first + k) * dimension;
    if (fan->kind == POINTS_TO_POINT)
        return squared_distance(dimension, own, cloud->ends);
    const Segment edge = fan->kind == POINTS_TO_EDGE ? fan->target : segment_from(cloud, own);
    const double *point = fan->kind == POINTS_TO_EDGE ? own : cloud->ends;
    const double t = clamp_to_edge(foot_on(dimension, edge, point));
    return squared_distance_at(dimension, edge, t, point);
}

/* The limits are a link's own square and the double below, so that its last bit shows. */
static void check_fan(const Cloud *cloud, const Fan *fan)
{
    const double high = square_in_fan(cloud, fan, random_index(fan->count));
    const double low = nextafter(high, -1);
    FanBits expected = {0, 0};
    for (size_t k = 0; k < fan->count; k++) {
        const double square = square_in_fan(cloud, fan, k);
        expected.low |= (uint64_t)(square <= low) << k;
        expected.high |= (uint64_t)(square <= high) << k;
    }
    const FanBits plain = fr_portable_fan_scan(fan, low, high),
                  fast = fr_fan_scan()(fan, low, high);
    CHECK(fast.low == plain.low && fast.high == plain.high);
    /* The x87 keeps extra digits wherever it likes. */
    CHECK(FLT_EVAL_METHOD != 0 || (plain.low == expected.low && plain.high == expected.high));
}

static void the_fan_scans_are_the_same_to_the_last_bit(void)
{
    static Cloud cloud;
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(test_arena())) {
        fill(&cloud);
        const Strip strip = fr_strip(test_arena(), cloud.dimension, cloud.points, cloud.count + 1);
        const size_t count = cloud.count < WORD_BITS ? cloud.count : WORD_BITS;
        Fan fan = {&strip, cloud.count - count, count, POINTS_TO_POINT,
                   segment_from(&cloud, cloud.ends)};
        for (; fan.kind <= EDGES_TO_POINT; fan.kind++)
            check_fan(&cloud, &fan);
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

static void the_near_edges_are_the_same_even_at_the_radius(void)
{
    static Cloud cloud;
    for (int trial = 0; trial < TRIALS; trial++) {
        fill(&cloud);
        const size_t dimension = cloud.dimension, count = 1 + random_index(32);
        double squares[32] = {0};
        for (size_t i = 0; i < count; i++) {
            const Segment edge = segment_from(&cloud, cloud.points + i * dimension);
            const double t = clamp_to_edge(foot_on(dimension, edge, cloud.ends));
            squares[i] = squared_distance_at(dimension, edge, t, cloud.ends);
        }
        const double square = squares[random_index(count)];
        uint32_t near = 0;
        for (size_t i = 0; i < count; i++)
            near |= (uint32_t)(squares[i] <= square) << i;
        const Scans *const scans[] = {fr_portable_scans(), fr_scans()};
        for (size_t i = 0; i < 2; i++)
            CHECK(scans[i]->near_edges(dimension, cloud.points, count, cloud.ends, square) == near);
    }
}

int main(void)
{
    RUN(the_fan_scans_are_the_same_to_the_last_bit);
    RUN(the_farthest_point_is_the_same);
    RUN(the_near_edges_are_the_same_even_at_the_radius);
    return tests_finish();
}
