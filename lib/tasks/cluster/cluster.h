/* The centres of a collection's clusters, chosen among its curves. fr-cluster(1) defines them. */
#ifndef FR_CLUSTER_CLUSTER_H
#define FR_CLUSTER_CLUSTER_H

#include "tasks/near/near.h"

typedef enum { CENTRES_BY_THRESHOLD, CENTRES_FARTHEST_FIRST, CENTRES_MEDIAN } CentreRule;

typedef struct {
    CentreRule rule;
    const Ratio *ceiling; /* the threshold's square, for the first rule */
    size_t count;         /* at least 1, for the others; there are fewer if no more curves differ */
    int threads;          /* as for fr_thread_count; the result does not depend on it */

    /* Is told, on the calling thread, how many `things` are done. May be NULL. */
    void (*progress)(const char *things, size_t done, size_t total);
} Goal;

/*
 * Leaves just the centres listed in the index, and returns a squared distance that no two of them
 * are below. That and the working memory lie in the arena, whose trap serves as a solver's does.
 */
Ratio fr_choose_centres(Index *index, const Goal *goal, Arena *arena);

/* The nearest centre to a curve, the earlier one in a tie. Valid until the finder's next use. */
Neighbour fr_nearest_centre(Finder *finder, Index *index, size_t number, Ratio apart);

#endif
