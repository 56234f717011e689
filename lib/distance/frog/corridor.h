/*
 * The corridor: the cells of kept edges that a path goes through. The pair is solved when the
 * corridor holds a monotone traversal that stays within the lower bound, weights included.
 */
#ifndef FR_FROG_CORRIDOR_H
#define FR_FROG_CORRIDOR_H

#include "distance/frog/grid.h"
#include "distance/frog/joins.h"

typedef struct {
    ARRAY(Run) runs;
    ARRAY(Run) doubtful; /* those that doubles could not pass */
    Joins joins;
    bool quick; /* edges are split all the way where they fail, and take no vertices while weighted
                 */
} Corridor;

void fr_corridor_trace(Corridor *corridor, const Grid *grid, const GridPath *path);
void fr_corridor_free(Corridor *corridor);

/*
 * The stopping test: does the corridor hold a traversal within `lower`? If not, `faults` says what
 * failed: runs that lack a monotonicity vertex, whose limbs go to `store`, and edges that weigh
 * more than their slack.
 */
bool fr_corridor_holds(Corridor *corridor, const Grid *grid, const Leash *lower, Arena *store,
                       Faults faults[SIDES]);

/* Adds every weighted edge to the heavy ones: the last resort, and the answer to a long search. */
void fr_blame_every_weight(const Grid *grid, Faults faults[SIDES]);

/* Could the run, ignoring weights, need a leash of `length` or more? */
bool fr_run_may_need(const Grid *grid, const Run *run, double length);

#endif
