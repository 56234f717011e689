/* Where two curves agree and where they part; fr-diff(1) says what the stretches promise. */
#ifndef FR_DIFF_DIFF_H
#define FR_DIFF_DIFF_H

#include "core/curve/curve.h"

enum { DIFF_DECIMALS = 6 };

typedef struct {
    const Curve *curve[SIDES]; /* comparable and prepared; with `points` if they are on the Earth */
    Ratio ceiling;             /* the square of the threshold */
    bool either_direction;
    int decimals; /* of the places, from 1 to DIFF_DECIMALS; any other value means that many */
} DiffQuery;

/*
 * A part of each curve. Places count a curve's points from 0, and have at most the query's
 * decimals. If B is run backwards, its `from` is above its `to`.
 */
typedef struct {
    uint64_t strays; /* 0 if the parts agree */
    Ratio from[SIDES];
    Ratio to[SIDES];
    Ratio length[SIDES]; /* not squared */
} DiffStretch;

typedef struct {
    uint64_t strays;
    bool backward;        /* B is run from its end to its start */
    DiffStretch *stretch; /* in order; those that agree and those that part take turns */
    size_t count;
    double share[SIDES]; /* of each curve's length that agrees, from 0 to 1 */
} Diff;

/* Working memory for one pair after another. Each thread needs its own. */
typedef struct Differ Differ;

/* As for fr_solver_new. */
Differ *fr_differ_new(jmp_buf *trap);
void fr_differ_free(Differ *differ);

/* The result lasts until the differ's next use. */
Diff fr_diff_curves(Differ *differ, const DiffQuery *query);

#endif
