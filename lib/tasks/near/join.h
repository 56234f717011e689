/*
 * A range search of a collection for its own curves, which measures most pairs once: a query
 * leaves what it has found with the later queries that would find it in turn.
 */
#ifndef FR_NEAR_JOIN_H
#define FR_NEAR_JOIN_H

#include "tasks/near/near.h"

typedef struct Join Join;

/*
 * The queries are the index's curves from `first` to before `end`, and `reach.most` is SIZE_MAX.
 * It lists the index anew, and no other search may then do so. NULL if memory runs out.
 */
Join *fr_join_new(Index *index, size_t first, size_t end, Reach reach);

/* Takes NULL too. */
void fr_join_free(Join *join);

/*
 * What fr_find_near_own gives. Each query is asked at most once, by any thread and in any order,
 * but only their own order saves work.
 */
const Neighbour *fr_join_find(Join *join, Finder *finder, size_t number, size_t *count);

#endif
