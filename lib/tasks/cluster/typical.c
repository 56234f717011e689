/*
 * Groups round the curves with the most neighbours, from decisions alone. The ungrouped curves are
 * listed, and each has a count of those within the threshold. At first one search for each curve,
 * among the later ones, counts every pair. When a group is formed, a search for each of its curves
 * lowers the counts of the rest. So no pair is decided more than twice, and none is remembered.
 */
#include "core/base/heap.h"
#include "tasks/cluster/rules.h"

/* A curve in the heap, under a count that may have fallen since. */
typedef struct {
    size_t number;
    size_t within;
} CountedCurve;

typedef struct {
    const Clustering *clustering;
    Index *index;
    size_t *weight;        /* for each original: itself and its duplicates */
    atomic_size_t *within; /* for each original: the weight of its ungrouped neighbours */
    size_t centre;         /* of the latest group */
    size_t *group;         /* its other curves */
    size_t group_count;
} Typical;

static bool has_more_within(void *context, const CountedCurve *a, const CountedCurve *b)
{
    (void)context;
    return a->within != b->within ? a->within > b->within : a->number < b->number;
}

DEFINE_HEAP(heap, CountedCurve, has_more_within)

static const Neighbour *find_within(const Typical *typical, TeamThread *thread, size_t number,
                                    size_t after_turn, size_t *count)
{
    const Reach reach = {.most = SIZE_MAX,
                         .ceiling = typical->clustering->goal->ceiling,
                         .only_decide = true,
                         .after_turn = after_turn};
    return fr_find_near(fr_thread_finder(thread), typical->index, number, reach, count);
}

static void count_later_pairs(void *context, TeamThread *thread, size_t number)
{
    const Typical *typical = context;
    const Index *index = typical->index;
    if (thread->is_caller)
        tell_progress(typical->clustering, "curves compared", number, index->count);
    if (!is_original(index, number))
        return;
    size_t count;
    const Neighbour *found = find_within(typical, thread, number, index->turn[number], &count);
    for (size_t i = 0; i < count; i++) {
        typical->within[number] += typical->weight[found[i].number];
        typical->within[found[i].number] += typical->weight[number];
    }
}

static void put_in_group(const Typical *typical, size_t number, size_t centre)
{
    unlist_curve(typical->index, number);
    typical->clustering->centres[number].number = centre;
}

static void gather_group(void *context, TeamThread *thread, size_t only_item)
{
    (void)only_item;
    Typical *typical = context;
    put_in_group(typical, typical->centre, typical->centre);
    const Neighbour *found =
        find_within(typical, thread, typical->centre, 0, &typical->group_count);
    for (size_t i = 0; i < typical->group_count; i++) {
        typical->group[i] = found[i].number;
        put_in_group(typical, found[i].number, typical->centre);
    }
}

static void lower_counts(void *context, TeamThread *thread, size_t item)
{
    const Typical *typical = context;
    size_t count;
    const Neighbour *found = find_within(typical, thread, typical->group[item], 0, &count);
    for (size_t i = 0; i < count; i++)
        typical->within[found[i].number] -= typical->weight[typical->group[item]];
}

static void count_all_pairs(Typical *typical)
{
    const Clustering *clustering = typical->clustering;
    Index *index = typical->index;
    for (size_t number = 0; number < index->count; number++) {
        typical->weight[number] = 0;
        typical->weight[index->original[number]]++;
        atomic_init(&typical->within[number], 0);
        if (is_original(index, number))
            fr_index_list(index, number);
    }
    fr_team_run(clustering->team, clustering->arena, index->count, count_later_pairs, typical);
}

static CountedCurve counted(const Typical *typical, size_t number)
{
    return (CountedCurve){number, typical->weight[number] + typical->within[number]};
}

static void form_groups(Typical *typical)
{
    const Clustering *clustering = typical->clustering;
    const Index *index = typical->index;
    CountedCurve *heap = fr_arena_items(clustering->arena, index->originals, sizeof *heap);
    size_t count = 0;
    for (size_t number = 0; number < index->count; number++)
        if (typical->within[number] > 0)
            heap_push(heap, &count, counted(typical, number), NULL);
        else if (is_original(index, number))
            put_in_group(typical, number, number);
    for (size_t total = count, grouped = 0; count > 0;) {
        const CountedCurve top = heap_pop(heap, &count, NULL), now = counted(typical, top.number);
        fr_checkpoint(clustering->arena);
        if (index->turn[top.number] == 0)
            continue;
        if (now.within < top.within) {
            heap_push(heap, &count, now, NULL);
            continue;
        }
        tell_progress(clustering, "curves grouped", grouped, total);
        typical->centre = top.number;
        fr_team_run(clustering->team, clustering->arena, 1, gather_group, typical);
        fr_team_run(clustering->team, clustering->arena, typical->group_count, lower_counts,
                    typical);
        grouped += typical->group_count + 1;
    }
}

void fr_group_round_typical(Clustering *clustering)
{
    Index *index = clustering->index;
    Arena *arena = clustering->arena;
    Typical typical = {.clustering = clustering,
                       .index = index,
                       .weight = fr_arena_items(arena, index->count, sizeof(size_t)),
                       .within = fr_arena_items(arena, index->count, sizeof(atomic_size_t)),
                       .group = fr_arena_items(arena, index->count, sizeof(size_t))};
    count_all_pairs(&typical);
    form_groups(&typical);
}
