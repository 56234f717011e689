/* fr-cluster: groups of curves, each round one of its own. */
#include "cli/collection.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/question.h"
#include "cli/threshold.h"
#include "cli/workers.h"
#include "tasks/cluster/cluster.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    Goal goal;
    Question metric;
    Output output;
    CurveList curves;
    const Neighbour *centres; /* one for each curve */
} ClusterRequest;

static const char *const columns[] = {"distance", "curve", "centre", NULL};

static CentreRule rule_argument(const char *name)
{
    if (strcmp(name, "typical") == 0)
        return CENTRES_TYPICAL;
    if (strcmp(name, "median") == 0)
        return CENTRES_MEDIAN;
    if (strcmp(name, "center") != 0 && strcmp(name, "centre") != 0)
        die("-m: '%s' is not a method; give center or median with -k, or typical with -t", name);
    return CENTRES_FARTHEST_FIRST;
}

static void check_goal(Goal *goal, const Question *metric)
{
    if ((goal->count > 0) == (goal->ceiling != NULL))
        die_of_usage("give either -k for K clusters, or -t for clusters within a distance");
    if (!goal->ceiling && goal->rule == CENTRES_BY_THRESHOLD)
        goal->rule = CENTRES_FARTHEST_FIRST;
    if (goal->ceiling && goal->rule != CENTRES_BY_THRESHOLD && goal->rule != CENTRES_TYPICAL)
        die_of_usage("-m goes with -k, unless it is -m typical");
    if (!goal->ceiling && goal->rule == CENTRES_TYPICAL)
        die_of_usage("-m typical goes with -t; with -k, give -m median");
    if (!goal->ceiling && allows_strays(metric->strays))
        die_of_usage("-S is not supported with -k, which needs the triangle inequality; give -t");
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
                 !output_option(&request->output, option, optarg))
            reading_option(&cache->options, option, optarg);
    check_goal(goal, &request->metric);
    check_question(&request->metric);
    check_reading_options(&cache->options);
    output_open(&request->output);
    cache->options.keep_points = output_shows_curves(&request->output);
    cache->options.leave_stored = !cache->options.keep_points;
}

static void print_curve(void *context, Worker *worker, void *item, Text *out)
{
    const ClusterRequest *request = context;
    Curve **curve = item;
    const Neighbour *centre = &request->centres[curve - request->curves.at];
    OutputRow row = row_open(&request->output, &worker->arena, out);
    row_distance(&row, centre->square);
    row_text(&row, (*curve)->name);
    row_text(&row, request->curves.at[centre->number]->name);
    row_show_member(&row, *curve, request->curves.at[centre->number]);
    row_close(&row);
}

static void cluster(ClusterRequest *request, Arena *arena)
{
    const CurveList *curves = &request->curves;
    Index *index =
        require_index((IndexInput){curves->at, curves->count, .metric = request->metric});
    progress_start("centres", 0);
    request->centres = fr_assign_centres(index, &request->goal, arena);
    progress_hide();
    fr_index_free(index);
    const Job job = {.context = request,
                     .things = "lines",
                     .total = curves->count,
                     .item_size = sizeof(Curve *),
                     .items = curves->at,
                     .work = print_curve};
    run_job(&job, request->goal.threads);
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    ClusterRequest request = {.goal.progress = progress_set,
                              .output = {.columns = columns, .kind = SHOWS_MEMBERS}};
    FileCache cache = {.prepare = fr_prepare};
    read_options(&request, &cache, &arena, argc, argv);
    CurveList *curves = &request.curves;
    bool whole = read_operands(&cache, curves, argc - optind, argv + optind, request.goal.threads);
    if (curves->count == 0)
        die("found no curve");
    whole &= keep_comparable(commonest_kind(curves, curves), curves);
    cluster(&request, &arena);
    whole &= output_close(&request.output);
    free(curves->at);
    cache_free(&cache);
    fr_arena_free(&arena);
    return whole ? EXIT_YES : EXIT_TROUBLE;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-cluster",
        .options = "Ck:m:S:t:u" OUTPUT_OPTION THREADS_OPTION RESULT_OPTIONS READING_OPTIONS,
        .synopsis = "[-CgJPRTuvx] [-c cols] [-F command] [-f format] [-i col]\n"
                    "                  [-j threads] [-m method] [-O format] [-o col] [-p digits]\n"
                    "                  -t distance [-S strays] | -k count [curves ...]",
        .help =
            "Group curves by exact Fréchet distance. Print DISTANCE, CURVE and CENTRE for each.\n"
            "  -t T        a curve becomes a centre unless an earlier centre is within T\n"
            "  -k K        K centres\n"
            "  -m METHOD   with -t: typical, to take first the curve with the most within T;\n"
            "              with -k: center (default) for a small greatest distance, or\n"
            "              median for a small sum\n" STRAYS_HELP DIRECTION_HELP LOOP_HELP
                THREADS_HELP OUTPUT_SHOWN_HELP RESULT_HELP READING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
