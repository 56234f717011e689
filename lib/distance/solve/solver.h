/* The inside of a solver, for the files of this room. */
#ifndef FR_SOLVE_SOLVER_H
#define FR_SOLVE_SOLVER_H

#include "distance/decide/critical.h"
#include "distance/frog/frog.h"
#include "distance/solve/solve.h"

struct Solver {
    Arena scratch;
    Arena one_way; /* the first direction's distance, while the second is tried */
    Frame frame;
    Frog frog;
    Budget budget; /* once the frog has spent it, the search of critical values is the fallback */
};

/* Makes two curves the frame's pair. */
void fr_solver_frame(Solver *solver, const Curve *a, const Curve *b);

/* The same for a record's curves, and the frog begins from the distance of their end points. */
void fr_solver_begin(Solver *solver, const Record *record);

/*
 * Would the frog overspend on exact comparisons, because the distance is so near the frame's
 * error? It could then drop no vertex, and doubles would decide nothing.
 */
bool fr_is_too_fine(const Frame *frame, const Leash *lower, Budget budget);

/* The fallback: the least leash from `lower` on, with its limbs in the frame's scratch arena. */
Leash fr_fall_back(CriticalSearch *search, const Frame *frame, Scope scope, Leash lower);

#endif
