/*
 * Best first: nodes and curves wait in a queue under the bounds of their sketches. A curve that
 * comes up is measured with the last wanted distance so far as a ceiling, so that the solver can
 * give up early. The search ends when the least bound in the queue is above that ceiling.
 */
#include "tasks/near/near.h"

#include "core/base/heap.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double bound;
    size_t number;
    bool is_node;
} Queued;

struct Finder {
    Solver *solver;
    Arena arena;            /* for one query */
    ARRAY(Queued) queue;    /* a heap with the least bound on top */
    ARRAY(Neighbour) found; /* a heap with the farthest on top */
};

typedef struct {
    Finder *finder;
    Index *index;
    Reach reach;
    const Curve *curve;
    SketchRange sketch;
    Ratio ceiling;
    Question question;
    double cutoff; /* no less than the ceiling, as the bounds measure it; below 0 ends the search */
} NearQuery;

Finder *fr_finder_new(jmp_buf *trap)
{
    Finder *finder = fr_zeroed(1, sizeof *finder);
    if (finder) {
        finder->arena.trap = trap;
        finder->solver = fr_solver_new(trap);
    }
    if (finder && finder->solver)
        return finder;
    free(finder);
    return NULL;
}

void fr_finder_free(Finder *finder)
{
    fr_solver_free(finder->solver);
    fr_arena_free(&finder->arena);
    free(finder->queue.at);
    free(finder->found.at);
    free(finder);
}

static bool has_lower_bound(void *context, const Queued *a, const Queued *b)
{
    (void)context;
    return a->bound < b->bound;
}

static bool is_farther(Arena *arena, const Neighbour *a, const Neighbour *b)
{
    const int order = fr_ratio_compare(arena, a->square, b->square);
    return order != 0 ? order > 0 : a->number > b->number;
}

DEFINE_HEAP(queue, Queued, has_lower_bound)
DEFINE_HEAP(found, Neighbour, is_farther)

static void set_ceiling(NearQuery *query, Ratio square)
{
    query->ceiling = square;
    query->question.ceiling = &query->ceiling;
    query->cutoff = fr_sketch_ceiling(&query->finder->arena, square, query->index->unit);
}

static void enqueue(NearQuery *query, size_t number, bool is_node)
{
    Finder *finder = query->finder;
    const Index *index = query->index;
    if ((is_node ? index->nodes.at[number].latest : index->turn[number]) <= query->reach.after_turn)
        return;
    const SketchRange range =
        is_node ? fr_index_node_range(index, number) : fr_index_curve_range(index, number);
    const double bound =
        fr_sketch_bound(query->sketch, range, index->dimension, index->metric.either_direction);
    if (bound > query->cutoff)
        return;
    ARRAY_RESERVE(&finder->arena, finder->queue, finder->queue.count + 1);
    queue_push(finder->queue.at, &finder->queue.count, (Queued){bound, number, is_node}, NULL);
}

static void open_node(NearQuery *query, size_t number)
{
    const IndexNode node = query->index->nodes.at[number];
    if (node.children) {
        enqueue(query, node.children, true);
        enqueue(query, node.children + 1, true);
        return;
    }
    for (size_t k = 0; k < node.count; k++)
        enqueue(query, query->index->order[node.first + k], false);
}

static const Curve *prepared_curve(const Finder *finder, Index *index, size_t number)
{
    const Curve *curve = fr_index_curve(index, number);
    if (!curve)
        fr_out_of_memory(&finder->arena);
    return curve;
}

void fr_finder_add(Finder *finder, Neighbour neighbour)
{
    neighbour.square = fr_ratio_copy(&finder->arena, neighbour.square);
    ARRAY_RESERVE(&finder->arena, finder->found, finder->found.count + 1);
    found_push(finder->found.at, &finder->found.count, neighbour, &finder->arena);
}

/* By the triangle inequality, a curve at less than half of what parts any two is the nearest. */
static bool is_unbeatable(NearQuery *query, Ratio square)
{
    Arena *arena = &query->finder->arena;
    return query->reach.most == 1 && query->reach.apart &&
           fr_ratio_compare(arena, fr_ratio_mul(arena, square, fr_ratio(fr_int(4))),
                            *query->reach.apart) < 0;
}

/* A curve exactly at the ceiling is let in, since it may come earlier than the one it ties with. */
static void measure(NearQuery *query, size_t number)
{
    Finder *finder = query->finder;
    const Reach *reach = &query->reach;
    const Curve *curve = prepared_curve(finder, query->index, number);
    Ratio square = fr_ratio(fr_int(0));
    if (curve != query->curve && !fr_solve(finder->solver, query->curve, curve, &query->question,
                                           reach->only_decide ? NULL : &square))
        return;
    fr_finder_add(finder, (Neighbour){number, square});
    if (finder->found.count > reach->most)
        found_pop(finder->found.at, &finder->found.count, &finder->arena);
    if (finder->found.count < reach->most)
        return;
    if (reach->only_decide || is_unbeatable(query, square))
        query->cutoff = -1;
    else
        set_ceiling(query, finder->found.at[0].square);
}

static void search(Finder *finder, Index *index, const Curve *curve, SketchRange sketch,
                   Reach reach)
{
    NearQuery query = {.finder = finder,
                       .index = index,
                       .reach = reach,
                       .curve = curve,
                       .sketch = sketch,
                       .question = index->metric,
                       .cutoff = HUGE_VAL};
    if (reach.ceiling)
        set_ceiling(&query, *reach.ceiling);
    finder->queue.count = finder->found.count = 0;
    enqueue(&query, 0, true);
    while (finder->queue.count > 0 && finder->queue.at[0].bound <= query.cutoff) {
        const Queued next = queue_pop(finder->queue.at, &finder->queue.count, NULL);
        if (next.is_node)
            open_node(&query, next.number);
        else
            measure(&query, next.number);
    }
}

const Neighbour *fr_finder_sort(Finder *finder, size_t *count)
{
    for (size_t unsorted = finder->found.count; unsorted > 1;) {
        const Neighbour farthest = found_pop(finder->found.at, &unsorted, &finder->arena);
        finder->found.at[unsorted] = farthest;
    }
    *count = finder->found.count;
    return finder->found.at;
}

const Neighbour *fr_find_near(Finder *finder, Index *index, Curve *query, Reach reach,
                              size_t *count)
{
    Arena *arena = &finder->arena;
    fr_arena_clear(arena);
    double *sketch = fr_arena_items(arena, SKETCH_POINTS * index->dimension, sizeof *sketch);
    if (!fr_index_prepare(index, query) || !fr_index_sketch(index, sketch, query))
        fr_out_of_memory(arena);
    search(finder, index, query, fr_sketch_widen(arena, sketch, index->dimension), reach);
    return fr_finder_sort(finder, count);
}

void fr_finder_search(Finder *finder, Index *index, size_t number, Reach reach)
{
    fr_arena_clear(&finder->arena);
    search(finder, index, prepared_curve(finder, index, number),
           fr_index_query_range(index, &finder->arena, number), reach);
}

const Neighbour *fr_find_near_own(Finder *finder, Index *index, size_t number, Reach reach,
                                  size_t *count)
{
    fr_finder_search(finder, index, number, reach);
    return fr_finder_sort(finder, count);
}

bool fr_measure_own(Finder *finder, Index *index, size_t a, size_t b, const Ratio *ceiling,
                    Ratio *square)
{
    Question question = index->metric;
    question.ceiling = ceiling;
    return fr_solve(finder->solver, prepared_curve(finder, index, a),
                    prepared_curve(finder, index, b), &question, square);
}
