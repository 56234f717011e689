#include "tasks/cluster/rules.h"

static void follow_rule(Clustering *clustering)
{
    fr_index_clear_list(clustering->index);
    if (clustering->goal->rule == CENTRES_BY_THRESHOLD)
        fr_list_leaders(clustering);
    else
        fr_list_farthest(clustering);
    if (clustering->goal->rule == CENTRES_MEDIAN)
        fr_swap_for_medians(clustering);
    clustering->apart = fr_ratio_copy(clustering->arena, clustering->apart);
}

/* 0, or the reason for a jump. */
static int follow_rule_trapped(Clustering *clustering)
{
    switch (setjmp(*clustering->arena->trap)) {
    case 0:
        follow_rule(clustering);
        return 0;
    case TRAP_BUG:
        return TRAP_BUG;
    default:
        return TRAP_NO_MEMORY;
    }
}

/* A jump is caught on its way, to end the team's threads. */
Ratio fr_choose_centres(Index *index, const Goal *goal, Arena *arena)
{
    Clustering clustering = {index, goal, fr_team_new(goal->threads), arena, fr_ratio(fr_int(0))};
    jmp_buf trap, *const callers = arena->trap;
    arena->trap = &trap;
    const int failure = clustering.team ? follow_rule_trapped(&clustering) : TRAP_NO_MEMORY;
    arena->trap = callers;
    fr_team_free(clustering.team);
    if (failure)
        longjmp(*callers, failure);
    return clustering.apart;
}

Neighbour fr_nearest_centre(Finder *finder, Index *index, size_t number, Ratio apart)
{
    if (index->turn[number] > 0)
        return (Neighbour){number, fr_ratio(fr_int(0))};
    size_t count;
    return *fr_find_near_own(finder, index, number, (Reach){.most = 1, .apart = &apart}, &count);
}
