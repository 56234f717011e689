/* The join events of a run: the loser tree against the plain search and against brute force. */
#include "distance/frog/joins.h"
#include "distance/solve/solve.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"

#include <math.h>

typedef struct {
    Ratio square; /* of the least leash, in the input's units */
    uint64_t comparisons;
} Outcome;

static void check_event(const Frame *frame, Edge edge, const Event *event)
{
    Arena *arena = test_arena();
    const Vertex named[] = {event->vertex, event->later};
    for (size_t i = 0; event->kind != EVENT_NONE && i < 2; i++) {
        const Sight sight = fr_sight(arena, frame->scale, edge, frame->curve[SIDE_B], named[i]);
        CHECK(fr_ratio_compare(arena, fr_square_at(arena, &sight, event->at),
                               event->leash.square) == 0);
    }
    if (event->kind == EVENT_JOIN)
        CHECK(event->vertex < event->later && fr_sign(event->at.num) > 0 &&
              fr_compare(event->at.num, event->at.den) < 0);
}

/* The first edge of A visits every vertex of B. */
static Outcome least_leash(const Sample *sample, bool plain)
{
    Arena *arena = test_arena();
    Curve *a = sample_curve(sample, SIDE_A), *b = sample_curve(sample, SIDE_B);
    CHECK(fr_prepare(a) && fr_prepare(b));
    Frame frame = {0};
    Grid grid = {.frame = &frame};
    fr_frame_set(&frame, arena, a, b);
    for (int side = 0; side < SIDES; side++) {
        fr_axis_reset(&grid.axis[side], grid.frame, side);
        fr_axis_keep_all(&grid.axis[side]);
    }
    const Run run = {SIDE_B, 0, (uint32_t)sample->count[SIDE_B], 0};
    Joins joins = {.arena.trap = arena->trap, .plain = plain};
    const Leash zero = double_leash(0);
    const Event event = fr_last_event(&joins, &grid, &run, &zero);
    check_event(grid.frame, run_edge(&grid, &run), &event);
    const Outcome outcome = {fr_ratio_copy(arena, fr_leash_to_input(grid.frame, &event.leash)),
                             joins.comparisons};
    fr_joins_free(&joins);
    for (int side = 0; side < SIDES; side++)
        fr_axis_free(&grid.axis[side]);
    fr_frame_free(&frame);
    fr_curve_free(a);
    fr_curve_free(b);
    return outcome;
}

/* With the edge's ends at its own, B is as far from the edge as the run's least leash. */
static void share_ends(const Sample *sample)
{
    sample_set(sample, SIDE_B, 0, sample_vertex(sample, SIDE_A, 0));
    sample_set(sample, SIDE_B, sample->count[SIDE_B] - 1, sample_vertex(sample, SIDE_A, 1));
}

static bool both_ways_are_right(const Sample *sample)
{
    const Ratio square = least_leash(sample, false).square;
    const bool right =
        CHECK(fr_ratio_compare(test_arena(), square, least_leash(sample, true).square) == 0) &&
        CHECK(reference_within(sample, square)) &&
        CHECK(fr_sign(square.num) == 0 || !reference_within(sample, nudged(square, -1)));
    if (!right)
        sample_show(sample);
    fr_arena_clear(test_arena());
    return right;
}

static void runs_of_every_family(void)
{
    bool right = true;
    for (const Family *family = families; family->name; family++)
        for (int i = 0; right && i <= family->pairs / 10; i++) {
            const size_t dimension = 1 + random_index(3), count = 2 + random_index(60);
            const Sample sample = sample_new(dimension, family->exponent, 2, count);
            for (int side = 0; side < SIDES; side++)
                for (size_t k = 0; k < sample.count[side] * dimension; k++)
                    sample.number[side][k] = family->draw(k % dimension);
            share_ends(&sample);
            right = both_ways_are_right(&sample);
        }
}

/* Ever longer steps back, at all heights: joins keep coming, and left ends undertake each other. */
static Sample widening(size_t count, int64_t pace, int64_t growth, int64_t height)
{
    const Sample sample = sample_new(2, 0, 2, count);
    sample_vertex(&sample, SIDE_A, 1)[0] = fr_int((int64_t)count * pace);
    for (size_t v = 0; v < count; v++) {
        const int64_t step = (int64_t)v, back = random_between(0, step * growth / 4);
        sample_vertex(&sample, SIDE_B, v)[0] = fr_int(step * pace - back);
        sample_vertex(&sample, SIDE_B, v)[1] = fr_int(random_between(-height, height));
    }
    share_ends(&sample);
    return sample;
}

static void runs_with_many_joins(void)
{
    bool right = true;
    for (int i = 0; right && i < 600; i++) {
        const int64_t pace = random_between(1, 20);
        const Sample sample = widening(20 + random_index(150), pace, random_between(1, 4 * pace),
                                       random_between(0, 30 * pace));
        right = both_ways_are_right(&sample);
    }
}

/* One vertex far ahead, and each later one farther back: a join for every vertex. */
static Sample retreat(size_t count)
{
    const Sample sample = sample_new(2, 0, 2, count);
    const int64_t length = 4 * (int64_t)count;
    sample_vertex(&sample, SIDE_A, 1)[0] = fr_int(length);
    for (size_t v = 0; v < count; v++) {
        sample_vertex(&sample, SIDE_B, v)[0] = fr_int(length - 3 * (int64_t)v);
        sample_vertex(&sample, SIDE_B, v)[1] = fr_int(random_between(-2, 2));
    }
    share_ends(&sample);
    return sample;
}

static void check_work(const Sample *sample)
{
    const double count = (double)sample->count[SIDE_B];
    const uint64_t comparisons = least_leash(sample, false).comparisons;
    CHECKF((double)comparisons <= count * log2(count) * log2(count) / 4,
           "%g comparisons for %g vertices", (double)comparisons, count);
}

static void the_tree_is_not_quadratic(void)
{
    const Sample short_retreat = retreat(2000);
    CHECK(least_leash(&short_retreat, true).comparisons > 2000 * 2000 / 4);
    const Sample samples[] = {short_retreat, retreat(200000), widening(50000, 10, 30, 5000)};
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++)
        check_work(&samples[i]);
}

int main(void)
{
    RUN(runs_of_every_family);
    RUN(runs_with_many_joins);
    RUN(the_tree_is_not_quadratic);
    return tests_finish();
}
