/* The rules of goal.h. Each chooses among the index's originals, and starts from an empty list.
 */
#ifndef FR_CLUSTER_RULES_H
#define FR_CLUSTER_RULES_H

#include "core/base/watch.h"
#include "tasks/cluster/goal.h"
#include "tasks/near/near.h"

typedef struct {
    Index *index;
    const Goal *goal;
    Team *team;
    Arena *arena;       /* the calling thread's */
    Ratio apart;        /* a squared distance that no two listed centres are below */
    Neighbour *centres; /* what fr_assign_centres returns */
} Clustering;

/* These list their centres in the index. */
void fr_list_leaders(Clustering *clustering);
void fr_list_medians(Clustering *clustering);

/* With `radius`, it sets that to the greatest squared distance from a curve to the centres. */
void fr_list_farthest(Clustering *clustering, Ratio *radius);

/* This sets the number of each original's centre. */
void fr_group_round_typical(Clustering *clustering);

static inline void tell_progress(const Clustering *clustering, const char *things, size_t done,
                                 size_t total)
{
    fr_watch_count(done, total);
    if (clustering->goal->progress)
        clustering->goal->progress(things, done, total);
}

#endif
