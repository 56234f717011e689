#include "method/stages.h"

#include "method/interpolate.h"
#include "method/transcribe.h"
#include "method/witness.h"

static bool contradiction(Error *error)
{
    return fr_fail(error, "the pair's bounds, weights or path do not fit its curves; "
                          "start again from fr-simplify");
}

void fr_stage_simplify(Solver *solver, Record *record, const Ratio *tolerance)
{
    fr_solver_begin(solver, record->curve[SIDE_A], record->curve[SIDE_B]);
    const Frame *frame = &solver->grid.frame;
    double limit = fr_solver_tolerance(solver);
    if (tolerance)
        limit =
            fr_level_from_input(frame, fr_ratio_mul(frame->scratch, *tolerance, *tolerance)).near;
    fr_record_clear(record);
    for (int side = 0; side < SIDES; side++) {
        Axis *axis = &solver->grid.axis[side];
        fr_axis_simplify(axis, limit);
        fr_save_kept(&record->current[side], frame, &axis->kept);
    }
}

/* Lowers `upper` to the path's interpolation. */
static void tighten(Solver *solver, Level *upper)
{
    const ArenaMark mark = fr_arena_mark(&solver->scratch);
    const Level level = fr_interpolate(&solver->grid, &solver->search.path, &solver->search.lower);
    if (level_compare(&solver->grid.frame, &level, upper) < 0)
        *upper = fr_level_copy(&solver->store, &level);
    fr_arena_release(&solver->scratch, mark);
}

/* Writes the pair down. If it is finished, the corridor must have been traced. */
static bool save(Solver *solver, Record *record, const Level *upper, bool finished, Error *error)
{
    const Level *lower = &solver->search.lower;
    fr_save(record, solver, finished ? lower : upper);
    record->stage = finished ? STAGE_EXACT : STAGE_OPEN;
    if (!finished)
        return level_compare(&solver->grid.frame, lower, upper) <= 0 || contradiction(error);
    record->witness = fr_find_witness(&solver->corridor, &solver->grid, lower);
    return record->witness.kind != WITNESS_NONE || contradiction(error);
}

bool fr_stage_ve(Solver *solver, Record *record, Engine engine, Error *error)
{
    if (record->stage == STAGE_EXACT)
        return true;
    Level upper;
    if (!fr_load(solver, record, &upper))
        return contradiction(error);
    solver->engine = engine;
    fr_solver_search(solver, HUGE_VAL);
    tighten(solver, &upper);
    const bool met = level_compare(&solver->grid.frame, &solver->search.lower, &upper) == 0;
    return save(solver, record, &upper, met && fr_solver_test(solver), error);
}

/* Carries out the requests, or halves instead, and searches. False if nothing was left to change.
 */
static bool make_round(Solver *solver, const Refinement *refinement)
{
    if (refinement->halve) {
        for (int side = 0; side < SIDES; side++)
            solver->grid.axis[side].wanted.count = 0;
        fr_want_midpoints(&solver->grid, &solver->search.path, &solver->store);
    }
    const bool changed = fr_solver_refine(solver);
    solver->engine = refinement->engine;
    fr_solver_search(solver, HUGE_VAL);
    return changed;
}

static void observe(const Refinement *refinement, const Record *record)
{
    if (refinement->observe)
        refinement->observe(refinement->context, record);
}

static bool make_rounds(Solver *solver, Record *record, const Refinement *refinement, Level *upper,
                        Error *error)
{
    /* Nobody sees the upper bound of a round that is sure to be followed by more. */
    const bool upper_shows = refinement->observe || refinement->rounds != UNTIL_EXACT;
    bool finished = fr_solver_test(solver), is_last = false;
    for (uint32_t left = refinement->rounds; !is_last; left--) {
        const bool changed = finished || make_round(solver, refinement);
        finished = finished || fr_solver_test(solver);
        if (!finished && !changed && !refinement->halve)
            return contradiction(error);
        if (!finished && upper_shows)
            tighten(solver, upper);
        is_last = finished || !changed || left == 1;
        if ((is_last || refinement->observe) && !save(solver, record, upper, finished, error))
            return false;
        observe(refinement, record);
    }
    return true;
}

bool fr_stage_refine(Solver *solver, Record *record, const Refinement *refinement, Error *error)
{
    observe(refinement, record);
    if (record->stage == STAGE_EXACT || refinement->rounds == 0)
        return true;
    Level upper;
    if (!fr_load(solver, record, &upper))
        return contradiction(error);
    for (int side = 0; side < SIDES; side++)
        fr_axis_find_slots(&solver->grid.axis[side]);
    return make_rounds(solver, record, refinement, &upper, error);
}

void fr_solve_record(Solver *solver, Record *record, Engine engine)
{
    fr_stage_simplify(solver, record, NULL);
    solver->engine = engine;
    for (int side = 0; side < SIDES; side++)
        fr_axis_draw(&solver->grid.axis[side]);
    while (fr_solver_search(solver, HUGE_VAL) && !fr_solver_test(solver))
        fr_solver_refine(solver);
    Error never;
    save(solver, record, &solver->search.lower, true, &never);
}
