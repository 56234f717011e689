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
    free(search->levels.at);
    fr_arena_free(&search->arena);
}

void fr_search_raise(Search *search, const Level *level)
{
    if (level_compare(&search->grid->frame, level, &search->lower) > 0) {
        search->lower = fr_level_copy(search->store, level);
        search->raised = true;
    }
}
