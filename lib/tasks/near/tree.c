/* The k-d tree of an index, and its list. */
#include "core/base/watch.h"
#include "distance/geometry/approximate.h"
#include "tasks/near/index.h"

#include <string.h>

/* Halving a range need not halve its curves, so below this depth they are halved as they lie. */
enum { LEAF_SIZE = 16, MAX_DEPTH = 64 };

static void extend_range(Index *index, size_t node, size_t curve, bool is_first)
{
    const size_t size = sketch_size(index);
    const SketchRange own = curve_range(index, curve);
    double *least = index->ranges.at + 2 * node * size, *most = least + size;
    for (size_t i = 0; i < size; i++) {
        least[i] = is_first ? own.least[i] : smaller(least[i], own.least[i]);
        most[i] = is_first ? own.most[i] : larger(most[i], own.most[i]);
    }
}

static void add_node(Index *index, size_t first, size_t count, int depth)
{
    IndexNode *node = ARRAY_PUSH(&index->arena, index->nodes);
    *node = (IndexNode){first, count, .depth = depth, .earliest = SIZE_MAX, .latest = 1};
    ARRAY_RESERVE(&index->arena, index->ranges, 2 * index->nodes.count * sketch_size(index));
    for (size_t k = 0; k < count; k++) {
        const size_t curve = index->order[first + k];
        extend_range(index, index->nodes.count - 1, curve, k == 0);
        node->earliest = curve < node->earliest ? curve : node->earliest;
    }
}

void fr_index_clear_list(Index *index)
{
    memset(index->turn, 0, index->count * sizeof *index->turn);
    for (size_t node = 0; node < index->nodes.count; node++)
        index->nodes.at[node].latest = 0;
    index->turns = 0;
}

void fr_index_list(Index *index, size_t curve)
{
    IndexNode *nodes = index->nodes.at;
    index->turn[curve] = ++index->turns;
    for (size_t node = 0;;) {
        extend_range(index, node, curve, nodes[node].latest == 0);
        nodes[node].latest = index->turns;
        const size_t children = nodes[node].children;
        if (children == 0)
            return;
        node = children + (index->place[curve] >= nodes[children + 1].first);
    }
}

static size_t widest(SketchRange range, size_t size)
{
    size_t best = 0;
    for (size_t i = 1; i < size; i++)
        if (range.most[i] - range.least[i] > range.most[best] - range.least[best])
            best = i;
    return best;
}

/* Brings to the front the curves in the lower half of the widest side. Returns their count. */
static size_t partition(Index *index, size_t number)
{
    const IndexNode node = index->nodes.at[number];
    const SketchRange range = node_range(index, number);
    const size_t side = widest(range, sketch_size(index));
    const double middle = (range.least[side] + range.most[side]) / 2;
    size_t *order = index->order + node.first, lower = 0;
    for (size_t k = 0; k < node.count; k++) {
        const size_t curve = order[k];
        if (curve_range(index, curve).least[side] < middle) {
            order[k] = order[lower];
            order[lower++] = curve;
        }
    }
    return lower;
}

/* Equal sketches are parted too, so that a search can pass over those that are not listed. */
static void split(Index *index, size_t number)
{
    const IndexNode node = index->nodes.at[number];
    if (node.count <= LEAF_SIZE)
        return;
    size_t lower = node.depth < MAX_DEPTH ? partition(index, number) : 0;
    if (lower == 0 || lower == node.count)
        lower = node.count / 2;
    index->nodes.at[number].children = index->nodes.count;
    add_node(index, node.first, lower, node.depth + 1);
    add_node(index, node.first + lower, node.count - lower, node.depth + 1);
}

void fr_index_grow_tree(Index *index)
{
    Arena *arena = &index->arena;
    index->order = fr_arena_items(arena, index->count, sizeof *index->order);
    index->place = fr_arena_items(arena, index->count, sizeof *index->place);
    index->turn = fr_arena_items(arena, index->count, sizeof *index->turn);
    index->turns = 1;
    for (size_t i = 0; i < index->count; i++) {
        index->turn[i] = is_original(index, i);
        if (is_original(index, i))
            index->order[index->originals++] = i;
    }
    add_node(index, 0, index->originals, 0);
    for (size_t number = 0; number < index->nodes.count; number++) {
        fr_checkpoint(arena);
        split(index, number);
    }
    for (size_t k = 0; k < index->originals; k++)
        index->place[index->order[k]] = k;
}
