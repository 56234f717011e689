/* fr-cluster: groups of curves, each round one of its own. */
#include "cli/collection.h"
#include "cli/progress.h"
#include "cli/question.h"
#include "cli/require.h"
#include "cli/result.h"
#include "cli/threshold.h"
#include "tasks/cluster/cluster.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Goal goal;
    Question metric;
    ResultStyle style;
    Index *index;
    Ratio apart;
} ClusterRequest;

static CentreRule rule_argument(const char *name)
{
    if (strcmp(name, "median") == 0)
        return CENTRES_MEDIAN;
    if (strcmp(name, "center") != 0 && strcmp(name, "centre") != 0)
        die("-m: '%s' is not a method; give center or median", name);
    return CENTRES_FARTHEST_FIRST;
}

static void read_options(ClusterRequest *request, FileCache *cache, Arena *arena, int argc,
                         char **argv)
{
    Goal *goal = &request->goal;
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'j')
            goal->threads = threads_argument(optarg);
        else if (option == 'k')
            goal->count = (size_t)whole_argument(option, optarg, 1, INT_MAX);
        else if (option == 'm')
            goal->rule = rule_argument(optarg);
        else if (option == 't')
            goal->ceiling = ceiling_argument(arena, optarg);
        else if (!question_option(&request->metric, option, optarg) &&
                 !result_option(&request->style, option, optarg))
            reading_option(&cache->options, option, optarg);
    if ((goal->count > 0) == (goal->ceiling != NULL))
        die_of_usage("give either -k for K clusters, or -t for clusters within a distance");
    if (goal->ceiling && goal->rule != CENTRES_BY_THRESHOLD)
        die_of_usage("-m goes with -k, and not with -t");
    if (!goal->ceiling && goal->rule == CENTRES_BY_THRESHOLD)
        goal->rule = CENTRES_FARTHEST_FIRST;
    check_reading_options(&cache->options);
}

static void print_curve(void *context, Worker *worker, void *item, Text *out)
{
    const ClusterRequest *request = context;
    Curve *const *curves = request->index->curves;
    const size_t number = (size_t)((Curve **)item - curves);
    const Neighbour centre =
        fr_nearest_centre(worker_finder(worker), request->index, number, request->apart);
    put_result(out, &worker->arena, &request->style, centre.square, curves[number]->name,
               curves[centre.number]->name);
}

static void cluster(ClusterRequest *request, Arena *arena, const CurveList *curves)
{
    request->index = require(fr_index_new(curves->at, curves->count, request->metric));
    progress_start("centres", 0);
    request->apart = fr_choose_centres(request->index, &request->goal, arena);
    progress_hide();
    const Job job = {.context = request,
                     .things = "curves",
                     .total = curves->count,
                     .item_size = sizeof(Curve *),
                     .items = curves->at,
                     .work = print_curve};
    run_job(&job, request->goal.threads);
    fr_index_free(request->index);
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    ClusterRequest request = {.goal.progress = progress_set};
    FileCache cache = {.prepare = fr_prepare};
    read_options(&request, &cache, &arena, argc, argv);
    CurveList curves = {0};
    bool whole = read_operands(&cache, &curves, argc - optind, argv + optind, request.goal.threads);
    if (curves.count == 0)
        die("found no curve");
    whole &= keep_comparable(curves.at[0], &curves);
    cluster(&request, &arena, &curves);
    free(curves.at);
    cache_free(&cache);
    fr_arena_free(&arena);
    return whole ? EXIT_YES : EXIT_TROUBLE;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-cluster",
        .options = "Ck:m:t:u" THREADS_OPTION RESULT_OPTIONS READING_OPTIONS,
        .synopsis = "[-CgJPTux] [-c cols] [-F command] [-f format] [-i col]\n"
                    "                  [-j threads] [-o col] [-p digits]\n"
                    "                  -t distance | -k count [-m method] [curves ...]",
        .help =
            "Group curves by exact Fréchet distance. Print DISTANCE, CURVE and CENTRE for each.\n"
            "  -t T        a curve becomes a centre unless an earlier centre is within T\n"
            "  -k K        K centres\n"
            "  -m METHOD   with -k: center (default) for a small greatest distance, or\n"
            "              median for a small sum, which gives typical curves\n" DIRECTION_HELP
                LOOP_HELP THREADS_HELP RESULT_HELP READING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
