#include "distance/frog/search.h"

#include <stdlib.h>

void fr_search_free(Search *search)
{
    free(search->path.at);
    fr_visited_free(&search->visited);
    free(search->stack.at);
    free(search->waiting.at);
    free(search->heap.at);
    free(search->cut.at);
    free(search->leashes.at);
    free(search->diagonals.at);
    fr_arena_free(&search->arena);
}

void fr_search_raise(Search *search, const Leash *leash)
{
    if (leash_compare(search->grid->frame, leash, &search->lower) > 0) {
        search->lower = fr_leash_copy(search->store, leash);
        search->raised = true;
    }
}

void fr_raise_to_cut(Search *search)
{
    const Grid *grid = search->grid;
    const ArenaMark mark = fr_arena_mark(grid->frame->scratch);
    Leash lowest = fr_eddy_leash(grid, &search->cut.at[0]);
    for (size_t i = 1; i < search->cut.count; i++)
        if (fr_eddy_compare(grid, &search->cut.at[i], &lowest) < 0)
            lowest = fr_eddy_leash(grid, &search->cut.at[i]);
    fr_search_raise(search, &lowest);
    fr_arena_release(grid->frame->scratch, mark);
}
