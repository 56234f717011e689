#include "distance/solve/solver.h"

#include "distance/decide/decide.h"
#include "distance/decide/hausdorff.h"

#include <stdlib.h>

/*
 * About what the fallback costs on short curves. On long ones the frog is ahead only while it sees
 * few of the vertices, since building the trees is not counted.
 */
static const Budget usual_budget = {.fixed = 16384, .per_vertex = 1};

/* Within so many errors, a weight that is small enough is mostly margin. */
enum { FINE_ERRORS = 64 };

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
    solver->scratch.trap = solver->one_way.trap = trap;
    solver->budget = usual_budget;
    fr_frog_start(&solver->frog, &solver->frame, trap);
    return solver;
}

void fr_solver_free(Solver *solver)
{
    if (!solver)
        return;
    fr_frog_free(&solver->frog);
    fr_frame_free(&solver->frame);
    fr_arena_free(&solver->scratch);
    fr_arena_free(&solver->one_way);
    free(solver);
}

void fr_solver_frame(Solver *solver, const Curve *a, const Curve *b)
{
    fr_arena_clear(&solver->scratch);
    fr_frame_set(&solver->frame, &solver->scratch, a, b);
}

void fr_solver_begin(Solver *solver, const Record *record)
{
    fr_solver_frame(solver, record->curve[SIDE_A], record->curve[SIDE_B]);
    fr_frog_begin(&solver->frog, fr_ends_leash(&solver->frame), false);
}

bool fr_is_too_fine(const Frame *frame, const Leash *lower, Budget budget)
{
    const Leash fine = double_leash(FINE_ERRORS * frame->error);
    return lower->near <= fine.near && EXACT_COST * frame_vertices(frame) > budget.fixed &&
           fr_decide(frame, SCOPE_WHOLE, &fine);
}

Leash fr_fall_back(CriticalSearch *search, const Frame *frame, Scope scope, Leash lower)
{
    const Region region = fr_region(frame, scope);
    Stop unused;
    fr_raise_to_farthest_vertex(frame, scope, &lower, &unused);
    Ratio square = fr_leash_square(frame, &lower);
    *search = fr_critical_search_new(frame);
    fr_least_leash(search, &region, NULL, &square);
    return fr_leash(frame, square, false);
}
