#include "distance/frog/tree.h"

#include "core/base/watch.h"
#include "distance/geometry/events.h"
#include "distance/geometry/scan.h"

/* A long edge is never split in its outer eighths, which keeps the tree's depth logarithmic. */
enum { LONG_EDGE = 256, OUTER_PART = 8 };

/* A decimal of up to four digits, just as a stream would give it back. */
static Weight round_up(double length)
{
    const double log10_of_2 = 0.301029995663981195;
    const int exponent = (int)floor(ilogb(length) * log10_of_2) - 2;
    Weight weight = {(int32_t)fr_times_power_of_ten(length, -exponent) + 1, exponent};
    for (; weight.digits % 10 == 0; weight.digits /= 10)
        weight.exponent++;
    return weight;
}

static Vertex balanced(Node node, Vertex split)
{
    const Vertex size = node.to - node.from, outer = size < LONG_EDGE ? 0 : size / OUTER_PART;
    return split < node.from + outer ? node.from + outer
           : split > node.to - outer ? node.to - outer
                                     : split;
}

static Measured measure(Arena *scratch, const Shape *shape, Node node)
{
    const Segment chord = segment_between(shape->dimension, shape_point(shape, node.from),
                                          shape_point(shape, node.to));
    const Farthest farthest = fr_scans()->farthest(
        shape->dimension, chord, shape_point(shape, node.from + 1), node.to - node.from - 1);
    fr_checkpoint(scratch);
    const double leash = sqrt(farthest.square);
    const bool straight = may_be_straight(shape->error, leash) &&
                          fr_is_straight(scratch, (Edge){shape->curve, node.from, node.to});
    return (Measured){straight ? (Weight){0, 0} : round_up(weight_for(shape->error, leash)),
                      balanced(node, node.from + 1 + (Vertex)farthest.index)};
}

Memo *fr_tree_memo(const Arena *arena, const Shape *shape)
{
    Memo *memo = shape == shape->curve->shape ? fr_curve_memo(shape->curve) : NULL;
    if (!memo && shape == shape->curve->shape)
        fr_out_of_memory(arena);
    return memo;
}

Measured fr_tree_measure(Arena *scratch, const Shape *shape, Memo *memo, Node node)
{
    const Measured measured = measure(scratch, shape, node);
    /* Threads that race here store the same word, and it refers to nothing else. */
    if (memo && node.slot != NO_SLOT)
        atomic_store_explicit(&memo[node.slot],
                              (uint64_t)measured.weight.digits << DIGITS_AT |
                                  (uint64_t)(measured.weight.exponent + EXPONENT_BIAS)
                                      << EXPONENT_AT |
                                  measured.split,
                              memory_order_relaxed);
    return measured;
}
