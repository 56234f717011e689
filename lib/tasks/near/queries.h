/* The answers to the queries of an index, as fr-near(1) defines them. */
#ifndef FR_NEAR_QUERIES_H
#define FR_NEAR_QUERIES_H

#include "tasks/near/near.h"

typedef struct NearSearch NearSearch;

/*
 * For a new index, which no other search may then use. Of the reach only the first three fields are
 * set, and `only_decide` needs all within a ceiling. NULL if memory runs out.
 */
NearSearch *fr_near_search_new(Index *index, Reach reach);

/* Takes NULL too. */
void fr_near_search_free(NearSearch *search);

/*
 * The curves within reach of a query, which counts from 0: nearest first, ties in the order of
 * their numbers. Sets *count. They are valid until the finder's next use. Each query is asked at
 * most once, by any thread and in any order, but their own order is fastest.
 */
const Neighbour *fr_near_search_answer(NearSearch *search, Finder *finder, size_t query,
                                       size_t *count);

#endif
