/*
 * Centres farthest first. A new centre can only shorten a curve's distance to the nearest, so an
 * old distance is an upper bound. The curves wait in a heap under those, and one meets the newer
 * centres only when it comes to the top. A curve that is on top and has met them all is next.
 */
#include "core/base/heap.h"
#include "tasks/cluster/rules.h"

/* Curves that the threads bring up to date in one go. */
enum { LARGEST_BATCH = 1024 };

typedef struct {
    size_t number;
    size_t met;   /* the first so many centres */
    Ratio square; /* of the distance to the nearest of those, if any */
} Candidate;

typedef struct {
    const Clustering *clustering;
    size_t wanted; /* centres */
    Candidate *heap;
    size_t count;
    Candidate *batch;
} Candidates;

static bool is_farther(Arena *arena, const Candidate *a, const Candidate *b)
{
    if ((a->met == 0) != (b->met == 0))
        return a->met == 0;
    const int order = fr_ratio_compare(arena, a->square, b->square);
    return order != 0 ? order > 0 : a->number < b->number;
}

DEFINE_HEAP(heap, Candidate, is_farther)

static void meet_new_centres(void *context, TeamThread *thread, size_t item)
{
    const Candidates *all = context;
    Index *index = all->clustering->index;
    Candidate *candidate = &all->batch[item];
    const Reach reach = {.most = 1,
                         .ceiling = candidate->met > 0 ? &candidate->square : NULL,
                         .after_turn = candidate->met,
                         .apart = &all->clustering->apart};
    size_t count;
    const Neighbour *nearer =
        fr_find_near(fr_thread_finder(thread), index, candidate->number, reach, &count);
    if (count > 0)
        candidate->square = fr_ratio_copy(&thread->arena, nearer->square);
    candidate->met = index->turns;
}

/* Brings up to date at most `most` curves from the top. False if the first one is so already. */
static bool update_top(Candidates *all, size_t most)
{
    const Clustering *clustering = all->clustering;
    size_t count = 0;
    while (count < most && all->count > 0 && all->heap[0].met < clustering->index->turns)
        all->batch[count++] = heap_pop(all->heap, &all->count, clustering->arena);
    fr_team_run(clustering->team, clustering->arena, count, meet_new_centres, all);
    for (size_t i = 0; i < count; i++)
        heap_push(all->heap, &all->count, all->batch[i], clustering->arena);
    return count > 0;
}

/* The curve that is farthest from the centres, or one at distance 0 if none is left. */
static Candidate take_farthest(Candidates *all)
{
    const Clustering *clustering = all->clustering;
    for (size_t most = 1; update_top(all, most); most += most < LARGEST_BATCH ? most : 0)
        tell_progress(clustering, "centres", clustering->index->turns, all->wanted);
    return all->count > 0 ? heap_pop(all->heap, &all->count, clustering->arena)
                          : (Candidate){0, 0, fr_ratio(fr_int(0))};
}

void fr_list_farthest(Clustering *clustering, Ratio *radius)
{
    Index *index = clustering->index;
    Arena *arena = clustering->arena;
    const size_t count = clustering->goal->count;
    Candidates all = {.clustering = clustering,
                      .wanted = count < index->originals ? count : index->originals,
                      .heap = fr_arena_items(arena, index->count, sizeof(Candidate)),
                      .batch = fr_arena_items(arena, LARGEST_BATCH, sizeof(Candidate))};
    for (size_t number = 1; number < index->count; number++)
        if (is_original(index, number))
            all.heap[all.count++] = (Candidate){number, 0, fr_ratio(fr_int(0))};
    fr_index_list(index, 0);
    while (index->turns < all.wanted) {
        const Candidate next = take_farthest(&all);
        if (fr_sign(next.square.num) == 0)
            break;
        clustering->apart = next.square;
        fr_index_list(index, next.number);
    }
    if (radius)
        *radius = take_farthest(&all).square;
}
