#include "distance/frog/floor.h"

#include "distance/decide/critical.h"
#include "distance/decide/decide.h"
#include "distance/decide/hausdorff.h"

/* Drawing a line of the grid and testing the corridor on it cost about so many cells. */
enum { LINE_COST = 4 };

/* Within so many errors, a weight that is small enough is mostly margin. */
enum { SWAMP = 64 };

static uint64_t vertices_of(const Frame *frame)
{
    return (uint64_t)frame->shape[SIDE_A]->last + frame->shape[SIDE_B]->last + 2;
}

uint64_t fr_effort_limit(const Solver *solver, Budget budget)
{
    const Grid *grid = &solver->grid;
    const uint64_t total = budget.fixed + budget.per_vertex * vertices_of(&grid->frame);
    const uint64_t round_cost =
        LINE_COST * ((uint64_t)grid->axis[SIDE_A].lines.count + grid->axis[SIDE_B].lines.count);
    return solver->round < total / round_cost ? total - solver->round * round_cost : 0;
}

bool fr_is_swamped(const Solver *solver, Budget budget)
{
    const Frame *frame = &solver->grid.frame;
    const Level swamp = double_level(SWAMP * frame->error);
    if (solver->search.lower.near > swamp.near || EXACT_COST * vertices_of(frame) <= budget.fixed)
        return false;
    const Leash leash = fr_leash(frame, fr_level_square(frame, &swamp), false);
    return fr_decide(frame, SCOPE_WHOLE, &leash);
}

static Ratio finish(Solver *solver, CriticalSearch *search, Scope scope)
{
    const Frame *frame = &solver->grid.frame;
    const Region region = fr_region(frame, scope);
    if (scope != SCOPE_WHOLE)
        solver->search.lower = double_level(0);
    Stop unused;
    fr_raise_to_farthest_vertex(frame, scope, &solver->search.lower, &unused);
    Ratio square = fr_level_square(frame, &solver->search.lower);
    *search = fr_critical_search_new(frame);
    fr_least_leash(search, &region, NULL, &square);
    solver->search.lower = fr_level(frame, square);
    return square;
}

void fr_floor_solve(Solver *solver, Scope scope)
{
    CriticalSearch search;
    finish(solver, &search, scope);
}

bool fr_floor_record(Solver *solver, Record *record)
{
    CriticalSearch search;
    const Ratio square = finish(solver, &search, record->scope);
    fr_record_clear(record);
    fr_critical_record(&search, square, record);
    record->stage = STAGE_EXACT;
    record->engine = ENGINE_DEPTH;
    record->round = solver->round;
    record->effort = 0;
    record->lower = record->upper = fr_level_to_input(&solver->grid.frame, &solver->search.lower);
    return record->witness.kind != WITNESS_NONE;
}
