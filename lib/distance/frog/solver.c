#include "distance/frog/solver.h"

#include "distance/decide/walk.h"
#include "distance/frog/floor.h"

#include <stdlib.h>

/* The first simplification is this share of what is known of the distance, or of the curves' size.
 */
static const double share_of_bound = 0.25, share_of_size = 1.0 / 32;

/* Once the searches have cost this many whole grids and so many cells, every edge is split. */
enum { GRIDS_BEFORE_SPLIT = 2, CELLS_BEFORE_SPLIT = 32768 };

bool fr_prepare(Curve *curve)
{
    if (!curve->shape && fr_curve_trim(curve))
        curve->shape = fr_shape_new(curve);
    return curve->shape != NULL;
}

Solver *fr_solver_new(jmp_buf *trap)
{
    Solver *solver = fr_zeroed(1, sizeof *solver);
    if (!solver)
        return NULL;
    solver->scratch.trap = solver->store.trap = solver->one_way.trap = trap;
    solver->search.arena.trap = solver->corridor.joins.arena.trap = trap;
    solver->search.grid = &solver->grid;
    solver->search.store = &solver->store;
    solver->budget = USUAL_BUDGET;
    return solver;
}

void fr_solver_free(Solver *solver)
{
    if (!solver)
        return;
    for (int side = 0; side < SIDES; side++) {
        fr_axis_free(&solver->grid.axis[side]);
        fr_faults_free(&solver->faults[side]);
        free(solver->proof[side].at);
    }
    fr_frame_free(&solver->grid.frame);
    fr_search_free(&solver->search);
    fr_corridor_free(&solver->corridor);
    fr_arena_free(&solver->scratch);
    fr_arena_free(&solver->store);
    fr_arena_free(&solver->one_way);
    free(solver);
}

void fr_solver_begin(Solver *solver, const Curve *a, const Curve *b)
{
    Frame *frame = &solver->grid.frame;
    fr_arena_clear(&solver->scratch);
    fr_arena_clear(&solver->store);
    fr_frame_set(frame, &solver->scratch, a, b);
    for (int side = 0; side < SIDES; side++) {
        fr_axis_reset(&solver->grid.axis[side], frame, side);
        solver->proof[side].count = 0;
        solver->proof_is_current[side] = false;
    }
    solver->search.lower = fr_ends_level(frame);
    solver->search.effort = solver->round = 0;
}

double fr_solver_bound(const Solver *solver)
{
    return larger(solver->search.lower.near, fr_box_gap(&solver->grid.frame));
}

double fr_solver_tolerance(const Solver *solver)
{
    return larger(share_of_bound * fr_solver_bound(solver),
                  share_of_size * fr_frame_size(&solver->grid.frame));
}

bool fr_solver_search(Solver *solver, uint64_t limit)
{
    Search *search = &solver->search;
    search->raised = false;
    if (solver->engine == ENGINE_DIJKSTRA)
        fr_search_dijkstra(search);
    else if (solver->engine == ENGINE_SWEEP)
        fr_search_sweep(search);
    else if (search->effort >= limit || !fr_search_depth(search, limit))
        return false;
    for (int side = 0; search->raised && side < SIDES; side++) {
        solver->proof[side].count = 0;
        solver->proof_is_current[side] = true;
    }
    return true;
}

bool fr_solver_is_finished(Solver *solver)
{
    fr_corridor_trace(&solver->corridor, &solver->grid, &solver->search.path);
    return fr_corridor_holds(&solver->corridor, &solver->grid, &solver->search.lower,
                             &solver->store, solver->faults);
}

static bool mend_faults(Solver *solver)
{
    bool changed = false;
    for (int side = 0; side < SIDES; side++) {
        Axis *axis = &solver->grid.axis[side];
        const Change change = fr_axis_mend(axis, &solver->faults[side]);
        if (change.split && solver->proof_is_current[side]) {
            const KeptList unused = solver->proof[side];
            solver->proof[side] = axis->former;
            axis->former = unused;
            solver->proof_is_current[side] = false;
        }
        changed |= change.split || change.inserted;
    }
    return changed;
}

bool fr_solver_refine(Solver *solver)
{
    Grid *grid = &solver->grid;
    const uint64_t cells =
        (uint64_t)axis_pieces(&grid->axis[SIDE_A]) * axis_pieces(&grid->axis[SIDE_B]);
    /* Where coarse edges open ever new detours, refining along one path at a time is too slow. */
    if (solver->search.effort > GRIDS_BEFORE_SPLIT * cells + CELLS_BEFORE_SPLIT) {
        fr_blame_every_weight(grid, solver->faults);
        solver->search.effort = 0;
    }
    solver->round += solver->round < UINT32_MAX;
    if (mend_faults(solver))
        return true;
    fr_blame_every_weight(grid, solver->faults);
    return mend_faults(solver);
}

void fr_solver_next_round(Solver *solver)
{
    if (!fr_solver_refine(solver))
        longjmp(*solver->scratch.trap, TRAP_BUG);
}

bool fr_solver_run(Solver *solver, Budget budget)
{
    for (int side = 0; side < SIDES; side++)
        fr_axis_draw(&solver->grid.axis[side]);
    while (fr_solver_search(solver, fr_effort_limit(solver, budget))) {
        if (fr_solver_is_finished(solver))
            return true;
        fr_solver_next_round(solver);
    }
    return false;
}
