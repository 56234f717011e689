/* The clusters against their definitions, worked out from the full table of distances. */
#include "tasks/cluster/cluster.h"
#include "support/check.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_CURVES = 80 };

/* Counts down with each allocation, and refuses the one that brings it to 0. */
static atomic_long fuse;

/* These two are linked in place of lib/core/base/allocate.c. */
void *fr_resize(void *block, size_t count, size_t size)
{
    return fuse > 0 && --fuse == 0 ? NULL : realloc(block, count * size + 1);
}

void *fr_zeroed(size_t count, size_t size)
{
    return fuse > 0 && --fuse == 0 ? NULL : calloc(count * size + 1, 1);
}

/* Each coordinate is `prefix`, two digits near one of `spread` values, and the exponent. */
typedef struct {
    size_t count;
    size_t dimension;
    int spread;
    const char *prefix;
    int exponent;
    Question metric;
} Family;

typedef struct {
    size_t count;
    Curve *curves[MOST_CURVES];
    Index *index;
    Ratio table[MOST_CURVES][MOST_CURVES];
    double length[MOST_CURVES][MOST_CURVES];
} Collection;

typedef struct {
    bool has[MOST_CURVES];
} Centres;

static Curve *random_curve(const Family *family)
{
    Curve *curve = fr_curve_new(family->dimension);
    const int64_t middle = random_between(11, 10 + family->spread);
    for (size_t left = family->dimension * (size_t)random_between(1, 3); left > 0; left--) {
        char text[128];
        snprintf(text, sizeof text, "%s%02de%d", family->prefix,
                 (int)(middle + random_between(-1, 2)), family->exponent);
        Decimal number;
        CHECK(fr_decimal_parse(&number, text, strlen(text)) == DECIMAL_OK &&
              fr_curve_add(curve, &number));
    }
    CHECK(fr_prepare(curve));
    return curve;
}

static void fill(Collection *all, const Family *family)
{
    Arena *arena = test_arena();
    Solver *solver = fr_solver_new(arena->trap);
    all->count = family->count;
    for (size_t i = 0; i < all->count; i++) {
        all->curves[i] = random_curve(family);
        for (size_t j = 0; j <= i; j++) {
            Ratio square = fr_ratio(fr_int(0));
            CHECK(fr_solve(solver, all->curves[i], all->curves[j], &family->metric, &square));
            all->table[i][j] = all->table[j][i] = fr_ratio_copy(arena, square);
            all->length[i][j] = all->length[j][i] =
                sqrt(fr_ratio_to_double(fr_ratio_scale(arena, square, -2 * family->exponent)));
        }
    }
    fr_solver_free(solver);
    all->index = fr_index_new(all->curves, all->count, family->metric);
}

static void release(Collection *all)
{
    fr_index_free(all->index);
    for (size_t i = 0; i < all->count; i++)
        fr_curve_free(all->curves[i]);
}

static int compare(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b);
}

static size_t nearest(const Collection *all, const Centres *centres, size_t curve)
{
    size_t best = SIZE_MAX;
    for (size_t i = 0; i < all->count; i++)
        if (centres->has[i] &&
            (best == SIZE_MAX || compare(all->table[curve][i], all->table[curve][best]) < 0))
            best = i;
    return best;
}

static Ratio to_nearest(const Collection *all, const Centres *centres, size_t curve)
{
    return all->table[curve][nearest(all, centres, curve)];
}

static Centres by_threshold(const Collection *all, Ratio ceiling)
{
    Centres centres = {{true}};
    for (size_t i = 1; i < all->count; i++)
        centres.has[i] = compare(to_nearest(all, &centres, i), ceiling) > 0;
    return centres;
}

static Centres farthest_first(const Collection *all, size_t count)
{
    Centres centres = {{true}};
    for (; count > 1; count--) {
        size_t far = 0;
        for (size_t i = 1; i < all->count; i++)
            if (compare(to_nearest(all, &centres, i), to_nearest(all, &centres, far)) > 0)
                far = i;
        centres.has[far] = true;
    }
    return centres;
}

static double sum_of_distances(const Collection *all, const Centres *centres)
{
    double sum = 0;
    for (size_t i = 0; i < all->count; i++) {
        double least = HUGE_VAL;
        for (size_t j = 0; j < all->count; j++)
            least = centres->has[j] && all->length[i][j] < least ? all->length[i][j] : least;
        sum += least;
    }
    return sum;
}

/* Also checks that each curve gets its nearest centre, at the right distance. */
static Centres choose(const Collection *all, Goal goal)
{
    const Ratio apart = fr_choose_centres(all->index, &goal, test_arena());
    Centres centres = {{false}};
    for (size_t i = 0; i < all->count; i++)
        centres.has[i] = all->index->turn[i] > 0;
    Finder *finder = fr_finder_new(test_arena()->trap);
    for (size_t i = 0; i < all->count; i++) {
        const Neighbour centre = fr_nearest_centre(finder, all->index, i, apart);
        CHECK(centre.number == nearest(all, &centres, i) &&
              compare(centre.square, to_nearest(all, &centres, i)) == 0);
    }
    fr_finder_free(finder);
    return centres;
}

static bool are_same(Centres a, Centres b)
{
    return memcmp(a.has, b.has, sizeof a.has) == 0;
}

static size_t count_centres(const Centres *centres)
{
    size_t count = 0;
    for (size_t i = 0; i < MOST_CURVES; i++)
        count += centres->has[i];
    return count;
}

static void check_no_exchange_helps(const Collection *all, const Centres *medians)
{
    const double least = sum_of_distances(all, medians) * (1 - 1e-9);
    for (size_t out = 0; out < all->count; out++)
        for (size_t in = 0; medians->has[out] && in < all->count; in++) {
            Centres other = *medians;
            other.has[out] = false;
            other.has[in] = true;
            CHECK(sum_of_distances(all, &other) >= least);
        }
}

static void check_count(const Collection *all, size_t count)
{
    Goal goal = {.rule = CENTRES_FARTHEST_FIRST, .count = count, .threads = 3};
    const Centres farthest = farthest_first(all, count);
    CHECK(are_same(choose(all, goal), farthest));
    goal.rule = CENTRES_MEDIAN;
    const Centres medians = choose(all, goal);
    CHECK(count_centres(&medians) == count_centres(&farthest));
    CHECK(sum_of_distances(all, &medians) <= sum_of_distances(all, &farthest));
    if (all->count <= 40)
        check_no_exchange_helps(all, &medians);
    goal.threads = 1;
    CHECK(are_same(choose(all, goal), medians));
}

/* Each threshold is a distance that occurs, so that "within" must include it. */
static void check_family(Family family)
{
    static Collection all;
    fill(&all, &family);
    for (int threads = 1; threads <= 4; threads++) {
        const size_t curve = (size_t)random_between(0, (int64_t)all.count - 1);
        const Centres some = farthest_first(&all, (size_t)threads * 2);
        const Ratio ceiling = to_nearest(&all, &some, curve);
        const Goal goal = {.rule = CENTRES_BY_THRESHOLD, .ceiling = &ceiling, .threads = threads};
        CHECK(are_same(choose(&all, goal), by_threshold(&all, ceiling)));
    }
    check_count(&all, (size_t)random_between(1, 2));
    check_count(&all, (size_t)random_between(3, 14));
    release(&all);
}

static void grids_with_many_ties(void)
{
    for (size_t dimension = 1; dimension <= 3; dimension++) {
        check_family((Family){30, dimension, 8, "", 0, {0}});
        check_family((Family){MOST_CURVES, dimension, 40, "", 0, {0}});
    }
}

static void fewer_different_curves_than_centres(void)
{
    for (size_t count = 1; count <= 12; count++)
        check_family((Family){count, 1, 1, "", 0, {0}});
}

static void either_direction_and_loops(void)
{
    check_family((Family){30, 2, 5, "", 0, {.either_direction = true}});
    check_family((Family){20, 2, 5, "", 0, {.scope = SCOPE_LOOP}});
    check_family((Family){20, 2, 5, "", 0, {.scope = SCOPE_LOOP, .either_direction = true}});
}

static void numbers_that_doubles_cannot_hold(void)
{
    check_family((Family){16, 2, 9, "123456789012345678901234567", 0, {0}});
    check_family((Family){16, 2, 9, "", 390, {0}});
    check_family((Family){16, 2, 9, "", -390, {0}});
}

/* True if the failure of that allocation, on whichever thread, reached the caller's trap. */
static bool fails_at(long allocation, Index *index, const Goal *goal, Arena *arena)
{
    if (setjmp(*arena->trap))
        return true;
    fuse = allocation;
    fr_choose_centres(index, goal, arena);
    CHECK(atomic_exchange(&fuse, 0) > 0);
    return false;
}

static void each_allocation_fails_in_turn(void)
{
    static Collection all;
    fill(&all, &(Family){12, 2, 9, "", 0, {0}});
    for (int threads = 1; threads <= 2; threads++) {
        const Goal goal = {.rule = CENTRES_MEDIAN, .count = 3, .threads = threads};
        const Centres before = choose(&all, goal);
        long allocation = 0;
        for (bool failed = true; failed;) {
            jmp_buf trap;
            Arena arena = {.trap = &trap};
            failed = fails_at(++allocation, all.index, &goal, &arena);
            fuse = 0;
            fr_arena_free(&arena);
        }
        CHECK(allocation > 5 && are_same(choose(&all, goal), before));
    }
    release(&all);
}

int main(void)
{
    RUN(grids_with_many_ties);
    RUN(fewer_different_curves_than_centres);
    RUN(either_direction_and_loops);
    RUN(numbers_that_doubles_cannot_hold);
    RUN(each_allocation_fails_in_turn);
    return tests_finish();
}
