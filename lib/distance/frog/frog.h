/* The frog's state on one pair, and the steps that every way through it is made of. */
#ifndef FR_FROG_FROG_H
#define FR_FROG_FROG_H

#include "distance/frog/corridor.h"
#include "distance/frog/search.h"

/*
 * The cells that the frog may spend on a pair. They are counted only from what a stream holds, so
 * a pair that is resumed runs out in the same round.
 */
typedef struct {
    uint64_t fixed;
    uint64_t per_vertex;
} Budget;

typedef struct {
    Arena store; /* for what lasts as long as the pair */
    Grid grid;
    Search search; /* with the lower bound and the path */
    Corridor corridor;
    Faults faults[SIDES]; /* of the last stopping test */
    Engine engine;
    bool dense; /* the search in floats goes first */
    uint32_t round;

    /* The edges under which the lower bound last rose, for a side that has been split since. */
    KeptList proof[SIDES];
    bool proof_is_current[SIDES];
} Frog;

/* For a frog that is all zero and stays where it is. It works on whatever pair the frame holds. */
void fr_frog_start(Frog *frog, const Frame *frame, jmp_buf *trap);
void fr_frog_free(Frog *frog);

/*
 * Begins the frame's pair: no kept vertices yet, and this lower bound, whose limbs must last. Quick
 * rounds are for the depth engine alone, and not to be written down: they depend on the processor.
 */
void fr_frog_begin(Frog *frog, Leash lower, bool quick);

/* The tolerance of the first simplification, in the frame's unit. */
double fr_frog_tolerance(const Frog *frog);

#define NO_LIMIT UINT64_MAX

/* The effort at which the depth engine is to give this round up; 0 if it should not start. */
uint64_t fr_effort_limit(const Frog *frog, Budget budget);

/* Finds a path. False, with none, if the depth engine would take its effort past the limit. */
bool fr_frog_search(Frog *frog, uint64_t limit);

/* True if the lower bound is the distance. Otherwise `faults` says why not. */
bool fr_frog_is_finished(Frog *frog);

/* Starts the next round by mending the faults. False if nothing is left to change. */
bool fr_frog_refine(Frog *frog);

/* The same, but it jumps to the trap with TRAP_BUG if nothing is. */
void fr_frog_next_round(Frog *frog);

/*
 * Makes rounds from the kept vertices until the pair is finished, or the lower bound is surely
 * above the rough ceiling. False if the budget runs out.
 */
bool fr_frog_run(Frog *frog, Budget budget, double ceiling);

#endif
