/*
 * The default engine. Every eddy under the lower bound is as good as any other, so it goes depth
 * first and turns to the heap only when the bound must rise. It runs in doubles and gives each
 * eddy the benefit of the doubt. Exactness comes afterwards: the last cut that it had to break
 * proves the new bound, and the path is checked against that.
 */
#include "method/search.h"

static bool is_lower(void *context, Eddy *a, Eddy *b)
{
    (void)context;
    return a->value < b->value;
}

static bool is_visited(Search *search, Cell cell)
{
    return *visited_mark(&search->visited, cell) != 0;
}

/* Moves the lowest eddies that lead somewhere new to `cut` and the stack. Returns the new limit. */
static double break_cut(Search *search)
{
    const Frame *frame = &search->grid->frame;
    Eddies *heap = &search->heap;
    ARRAY_RESERVE(frame->scratch, *heap, heap->count + search->waiting.count);
    for (size_t i = 0; i < search->waiting.count; i++)
        if (!is_visited(search, search->waiting.at[i].cell))
            heap_push(heap, search->waiting.at[i], is_lower, NULL);
    search->waiting.count = search->cut.count = 0;
    double limit = HUGE_VAL;
    while (heap->count > 0 && heap->at[0].value <= limit) {
        const Eddy eddy = heap_pop(heap, is_lower, NULL);
        if (is_visited(search, eddy.cell))
            continue;
        limit = smaller(limit, eddy.value + 2 * frame->error);
        *ARRAY_PUSH(frame->scratch, search->cut) = eddy;
        *ARRAY_PUSH(frame->scratch, search->stack) = eddy;
    }
    return limit;
}

/* The longest leash that passing the eddy may take on the input curves. */
static inline double worst_leash(const Grid *grid, const Eddy *eddy)
{
    const Line *line = &grid->axis[eddy->side].lines.at[eddy->cell.on[eddy->side]];
    const Line *piece = &grid->axis[1 - eddy->side].lines.at[eddy->cell.on[1 - eddy->side]];
    return eddy->value + line->line_allowance + 2 * piece->piece_allowance +
           larger(line[-1].piece_allowance, line[0].piece_allowance);
}

/* The way out of the cell on `side`; its value is infinite if it leads nowhere new. */
SPECIALISED Eddy way_out(size_t dimension, Search *search, Cell cell, Cell last, int side)
{
    if (cell.on[side]++ == last.on[side] || is_visited(search, cell))
        return (Eddy){HUGE_VAL, cell, side, 0};
    return eddy_into(dimension, search->grid, cell, side);
}

static inline void set_aside(Search *search, Eddy eddy, double limit)
{
    const Arena *trap = search->grid->frame.scratch;
    if (eddy.value <= limit)
        *ARRAY_PUSH(trap, search->stack) = eddy;
    else if (eddy.value < HUGE_VAL)
        *ARRAY_PUSH(trap, search->waiting) = eddy;
}

/* Follows the better way out for as long as one is within the limit. True at the last cell. */
SPECIALISED bool dive(size_t dimension, Search *search, Eddy in, double limit)
{
    const Grid *grid = search->grid;
    const Cell last = last_cell(grid);
    for (;;) {
        *visited_mark(&search->visited, in.cell) = (uint8_t)(VISITED + in.side);
        search->effort++;
        if (in.cell.on[SIDE_A] == last.on[SIDE_A] && in.cell.on[SIDE_B] == last.on[SIDE_B])
            return true;
        const Eddy a = way_out(dimension, search, in.cell, last, SIDE_A);
        const Eddy b = way_out(dimension, search, in.cell, last, SIDE_B);
        if (a.value <= limit &&
            (b.value > limit || worst_leash(grid, &a) <= worst_leash(grid, &b))) {
            set_aside(search, b, limit);
            in = a;
        } else if (b.value <= limit) {
            set_aside(search, a, limit);
            in = b;
        } else {
            set_aside(search, a, limit);
            set_aside(search, b, limit);
            return false;
        }
    }
}

SPECIALISED bool flood(size_t dimension, Search *search, double ceiling)
{
    const Frame *frame = &search->grid->frame;
    double limit = search->lower.near + 2 * frame->error;
    *ARRAY_PUSH(frame->scratch, search->stack) = (Eddy){0};
    for (;;) {
        if (search->stack.count == 0) {
            limit = break_cut(search);
            if (limit > ceiling + 4 * frame->error)
                return false;
        }
        const Eddy eddy = search->stack.at[--search->stack.count];
        if (!is_visited(search, eddy.cell) && dive(dimension, search, eddy, limit))
            return true;
    }
}

/* Every path crosses the cut, and `cut` holds each of its eddies that may be the lowest. */
static void raise_to_cut(Search *search)
{
    const Grid *grid = search->grid;
    const ArenaMark mark = fr_arena_mark(grid->frame.scratch);
    Level lowest = fr_eddy_level(grid, &search->cut.at[0]);
    for (size_t i = 1; i < search->cut.count; i++)
        if (fr_eddy_compare(grid, &search->cut.at[i], &lowest) < 0)
            lowest = fr_eddy_level(grid, &search->cut.at[i]);
    fr_search_raise(search, &lowest);
    fr_arena_release(grid->frame.scratch, mark);
}

SPECIALISED bool path_is_within_lower(size_t dimension, const Search *search)
{
    const Grid *grid = search->grid;
    const double sure = search->lower.near - 2 * grid->frame.error;
    Cell cell = {{0, 0}};
    for (size_t step = 0; step < search->path.count; step++) {
        const int side = search->path.at[step];
        cell.on[side]++;
        const Eddy eddy = eddy_into(dimension, grid, cell, side);
        if (eddy.value > sure && fr_eddy_compare(grid, &eddy, &search->lower) > 0)
            return false;
    }
    return true;
}

bool fr_search_depth(Search *search, double ceiling)
{
    const size_t dimension = search->grid->frame.dimension;
    fr_visited_reset(&search->visited, search->grid);
    search->stack.count = search->waiting.count = search->heap.count = search->cut.count = 0;
    if (!BY_DIMENSION(flood, dimension, search, ceiling))
        return false;
    if (search->cut.count > 0)
        raise_to_cut(search);
    fr_visited_trace(&search->visited, search->grid, &search->path);
    /* Only different values that doubles cannot tell apart fail this. */
    if (!BY_DIMENSION(path_is_within_lower, dimension, search))
        fr_search_dijkstra(search);
    return true;
}
