/*
 * Best first: nodes and curves wait in a queue under the bounds of their sketches. A curve that
 * comes up is measured with the last wanted distance so far as a ceiling, so that the solver can
 * give up early. The search ends when the least bound in the queue is above that ceiling.
 */
#include "near/near.h"

#include "base/heap.h"
#include "method/solve.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    double bound;
    size_t number;
    bool is_node;
} Waiting;

struct Finder {
    Solver *solver;
    Arena arena;            /* for one query */
    ARRAY(Waiting) queue;   /* a heap with the least bound on top */
    ARRAY(Neighbour) found; /* a heap with the farthest on top */
};

typedef struct {
    Finder *finder;
    Index *index;
    const Curve *query;
    SketchRange sketch;
    size_t most;
    Ratio ceiling;
    Question question;
    double cutoff; /* no less than the ceiling, as the bounds measure it */
} Search;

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

static bool has_lower_bound(void *context, const Waiting *a, const Waiting *b)
{
    (void)context;
    return a->bound < b->bound;
}

static bool is_farther(Arena *arena, const Neighbour *a, const Neighbour *b)
{
    const int order = fr_ratio_compare(arena, a->square, b->square);
    return order != 0 ? order > 0 : a->number > b->number;
}

DEFINE_HEAP(queue, Waiting, has_lower_bound)
DEFINE_HEAP(found, Neighbour, is_farther)

static void set_ceiling(Search *search, Ratio square)
{
    search->ceiling = square;
    search->question.ceiling = &search->ceiling;
    search->cutoff = fr_sketch_ceiling(&search->finder->arena, square, search->index->unit);
}

static void enqueue(Search *search, size_t number, bool is_node)
{
    Finder *finder = search->finder;
    const Index *index = search->index;
    const SketchRange range =
        is_node ? fr_index_node_range(index, number) : fr_index_curve_range(index, number);
    const double bound = fr_sketch_bound(search->sketch, range, index->dimension);
    if (bound > search->cutoff)
        return;
    ARRAY_RESERVE(&finder->arena, finder->queue, finder->queue.count + 1);
    queue_push(finder->queue.at, &finder->queue.count, (Waiting){bound, number, is_node}, NULL);
}

static void open_node(Search *search, size_t number)
{
    const IndexNode node = search->index->nodes.at[number];
    if (node.children) {
        enqueue(search, node.children, true);
        enqueue(search, node.children + 1, true);
        return;
    }
    for (size_t k = 0; k < node.count; k++)
        enqueue(search, search->index->order[node.first + k], false);
}

/* A curve exactly at the ceiling is let in, since it may come earlier than the one it ties with. */
static void measure(Search *search, size_t number)
{
    Finder *finder = search->finder;
    const Curve *curve = fr_index_curve(search->index, number);
    if (!curve)
        fr_out_of_memory(&finder->arena);
    Ratio square;
    if (!fr_solve(finder->solver, search->query, curve, &search->question, &square))
        return;
    const Neighbour neighbour = {number, fr_ratio_copy(&finder->arena, square)};
    ARRAY_RESERVE(&finder->arena, finder->found, finder->found.count + 1);
    found_push(finder->found.at, &finder->found.count, neighbour, &finder->arena);
    if (finder->found.count > search->most)
        found_pop(finder->found.at, &finder->found.count, &finder->arena);
    if (finder->found.count == search->most)
        set_ceiling(search, finder->found.at[0].square);
}

static SketchRange sketch_query(Arena *arena, const Index *index, const Curve *query)
{
    const size_t size = SKETCH_POINTS * index->dimension;
    double *least = fr_arena_take(arena, 2 * size * sizeof *least), *most = least + size;
    fr_sketch(least, query, index->unit);
    fr_sketch_widen(least, most, index->dimension);
    return (SketchRange){least, most};
}

static void run_search(Search *search)
{
    Finder *finder = search->finder;
    enqueue(search, 0, true);
    while (finder->queue.count > 0 && finder->queue.at[0].bound <= search->cutoff) {
        const Waiting next = queue_pop(finder->queue.at, &finder->queue.count, NULL);
        if (next.is_node)
            open_node(search, next.number);
        else
            measure(search, next.number);
    }
}

const Neighbour *fr_find_near(Finder *finder, Index *index, Curve *query, Reach reach,
                              size_t *count)
{
    fr_arena_clear(&finder->arena);
    finder->queue.count = finder->found.count = 0;
    if (!fr_index_prepare(index, query))
        fr_out_of_memory(&finder->arena);
    Search search = {.finder = finder,
                     .index = index,
                     .query = query,
                     .sketch = sketch_query(&finder->arena, index, query),
                     .most = reach.most,
                     .cutoff = HUGE_VAL};
    if (reach.ceiling)
        set_ceiling(&search, *reach.ceiling);
    run_search(&search);
    for (size_t unsorted = finder->found.count; unsorted > 1;) {
        const Neighbour farthest = found_pop(finder->found.at, &unsorted, &finder->arena);
        finder->found.at[unsorted] = farthest;
    }
    *count = finder->found.count;
    return finder->found.at;
}
