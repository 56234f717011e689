/* A k-d tree over the sketches of a collection of curves. */
#ifndef FR_NEAR_INDEX_H
#define FR_NEAR_INDEX_H

#include "near/sketch.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
    size_t first, count; /* its part of `order` */
    size_t children;     /* the first of two successive nodes, or 0 for a leaf */
    int depth;
} IndexNode;

typedef struct {
    Curve *const *curves;
    size_t dimension;
    int unit;
    double *sketches;       /* one for each curve */
    size_t *order;          /* the curves' numbers, those of each node together */
    ARRAY(IndexNode) nodes; /* the root is first */
    ARRAY(double) ranges;   /* for each node, the least sketch and then the most */

    /* Most curves are never measured, so each is prepared only when it is first needed. */
    pthread_mutex_t preparing;
    atomic_bool *prepared;
} Index;

/*
 * For one or more comparable curves, which must outlive it. NULL if memory runs out. Threads may
 * share it.
 */
Index *fr_index_new(Curve *const *curves, size_t count);

/* Takes NULL too. */
void fr_index_free(Index *index);

SketchRange fr_index_node_range(const Index *index, size_t node);
SketchRange fr_index_curve_range(const Index *index, size_t curve);

/* fr_prepare for a curve that other threads may meet through the index. */
bool fr_index_prepare(Index *index, Curve *curve);

/* The curve of that number, prepared; NULL if memory runs out. */
const Curve *fr_index_curve(Index *index, size_t number);

#endif
