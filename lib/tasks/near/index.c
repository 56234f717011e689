#include "tasks/near/index.h"

#include "core/base/watch.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_EXPONENT = 40 };

/* The inner box of a stored curve is a poor one unless the strays fill so many of its boxes. */
enum { LEAST_BOXES_OF_STRAYS = 2 };

/*
 * Any curve's size will do, unless the others are some 100 powers of ten away from it. A usual size
 * gets the unit of the shapes, so that a prepared curve need not be converted again.
 */
static int choose_unit(const Curve *curve)
{
    const int top = fr_curve_top_exponent(curve->stored ? curve->stored->corners : curve);
    return top == INT_MIN || abs(top) <= USUAL_EXPONENT ? 0 : top;
}

/* On the Earth the way back to the start is no straight line, and may leave the box. */
static bool needs_closing(const Index *index, const Curve *curve)
{
    return index->metric.scope == SCOPE_LOOP && curve->earth;
}

/* Without queries, every curve is searched for. */
static bool is_worth_loading(const Index *index, size_t number)
{
    const Curve *curve = index_curve(index, number);
    const Allowance strays = index->metric.strays;
    return needs_closing(index, curve) ||
           (allows_strays(strays) && (number >= index->count || index->total == index->count) &&
            strays_allowed(strays, vertices_of(curve)) / EDGES_PER_BOX < LEAST_BOXES_OF_STRAYS);
}

static void sketch_curve(Index *index, size_t number)
{
    const Curve *curve = index_curve(index, number);
    const size_t size = sketch_size(index);
    double *sketch = index->sketches + number * (size + index->to_most);
    if (curve->stored && !is_worth_loading(index, number)) {
        fr_sketch_stored(sketch, sketch + size, curve, index->unit, &index->metric);
        return;
    }
    curve = fr_supply_vertices(&index->supply, &index->arena, number, index->held);
    if (needs_closing(index, curve) && curve->way_back.add)
        curve = fr_curve_closed(curve, fr_prepare);
    if (!curve)
        fr_out_of_memory(&index->arena);
    fr_sketch(sketch, curve, index->unit, &index->metric);
    memcpy(sketch + size, sketch, index->to_most * sizeof *sketch);
}

static void build(Index *index, const IndexInput *input)
{
    Arena *arena = &index->arena;
    fr_supply_reserve(&index->supply, arena, index->total);
    for (size_t i = 0; i < index->total; i++) {
        Curve *curve = i < index->count ? input->curves[i] : input->queries[i - index->count];
        fr_supply_add(&index->supply, curve);
        index->to_most = curve->stored ? sketch_size(index) : index->to_most;
    }
    index->unit = choose_unit(input->curves[index->count / 2]);
    index->sketches =
        fr_arena_items(arena, index->total, (sketch_size(index) + index->to_most) * sizeof(double));
    for (size_t i = 0; i < index->total; i++) {
        fr_checkpoint(arena);
        sketch_curve(index, i);
    }
    fr_index_find_originals(index);
    fr_index_grow_tree(index);
}

static bool build_trapped(Index *index, const IndexInput *input)
{
    if (setjmp(*index->arena.trap))
        return false;
    build(index, input);
    return true;
}

Index *fr_index_new(const IndexInput *input)
{
    Index *index = fr_resize(NULL, 1, sizeof *index);
    if (!index)
        return NULL;
    jmp_buf trap;
    *index = (Index){.count = input->count,
                     .total = input->count + input->query_count,
                     .metric = input->metric,
                     .dimension = input->curves[0]->dimension,
                     .arena.trap = &trap};
    fr_supply_begin(&index->supply, input->on_failure);
    const bool built = build_trapped(index, input);
    index->arena.trap = NULL;
    for (int side = 0; side < SIDES; side++)
        fr_curve_free(index->held[side].curve);
    if (built)
        return index;
    fr_index_free(index);
    return NULL;
}

void fr_index_free(Index *index)
{
    if (!index)
        return;
    fr_supply_free(&index->supply);
    fr_arena_free(&index->arena);
    free(index->nodes.at);
    free(index->ranges.at);
    free(index);
}
