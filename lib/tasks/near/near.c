/*
 * Best first: nodes and curves wait in a queue under the bounds of their sketches. A curve that
 * comes up is measured with the last wanted distance so far as a ceiling, so that the solver can
 * give up early. The search ends when the least bound in the queue is above that ceiling.
 * Equal bounds come up in the order of their numbers, so that ties at 0 can end it too.
 */
#include "tasks/near/near.h"

#include "core/base/heap.h"
#include "core/base/watch.h"

#include <math.h>
#include <stdlib.h>

#define NO_NODE SIZE_MAX

typedef struct {
    double bound;
    size_t earliest; /* the least number among its curves */
    size_t node;     /* NO_NODE for a curve */
} Queued;

struct Finder {
    Solver *solver;
    HeldCurve held[SIDES];
    Arena arena;                  /* for one query */
    ARRAY(Queued) queue;          /* a heap with the least bound on top */
    ARRAY(Neighbour) found;       /* a heap with the farthest on top */
    size_t most;                  /* of those */
    const size_t *next_duplicate; /* NULL unless they are wanted */
};

typedef struct {
    Finder *finder;
    Index *index;
    Reach reach;
    size_t number;
    SketchRange sketch;
    Ratio ceiling;
    double cutoff; /* no less than the ceiling, as the bounds measure it; below 0 ends the search */
    size_t last_number; /* no greater one is wanted */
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
    if (!finder)
        return;
    fr_solver_free(finder->solver);
    for (int side = 0; side < SIDES; side++)
        fr_curve_free(finder->held[side].curve);
    fr_arena_free(&finder->arena);
    free(finder->queue.at);
    free(finder->found.at);
    free(finder);
}

static void free_finder(void *finder)
{
    fr_finder_free(finder);
}

Finder *fr_thread_finder(TeamThread *thread)
{
    if (!thread->state)
        thread->state = fr_finder_new(thread->arena.trap);
    if (!thread->state)
        fr_out_of_memory(&thread->arena);
    thread->free_state = free_finder;
    return thread->state;
}

static bool has_lower_bound(void *context, const Queued *a, const Queued *b)
{
    (void)context;
    return a->bound != b->bound ? a->bound < b->bound : a->earliest < b->earliest;
}

static bool is_farther(Arena *arena, const Neighbour *a, const Neighbour *b)
{
    const int order = fr_ratio_compare(arena, a->square, b->square);
    return order != 0 ? order > 0 : a->number > b->number;
}

DEFINE_HEAP(queue, Queued, has_lower_bound)
DEFINE_HEAP(found, Neighbour, is_farther)

/* Do the boxes of a curve that is not loaded show that the other leaves it by more than the
 * ceiling? */
static bool boxes_rule_out(Finder *finder, const Index *index, const Curve *other, size_t number,
                           const Ratio *ceiling)
{
    const Curve *curve = index_curve(index, number);
    return ceiling && !index->supply.at[number].ready && curve->stored &&
           index->metric.scope == SCOPE_WHOLE && !allows_strays(index->metric.strays) &&
           fr_stored_misses(&finder->arena, curve, other, *ceiling, 0);
}

bool fr_finder_measure(Finder *finder, Index *index, size_t a, size_t b, const Ratio *ceiling,
                       Ratio *square)
{
    a = index->original[a];
    b = index->original[b];
    if (a == b) {
        if (square)
            *square = fr_ratio(fr_int(0));
        return true;
    }
    Question question = index->metric;
    question.ceiling = ceiling;
    const Curve *first =
        fr_supply_prepared(&index->supply, &finder->arena, a, &finder->held[SIDE_A]);
    if (boxes_rule_out(finder, index, first, b, ceiling))
        return false;
    const Curve *second =
        fr_supply_prepared(&index->supply, &finder->arena, b, &finder->held[SIDE_B]);
    return fr_solve(finder->solver, first, second, &question, square);
}

static void set_ceiling(NearQuery *query, Ratio square)
{
    query->ceiling = square;
    query->reach.ceiling = &query->ceiling;
    query->cutoff = fr_sketch_ceiling(&query->finder->arena, square, query->index->unit);
}

/* False if it is not among the wanted ones so far. */
static bool keep_if_nearer(Finder *finder, Neighbour neighbour)
{
    if (finder->found.count == finder->most) {
        if (is_farther(&finder->arena, &neighbour, finder->found.at))
            return false;
        found_pop(finder->found.at, &finder->found.count, &finder->arena);
    }
    ARRAY_RESERVE(&finder->arena, finder->found, finder->found.count + 1);
    found_push(finder->found.at, &finder->found.count, neighbour, &finder->arena);
    return true;
}

void fr_finder_add(Finder *finder, Neighbour neighbour)
{
    neighbour.square = fr_ratio_copy(&finder->arena, neighbour.square);
    while (keep_if_nearer(finder, neighbour) && finder->next_duplicate &&
           (neighbour.number = finder->next_duplicate[neighbour.number]) > 0)
        fr_checkpoint(&finder->arena);
}

/* By the triangle inequality, a curve at less than half of what parts any two is the nearest. */
static bool is_unbeatable(NearQuery *query, Ratio square)
{
    Arena *arena = &query->finder->arena;
    return query->reach.most == 1 && query->reach.apart &&
           !allows_strays(query->index->metric.strays) &&
           fr_ratio_compare(arena, fr_ratio_mul(arena, square, fr_ratio(fr_int(4))),
                            *query->reach.apart) < 0;
}

/* A curve exactly at the ceiling is let in, since it may come earlier than the one it ties with. */
static void measure(NearQuery *query, size_t number)
{
    Finder *finder = query->finder;
    const Reach *reach = &query->reach;
    Ratio square = fr_ratio(fr_int(0));
    fr_checkpoint(&finder->arena);
    if (!fr_finder_measure(finder, query->index, query->number, number, reach->ceiling,
                           reach->only_decide ? NULL : &square))
        return;
    fr_finder_add(finder, (Neighbour){number, square});
    if (finder->found.count < reach->most)
        return;
    const Neighbour last = finder->found.at[0];
    if (reach->only_decide || is_unbeatable(query, last.square))
        query->cutoff = -1;
    else
        set_ceiling(query, last.square);
    if (fr_sign(last.square.num) == 0)
        query->last_number = last.number;
}

/* If all within the ceiling are wanted, their order saves nothing. */
static void consider(NearQuery *query, Queued item, SketchRange range)
{
    Finder *finder = query->finder;
    const Index *index = query->index;
    item.bound = fr_sketch_bound(query->sketch, range, index->dimension, &index->metric);
    if (item.bound > query->cutoff)
        return;
    if (item.node == NO_NODE && query->reach.most == SIZE_MAX) {
        measure(query, item.earliest);
        return;
    }
    ARRAY_RESERVE(&finder->arena, finder->queue, finder->queue.count + 1);
    queue_push(finder->queue.at, &finder->queue.count, item, NULL);
}

static void consider_node(NearQuery *query, size_t number)
{
    const IndexNode *node = &query->index->nodes.at[number];
    if (node->latest > query->reach.after_turn)
        consider(query, (Queued){0, node->earliest, number}, node_range(query->index, number));
}

static void open_node(NearQuery *query, size_t number)
{
    const Index *index = query->index;
    const IndexNode node = index->nodes.at[number];
    if (node.children) {
        consider_node(query, node.children);
        consider_node(query, node.children + 1);
        return;
    }
    for (size_t k = node.first; k < node.first + node.count; k++) {
        const size_t curve = index->order[k];
        if (index->turn[curve] > query->reach.after_turn)
            consider(query, (Queued){0, curve, NO_NODE}, curve_range(index, curve));
    }
}

void fr_finder_search(Finder *finder, Index *index, size_t number, Reach reach)
{
    fr_arena_clear(&finder->arena);
    finder->queue.count = finder->found.count = 0;
    finder->most = reach.most;
    finder->next_duplicate = reach.with_duplicates ? index->next_duplicate : NULL;
    NearQuery query = {.finder = finder,
                       .index = index,
                       .reach = reach,
                       .number = number,
                       .sketch = query_range(index, &finder->arena, number),
                       .cutoff = HUGE_VAL,
                       .last_number = SIZE_MAX};
    if (reach.ceiling)
        set_ceiling(&query, *reach.ceiling);
    consider_node(&query, 0);
    while (finder->queue.count > 0 && finder->queue.at[0].bound <= query.cutoff) {
        const Queued next = queue_pop(finder->queue.at, &finder->queue.count, NULL);
        fr_checkpoint(&finder->arena);
        if (next.earliest > query.last_number)
            continue;
        if (next.node == NO_NODE)
            measure(&query, next.earliest);
        else
            open_node(&query, next.node);
    }
}

const Neighbour *fr_finder_sort(Finder *finder, size_t *count)
{
    for (size_t unsorted = finder->found.count; unsorted > 1;) {
        fr_checkpoint(&finder->arena);
        const Neighbour farthest = found_pop(finder->found.at, &unsorted, &finder->arena);
        finder->found.at[unsorted] = farthest;
    }
    *count = finder->found.count;
    return finder->found.at;
}

const Neighbour *fr_find_near(Finder *finder, Index *index, size_t number, Reach reach,
                              size_t *count)
{
    fr_finder_search(finder, index, number, reach);
    return fr_finder_sort(finder, count);
}
