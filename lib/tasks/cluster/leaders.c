/*
 * Centres by threshold, from decisions alone. The curves go in batches. All threads first try a
 * batch against the centres from before it; one thread then tries what is left against those from
 * within.
 */
#include "tasks/cluster/rules.h"

/* A batch is this share of the curves before it, so that it seldom needs its own centres. */
enum { BATCH_SHARE = 16, LARGEST_BATCH = 4096 };

typedef struct {
    const Clustering *clustering;
    size_t first, count;
    bool covered[LARGEST_BATCH];
} CurveBatch;

static bool is_covered(const CurveBatch *batch, TeamThread *thread, size_t item, size_t after_turn)
{
    const Clustering *clustering = batch->clustering;
    const Reach reach = {.most = 1,
                         .ceiling = clustering->goal->ceiling,
                         .only_decide = true,
                         .after_turn = after_turn};
    if (!is_original(clustering->index, batch->first + item))
        return true;
    size_t count;
    fr_find_near(fr_thread_finder(thread), clustering->index, batch->first + item, reach, &count);
    return count > 0;
}

static void try_old_centres(void *context, TeamThread *thread, size_t item)
{
    CurveBatch *batch = context;
    batch->covered[item] = is_covered(batch, thread, item, 0);
}

static void add_new_centres(void *context, TeamThread *thread, size_t only_item)
{
    (void)only_item;
    const CurveBatch *batch = context;
    Index *index = batch->clustering->index;
    const size_t old = index->turns;
    for (size_t item = 0; item < batch->count; item++)
        if (!batch->covered[item] && !is_covered(batch, thread, item, old))
            fr_index_list(index, batch->first + item);
}

void fr_list_leaders(Clustering *clustering)
{
    const size_t total = clustering->index->count;
    for (CurveBatch batch = {.clustering = clustering}; batch.first < total;
         batch.first += batch.count) {
        tell_progress(clustering, "curves tried", batch.first, total);
        batch.count = batch.first / BATCH_SHARE < LARGEST_BATCH ? batch.first / BATCH_SHARE + 1
                                                                : LARGEST_BATCH;
        if (batch.count > total - batch.first)
            batch.count = total - batch.first;
        fr_team_run(clustering->team, clustering->arena, batch.count, try_old_centres, &batch);
        fr_team_run(clustering->team, clustering->arena, 1, add_new_centres, &batch);
    }
    clustering->apart = *clustering->goal->ceiling;
}
