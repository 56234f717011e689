#include "distance/frog/stages.h"

#include "distance/frog/floor.h"
#include "distance/frog/interpolate.h"
#include "distance/frog/transcribe.h"
#include "distance/frog/witness.h"

/*
 * The stages are there to show the frog, so they give it more time, and still more for its first
 * path. That stays small beside writing and reading a stream.
 */
static Budget stage_budget(const Solver *solver, bool first_path)
{
    return (Budget){(first_path ? 64 : 16) * solver->budget.fixed, 36 * solver->budget.per_vertex};
}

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

/* The floor finishes a part of B at once. */
static bool finish_part(Solver *solver, Record *record, Error *error)
{
    fr_solver_begin(solver, record->curve[SIDE_A], record->curve[SIDE_B]);
    return fr_floor_record(solver, record) || contradiction(error);
}

/* Without fr-simplify, the first path is what the user asks for: it gives the VE distance. */
static uint64_t first_limit(const Solver *solver, const Record *record)
{
    if (record->current[SIDE_A].kept.count == 0 && record->current[SIDE_B].kept.count == 0)
        return NO_LIMIT;
    return fr_effort_limit(solver, stage_budget(solver, true));
}

bool fr_stage_ve(Solver *solver, Record *record, Engine engine, Error *error)
{
    if (record->stage == STAGE_EXACT)
        return true;
    if (record->scope == SCOPE_PART)
        return finish_part(solver, record, error);
    Level upper;
    if (!fr_load(solver, record, &upper))
        return contradiction(error);
    solver->engine = engine;
    if (!fr_solver_search(solver, first_limit(solver, record)))
        return fr_floor_record(solver, record) || contradiction(error);
    tighten(solver, &upper);
    const bool met = level_compare(&solver->grid.frame, &solver->search.lower, &upper) == 0;
    return save(solver, record, &upper, met && fr_solver_is_finished(solver), error);
}

typedef enum {
    ROUND_OPEN,
    ROUND_FINISHED,
    ROUND_STUCK, /* nothing was left to change */
    ROUND_SPENT  /* the budget ran out, and there is no path */
} Outcome;

/* Mends the faults, or halves instead, and searches. */
static Outcome make_round(Solver *solver, const Refinement *refinement)
{
    if (refinement->halve)
        fr_midpoints_instead(solver->faults, &solver->grid, &solver->search.path, &solver->store);
    fr_shorten_missing(solver);
    const bool changed = fr_solver_refine(solver);
    solver->engine = refinement->engine;
    if (!fr_solver_search(solver, refinement->halve
                                      ? NO_LIMIT
                                      : fr_effort_limit(solver, stage_budget(solver, false))))
        return ROUND_SPENT;
    fr_reread_lower(solver);
    return fr_solver_is_finished(solver) ? ROUND_FINISHED : changed ? ROUND_OPEN : ROUND_STUCK;
}

static void observe(const Refinement *refinement, const Record *record)
{
    if (refinement->observe)
        refinement->observe(refinement->context, record);
}

static bool hand_over(Solver *solver, Record *record, const Refinement *refinement, Error *error)
{
    if (!fr_floor_record(solver, record))
        return contradiction(error);
    observe(refinement, record);
    return true;
}

static bool make_rounds(Solver *solver, Record *record, const Refinement *refinement, Level *upper,
                        Error *error)
{
    /* Nobody sees the upper bound of a round that is sure to be followed by more. */
    const bool upper_shows = refinement->observe || refinement->rounds != UNTIL_EXACT;
    Outcome outcome = fr_solver_is_finished(solver) ? ROUND_FINISHED : ROUND_OPEN;
    for (uint32_t left = refinement->rounds;; left--) {
        if (outcome == ROUND_OPEN)
            outcome = make_round(solver, refinement);
        if (outcome == ROUND_SPENT)
            return hand_over(solver, record, refinement, error);
        if (outcome == ROUND_STUCK && !refinement->halve)
            return contradiction(error);
        if (outcome != ROUND_FINISHED && upper_shows)
            tighten(solver, upper);
        const bool is_last = outcome != ROUND_OPEN || left == 1;
        if ((is_last || refinement->observe) &&
            !save(solver, record, upper, outcome == ROUND_FINISHED, error))
            return false;
        observe(refinement, record);
        if (is_last)
            return true;
    }
}

bool fr_stage_refine(Solver *solver, Record *record, const Refinement *refinement, Error *error)
{
    observe(refinement, record);
    if (record->stage == STAGE_EXACT || refinement->rounds == 0)
        return true;
    if (record->scope == SCOPE_PART)
        return finish_part(solver, record, error);
    Level upper;
    if (!fr_load(solver, record, &upper))
        return contradiction(error);
    if (solver->round == 0 && refinement->engine == ENGINE_DEPTH && !refinement->halve &&
        fr_is_swamped(solver, stage_budget(solver, false))) {
        solver->round++;
        return hand_over(solver, record, refinement, error);
    }
    for (int side = 0; side < SIDES; side++)
        fr_axis_find_slots(&solver->grid.axis[side]);
    return make_rounds(solver, record, refinement, &upper, error);
}

void fr_solve_record(Solver *solver, Record *record, Engine engine)
{
    fr_stage_simplify(solver, record, NULL);
    solver->engine = engine;
    Error error;
    if (record->scope == SCOPE_PART) {
        if (!finish_part(solver, record, &error))
            longjmp(*solver->scratch.trap, TRAP_BUG);
        return;
    }
    const bool by_frog =
        (engine != ENGINE_DEPTH || !fr_is_swamped(solver, stage_budget(solver, false))) &&
        fr_solver_run(solver, stage_budget(solver, false));
    if (!(by_frog ? save(solver, record, &solver->search.lower, true, &error)
                  : fr_floor_record(solver, record)))
        longjmp(*solver->scratch.trap, TRAP_BUG);
}
