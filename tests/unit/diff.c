/* What the stretches of a diff promise, on small pairs full of ties and on long ones. */
#include "tasks/diff/diff.h"
#include "core/part/cut.h"
#include "distance/solve/solve.h"
#include "support/check.h"
#include "support/detours.h"
#include "support/families.h"
#include "support/fuse.h"
#include "support/reference_parts.h"
#include "support/reference_strays.h"

static int order(Ratio a, Ratio b)
{
    return fr_ratio_compare(test_arena(), a, b);
}

static bool is_within(const DiffQuery *query, const DiffStretch *stretch)
{
    Curve *part[SIDES];
    for (int side = 0; side < SIDES; side++) {
        part[side] =
            fr_cut_part(test_arena(), query->curve[side], stretch->from[side], stretch->to[side]);
        CHECK(fr_prepare(part[side]));
    }
    Solver *solver = fr_solver_new(test_arena()->trap);
    const bool within =
        fr_solve(solver, part[SIDE_A], part[SIDE_B], &(Question){.ceiling = &query->ceiling}, NULL);
    fr_solver_free(solver);
    for (int side = 0; side < SIDES; side++)
        fr_curve_free(part[side]);
    return within;
}

static bool covers(const DiffQuery *query, const Diff *diff, int side)
{
    const bool back = side == SIDE_B && diff->backward;
    const Ratio ends[] = {fr_ratio(fr_int(0)),
                          fr_ratio(fr_int(fr_curve_vertices(query->curve[side]) - 1))};
    Ratio at = ends[back];
    for (size_t k = 0; k < diff->count; at = diff->stretch[k++].to[side])
        if (order(diff->stretch[k].from[side], at) != 0 ||
            order(diff->stretch[k].to[side], at) == (back ? 1 : -1))
            return false;
    return order(at, ends[!back]) == 0 && diff->share[side] >= 0 && diff->share[side] <= 1;
}

static bool keeps_promises(const DiffQuery *query, const Diff *diff)
{
    uint64_t strays = 0;
    for (size_t k = 0; k < diff->count; k++) {
        const DiffStretch *stretch = &diff->stretch[k];
        strays += stretch->strays;
        if (!CHECK(k == 0 || !stretch->strays != !stretch[-1].strays) ||
            !CHECK(stretch->strays > 0 || is_within(query, stretch)))
            return false;
    }
    return CHECK(strays == diff->strays) && CHECK(covers(query, diff, SIDE_A)) &&
           CHECK(covers(query, diff, SIDE_B));
}

/* Only the numbers of the result are of use. With no stretches, a promise is broken. */
static Diff checked_diff(const Sample *sample, DiffQuery query)
{
    Curve *curve[SIDES];
    for (int side = 0; side < SIDES; side++) {
        query.curve[side] = curve[side] = sample_curve(sample, side);
        CHECK(fr_prepare(curve[side]));
    }
    Differ *differ = fr_differ_new(test_arena()->trap);
    Diff diff = fr_diff_curves(differ, &query);
    if (!keeps_promises(&query, &diff)) {
        sample_show(sample);
        diff.count = 0;
    }
    fr_differ_free(differ);
    for (int side = 0; side < SIDES; side++)
        fr_curve_free(curve[side]);
    return diff;
}

static bool small_pair_is_sound(Sample sample)
{
    const size_t a = random_index(sample.count[SIDE_A]), b = random_index(edges(&sample, SIDE_B));
    const Parabola link = parabola(&sample, SIDE_A, a, b);
    const Ratio square = in_input_units(&sample, leash_at(link, link.foot, link.length));
    const Sample back = sample_reversed(&sample, SIDE_B);
    const bool either = one_in(2);
    const size_t forwards = reference_strays(&sample, SCOPE_WHOLE, square);
    const size_t backwards = either ? reference_strays(&back, SCOPE_WHOLE, square) : SIZE_MAX;
    const Diff diff = checked_diff(
        &sample, (DiffQuery){.ceiling = square, either, .decimals = (int)random_index(3)});
    return diff.count > 0 && CHECK(diff.backward == (backwards < forwards)) &&
           CHECK(diff.strays == (diff.backward ? backwards : forwards));
}

static void small_pairs_have_the_fewest_strays(void)
{
    try_families(3, small_pair_is_sound);
}

/* So a run that is lost to rounding would show. A curve of one dimension may detour along itself.
 */
static void long_pairs_mostly_agree(void)
{
    for (unsigned pair = 0; pair < 24; pair++) {
        const WayKind kind = pair % WAY_KINDS;
        const Sample sample = detour_sample(kind, 1500);
        const Diff diff = checked_diff(
            &sample,
            (DiffQuery){.ceiling = fr_ratio(fr_int((int64_t)DETOUR_LEASH * DETOUR_LEASH))});
        if (sample.count[SIDE_A] > 1000 && sample.count[SIDE_B] > 1000 && kind == WAY_ROAD)
            CHECKF(diff.share[SIDE_A] > 0.6, "a share of %g", diff.share[SIDE_A]);
    }
}

static bool diff_trapped(jmp_buf *trap, Differ *differ, const DiffQuery *query, Diff *diff)
{
    if (setjmp(*trap))
        return false;
    *diff = fr_diff_curves(differ, query);
    return true;
}

/* Under a sanitizer this also shows leaks. */
static void a_differ_outlives_a_lack_of_memory(void)
{
    const Sample sample = detour_sample(WAY_ROAD, 300);
    Curve *a = sample_curve(&sample, SIDE_A), *b = sample_curve(&sample, SIDE_B);
    CHECK(fr_prepare(a) && fr_prepare(b));
    const DiffQuery query = {{a, b}, fr_ratio(fr_int(100)), .either_direction = true};
    jmp_buf trap;
    bool done = false;
    for (long victim = 1; !done; victim++) {
        Differ *differ = fr_differ_new(&trap);
        Diff diff;
        fuse = victim;
        done = diff_trapped(&trap, differ, &query, &diff);
        CHECK(done == (fuse != 0));
        fuse = 0;
        CHECK(diff_trapped(&trap, differ, &query, &diff) && keeps_promises(&query, &diff));
        fr_differ_free(differ);
    }
    fr_curve_free(a);
    fr_curve_free(b);
}

int main(void)
{
    RUN(small_pairs_have_the_fewest_strays);
    RUN(long_pairs_mostly_agree);
    RUN(a_differ_outlives_a_lack_of_memory);
    return tests_finish();
}
