#include "tasks/near/index.h"

#include "distance/geometry/approximate.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

/* Halving a range need not halve its curves, so the depth has a limit of its own. */
enum { LEAF_SIZE = 16, MAX_DEPTH = 64 };

enum { USUAL_EXPONENT = 40 };

static size_t sketch_size(const Index *index)
{
    return SKETCH_POINTS * index->dimension;
}

SketchRange fr_index_node_range(const Index *index, size_t node)
{
    const double *least = index->ranges.at + 2 * node * sketch_size(index);
    return (SketchRange){least, least + sketch_size(index)};
}

SketchRange fr_index_curve_range(const Index *index, size_t curve)
{
    const double *sketch = index->sketches + curve * sketch_size(index);
    return (SketchRange){sketch, sketch};
}

SketchRange fr_index_query_range(const Index *index, Arena *arena, size_t curve)
{
    return fr_sketch_widen(arena, fr_index_curve_range(index, curve).least, index->dimension);
}

static void extend_range(Index *index, size_t node, size_t curve, bool is_first)
{
    const size_t size = sketch_size(index);
    const double *sketch = fr_index_curve_range(index, curve).least;
    double *least = index->ranges.at + 2 * node * size, *most = least + size;
    for (size_t i = 0; i < size; i++) {
        least[i] = is_first ? sketch[i] : smaller(least[i], sketch[i]);
        most[i] = is_first ? sketch[i] : larger(most[i], sketch[i]);
    }
}

static void add_node(Index *index, const Arena *arena, size_t first, size_t count, int depth)
{
    *ARRAY_PUSH(arena, index->nodes) = (IndexNode){first, count, .depth = depth, .latest = 1};
    ARRAY_RESERVE(arena, index->ranges, 2 * index->nodes.count * sketch_size(index));
    for (size_t k = 0; k < count; k++)
        extend_range(index, index->nodes.count - 1, index->order[first + k], k == 0);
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
    const SketchRange range = fr_index_node_range(index, number);
    const size_t side = widest(range, sketch_size(index));
    const double middle = (range.least[side] + range.most[side]) / 2;
    size_t *order = index->order + node.first, lower = 0;
    for (size_t k = 0; k < node.count; k++) {
        const size_t curve = order[k];
        if (fr_index_curve_range(index, curve).least[side] < middle) {
            order[k] = order[lower];
            order[lower++] = curve;
        }
    }
    return lower;
}

static void split(Index *index, const Arena *arena, size_t number)
{
    const IndexNode node = index->nodes.at[number];
    if (node.count <= LEAF_SIZE || node.depth == MAX_DEPTH)
        return;
    const size_t lower = partition(index, number);
    if (lower == 0 || lower == node.count)
        return;
    index->nodes.at[number].children = index->nodes.count;
    add_node(index, arena, node.first, lower, node.depth + 1);
    add_node(index, arena, node.first + lower, node.count - lower, node.depth + 1);
}

static bool grow_tree(Index *index)
{
    jmp_buf trap;
    if (setjmp(trap))
        return false;
    const Arena arena = {.trap = &trap};
    add_node(index, &arena, 0, index->count, 0);
    for (size_t number = 0; number < index->nodes.count; number++)
        split(index, &arena, number);
    for (size_t k = 0; k < index->count; k++)
        index->place[index->order[k]] = k;
    return true;
}

/*
 * Any curve's size will do, unless the others are some 100 powers of ten away from it. A usual size
 * gets the unit of the shapes, so that a prepared curve need not be converted again.
 */
static int choose_unit(Curve *const *curves, size_t count)
{
    const int top = fr_curve_top_exponent(curves[count / 2]);
    return top == INT_MIN || abs(top) <= USUAL_EXPONENT ? 0 : top;
}

bool fr_index_sketch(const Index *index, double *sketch, const Curve *curve)
{
    const bool is_loop = index->metric.scope == SCOPE_LOOP;
    /* On the Earth the way back to the start is no straight line, and may leave the box. */
    if (is_loop && curve->way_back.add)
        curve = fr_curve_closed(curve, fr_prepare);
    if (curve)
        fr_sketch(sketch, curve, index->unit, is_loop);
    return curve != NULL;
}

static bool build(Index *index)
{
    const size_t count = index->count;
    index->sketches = fr_resize(NULL, count, sketch_size(index) * sizeof *index->sketches);
    index->order = fr_resize(NULL, count, sizeof *index->order);
    index->place = fr_resize(NULL, count, sizeof *index->place);
    index->turn = fr_resize(NULL, count, sizeof *index->turn);
    index->prepared = fr_zeroed(count, sizeof *index->prepared);
    if (!index->sketches || !index->order || !index->place || !index->turn || !index->prepared)
        return false;
    for (size_t i = 0; i < count; i++) {
        if (!fr_index_sketch(index, index->sketches + i * sketch_size(index), index->curves[i]))
            return false;
        index->order[i] = i;
        index->turn[i] = 1;
    }
    return grow_tree(index);
}

Index *fr_index_new(Curve *const *curves, size_t count, Question metric)
{
    Index *index = fr_zeroed(1, sizeof *index);
    if (!index || pthread_mutex_init(&index->preparing, NULL) != 0) {
        free(index);
        return NULL;
    }
    index->curves = curves;
    index->count = count;
    index->metric = metric;
    index->turns = 1;
    index->dimension = curves[0]->dimension;
    index->unit = choose_unit(curves, count);
    if (build(index))
        return index;
    fr_index_free(index);
    return NULL;
}

void fr_index_free(Index *index)
{
    if (!index)
        return;
    pthread_mutex_destroy(&index->preparing);
    free(index->sketches);
    free(index->order);
    free(index->place);
    free(index->turn);
    free(index->nodes.at);
    free(index->ranges.at);
    free(index->prepared);
    free(index);
}

bool fr_index_prepare(Index *index, Curve *curve)
{
    pthread_mutex_lock(&index->preparing);
    const bool prepared = fr_prepare(curve);
    pthread_mutex_unlock(&index->preparing);
    return prepared;
}

const Curve *fr_index_curve(Index *index, size_t number)
{
    if (!index->prepared[number]) {
        if (!fr_index_prepare(index, index->curves[number]))
            return NULL;
        index->prepared[number] = true;
    }
    return index->curves[number];
}
