/* fr-near: for each query, the nearest curves of a collection. */
#include "cli/collection.h"
#include "cli/output.h"
#include "cli/question.h"
#include "cli/require.h"
#include "cli/shard.h"
#include "cli/threshold.h"
#include "cli/workers.h"
#include "tasks/near/queries.h"

#include <limits.h>
#include <stdlib.h>
#include <unistd.h>

typedef struct {
    Reach reach;
    Question metric;
    Output output;
    Shard shard;
    int threads;
    Index *index;
    Curve **queries; /* of the shard */
    NearSearch *search;
    atomic_bool any_found;
} NearRequest;

static const char *const columns[] = {"distance", "query", "curve", NULL};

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
                 !output_option(&request->output, option, optarg))
            reading_option(&cache->options, option, optarg);
    if (optind == argc)
        die_of_usage("name a file or a directory of queries, and then the curves to search");
    if (request->reach.most == SIZE_MAX && !request->reach.ceiling)
        die_of_usage("give -k for the K nearest curves, -t for those within a distance, or both");
    if (request->reach.only_decide && request->reach.most != SIZE_MAX)
        die_of_usage("-n only names the curves within a distance; give that with -t, and no -k");
    check_question(&request->metric);
    check_reading_options(&cache->options);
    request->output.columns = columns + request->reach.only_decide;
    output_open(&request->output);
}

static void free_finder(void *finder)
{
    fr_finder_free(finder);
}

static void answer_query(void *context, Worker *worker, void *item, Text *out)
{
    NearRequest *request = context;
    Curve **query = item;
    if (!worker->state) {
        worker->state = require(fr_finder_new(worker->arena.trap));
        worker->free_state = free_finder;
    }
    size_t count;
    const Neighbour *found = fr_near_search_answer(request->search, worker->state,
                                                   (size_t)(query - request->queries), &count);
    for (size_t i = 0; i < count; i++) {
        OutputRow row = row_open(&request->output, &worker->arena, out);
        if (!request->reach.only_decide)
            row_distance(&row, found[i].square);
        row_text(&row, (*query)->name);
        row_text(&row, index_curve(request->index, found[i].number)->name);
        row_close(&row);
    }
    if (count > 0)
        request->any_found = true;
}

static void answer_queries(NearRequest *request, const CurveList *queries, const CurveList *curves)
{
    const size_t first = shard_start(request->shard, queries->count);
    const size_t count = shard_end(request->shard, queries->count) - first;
    request->queries = queries->at + first;
    request->index = require_index((IndexInput){curves->at, curves->count, request->queries, count,
                                                .metric = request->metric});
    request->search = require(fr_near_search_new(request->index, request->reach));
    const Job job = {.context = request,
                     .things = "queries",
                     .total = count,
                     .item_size = sizeof(Curve *),
                     .items = request->queries,
                     .work = answer_query};
    run_job(&job, request->threads);
    fr_near_search_free(request->search);
    fr_index_free(request->index);
}

/* Reads both sides, and keeps what can be compared. False if something was left out. */
static bool read_sides(FileCache *cache, CurveList *queries, CurveList *curves, int count,
                       char **operands, int threads)
{
    bool whole = read_operand(cache, queries, operands[0], threads);
    if (queries->count == 0)
        die("%s: found no query", operands[0]);
    whole &= read_operands(cache, curves, count - 1, operands + 1, threads);
    const Curve *model = commonest_kind(queries, curves);
    whole &= keep_comparable(model, queries);
    whole &= keep_comparable(model, curves);
    if (curves->count == 0)
        die("found no curve to compare with %s", queries->at[0]->name);
    return whole;
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    NearRequest request = {.reach.most = SIZE_MAX, .shard = {0, 1}};
    FileCache cache = {.options.leave_stored = true};
    read_options(&request, &cache, &arena, argc, argv);
    CurveList queries = {0}, curves = {0};
    bool whole =
        read_sides(&cache, &queries, &curves, argc - optind, argv + optind, request.threads);
    answer_queries(&request, &queries, &curves);
    whole &= output_close(&request.output);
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
        .options = "Ck:nS:s:t:u" OUTPUT_OPTION THREADS_OPTION RESULT_OPTIONS READING_OPTIONS,
        .synopsis = "[-CgJnPRTuvx] [-c cols] [-F command] [-f format] [-i col]\n"
                    "               [-j threads] [-k count] [-O format] [-o col] [-p digits]\n"
                    "               [-S strays] [-s i/n] [-t distance] queries [curves ...]",
        .help =
            "For each query, print the nearest curves by exact Fréchet distance.\n"
            "  -k K        the K nearest\n"
            "  -t T        those at distance T or less; status 1 if none\n"
            "  -n          with -t: only decide, and print the names in input "
            "order\n" STRAYS_HELP DIRECTION_HELP LOOP_HELP
            "  -s I/N      only shard I of N of the queries; cat joins the shards\n" THREADS_HELP
                OUTPUT_HELP RESULT_HELP READING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
