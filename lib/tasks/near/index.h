/*
 * A collection of curves and the queries to it, each with a number and a sketch, and a k-d tree
 * over the collection. Of curves with the same coordinates only the first, their original, is in
 * the tree. A search sees the originals that are listed: all at first, or else those that were
 * listed one by one since the list was cleared.
 */
#ifndef FR_NEAR_INDEX_H
#define FR_NEAR_INDEX_H

#include "tasks/near/sketch.h"
#include "tasks/near/supply.h"

typedef struct {
    size_t first, count; /* its part of `order` */
    size_t children;     /* the first of two successive nodes, or 0 for a leaf */
    int depth;
    size_t earliest; /* the least number among its curves */
    size_t latest;   /* no less than any turn among them */
} IndexNode;

typedef struct {
    CurveSupply supply; /* the collection, and then the queries */
    size_t count;       /* of the collection */
    size_t total;       /* with the queries */
    Question metric;    /* which distance is meant */
    size_t dimension;
    int unit;
    double *sketches;       /* a range for each curve or query */
    size_t to_most;         /* from its least sketch; 0 unless a stored curve needs two */
    size_t *original;       /* of each curve or query; its own number if it is one */
    size_t *next_duplicate; /* for each curve, the next with that original; 0 if there is none */
    size_t originals;       /* in the collection */

    size_t *order;          /* the originals' numbers, those of each node together */
    size_t *place;          /* of each original in `order` */
    size_t *turn;           /* when each curve was listed, from 1; 0 if it is not */
    size_t turns;           /* so far */
    ARRAY(IndexNode) nodes; /* the root is first */
    ARRAY(double) ranges;   /* for each node, the least listed sketch and then the most */

    Arena arena;           /* of the arrays above, but for those that grow */
    HeldCurve held[SIDES]; /* only while it is built */
} Index;

/* The curves and the queries are all comparable, may be stored, and must outlive the index. */
typedef struct {
    Curve *const *curves;
    size_t count; /* at least 1 */
    Curve *const *queries;
    size_t query_count;
    Question metric;        /* with no ceiling, and not of SCOPE_PART */
    LoadFailure on_failure; /* may be NULL */
} IndexInput;

/*
 * NULL if memory runs out, or if the work is cancelled. Threads may share it while its list does
 * not change.
 */
Index *fr_index_new(const IndexInput *input);

/* Takes NULL too. */
void fr_index_free(Index *index);

/* As it was given. */
static inline const Curve *index_curve(const Index *index, size_t number)
{
    return index->supply.at[number].given;
}

static inline bool is_original(const Index *index, size_t number)
{
    return index->original[number] == number;
}

static inline size_t sketch_size(const Index *index)
{
    return SKETCH_POINTS * index->dimension;
}

static inline SketchRange curve_range(const Index *index, size_t number)
{
    const double *least = index->sketches + number * (sketch_size(index) + index->to_most);
    return (SketchRange){least, least + index->to_most};
}

static inline SketchRange node_range(const Index *index, size_t node)
{
    const double *least = index->ranges.at + 2 * node * sketch_size(index);
    return (SketchRange){least, least + sketch_size(index)};
}

/* The sketch of a curve or a query, widened for it to be searched for, in the arena. */
static inline SketchRange query_range(const Index *index, Arena *arena, size_t number)
{
    return fr_sketch_widen(arena, curve_range(index, number), index->dimension);
}

void fr_index_clear_list(Index *index);

/* Lists an original of the collection that is not listed, in the next turn. */
void fr_index_list(Index *index, size_t curve);

static inline void unlist_curve(Index *index, size_t curve)
{
    index->turn[curve] = 0;
}

/* Steps of fr_index_new, after the sketches. Both use the index's arena. */
void fr_index_find_originals(Index *index);
void fr_index_grow_tree(Index *index);

#endif
