#include "distance/solve/stages.h"

#include "distance/decide/obstacle.h"
#include "distance/frog/interpolate.h"
#include "distance/frog/transcribe.h"
#include "distance/frog/witness.h"
#include "distance/solve/solver.h"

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
    fr_solver_begin(solver, record);
    const Frame *frame = &solver->frame;
    double limit = fr_frog_tolerance(&solver->frog);
    if (tolerance)
        limit =
            fr_leash_from_input(frame, fr_ratio_mul(frame->scratch, *tolerance, *tolerance)).near;
    fr_record_clear(record);
    for (int side = 0; side < SIDES; side++) {
        Axis *axis = &solver->frog.grid.axis[side];
        fr_axis_simplify(axis, limit);
        fr_save_kept(&record->current[side], frame, &axis->kept);
    }
}

/* Lowers `upper` to the path's interpolation. */
static void tighten(Solver *solver, Leash *upper)
{
    const ArenaMark mark = fr_arena_mark(&solver->scratch);
    const Leash leash =
        fr_interpolate(&solver->frog.grid, &solver->frog.search.path, &solver->frog.search.lower);
    if (leash_compare(&solver->frame, &leash, upper) < 0)
        *upper = fr_leash_copy(&solver->frog.store, &leash);
    fr_arena_release(&solver->scratch, mark);
}

/* Writes the pair down. If it is finished, the corridor must have been traced. */
static bool save(Solver *solver, Record *record, const Leash *upper, bool finished, Error *error)
{
    const Leash *lower = &solver->frog.search.lower;
    fr_save(record, &solver->frog, finished ? lower : upper);
    record->stage = finished ? STAGE_EXACT : STAGE_OPEN;
    if (!finished)
        return leash_compare(&solver->frame, lower, upper) <= 0 || contradiction(error);
    record->witness = fr_find_witness(&solver->frog.corridor, &solver->frog.grid, lower);
    return record->witness.kind != WITNESS_NONE || contradiction(error);
}

/* Finishes the record, with every vertex kept. It fails if the lower bound was above the distance.
 */
static bool fall_back(Solver *solver, Record *record, Error *error)
{
    CriticalSearch search;
    const Leash lower = record->scope == SCOPE_WHOLE ? solver->frog.search.lower : double_leash(0);
    const Leash distance = fr_fall_back(&search, &solver->frame, record->scope, lower);
    fr_record_clear(record);
    fr_stair_record(&search.path, distance.square, record);
    record->stage = STAGE_EXACT;
    record->engine = ENGINE_DEPTH;
    record->round = solver->frog.round;
    record->effort = 0;
    record->lower = record->upper = fr_leash_to_input(&solver->frame, &distance);
    return record->witness.kind != WITNESS_NONE || contradiction(error);
}

static bool is_too_fine(const Solver *solver)
{
    return fr_is_too_fine(&solver->frame, &solver->frog.search.lower, stage_budget(solver, false));
}

/* Without fr-simplify, the first path is what the user asks for: it gives the VE distance. */
static uint64_t first_limit(const Solver *solver, const Record *record)
{
    if (record->current[SIDE_A].kept.count == 0 && record->current[SIDE_B].kept.count == 0)
        return NO_LIMIT;
    return fr_effort_limit(&solver->frog, stage_budget(solver, true));
}

bool fr_stage_ve(Solver *solver, Record *record, Engine engine, Error *error)
{
    if (record->stage == STAGE_EXACT)
        return true;
    fr_solver_begin(solver, record);
    if (record->scope == SCOPE_PART)
        return fall_back(solver, record, error);
    Leash upper;
    if (!fr_load(&solver->frog, record, &upper))
        return contradiction(error);
    solver->frog.engine = engine;
    if (!fr_frog_search(&solver->frog, first_limit(solver, record)))
        return fall_back(solver, record, error);
    tighten(solver, &upper);
    const bool met = leash_compare(&solver->frame, &solver->frog.search.lower, &upper) == 0;
    return save(solver, record, &upper, met && fr_frog_is_finished(&solver->frog), error);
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
        fr_midpoints_instead(solver->frog.faults, &solver->frog.grid, &solver->frog.search.path,
                             &solver->frog.store);
    fr_shorten_missing(&solver->frog);
    const bool changed = fr_frog_refine(&solver->frog);
    solver->frog.engine = refinement->engine;
    if (!fr_frog_search(&solver->frog,
                        refinement->halve
                            ? NO_LIMIT
                            : fr_effort_limit(&solver->frog, stage_budget(solver, false))))
        return ROUND_SPENT;
    fr_reread_lower(&solver->frog);
    return fr_frog_is_finished(&solver->frog) ? ROUND_FINISHED : changed ? ROUND_OPEN : ROUND_STUCK;
}

static void observe(const Refinement *refinement, const Record *record)
{
    if (refinement->observe)
        refinement->observe(refinement->context, record);
}

static bool hand_over(Solver *solver, Record *record, const Refinement *refinement, Error *error)
{
    if (!fall_back(solver, record, error))
        return false;
    observe(refinement, record);
    return true;
}

static bool make_rounds(Solver *solver, Record *record, const Refinement *refinement, Leash *upper,
                        Error *error)
{
    /* Nobody sees the upper bound of a round that is sure to be followed by more. */
    const bool upper_shows = refinement->observe || refinement->rounds != UNTIL_EXACT;
    Outcome outcome = fr_frog_is_finished(&solver->frog) ? ROUND_FINISHED : ROUND_OPEN;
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
    fr_solver_begin(solver, record);
    if (record->scope == SCOPE_PART)
        return fall_back(solver, record, error);
    Leash upper;
    if (!fr_load(&solver->frog, record, &upper))
        return contradiction(error);
    if (solver->frog.round == 0 && refinement->engine == ENGINE_DEPTH && !refinement->halve &&
        is_too_fine(solver)) {
        solver->frog.round++;
        return hand_over(solver, record, refinement, error);
    }
    for (int side = 0; side < SIDES; side++)
        fr_axis_find_slots(&solver->frog.grid.axis[side]);
    return make_rounds(solver, record, refinement, &upper, error);
}

void fr_solve_record(Solver *solver, Record *record, Engine engine)
{
    fr_stage_simplify(solver, record, NULL);
    solver->frog.engine = engine;
    Error error;
    const bool by_frog = record->scope == SCOPE_WHOLE &&
                         (engine != ENGINE_DEPTH || !is_too_fine(solver)) &&
                         fr_frog_run(&solver->frog, stage_budget(solver, false), HUGE_VAL);
    if (!(by_frog ? save(solver, record, &solver->frog.search.lower, true, &error)
                  : fall_back(solver, record, &error)))
        longjmp(*solver->scratch.trap, TRAP_BUG);
}
