/*
 * A k-d tree over the sketches of a collection of curves. A search sees only those that are listed:
 * all at first, or else those that were listed one by one since the list was cleared.
 */
#ifndef FR_NEAR_INDEX_H
#define FR_NEAR_INDEX_H

#include "distance/solve/solve.h"
#include "tasks/near/sketch.h"

#include <pthread.h>
#include <stdatomic.h>

typedef struct {
    size_t first, count; /* its part of `order` */
    size_t children;     /* the first of two successive nodes, or 0 for a leaf */
    int depth;
    size_t latest; /* the greatest turn among its curves */
} IndexNode;

typedef struct {
    Curve *const *curves;
    size_t count;
    Question metric; /* which distance is meant */
    size_t dimension;
    int unit;
    double *sketches;       /* one for each curve */
    size_t *order;          /* the curves' numbers, those of each node together */
    size_t *place;          /* of each curve in `order` */
    size_t *turn;           /* when each was listed, from 1; 0 if it is not */
    size_t turns;           /* so far */
    ARRAY(IndexNode) nodes; /* the root is first */
    ARRAY(double) ranges;   /* for each node, the least listed sketch and then the most */

    /* Most curves are never measured, so each is prepared only when it is first needed. */
    pthread_mutex_t preparing;
    atomic_bool *prepared;
} Index;

/*
 * For one or more comparable curves, which must outlive it. The metric has no ceiling, and is not
 * of SCOPE_PART. NULL if memory runs out. Threads may share it while its list does not change.
 */
Index *fr_index_new(Curve *const *curves, size_t count, Question metric);

/* Takes NULL too. */
void fr_index_free(Index *index);

void fr_index_clear_list(Index *index);

/* Lists a curve that is not listed, in the next turn. */
void fr_index_list(Index *index, size_t curve);

/* The sketch of any curve, as this index makes them. False if memory runs out. */
bool fr_index_sketch(const Index *index, double *sketch, const Curve *curve);

SketchRange fr_index_node_range(const Index *index, size_t node);
SketchRange fr_index_curve_range(const Index *index, size_t curve);

/* The curve's sketch, widened for it to be a query, in the arena. */
SketchRange fr_index_query_range(const Index *index, Arena *arena, size_t curve);

/* fr_prepare for a curve that other threads may meet through the index. */
bool fr_index_prepare(Index *index, Curve *curve);

/* The curve of that number, prepared; NULL if memory runs out. */
const Curve *fr_index_curve(Index *index, size_t number);

#endif
