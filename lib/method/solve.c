/* The stages one after another, with nothing written down between them. */
#include "decide/walk.h"
#include "method/floor.h"

/* Most pairs that their end points decide need no more than a walk. */
static bool ends_decide(const Solver *solver)
{
    const Frame *frame = &solver->grid.frame;
    const Level *lower = &solver->search.lower;
    if (fr_box_gap(frame) > at_most(frame->error, lower->near))
        return false;
    const Leash leash = {lower->square, frame->scale, false, lower->near};
    return fr_walk_fits(frame, &leash);
}

static bool frog_finishes(Solver *solver)
{
    if (solver->engine == ENGINE_DEPTH && fr_is_swamped(solver))
        return false;
    const double tolerance = fr_solver_tolerance(solver);
    for (int side = 0; side < SIDES; side++)
        fr_axis_simplify(&solver->grid.axis[side], tolerance);
    return fr_solver_run(solver);
}

Ratio fr_solve_whole(Solver *solver, const Curve *a, const Curve *b, const Question *question)
{
    fr_solver_begin(solver, a, b);
    solver->engine = question->engine;
    if (!ends_decide(solver) && !frog_finishes(solver))
        fr_floor_solve(solver);
    return fr_level_to_input(&solver->grid.frame, &solver->search.lower);
}
