/*
 * The method a stage at a time. Each takes a record with prepared curves and rewrites it. The new
 * Ratios last only until the solver's next use, so they must be copied or written out before the
 * next stage. A stage believes what the record says, and fails only at a contradiction.
 */
#ifndef FR_SOLVE_STAGES_H
#define FR_SOLVE_STAGES_H

#include "distance/solve/solve.h"

/* Starts the pair afresh with weights of at most `tolerance`; NULL chooses one from the pair. */
void fr_stage_simplify(Solver *solver, Record *record, const Ratio *tolerance);

/* Finds a path and both bounds. A finished pair stays as it is. */
bool fr_stage_ve(Solver *solver, Record *record, Engine engine, Error *error);

#define UNTIL_EXACT UINT32_MAX

typedef struct {
    Engine engine;
    uint32_t rounds; /* at most, or UNTIL_EXACT */
    bool halve;      /* insert midpoints instead of events */
    /* Gets the record as it came and after each round. May be NULL. */
    void (*observe)(void *context, const Record *record);
    void *context;
} Refinement;

/* Runs rounds on a pair that has a path, until it is finished or they are used up. */
bool fr_stage_refine(Solver *solver, Record *record, const Refinement *refinement, Error *error);

#endif
