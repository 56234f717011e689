/* Which clusters are wanted. */
#ifndef FR_CLUSTER_GOAL_H
#define FR_CLUSTER_GOAL_H

#include "core/exact/ratio.h"

/* The first and the last go by a threshold. The others go by a count, and allow no strays. */
typedef enum {
    CENTRES_BY_THRESHOLD,
    CENTRES_FARTHEST_FIRST,
    CENTRES_MEDIAN,
    CENTRES_TYPICAL
} CentreRule;

typedef struct {
    CentreRule rule;
    const Ratio *ceiling; /* the threshold's square, or else NULL */
    size_t count;         /* at least 1; there are fewer centres if no more curves differ */
    int threads;          /* as for fr_thread_count; the result does not depend on it */

    /* Is told, on the calling thread, how many `things` are done, as the watch is. May be NULL. */
    void (*progress)(const char *things, size_t done, size_t total);
} Goal;

#endif
