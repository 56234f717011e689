/*
 * The default engine. Every eddy under the lower bound is as good as any other, so it goes depth
 * first and turns to the heap only when the bound must rise. It runs in doubles and gives each
 * eddy the benefit of the doubt. Exactness comes afterwards: the last cut that it had to break
 * proves the new bound, and the path is checked against that.
 */
#include "core/base/heap.h"
#include "core/base/watch.h"
#include "distance/frog/search.h"

static bool is_lower(void *context, const Eddy *a, const Eddy *b)
{
    (void)context;
    return a->value < b->value;
}

DEFINE_HEAP(heap, Eddy, is_lower)

static bool is_visited(Search *search, Cell cell)
{
    return *visited_mark(&search->visited, cell) != 0;
}

/* Moves the lowest eddies that lead somewhere new to `cut` and the stack. Returns their least. */
static double break_cut(Search *search)
{
    const Frame *frame = search->grid->frame;
    Eddies *heap = &search->heap;
    ARRAY_RESERVE(frame->scratch, *heap, heap->count + search->waiting.count);
    for (size_t i = 0; i < search->waiting.count; i++)
        if (!is_visited(search, search->waiting.at[i].cell))
            heap_push(heap->at, &heap->count, search->waiting.at[i], NULL);
    search->waiting.count = search->cut.count = 0;
    double lowest = HUGE_VAL;
    while (heap->count > 0 && heap->at[0].value <= just_above(frame->error, lowest)) {
        const Eddy eddy = heap_pop(heap->at, &heap->count, NULL);
        if (is_visited(search, eddy.cell))
            continue;
        lowest = smaller(lowest, eddy.value);
        *ARRAY_PUSH(frame->scratch, search->cut) = eddy;
        *ARRAY_PUSH(frame->scratch, search->stack) = eddy;
    }
    return lowest;
}

/* What the inner loop reads, copied out so that it need not be loaded again after each mark. */
typedef struct {
    const GridLine *lines[SIDES];
    const double *points[SIDES];
    Cell last;
    uint8_t *table; /* of marks; NULL if they are in tiles */
    size_t width;
    double limit; /* eddies up to this value are passed */
    double sure;  /* and those up to this one are certainly within the bound */
} DepthView;

SPECIALISED uint8_t *mark_of(Search *search, const DepthView *view, uint32_t i, uint32_t j)
{
    return view->table ? view->table + j * view->width + i
                       : visited_mark(&search->visited, (Cell){{i, j}});
}

/* The value of the eddy where a line of `side` meets a piece of the other curve. */
SPECIALISED double value_of(size_t dimension, const DepthView *view, int side, uint32_t line,
                            uint32_t piece)
{
    return eddy_value(dimension, view->lines[side] + line, view->points[side] + line * dimension,
                      view->lines[1 - side] + piece, view->points[1 - side] + piece * dimension);
}

SPECIALISED void set_aside(Search *search, const DepthView *view, Eddy eddy)
{
    if (eddy.value < HUGE_VAL) {
        Eddies *list = eddy.value <= view->limit ? &search->stack : &search->waiting;
        *ARRAY_PUSH(search->store, *list) = eddy;
    }
}

/* Follows the better way out for as long as one is within the limit. True at the last cell. */
SPECIALISED bool descend(size_t dimension, Search *search, const DepthView *view, Eddy in)
{
    uint32_t i = in.cell.on[SIDE_A], j = in.cell.on[SIDE_B];
    for (;;) {
        search->effort++;
        *mark_of(search, view, i, j) =
            (uint8_t)(VISITED | in.side | (in.value > view->sure ? DOUBTFUL : 0));
        Eddy a = {HUGE_VAL, {{i + 1, j}}, SIDE_A, 0}, b = {HUGE_VAL, {{i, j + 1}}, SIDE_B, 0};
        if (i < view->last.on[SIDE_A] && !*mark_of(search, view, i + 1, j))
            a.value = value_of(dimension, view, SIDE_A, i + 1, j);
        if (j < view->last.on[SIDE_B] && !*mark_of(search, view, i, j + 1))
            b.value = value_of(dimension, view, SIDE_B, j + 1, i);
        const GridLine *column = view->lines[SIDE_A] + i, *row = view->lines[SIDE_B] + j;
        if (a.value <= view->limit &&
            (b.value > view->limit ||
             worst_leash(a.value, column + 1, row) <= worst_leash(b.value, row + 1, column))) {
            set_aside(search, view, b);
            in = a;
            i++;
            continue;
        }
        set_aside(search, view, a);
        if (b.value > view->limit) {
            set_aside(search, view, b);
            return i == view->last.on[SIDE_A] && j == view->last.on[SIDE_B];
        }
        in = b;
        j++;
    }
}

SPECIALISED bool flood(size_t dimension, Search *search, uint64_t limit)
{
    const Axis *a = &search->grid->axis[SIDE_A], *b = &search->grid->axis[SIDE_B];
    const double error = search->grid->frame->error;
    DepthView view = {.lines = {a->lines.at, b->lines.at},
                      .points = {a->points.at, b->points.at},
                      .last = last_cell(search->grid),
                      .table = search->visited.width ? search->visited.marks.at : NULL,
                      .width = search->visited.width};
    *ARRAY_PUSH(search->store, search->stack) = (Eddy){.value = -HUGE_VAL};
    double bound = search->lower.near;
    for (;;) {
        view.limit = just_above(error, bound);
        view.sure = just_below(error, bound);
        while (search->stack.count > 0) {
            fr_checkpoint(search->store);
            const Eddy in = search->stack.at[--search->stack.count];
            if (!*mark_of(search, &view, in.cell.on[SIDE_A], in.cell.on[SIDE_B]) &&
                descend(dimension, search, &view, in))
                return true;
            if (search->effort > limit)
                return false;
        }
        bound = break_cut(search);
    }
}

static bool doubts_are_within_lower(const Search *search)
{
    const Grid *grid = search->grid;
    const double sure = just_below(grid->frame->error, search->lower.near);
    for (size_t i = 0; i < search->visited.doubts.count; i++) {
        const Eddy *doubt = &search->visited.doubts.at[i];
        const Eddy eddy = eddy_into(grid->frame->dimension, grid, doubt->cell, doubt->side);
        if (eddy.value > sure && fr_eddy_compare(grid, &eddy, &search->lower) > 0)
            return false;
    }
    return true;
}

/* The exact engine makes several for a cell, and a pair that needs it does so round after round. */
enum { FALLBACK_COMPARISONS = 64 };

static bool can_afford(const Search *search, uint64_t comparisons, uint64_t limit)
{
    return search->effort <= limit && comparisons <= (limit - search->effort) / EXACT_COST;
}

bool fr_search_depth(Search *search, uint64_t limit)
{
    const uint64_t before = search->effort;
    fr_visited_reset(&search->visited, search->grid);
    search->stack.count = search->waiting.count = search->heap.count = search->cut.count = 0;
    if (!BY_DIMENSION(flood, search->grid->frame->dimension, search, limit) ||
        !can_afford(search, search->cut.count, limit))
        return false;
    if (search->cut.count > 0)
        fr_raise_to_cut(search);
    fr_visited_trace(&search->visited, search->grid, &search->path);
    /* Only different values that doubles cannot tell apart fail this. */
    if (doubts_are_within_lower(search))
        return true;
    if (!can_afford(search, FALLBACK_COMPARISONS * (search->effort - before), limit))
        return false;
    fr_search_dijkstra(search);
    return true;
}
