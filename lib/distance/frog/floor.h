/*
 * The floor under the frog: once that has spent its budget, the search of the critical values
 * finishes the pair. Work is counted in cells, and only from what a stream holds, so a pair that
 * is resumed is handed over in the same round.
 */
#ifndef FR_FROG_FLOOR_H
#define FR_FROG_FLOOR_H

#include "distance/frog/solver.h"

/*
 * About what the floor costs on short curves. On long ones the frog is ahead only while it sees
 * few of the vertices, since building the trees is not counted.
 */
#define USUAL_BUDGET ((Budget){.fixed = 16384, .per_vertex = 1})

/* The effort at which the depth engine is to give this round up; 0 if it should not start. */
uint64_t fr_effort_limit(const Solver *solver, Budget budget);

/*
 * Is the distance so near the frame's error that the frog would overspend on exact comparisons?
 * It could then drop no vertex, and doubles would decide nothing.
 */
bool fr_is_swamped(const Solver *solver, Budget budget);

/* Sets the solver's lower bound to the distance. In SCOPE_WHOLE it starts from that bound. */
void fr_floor_solve(Solver *solver, Scope scope);

/*
 * The same in the record's scope, which it finishes with every vertex kept. False if the solver's
 * lower bound was above the distance.
 */
bool fr_floor_record(Solver *solver, Record *record);

#endif
