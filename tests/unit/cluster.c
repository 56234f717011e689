/* The clusters against their definitions, worked out from the full table of distances. */
#include "tasks/cluster/cluster.h"
#include "core/base/watch.h"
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
    for (size_t left = family->dimension *
                       (size_t)random_between(1, allows_strays(family->metric.strays) ? 7 : 3);
         left > 0; left--) {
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
    all->index = fr_index_new(&(IndexInput){all->curves, all->count, .metric = family->metric});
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
    const Neighbour *centre = fr_assign_centres(all->index, &goal, test_arena());
    Centres centres = {{false}};
    for (size_t i = 0; i < all->count; i++)
        centres.has[i] = centre[i].number == i;
    for (size_t i = 0; i < all->count; i++)
        CHECK(centre[i].number == nearest(all, &centres, i) &&
              compare(centre[i].square, to_nearest(all, &centres, i)) == 0);
    return centres;
}

/* The ungrouped curve with the most ungrouped curves within the ceiling; SIZE_MAX if none is left.
 */
static size_t most_typical(const Collection *all, const bool *grouped, Ratio ceiling)
{
    size_t best = SIZE_MAX, most = 0;
    for (size_t i = 0; i < all->count; i++) {
        size_t within = 0;
        for (size_t j = 0; j < all->count && !grouped[i]; j++)
            within += !grouped[j] && compare(all->table[i][j], ceiling) <= 0;
        best = within > most ? i : best;
        most = within > most ? within : most;
    }
    return best;
}

static void check_typical(const Collection *all, Ratio ceiling, int threads)
{
    const Goal goal = {.rule = CENTRES_TYPICAL, .ceiling = &ceiling, .threads = threads};
    const Neighbour *found = fr_assign_centres(all->index, &goal, test_arena());
    bool grouped[MOST_CURVES] = {false};
    for (size_t centre; (centre = most_typical(all, grouped, ceiling)) != SIZE_MAX;)
        for (size_t i = 0; i < all->count; i++)
            if (!grouped[i] && compare(all->table[i][centre], ceiling) <= 0) {
                grouped[i] = true;
                CHECK(found[i].number == centre &&
                      compare(found[i].square, all->table[i][centre]) == 0);
            }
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
        check_typical(&all, ceiling, threads);
    }
    if (!allows_strays(family.metric.strays)) {
        check_count(&all, (size_t)random_between(1, 2));
        check_count(&all, (size_t)random_between(3, 14));
    }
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

static void strays_by_count_and_by_share(void)
{
    check_family((Family){40, 1, 6, "", 0, {.strays.count = 1}});
    check_family((Family){40, 2, 4, "", 0, {.strays.count = 2, .either_direction = true}});
    check_family((Family){40, 3, 3, "", 0, {.strays.share = WHOLE_SHARE / 2}});
}

static void numbers_that_doubles_cannot_hold(void)
{
    check_family((Family){16, 2, 9, "123456789012345678901234567", 0, {0}});
    check_family((Family){16, 2, 9, "", 390, {0}});
    check_family((Family){16, 2, 9, "", -390, {0}});
}

static Curve *point_at(const char *text)
{
    Curve *curve = fr_curve_new(1);
    Decimal number;
    CHECK(fr_decimal_parse(&number, text, strlen(text)) == DECIMAL_OK &&
          fr_curve_add(curve, &number));
    return curve;
}

/* Of three heaps, the farthest is one centre, and the heaviest must be the other. */
static void medians_of_any_mixture_of_sizes(void)
{
    static const char *const heaps[][3] = {
        {"1", "1e160", "1e200"},   {"1e-400", "1", "1e400"},    {"1e-400", "1e-399", "1"},
        {"0", "1e-200", "1e-160"}, {"1e300", "2e300", "1e400"}, {"1e-170", "2e-170", "1e170"}};
    static const int orders[][6] = {
        {0, 1, 1, 0, 0, 2}, {1, 0, 0, 0, 1, 2}, {2, 1, 1, 0, 0, 0}, {1, 0, 0, 2, 0, 1}};
    for (size_t h = 0; h < sizeof heaps / sizeof *heaps; h++)
        for (size_t o = 0; o < sizeof orders / sizeof *orders; o++) {
            Curve *curves[6];
            for (size_t i = 0; i < 6; i++)
                curves[i] = point_at(heaps[h][orders[o][i]]);
            Index *index = fr_index_new(&(IndexInput){curves, .count = 6});
            const Goal goal = {.rule = CENTRES_MEDIAN, .count = 2, .threads = 1};
            const Neighbour *centre = fr_assign_centres(index, &goal, test_arena());
            for (size_t i = 0; i < 6; i++)
                CHECKF(orders[o][centre[i].number] == (orders[o][i] == 2 ? 2 : 0), "%zu, %zu", h,
                       o);
            fr_index_free(index);
            for (size_t i = 0; i < 6; i++)
                fr_curve_free(curves[i]);
        }
}

static bool stop_at_once(void *context, size_t done, size_t total)
{
    (void)context;
    CHECK(done <= total);
    return false;
}

static bool is_cancelled(Index *index, const Goal *goal, Arena *arena)
{
    switch (setjmp(*arena->trap)) {
    case 0:
        fr_assign_centres(index, goal, arena);
        return false;
    case TRAP_CANCELLED:
        return true;
    default:
        return false;
    }
}

static void each_rule_can_be_cancelled(void)
{
    static Collection all;
    fill(&all, &(Family){30, 2, 9, "", 0, {0}});
    for (CentreRule rule = CENTRES_BY_THRESHOLD; rule <= CENTRES_TYPICAL; rule++) {
        const bool by_count = rule == CENTRES_FARTHEST_FIRST || rule == CENTRES_MEDIAN;
        const Goal goal = {rule, by_count ? NULL : &all.table[0][1], 3, .threads = 2};
        jmp_buf trap;
        Arena arena = {.trap = &trap};
        Watch watch = {.go_on = stop_at_once};
        fr_watch_begin(&watch);
        CHECK(is_cancelled(all.index, &goal, &arena));
        CHECK(!fr_index_new(&(IndexInput){all.curves, .count = all.count}));
        fr_watch_begin(NULL);
        fr_arena_free(&arena);
    }
    release(&all);
}

/* True if the failure of that allocation, on whichever thread, reached the caller's trap. */
static bool fails_at(long allocation, Index *index, const Goal *goal, Arena *arena)
{
    if (setjmp(*arena->trap))
        return true;
    fuse = allocation;
    fr_assign_centres(index, goal, arena);
    CHECK(atomic_exchange(&fuse, 0) > 0);
    return false;
}

static void each_allocation_fails_in_turn(void)
{
    static Collection all;
    fill(&all, &(Family){12, 2, 9, "", 0, {0}});
    const Goal medians = {.rule = CENTRES_MEDIAN, .count = 3, .threads = 1};
    const Centres before = choose(&all, medians);
    const Goal goals[] = {medians,
                          {CENTRES_MEDIAN, .count = 3, .threads = 2},
                          {CENTRES_TYPICAL, &all.table[0][1], .threads = 2}};
    for (const Goal *goal = goals; goal < goals + 3; goal++) {
        long allocation = 0;
        for (bool failed = true; failed;) {
            jmp_buf trap;
            Arena arena = {.trap = &trap};
            failed = fails_at(++allocation, all.index, goal, &arena);
            fuse = 0;
            fr_arena_free(&arena);
        }
        CHECK(allocation > 5 && are_same(choose(&all, medians), before));
    }
    Index *index = NULL;
    for (long allocation = 1; !index; allocation++) {
        fuse = allocation;
        index = fr_index_new(&(IndexInput){all.curves, .count = all.count});
        CHECK((index != NULL) == (atomic_exchange(&fuse, 0) > 0));
    }
    fr_index_free(index);
    release(&all);
}

int main(void)
{
    RUN(grids_with_many_ties);
    RUN(fewer_different_curves_than_centres);
    RUN(either_direction_and_loops);
    RUN(strays_by_count_and_by_share);
    RUN(numbers_that_doubles_cannot_hold);
    RUN(medians_of_any_mixture_of_sizes);
    RUN(each_rule_can_be_cancelled);
    RUN(each_allocation_fails_in_turn);
    return tests_finish();
}
