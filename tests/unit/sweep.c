/* The sweep: its vector scan against the portable one, and its path against brute force. */
#include "distance/frog/band.h"
#include "distance/solve/solver.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/routes.h"

enum { SHARE_OF_FAMILY = 2, ROUTE_SIZE = 60, ROUNDS = 3, PASSES = 6 };

static Solver *solver;

/* Any rule will do, so long as it sees the true cell and value. */
static bool is_open_by_lot(Front *front, const Eddy *eddy)
{
    const Grid *grid = front->grid;
    const Cell cell = eddy->cell, last = last_cell(grid);
    if (!CHECK(cell.on[SIDE_A] <= last.on[SIDE_A] && cell.on[SIDE_B] <= last.on[SIDE_B]))
        return false;
    const double value = eddy_into(grid->frame->dimension, grid, cell, eddy->side).value;
    CHECK(FLT_EVAL_METHOD != 0 || eddy->value == value);
    return (cell.on[SIDE_A] * 7 + cell.on[SIDE_B] * 3 + (uint32_t)eddy->side) % 5 != 0;
}

static Cell random_cell(void)
{
    const Cell last = last_cell(&solver->frog.grid);
    return (Cell){
        {(uint32_t)random_index(last.on[SIDE_A] + 1), (uint32_t)random_index(last.on[SIDE_B] + 1)}};
}

static double random_eddy(void)
{
    return eddy_into(solver->frame.dimension, &solver->frog.grid, random_cell(), SIDE_A).value;
}

static Front front_with_rules(bool by_leash, double sure, double cap)
{
    Front front = fr_front(&solver->frog.grid);
    front.by_leash = by_leash;
    front.sure = sure;
    front.cap = cap;
    front.is_open = is_open_by_lot;
    return front;
}

/* Moves both fronts over the band, and sets its `end`. */
static bool fronts_agree(Front *plain, Front *fast, SweepBand *band)
{
    const uint32_t plain_end = fr_portable_band_scan(plain, *band);
    const uint32_t fast_end = fr_band_scan()(fast, *band);
    for (uint32_t i = band->first; i <= band->last; i++) {
        const double cost = i < plain_end ? plain->best[i] : HUGE_VAL;
        if (cost != (i < fast_end ? fast->best[i] : HUGE_VAL) ||
            (cost < HUGE_VAL && plain->origin[i] != fast->origin[i]))
            return false;
    }
    band->end = plain_end < fast_end ? plain_end : fast_end;
    return true;
}

static bool scans_agree(void)
{
    const bool by_leash = one_in(2);
    const double sure = random_eddy(), cap = one_in(4) ? DBL_MAX : random_eddy();
    Front plain = front_with_rules(by_leash, sure, cap);
    Front fast = front_with_rules(by_leash, sure, cap);
    const Cell from = one_in(2) ? random_cell() : (Cell){{0, 0}},
               last = last_cell(&solver->frog.grid);
    SweepBand band = {from.on[SIDE_B], 0, from.on[SIDE_A], from.on[SIDE_A], last.on[SIDE_A], true};
    band.last -= one_in(2) ? (uint32_t)random_index(band.last - band.first + 1) : 0;
    for (; band.row <= last.on[SIDE_B]; band.row += band.rows, band.starts = false) {
        const uint32_t left = last.on[SIDE_B] + 1 - band.row;
        band.rows = 1 + (uint32_t)random_index(left < BAND_ROWS ? left : BAND_ROWS);
        if (band.starts || one_in(4))
            for (uint32_t i = band.first; i <= band.last; i++)
                plain.origin[i] = fast.origin[i] = i;
        if (!fronts_agree(&plain, &fast, &band))
            return false;
    }
    return true;
}

static bool path_is_open(void)
{
    const Search *search = &solver->frog.search;
    Cell cell = {{0, 0}};
    for (size_t k = 0; k < search->path.count; k++) {
        const int side = search->path.at[k];
        cell.on[side]++;
        const Eddy eddy = eddy_into(solver->frame.dimension, &solver->frog.grid, cell, side);
        if (fr_eddy_compare(&solver->frog.grid, &eddy, &search->lower) > 0)
            return false;
    }
    const Cell last = last_cell(&solver->frog.grid);
    return cell.on[SIDE_A] == last.on[SIDE_A] && cell.on[SIDE_B] == last.on[SIDE_B];
}

static bool lower_is(Ratio expected)
{
    const Ratio square = fr_leash_to_input(&solver->frame, &solver->frog.search.lower);
    return fr_ratio_compare(test_arena(), square, expected) == 0;
}

/* Later rounds have inserted vertices, and a simplified pair has weights. */
static bool rounds_are_right(const Sample *sample, bool simplified)
{
    for (int side = 0; side < SIDES; side++) {
        Axis *axis = &solver->frog.grid.axis[side];
        if (simplified)
            fr_axis_simplify(axis, fr_frog_tolerance(&solver->frog));
        else
            fr_axis_keep_all(axis);
        fr_axis_draw(axis);
    }
    solver->frog.engine = ENGINE_SWEEP;
    for (int round = 0; round < ROUNDS; round++) {
        if (!CHECK(fr_frog_search(&solver->frog, NO_LIMIT) && path_is_open()) ||
            (!simplified && round == 0 && !CHECK(lower_is(reference_ve(sample)))))
            return false;
        for (int i = 0; i < PASSES; i++)
            if (!CHECK(scans_agree()))
                return false;
        if (fr_frog_is_finished(&solver->frog))
            break;
        fr_frog_refine(&solver->frog);
    }
    return true;
}

static bool is_swept_right(Sample sample)
{
    Curve *a = sample_curve(&sample, SIDE_A), *b = sample_curve(&sample, SIDE_B);
    bool right = CHECK(fr_prepare(a) && fr_prepare(b));
    for (int simplified = 0; right && simplified < 2; simplified++) {
        fr_solver_begin(solver, &(Record){.curve = {a, b}});
        right = rounds_are_right(&sample, simplified);
    }
    if (!right)
        sample_show(&sample);
    fr_curve_free(a);
    fr_curve_free(b);
    fr_arena_clear(test_arena());
    return right;
}

static void small_pairs(void)
{
    try_families(SHARE_OF_FAMILY, is_swept_right);
}

static void longer_routes(void)
{
    for (const Route *route = routes; route->name;)
        if (!is_swept_right(route++->make(ROUTE_SIZE)))
            return;
}

int main(void)
{
    solver = fr_solver_new(test_arena()->trap);
    if (!solver)
        return 2;
    RUN(small_pairs);
    RUN(longer_routes);
    fr_solver_free(solver);
    return tests_finish();
}
