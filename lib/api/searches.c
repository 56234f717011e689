/* Passes, nearest curves and clusters. */
#include "api/call.h"
#include "api/doubles.h"
#include "core/base/watch.h"
#include "tasks/cluster/cluster.h"
#include "tasks/near/queries.h"
#include "tasks/passes/passes.h"

#include <math.h>
#include <string.h>

/* One result of an item, in the arena of the thread that found it. */
typedef struct ResultLink {
    struct ResultLink *earlier;
    union {
        FrPass pass;
        FrNeighbour neighbour;
    } as;
} ResultLink;

/* Items are the tracks, or the queries. Threads take them in any order. */
typedef struct {
    void **results;
    size_t *count;
    PolylineList few; /* patterns or queries */
    PolylineList many;
    const Question *question;
    NearSearch *near;
    ResultLink **latest; /* of each item */
    size_t items;
    atomic_size_t done, found;
} SearchCall;

static ResultLink *add_result(SearchCall *search, Arena *arena, size_t item)
{
    ResultLink *link = fr_arena_take(arena, sizeof *link);
    link->earlier = search->latest[item];
    search->found++;
    return search->latest[item] = link;
}

/* Does the task for each item, and hands over the results, of that size, in the items' order. */
static FrStatus gather(Call *call, SearchCall *search, TeamTask task, size_t items, size_t size)
{
    search->items = items;
    search->question = &call->question;
    search->latest = fr_call_own(call, fr_zeroed(items + 1, sizeof(ResultLink *)), fr_free);
    fr_watch_count(0, items);
    fr_team_run(fr_call_team(call, items), &call->arena, items, task, search);
    char *end = (char *)fr_call_result(call, search->found, size) + search->found * size;
    for (size_t item = items; item-- > 0;)
        for (const ResultLink *link = search->latest[item]; link; link = link->earlier)
            memcpy(end -= size, &link->as, size);
    *search->results = fr_take_result(call);
    *search->count = search->found;
    return FR_OK;
}

static FrStatus search_with(CallTask task, SearchCall *search, const FrRequest *request,
                            unsigned takes)
{
    const FrStatus status = fr_lists_status(search->few, search->many);
    return status == FR_OK ? fr_call(task, search, request, takes) : status;
}

typedef struct {
    SearchCall *search;
    Arena *arena;
    size_t pattern, track;
} PassPair;

static void take_pass(void *context, const Pass *pass)
{
    const PassPair *pair = context;
    Arena *arena = pair->arena;
    add_result(pair->search, arena, pair->track)->as.pass =
        (FrPass){.distance = fr_nearest_root(arena, pass->square),
                 .pattern = pair->pattern,
                 .track = pair->track,
                 .from = fr_nearest_double(arena, pass->from),
                 .to = fr_nearest_double(arena, pass->to),
                 .seconds = pass->timed ? fr_nearest_double(arena, pass->seconds) : NAN,
                 .start = pass->start,
                 .length = fr_nearest_double(arena, pass->length),
                 .gap = pass->timed ? fr_nearest_double(arena, pass->gap) : NAN,
                 .mostly_in_gap = pass->mostly_in_gap,
                 .clock_fails = pass->clock_fails};
}

static void free_pass_finder(void *finder)
{
    fr_pass_finder_free(finder);
}

static void search_track(void *context, TeamThread *thread, size_t track)
{
    SearchCall *search = context;
    const Question *question = search->question;
    if (!thread->state)
        keep_state(thread, fr_pass_finder_new(thread->arena.trap), free_pass_finder);
    for (size_t pattern = 0; pattern < search->few.count; pattern++) {
        const PassQuery query = {search->few.at[pattern]->curve, search->many.at[track]->curve,
                                 question->ceiling, question->either_direction, question->strays};
        fr_checkpoint(&thread->arena);
        fr_find_passes(thread->state, &query, take_pass,
                       &(PassPair){search, &thread->arena, pattern, track});
    }
    fr_watch_count(++search->done, search->items);
}

static FrStatus find_passes(Call *call, void *context)
{
    SearchCall *search = context;
    return gather(call, search, search_track, search->many.count, sizeof(FrPass));
}

FrStatus fr_find(FrPass **passes, size_t *count, FrPolyline *const *patterns, size_t pattern_count,
                 FrPolyline *const *tracks, size_t track_count, const FrRequest *request)
{
    if (!passes || !count)
        return FR_BAD_ARGUMENT;
    void *results;
    SearchCall search = {&results, .few = {patterns, pattern_count}, .many = {tracks, track_count}};
    search.count = count;
    const FrStatus status = search_with(find_passes, &search, request,
                                        FR_EITHER_DIRECTION | TAKES_THRESHOLD | TAKES_STRAYS);
    if (status == FR_OK)
        *passes = results;
    return status;
}

static Curve **curves_of(Arena *arena, PolylineList list)
{
    Curve **curves = fr_arena_items(arena, list.count, sizeof(Curve *));
    for (size_t i = 0; i < list.count; i++)
        curves[i] = list.at[i]->curve;
    return curves;
}

static void release_index(void *index)
{
    fr_index_free(index);
}

/* For at least one curve. */
static Index *index_of(Call *call, const SearchCall *search)
{
    IndexInput input = {curves_of(&call->arena, search->many), search->many.count,
                        curves_of(&call->arena, search->few), search->few.count,
                        .metric = call->question};
    input.metric.ceiling = NULL;
    return fr_call_own(call, fr_index_new(&input), release_index);
}

static void answer_query(void *context, TeamThread *thread, size_t query)
{
    SearchCall *search = context;
    size_t count;
    const Neighbour *found =
        fr_near_search_answer(search->near, fr_thread_finder(thread), query, &count);
    for (size_t i = 0; i < count; i++)
        add_result(search, &thread->arena, query)->as.neighbour =
            (FrNeighbour){fr_nearest_root(&thread->arena, found[i].square), query, found[i].number};
    fr_watch_count(++search->done, search->items);
}

static void release_near_search(void *near)
{
    fr_near_search_free(near);
}

static FrStatus find_neighbours(Call *call, void *context)
{
    SearchCall *search = context;
    const size_t most = call->request->count, queries = search->many.count ? search->few.count : 0;
    const Reach reach = {.most = most ? most : SIZE_MAX, .ceiling = call->question.ceiling};
    if (!most && !reach.ceiling)
        return FR_BAD_ARGUMENT;
    if (queries > 0)
        search->near = fr_call_own(call, fr_near_search_new(index_of(call, search), reach),
                                   release_near_search);
    return gather(call, search, answer_query, queries, sizeof(FrNeighbour));
}

enum {
    TAKES_METRIC = FR_LOOP | FR_EITHER_DIRECTION | TAKES_STRAYS | TAKES_THRESHOLD | TAKES_COUNT
};

FrStatus fr_nearest(FrNeighbour **neighbours, size_t *count, FrPolyline *const *queries,
                    size_t query_count, FrPolyline *const *curves, size_t curve_count,
                    const FrRequest *request)
{
    if (!neighbours || !count)
        return FR_BAD_ARGUMENT;
    void *results;
    SearchCall search = {&results, .few = {queries, query_count}, .many = {curves, curve_count}};
    search.count = count;
    const FrStatus status = search_with(find_neighbours, &search, request, TAKES_METRIC);
    if (status == FR_OK)
        *neighbours = results;
    return status;
}

static FrStatus find_centres(Call *call, void *context)
{
    const SearchCall *search = context;
    const FrRequest *request = call->request;
    Goal goal = {.ceiling = call->question.ceiling,
                 .count = request->count,
                 .threads = threads_wanted(request->threads)};
    if ((goal.count > 0) == (goal.ceiling != NULL))
        return FR_BAD_ARGUMENT;
    if (request->options & (goal.ceiling ? FR_MEDIAN : FR_TYPICAL) ||
        (!goal.ceiling && allows_strays(call->question.strays)))
        return FR_UNSUPPORTED;
    if (goal.ceiling)
        goal.rule = request->options & FR_TYPICAL ? CENTRES_TYPICAL : CENTRES_BY_THRESHOLD;
    else
        goal.rule = request->options & FR_MEDIAN ? CENTRES_MEDIAN : CENTRES_FARTHEST_FIRST;

    const size_t count = search->many.count;
    FrMember *members = fr_call_result(call, count, sizeof *members);
    const Neighbour *centres =
        count > 0 ? fr_assign_centres(index_of(call, search), &goal, &call->arena) : NULL;
    for (size_t i = 0; i < count; i++)
        members[i] =
            (FrMember){fr_nearest_root(&call->arena, centres[i].square), centres[i].number};
    *search->results = fr_take_result(call);
    return FR_OK;
}

FrStatus fr_cluster(FrMember **members, FrPolyline *const *curves, size_t count,
                    const FrRequest *request)
{
    if (!members)
        return FR_BAD_ARGUMENT;
    void *results;
    SearchCall search = {&results, .many = {curves, count}};
    const FrStatus status =
        search_with(find_centres, &search, request, TAKES_METRIC | FR_TYPICAL | FR_MEDIAN);
    if (status == FR_OK)
        *members = results;
    return status;
}
