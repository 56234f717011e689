#include "tasks/cluster/cluster.h"

#include "tasks/cluster/rules.h"

/* The nearest listed centre, the earlier one in a tie. */
static Neighbour nearest_centre(const Clustering *clustering, Finder *finder, size_t number)
{
    if (clustering->index->turn[number] > 0)
        return (Neighbour){number, fr_ratio(fr_int(0))};
    const Reach reach = {
        .most = 1, .ceiling = clustering->goal->ceiling, .apart = &clustering->apart};
    size_t count;
    return *fr_find_near(finder, clustering->index, number, reach, &count);
}

static void measure_to_centre(void *context, TeamThread *thread, size_t number)
{
    const Clustering *clustering = context;
    Index *index = clustering->index;
    Neighbour *centre = &clustering->centres[number];
    if (thread->is_caller)
        tell_progress(clustering, "curves", number, index->count);
    if (!is_original(index, number))
        return;
    if (clustering->goal->rule != CENTRES_TYPICAL)
        *centre = nearest_centre(clustering, fr_thread_finder(thread), number);
    else if (!fr_finder_measure(fr_thread_finder(thread), index, number, centre->number,
                                clustering->goal->ceiling, &centre->square))
        longjmp(*thread->arena.trap, TRAP_BUG);
    centre->square = fr_ratio_copy(&thread->arena, centre->square);
}

static void assign(void *context)
{
    Clustering *clustering = context;
    Index *index = clustering->index;
    const CentreRule rule = clustering->goal->rule;
    Neighbour *centres = fr_arena_items(clustering->arena, index->count, sizeof *centres);
    clustering->centres = centres;
    fr_index_clear_list(index);
    if (rule == CENTRES_BY_THRESHOLD)
        fr_list_leaders(clustering);
    else if (rule == CENTRES_FARTHEST_FIRST)
        fr_list_farthest(clustering, NULL);
    else if (rule == CENTRES_MEDIAN)
        fr_list_medians(clustering);
    else
        fr_group_round_typical(clustering);
    fr_team_run(clustering->team, clustering->arena, index->count, measure_to_centre, clustering);
    for (size_t i = 0; i < index->count; i++) {
        centres[i] = centres[index->original[i]];
        if (is_original(index, i))
            centres[i].square = fr_ratio_copy(clustering->arena, centres[i].square);
    }
}

/* A jump is caught on its way, to end the team's threads. */
const Neighbour *fr_assign_centres(Index *index, const Goal *goal, Arena *arena)
{
    Clustering clustering = {index, goal, fr_team_new(goal->threads), arena,
                             .apart = fr_ratio(fr_int(0))};
    jmp_buf trap, *const callers = arena->trap;
    arena->trap = &trap;
    const int failure =
        clustering.team ? fr_run_trapped(&trap, assign, &clustering) : TRAP_NO_MEMORY;
    arena->trap = callers;
    fr_team_free(clustering.team);
    if (failure)
        longjmp(*callers, failure);
    return clustering.centres;
}
