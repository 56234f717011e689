/* The method from end to end: two curves in, their distance out. */
#ifndef FR_SOLVE_SOLVE_H
#define FR_SOLVE_SOLVE_H

#include "core/curve/record.h"
#include "distance/strays/allowance.h"

typedef enum { MEASURE_CONTINUOUS, MEASURE_DISCRETE, MEASURE_VE } Measure;

typedef struct {
    Measure measure;
    Engine engine;        /* for the continuous distance */
    const Ratio *ceiling; /* the square of a threshold, or NULL for none */
    Scope scope;          /* other than SCOPE_WHOLE only for the continuous distance */
    bool either_direction;
    Allowance strays; /* only for the continuous distance, and not with SCOPE_LOOP */
} Question;

/* Working memory for one pair after another. Each thread needs its own. */
typedef struct Solver Solver;

/*
 * Gives the curve what the solver needs of it. Call it after the last vertex is added, and before
 * threads share the curve; again is harmless. False if memory runs out.
 */
bool fr_prepare(Curve *curve);

/*
 * NULL if memory runs out. When it does later, the solver's functions jump to `trap`; the solver
 * can then be used for the next pair, or freed. They jump with TRAP_BUG rather than repeat a round
 * for ever, which fr-method(7) shows cannot happen.
 */
Solver *fr_solver_new(jmp_buf *trap);
void fr_solver_free(Solver *solver);

/*
 * For comparable, prepared curves: true if their distance is at most the ceiling. Then *square is
 * the squared distance, valid until the solver's next use. With `square` NULL only the decision
 * is made, which is faster. The ceiling must not be an earlier result of the same solver: copy it.
 */
bool fr_solve(Solver *solver, const Curve *a, const Curve *b, const Question *question,
              Ratio *square);

/*
 * Takes a record that has just its two curves, comparable and prepared, through every stage to
 * STAGE_EXACT. Its Ratios are valid until the solver's next use.
 */
void fr_solve_record(Solver *solver, Record *record, Engine engine);

#endif
