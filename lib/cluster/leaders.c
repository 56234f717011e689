/*
 * Centres by threshold, from decisions alone. The curves go in runs. All threads first try a run
 * against the centres from before it; one thread then tries what is left against those from within.
 */
#include "cluster/rules.h"

/* A run is this share of the curves before it, so that it seldom needs its own centres. */
enum { RUN_SHARE = 16, LONGEST_RUN = 4096 };

typedef struct {
    const Clustering *clustering;
    size_t first, count;
    bool covered[LONGEST_RUN];
} Run;

static bool is_covered(const Run *run, Member *member, size_t item, size_t after_turn)
{
    const Clustering *clustering = run->clustering;
    const Reach reach = {.most = 1,
                         .ceiling = clustering->goal->ceiling,
                         .only_decide = true,
                         .after_turn = after_turn};
    size_t count;
    fr_find_near_own(member->finder, clustering->index, run->first + item, reach, &count);
    return count > 0;
}

static void try_old_centres(void *context, Member *member, size_t item)
{
    Run *run = context;
    run->covered[item] = is_covered(run, member, item, 0);
}

static void add_new_centres(void *context, Member *member, size_t only_item)
{
    (void)only_item;
    const Run *run = context;
    Index *index = run->clustering->index;
    const size_t old = index->turns;
    for (size_t item = 0; item < run->count; item++)
        if (!run->covered[item] && !is_covered(run, member, item, old))
            fr_index_list(index, run->first + item);
}

void fr_list_leaders(Clustering *clustering)
{
    const size_t total = clustering->index->count;
    for (Run run = {.clustering = clustering}; run.first < total; run.first += run.count) {
        tell_progress(clustering, "curves tried", run.first, total);
        run.count = run.first / RUN_SHARE < LONGEST_RUN ? run.first / RUN_SHARE + 1 : LONGEST_RUN;
        if (run.count > total - run.first)
            run.count = total - run.first;
        fr_team_run(clustering->team, clustering->arena, run.count, try_old_centres, &run);
        fr_team_run(clustering->team, clustering->arena, 1, add_new_centres, &run);
    }
    clustering->apart = *clustering->goal->ceiling;
}
