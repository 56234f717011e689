/* fr-near: for each query, the nearest curves of a collection. */
#include "cli/collection.h"
#include "cli/question.h"
#include "cli/require.h"
#include "cli/result.h"
#include "cli/shard.h"
#include "cli/threshold.h"
#include "tasks/near/mutual.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Reach reach;
    Question metric;
    ResultStyle style;
    Shard shard;
    int threads;
    Index *index;
    Curve **queries;
    MutualSearch *mutual; /* for a range search of all against all */
    atomic_bool any_found;
} NearRequest;

static void read_options(NearRequest *request, FileCache *cache, Arena *arena, int argc,
                         char **argv)
{
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'j')
            request->threads = threads_argument(optarg);
        else if (option == 'k')
            request->reach.most = (size_t)whole_argument(option, optarg, 1, INT_MAX);
        else if (option == 'n')
            request->reach.only_decide = true;
        else if (option == 's')
            request->shard = shard_argument(optarg);
        else if (option == 't')
            request->reach.ceiling = ceiling_argument(arena, optarg);
        else if (!question_option(&request->metric, option, optarg) &&
                 !result_option(&request->style, option, optarg))
            reading_option(&cache->options, option, optarg);
    if (optind == argc)
        die_of_usage("name a file or a directory of queries, and then the curves to search");
    if (request->reach.most == SIZE_MAX && !request->reach.ceiling)
        die_of_usage("give -k for the K nearest curves, -t for those within a distance, or both");
    if (request->reach.only_decide && request->reach.most != SIZE_MAX)
        die_of_usage("-n only names the curves within a distance; give that with -t, and no -k");
    check_reading_options(&cache->options);
}

static void answer_query(void *context, Worker *worker, void *item, Text *out)
{
    NearRequest *request = context;
    Curve *query = *(Curve **)item;
    Finder *finder = worker_finder(worker);
    size_t count;
    const Neighbour *found =
        request->mutual ? fr_mutual_find(request->mutual, finder,
                                         (size_t)((Curve **)item - request->queries), &count)
                        : fr_find_near(finder, request->index, query, request->reach, &count);
    for (size_t i = 0; i < count; i++) {
        const char *name = request->index->curves[found[i].number]->name;
        if (request->reach.only_decide)
            put_names(out, query->name, name);
        else
            put_result(out, &worker->arena, &request->style, found[i].square, query->name, name);
    }
    if (count > 0)
        request->any_found = true;
}

static bool are_same(const CurveList *a, const CurveList *b)
{
    return a->count == b->count && memcmp(a->at, b->at, a->count * sizeof(Curve *)) == 0;
}

static void answer_queries(NearRequest *request, const CurveList *queries, const CurveList *curves)
{
    const size_t first = shard_start(request->shard, queries->count);
    const size_t end = shard_end(request->shard, queries->count);
    request->queries = queries->at;
    request->index = require(fr_index_new(curves->at, curves->count, request->metric));
    if (request->reach.most == SIZE_MAX && are_same(queries, curves))
        request->mutual = require(fr_mutual_new(request->index, first, end, request->reach));
    const Job job = {.context = request,
                     .things = "queries",
                     .total = end - first,
                     .item_size = sizeof(Curve *),
                     .items = queries->at + first,
                     .work = answer_query};
    run_job(&job, request->threads);
    fr_mutual_free(request->mutual);
    fr_index_free(request->index);
}

/* Reads both sides, and keeps what can be compared. False if something was left out. */
static bool read_sides(FileCache *cache, CurveList *queries, CurveList *curves, int count,
                       char **operands, int threads)
{
    bool whole = read_operand(cache, queries, operands[0], threads);
    if (queries->count == 0)
        die("%s: found no query", operands[0]);
    cache->prepare = NULL; /* most of the curves will never be measured */
    whole &= read_operands(cache, curves, count - 1, operands + 1, threads);
    whole &= keep_comparable(queries->at[0], queries);
    whole &= keep_comparable(queries->at[0], curves);
    if (curves->count == 0)
        die("found no curve to compare with %s", queries->at[0]->name);
    return whole;
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    NearRequest request = {.reach.most = SIZE_MAX, .shard = {0, 1}};
    FileCache cache = {0};
    read_options(&request, &cache, &arena, argc, argv);
    if (request.shard.count == 1)
        cache.prepare = fr_prepare;
    CurveList queries = {0}, curves = {0};
    const bool whole =
        read_sides(&cache, &queries, &curves, argc - optind, argv + optind, request.threads);
    answer_queries(&request, &queries, &curves);
    free(queries.at);
    free(curves.at);
    cache_free(&cache);
    fr_arena_free(&arena);
    if (!whole)
        return EXIT_TROUBLE;
    /* Without a threshold there is no "no", even for a shard that holds no query. */
    return request.any_found || !request.reach.ceiling ? EXIT_YES : EXIT_NO;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-near",
        .options = "Ck:ns:t:u" THREADS_OPTION RESULT_OPTIONS READING_OPTIONS,
        .synopsis = "[-CgJnPTux] [-c cols] [-F command] [-f format] [-i col]\n"
                    "               [-j threads] [-k count] [-o col] [-p digits] [-s i/n]\n"
                    "               [-t distance] queries [curves ...]",
        .help =
            "For each query, print the nearest curves by exact Fréchet distance.\n"
            "  -k K        the K nearest\n"
            "  -t T        those at distance T or less; status 1 if none\n"
            "  -n          with -t: only decide, and print the names in input "
            "order\n" DIRECTION_HELP LOOP_HELP
            "  -s I/N      only shard I of N of the queries; cat joins the shards\n" THREADS_HELP
                RESULT_HELP READING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
