/* The engine that always passes the lowest eddy on the frontier. */
#include "core/base/heap.h"
#include "core/base/watch.h"
#include "distance/frog/search.h"

/* An eddy's exact value is worked out once; its memo is then 1 + its index in `leashes`. */
static void remember(Search *search, Eddy *eddy)
{
    if (eddy->memo != 0)
        return;
    Arena *scratch = search->grid->frame->scratch;
    if (search->leashes.count == UINT32_MAX)
        fr_out_of_memory(scratch);
    const ArenaMark mark = fr_arena_mark(scratch);
    const Leash leash = fr_eddy_leash(search->grid, eddy);
    const Leash kept = fr_leash_copy(&search->arena, &leash);
    fr_arena_release(scratch, mark);
    *ARRAY_PUSH(scratch, search->leashes) = kept;
    eddy->memo = (uint32_t)search->leashes.count;
}

static int compare(Search *search, Eddy *a, Eddy *b)
{
    const Frame *frame = search->grid->frame;
    if (surely_apart(frame->error, a->value, b->value))
        return a->value < b->value ? -1 : 1;
    remember(search, a);
    remember(search, b);
    return fr_leash_compare_exactly(frame, &search->leashes.at[a->memo - 1],
                                    &search->leashes.at[b->memo - 1]);
}

static uint64_t progress(const Eddy *eddy)
{
    return (uint64_t)eddy->cell.on[SIDE_A] + eddy->cell.on[SIDE_B];
}

/* Among equals the one farthest along goes first, so that a plateau is crossed, not flooded. */
static bool goes_first(void *context, Eddy *a, Eddy *b)
{
    const int order = compare(context, a, b);
    return order != 0 ? order < 0 : progress(a) > progress(b);
}

DEFINE_HEAP(heap, Eddy, goes_first)

static void push_ways_out(Search *search, Cell cell)
{
    const Grid *grid = search->grid;
    ARRAY_RESERVE(grid->frame->scratch, search->heap, search->heap.count + SIDES);
    for (int side = 0; side < SIDES; side++) {
        Cell next = cell;
        if (next.on[side]++ < last_cell(grid).on[side] && !*visited_mark(&search->visited, next))
            heap_push(search->heap.at, &search->heap.count,
                      BY_DIMENSION(eddy_into, grid->frame->dimension, grid, next, side), search);
    }
}

void fr_search_dijkstra(Search *search)
{
    const Grid *grid = search->grid;
    const Cell last = last_cell(grid);
    fr_visited_reset(&search->visited, grid);
    fr_arena_clear(&search->arena);
    search->heap.count = search->leashes.count = 0;
    Eddy in = {0}, highest = {.value = -HUGE_VAL};
    for (;;) {
        *visited_mark(&search->visited, in.cell) = (uint8_t)(VISITED + in.side);
        fr_checkpoint(search->store);
        search->effort++;
        if (in.cell.on[SIDE_A] == last.on[SIDE_A] && in.cell.on[SIDE_B] == last.on[SIDE_B])
            break;
        push_ways_out(search, in.cell);
        do
            in = heap_pop(search->heap.at, &search->heap.count, search);
        while (*visited_mark(&search->visited, in.cell));
        if (compare(search, &in, &highest) > 0)
            highest = in;
    }
    if (highest.value > -HUGE_VAL) {
        remember(search, &highest);
        fr_search_raise(search, &search->leashes.at[highest.memo - 1]);
    }
    fr_visited_trace(&search->visited, grid, &search->path);
}
