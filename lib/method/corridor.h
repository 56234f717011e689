/*
 * The corridor: the cells of kept edges that a path goes through. The pair is solved when the
 * corridor holds a monotone traversal that stays within the lower bound, weights included.
 */
#ifndef FR_METHOD_CORRIDOR_H
#define FR_METHOD_CORRIDOR_H

#include "method/grid.h"
#include "method/joins.h"

/* A straight stretch: it passes `count` kept vertices of `side` along one edge of the other curve.
 */
typedef struct {
    int side;
    uint32_t first; /* indices into `kept` */
    uint32_t count;
    uint32_t edge;
} Run;

typedef struct {
    ARRAY(Run) runs;
    ARRAY(Run) failed;
    Joins joins;
} Corridor;

void fr_corridor_trace(Corridor *corridor, const Grid *grid, const Path *path);
void fr_corridor_free(Corridor *corridor);

/*
 * True if the corridor holds a traversal within `lower`. Otherwise it asks of the axes what might
 * mend that: monotonicity vertices, kept in `store`, and splits where the slack is negative.
 */
bool fr_corridor_test(Corridor *corridor, Grid *grid, const Level *lower, Arena *store);

/* Asks for a split of every weighted edge: the last resort, and the answer to a long search. */
void fr_demand_every_split(Grid *grid);

/* Could the run, ignoring weights, need a leash of `length` or more? */
bool fr_run_may_need(const Grid *grid, const Run *run, double length);

static inline Column run_column(const Grid *grid, const Run *run)
{
    return (Column){run->side, grid->axis[run->side].kept.at + run->first, run->count,
                    kept_edge(&grid->axis[1 - run->side], run->edge)};
}

#endif
