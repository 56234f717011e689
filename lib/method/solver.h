/* One pair's state, and the steps that every way through the method is made of. */
#ifndef FR_METHOD_SOLVER_H
#define FR_METHOD_SOLVER_H

#include "method/corridor.h"
#include "method/search.h"
#include "method/solve.h"

struct Solver {
    Arena scratch;
    Arena store; /* for what lasts as long as the pair */
    Arena one_way; /* the first direction's distance, while the second is tried */
    Grid grid;
    Search search; /* with the lower bound and the path */
    Corridor corridor;
    Engine engine;
    uint32_t round;

    /* The edges under which the lower bound last rose, for a side that has been split since. */
    KeptList proof[SIDES];
    bool proof_is_current[SIDES];
};

/* fr_solve for whole curves in one direction. */
bool fr_solve_whole(Solver *solver, const Curve *a, const Curve *b, const Question *question,
                    Ratio *square);

/* Starts a pair: no kept vertices yet, and the end points' distance as the lower bound. */
void fr_solver_begin(Solver *solver, const Curve *a, const Curve *b);

/* The tolerance of the first simplification, in the frame's unit. */
double fr_solver_tolerance(const Solver *solver);

/* Finds a path. False, and the pair is given up, if the depth engine passes `ceiling`. */
bool fr_solver_search(Solver *solver, double ceiling);

/* True if the lower bound is the distance. Otherwise the axes hold requests for the next round. */
bool fr_solver_test(Solver *solver);

/* Starts the next round by carrying out the requests. False if nothing is left to change. */
bool fr_solver_refine(Solver *solver);

#endif
