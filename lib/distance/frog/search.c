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
    fr_arena_free(&search->arena);
}

void fr_search_raise(Search *search, const Leash *leash)
{
    if (leash_compare(search->grid->frame, leash, &search->lower) > 0) {
        search->lower = fr_leash_copy(search->store, leash);
        search->raised = true;
    }
}
