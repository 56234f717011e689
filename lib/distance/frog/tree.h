/*
 * A curve's simplification tree (Appendix B). The root is the edge from the first vertex to the
 * last, and each edge parts into two at its split vertex. A node is measured when it is first
 * asked for, and remembered in the curve's memo for all pairs and threads; but not for a shape
 * that was made for one pair.
 */
#ifndef FR_FROG_TREE_H
#define FR_FROG_TREE_H

#include "core/curve/record.h"
#include "distance/geometry/shape.h"

#include <stdatomic.h>

/*
 * Where a node is remembered: at the input edge that it has beside its sibling. Two nodes that skip
 * a vertex never share that, as they would overlap. An edge that is not in the tree is measured
 * each time.
 */
typedef uint32_t Slot;
#define ROOT_SLOT ((Slot)0)
#define NO_SLOT ((Slot)UINT32_MAX)

typedef struct {
    Vertex from;
    Vertex to;
    Slot slot;
} Node;

/* The weight counts the shape's unit. An edge with no vertex inside has no split vertex. */
typedef struct {
    Weight weight;
    Vertex split;
} Measured;

/* Where the shape's nodes are remembered; NULL if they are not. */
Memo *fr_tree_memo(const Arena *arena, const Shape *shape);

/* A remembered node is one word: the weight's digits, its exponent, and the split vertex. */
enum { DIGITS_AT = 48, EXPONENT_AT = 32, EXPONENT_BIAS = 1 << 15 };

Measured fr_tree_measure(Arena *scratch, const Shape *shape, Memo *memo, Node node);

static inline Measured tree_node(Arena *scratch, const Shape *shape, Memo *memo, Node node)
{
    if (node.to - node.from < 2)
        return (Measured){{0, 0}, node.from};
    const uint64_t word = memo && node.slot != NO_SLOT
                              ? atomic_load_explicit(&memo[node.slot], memory_order_relaxed)
                              : 0;
    if (word == 0)
        return fr_tree_measure(scratch, shape, memo, node);
    return (Measured){
        {(int32_t)(word >> DIGITS_AT), (uint16_t)(word >> EXPONENT_AT) - EXPONENT_BIAS},
        (Vertex)word};
}

static inline Node left_child(Node node, Vertex split)
{
    return (Node){node.from, split, node.slot == NO_SLOT ? NO_SLOT : split - 1};
}

static inline Node right_child(Node node, Vertex split)
{
    return (Node){split, node.to, node.slot == NO_SLOT ? NO_SLOT : split};
}

#endif
