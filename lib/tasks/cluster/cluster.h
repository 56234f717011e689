/* A collection's clusters, each round one of its curves. fr-cluster(1) defines them. */
#ifndef FR_CLUSTER_CLUSTER_H
#define FR_CLUSTER_CLUSTER_H

#include "tasks/cluster/goal.h"
#include "tasks/near/near.h"

/*
 * For each curve of an index without queries, its centre and the distance to that. They and the
 * working memory lie in the arena, whose trap serves as a solver's does.
 */
const Neighbour *fr_assign_centres(Index *index, const Goal *goal, Arena *arena);

#endif
