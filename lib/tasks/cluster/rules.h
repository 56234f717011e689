/* The three rules of cluster.h. Each lists its centres in the index. */
#ifndef FR_CLUSTER_RULES_H
#define FR_CLUSTER_RULES_H

#include "tasks/cluster/cluster.h"
#include "tasks/cluster/team.h"

typedef struct {
    Index *index;
    const Goal *goal;
    Team *team;
    Arena *arena; /* the calling thread's */
    Ratio apart;  /* what fr_choose_centres returns */
} Clustering;

/* These two start from an empty list. */
void fr_list_leaders(Clustering *clustering);
void fr_list_farthest(Clustering *clustering);

/* Exchanges listed centres for other curves so that the sum of distances falls. */
void fr_swap_for_medians(Clustering *clustering);

static inline void tell_progress(const Clustering *clustering, const char *things, size_t done,
                                 size_t total)
{
    if (clustering->goal->progress)
        clustering->goal->progress(things, done, total);
}

#endif
