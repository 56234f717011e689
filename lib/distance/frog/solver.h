/* One pair's state, and the steps that every way through the method is made of. */
#ifndef FR_FROG_SOLVER_H
#define FR_FROG_SOLVER_H

#include "distance/frog/corridor.h"
#include "distance/frog/search.h"
#include "distance/solve/solve.h"

/* The cells that the frog may spend on a pair. */
typedef struct {
    uint64_t fixed;
    uint64_t per_vertex;
} Budget;

struct Solver {
    Arena scratch;
    Arena store;   /* for what lasts as long as the pair */
    Arena one_way; /* the first direction's distance, while the second is tried */
    Grid grid;
    Search search; /* with the lower bound and the path */
    Corridor corridor;
    Faults faults[SIDES]; /* of the last stopping test */
    Engine engine;
    uint32_t round;
    Budget budget;

    /* The edges under which the lower bound last rose, for a side that has been split since. */
    KeptList proof[SIDES];
    bool proof_is_current[SIDES];
};

/* The squared continuous distance of whole curves in one direction. */
Ratio fr_solve_whole(Solver *solver, const Curve *a, const Curve *b, Engine engine);

/* Starts a pair: no kept vertices yet, and the end points' distance as the lower bound. */
void fr_solver_begin(Solver *solver, const Curve *a, const Curve *b);

/* Roughly, the most that the lower bound or the boxes show the distance to be. */
double fr_solver_bound(const Solver *solver);

/* The tolerance of the first simplification, in the frame's unit. */
double fr_solver_tolerance(const Solver *solver);

#define NO_LIMIT UINT64_MAX

/* Finds a path. False, with none, if the depth engine would take its effort past the limit. */
bool fr_solver_search(Solver *solver, uint64_t limit);

/* True if the lower bound is the distance. Otherwise `faults` says why not. */
bool fr_solver_is_finished(Solver *solver);

/* Starts the next round by mending the faults. False if nothing is left to change. */
bool fr_solver_refine(Solver *solver);

/* The same, but it jumps to the trap with TRAP_BUG if nothing is. */
void fr_solver_next_round(Solver *solver);

/* Makes rounds from the kept vertices until the pair is finished. False if the budget runs out. */
bool fr_solver_run(Solver *solver, Budget budget);

#endif
