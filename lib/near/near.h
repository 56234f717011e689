/* The curves of a collection that are nearest to a query, exactly. */
#ifndef FR_NEAR_NEAR_H
#define FR_NEAR_NEAR_H

#include "near/index.h"

typedef struct {
    size_t most;          /* how many are wanted: at least 1, SIZE_MAX for all */
    const Ratio *ceiling; /* the square of the greatest distance, or NULL for none */
} Reach;

typedef struct {
    size_t number; /* in the index */
    Ratio square;  /* of its distance */
} Neighbour;

/* Working memory for one query after another. Each thread needs its own. */
typedef struct Finder Finder;

/* NULL if memory runs out. When it does later, fr_find_near jumps to `trap`. */
Finder *fr_finder_new(jmp_buf *trap);
void fr_finder_free(Finder *finder);

/*
 * For a query that is comparable to the indexed curves: those within reach, nearest first, ties in
 * the order of their numbers. Sets *count. They are valid until the finder's next use.
 */
const Neighbour *fr_find_near(Finder *finder, Index *index, Curve *query, Reach reach,
                              size_t *count);

#endif
