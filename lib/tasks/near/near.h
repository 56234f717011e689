/* The curves of a collection that are nearest to a query, exactly. */
#ifndef FR_NEAR_NEAR_H
#define FR_NEAR_NEAR_H

#include "tasks/near/index.h"

typedef struct {
    size_t most;          /* how many are wanted: at least 1, SIZE_MAX for all */
    const Ratio *ceiling; /* the square of the greatest distance, or NULL for none */
    bool only_decide;  /* any `most` within the ceiling will do, and their squares are given as 0 */
    size_t after_turn; /* only the curves that were listed later than this */
    const Ratio *apart; /* NULL, or a squared distance that no two listed curves are below */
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
 * For a query that is comparable to the indexed curves: the listed ones within reach, nearest
 * first, ties in the order of their numbers. Sets *count. They are valid until the finder's next
 * use.
 */
const Neighbour *fr_find_near(Finder *finder, Index *index, Curve *query, Reach reach,
                              size_t *count);

/* The same for a query that is the index's curve of that number, listed or not. */
const Neighbour *fr_find_near_own(Finder *finder, Index *index, size_t number, Reach reach,
                                  size_t *count);

/* The same in steps, for a caller that knows some neighbours which the search leaves out. */
void fr_finder_search(Finder *finder, Index *index, size_t number, Reach reach);
void fr_finder_add(Finder *finder, Neighbour neighbour);
const Neighbour *fr_finder_sort(Finder *finder, size_t *count);

/* fr_solve for two curves of the index, in its metric. The ceiling may be NULL. */
bool fr_measure_own(Finder *finder, Index *index, size_t a, size_t b, const Ratio *ceiling,
                    Ratio *square);

#endif
