/* The listed curves of an index that are nearest to one curve or query, exactly. */
#ifndef FR_NEAR_NEAR_H
#define FR_NEAR_NEAR_H

#include "core/base/team.h"
#include "tasks/near/index.h"

typedef struct {
    size_t most;          /* how many are wanted: at least 1, SIZE_MAX for all */
    const Ratio *ceiling; /* the square of the greatest distance, or NULL for none */
    bool only_decide;  /* any `most` within the ceiling will do, and their squares are given as 0 */
    size_t after_turn; /* only the curves that were listed later than this */
    const Ratio *apart;   /* NULL, or a squared distance that no two listed curves are below */
    bool with_duplicates; /* of the listed originals */
} Reach;

typedef struct {
    size_t number; /* in the index */
    Ratio square;  /* of its distance */
} Neighbour;

/* Working memory for one query after another, to one index. Each thread needs its own. */
typedef struct Finder Finder;

/* NULL if memory runs out. Its functions jump to `trap` as a solver's do. */
Finder *fr_finder_new(jmp_buf *trap);

/* Takes NULL too. */
void fr_finder_free(Finder *finder);

/* It is made at the first call, and is the thread's `state`. */
Finder *fr_thread_finder(TeamThread *thread);

/*
 * The listed curves within reach of the curve or query of that number, nearest first, ties in
 * the order of their numbers. Sets *count. They are valid until the finder's next use.
 */
const Neighbour *fr_find_near(Finder *finder, Index *index, size_t number, Reach reach,
                              size_t *count);

/* The same in steps, for a caller that knows some neighbours which the search leaves out. */
void fr_finder_search(Finder *finder, Index *index, size_t number, Reach reach);
void fr_finder_add(Finder *finder, Neighbour neighbour);
const Neighbour *fr_finder_sort(Finder *finder, size_t *count);

/* fr_solve for two numbers of the index, in its metric. The ceiling may be NULL. */
bool fr_finder_measure(Finder *finder, Index *index, size_t a, size_t b, const Ratio *ceiling,
                       Ratio *square);

#endif
