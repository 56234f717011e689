/* The stages one after another, with nothing written down between them. */
#include "method/solver.h"
#include "method/walk.h"

/* Raises the lower bound to the distance. False as soon as it passes the ceiling, if there is one.
 */
static bool run_rounds(Solver *solver, const Level *ceiling)
{
    const double tolerance = fr_solver_tolerance(solver);
    for (int side = 0; side < SIDES; side++) {
        fr_axis_simplify(&solver->grid.axis[side], tolerance);
        fr_axis_draw(&solver->grid.axis[side]);
    }
    for (;;) {
        if (!fr_solver_search(solver, ceiling ? ceiling->near : HUGE_VAL) ||
            (ceiling && level_compare(&solver->grid.frame, &solver->search.lower, ceiling) > 0))
            return false;
        if (fr_solver_test(solver))
            return true;
        fr_solver_refine(solver);
    }
}

static bool sweep_input(Solver *solver, Measure measure, const Level *ceiling)
{
    for (int side = 0; side < SIDES; side++) {
        fr_axis_keep_all(&solver->grid.axis[side]);
        fr_axis_draw(&solver->grid.axis[side]);
    }
    if (measure == MEASURE_DISCRETE)
        fr_sweep_discrete(&solver->search);
    else
        fr_sweep_ve(&solver->search);
    return !ceiling || level_compare(&solver->grid.frame, &solver->search.lower, ceiling) <= 0;
}

bool fr_solve_whole(Solver *solver, const Curve *a, const Curve *b, const Question *question,
                    Ratio *square)
{
    fr_solver_begin(solver, a, b);
    solver->engine = question->engine;
    const Frame *frame = &solver->grid.frame;
    Level *lower = &solver->search.lower;
    const double box_bound = fr_box_bound(frame);
    const Level threshold =
        question->ceiling ? fr_level_from_input(frame, *question->ceiling) : *lower;
    const Level *ceiling = question->ceiling ? &threshold : NULL;
    if (ceiling &&
        (box_bound > ceiling->near + frame->error || level_compare(frame, lower, ceiling) > 0))
        return false;
    if (!square && (!ceiling || ceiling->near > frame->diameter))
        return true;
    /* A decision starts the bound at the threshold, and asks whether it has to rise. */
    if (!square)
        *lower = threshold;
    const bool within =
        (box_bound <= lower->near + frame->error && fr_walk_fits(frame, lower)) ||
        (question->measure == MEASURE_CONTINUOUS ? run_rounds(solver, ceiling)
                                                 : sweep_input(solver, question->measure, ceiling));
    if (within && square)
        *square = fr_level_to_input(frame, lower);
    return within;
}
