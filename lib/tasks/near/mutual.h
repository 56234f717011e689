/*
 * A range search of a collection for its own curves, which measures most pairs once: a query
 * leaves what it has found with the later queries that would find it in turn.
 */
#ifndef FR_NEAR_MUTUAL_H
#define FR_NEAR_MUTUAL_H

#include "tasks/near/near.h"

typedef struct MutualSearch MutualSearch;

/*
 * The queries are the index's curves from `first` to before `end`, and `reach.most` is SIZE_MAX.
 * It lists the index anew, and no other search may then do so. NULL if memory runs out.
 */
MutualSearch *fr_mutual_new(Index *index, size_t first, size_t end, Reach reach);

/* Takes NULL too. */
void fr_mutual_free(MutualSearch *mutual);

/*
 * What fr_find_near_own gives. Each query is asked at most once, by any thread and in any order,
 * but only their own order saves work.
 */
const Neighbour *fr_mutual_find(MutualSearch *mutual, Finder *finder, size_t number, size_t *count);

#endif
