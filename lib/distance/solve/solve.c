/* The stages one after another, with nothing written down between them. */
#include "distance/decide/decide.h"
#include "distance/decide/hausdorff.h"
#include "distance/frog/floor.h"

/* Curves that may be closer than this share of their size make the farthest vertex dear to find. */
static const double least_share_of_size = 1.0 / 8;

static Leash lower_leash(const Solver *solver)
{
    const Level *lower = &solver->search.lower;
    return (Leash){lower->square, solver->grid.frame.scale, false, lower->near};
}

/* Most pairs that their end points decide need no more than a walk. */
static bool ends_decide(const Solver *solver)
{
    const Frame *frame = &solver->grid.frame;
    const Leash leash = lower_leash(solver);
    return fr_box_gap(frame) <= at_most(frame->error, leash.near) && fr_walk_fits(frame, &leash);
}

/* Most others are decided by the vertex that is farthest from the other curve. */
static bool one_vertex_decides(Solver *solver)
{
    const Frame *frame = &solver->grid.frame;
    Stop tight = {frame->shape[SIDE_A]->last, frame->shape[SIDE_B]->last};
    if (fr_solver_bound(solver) < least_share_of_size * fr_frame_size(frame) ||
        !fr_raise_to_farthest_vertex(frame, SCOPE_WHOLE, &solver->search.lower, &tight))
        return false;
    const Leash leash = lower_leash(solver);
    return (fr_stop_fits(frame, &leash, tight) == ANSWER_YES &&
            fr_walk_fits_through(frame, &leash, tight)) ||
           fr_path_fits(frame, SCOPE_WHOLE, &leash);
}

static bool frog_finishes(Solver *solver)
{
    const double tolerance = fr_solver_tolerance(solver);
    for (int side = 0; side < SIDES; side++)
        fr_axis_simplify(&solver->grid.axis[side], tolerance);
    return fr_solver_run(solver, solver->budget);
}

/* Only the default engine has help: the others are there to be compared. */
static void raise_to_distance(Solver *solver)
{
    if (ends_decide(solver))
        return;
    if (solver->engine != ENGINE_DEPTH)
        frog_finishes(solver);
    else if (fr_is_swamped(solver, solver->budget) ||
             !(one_vertex_decides(solver) || frog_finishes(solver)))
        fr_floor_solve(solver, SCOPE_WHOLE);
}

Ratio fr_solve_whole(Solver *solver, const Curve *a, const Curve *b, Engine engine)
{
    fr_solver_begin(solver, a, b);
    solver->engine = engine;
    raise_to_distance(solver);
    return fr_level_to_input(&solver->grid.frame, &solver->search.lower);
}
