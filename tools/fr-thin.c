/* fr-thin: each curve with fewer of its points, to an error or to a count. */
#include "cli/collection.h"
#include "cli/curve_file.h"
#include "cli/operands.h"
#include "cli/require.h"
#include "distance/solve/solve.h"
#include "tasks/thin/thin.h"

#include <stdlib.h>
#include <unistd.h>

typedef struct {
    bool to_error;
    Ratio square; /* -e */
    size_t most;  /* -n, or 0 */
    CurveFile file;
    int threads;
    bool one_file; /* its curves keep their IDs; those of several files go by their names */
} ThinRequest;

static void read_options(ThinRequest *request, FileCache *cache, Arena *arena, int argc,
                         char **argv)
{
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'e') {
            const Ratio error = length_argument(arena, option, optarg);
            request->square = fr_ratio_mul(arena, error, error);
            request->to_error = true;
        } else if (option == 'j') {
            request->threads = threads_argument(optarg);
        } else if (option == 'n') {
            request->most = (size_t)whole_argument(option, optarg, 2, CURVE_MAX_VERTICES);
        } else if (option == 'O') {
            request->file.writer = fr_writer_named(optarg);
            if (!request->file.writer)
                die("-O: '%s' cannot be written; give table, gpx or geojson", optarg);
        } else {
            reading_option(&cache->options, option, optarg);
        }
    if (request->to_error == (request->most > 0))
        die_of_usage("give either -e for the greatest error, or -n for the most points");
    check_reading_options(&cache->options);
    cache->options.only_input = is_single_input(argc - optind, argv + optind);
}

static void free_thinner(void *thinner)
{
    fr_thinner_free(thinner);
}

/* A map draws nothing between segments, so their ends must stay, if the count leaves room. */
static bool keeps_segments(const ThinRequest *request, Worker *worker, const Curve *curve)
{
    const size_t breaks = curve->points->break_count;
    if (breaks == 0 || request->file.writer == &fr_table_writer)
        return false;
    if (request->to_error || request->most >= curve->points->count || 4 * breaks <= request->most)
        return true;
    remark_note(worker->remarks, "%s: its segments are joined; -n %zu would keep them", curve->name,
                4 * breaks);
    return false;
}

static void thin_curve(void *context, Worker *worker, void *item, Text *out)
{
    const ThinRequest *request = context;
    const Curve *curve = *(Curve **)item;
    if (!worker->state) {
        worker->state = require(fr_thinner_new(worker->arena.trap));
        worker->free_state = free_thinner;
    }
    const bool segments = keeps_segments(request, worker, curve);
    fr_thinner_keep_segments(worker->state, segments);
    const KeptPoints *kept = request->to_error
                                 ? fr_thin_to_error(worker->state, curve, request->square)
                                 : fr_thin_to_count(worker->state, curve, request->most);
    const char *name = request->one_file ? curve->points->id : curve->name;
    if (kept)
        curve_file_add(&request->file, worker,
                       (Excerpt){curve, name, kept->at, kept->count, .joined = !segments}, out);
    else
        remark_error(worker->remarks,
                     "%s: its ends are antipodes, which no single edge joins; allow more points",
                     curve->name);
}

static bool thin_curves(ThinRequest *request, const CurveList *curves)
{
    CurveFile *file = &request->file;
    file->contents = (Contents){"fr-thin", .bare = file->writer == &fr_table_writer};
    for (size_t i = 0; i < curves->count; i++)
        file->contents.has_origin |= fr_visits_origin(curves->at[i]);
    curve_file_open(file);
    const Job job = {.context = request,
                     .things = "curves",
                     .total = curves->count,
                     .item_size = sizeof(Curve *),
                     .items = curves->at,
                     .work = thin_curve};
    const bool whole = run_job(&job, request->threads);
    return curve_file_close(file) && whole;
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    ThinRequest request = {.file.writer = &fr_table_writer};
    FileCache cache = {.options.keep_points = true, .prepare = fr_prepare};
    read_options(&request, &cache, &arena, argc, argv);
    CurveList curves = {0};
    bool whole = read_operands(&cache, &curves, argc - optind, argv + optind, request.threads);
    request.one_file = reads_one_file(&cache);
    if (request.file.writer == &fr_table_writer && curves.count > 0)
        whole &= keep_comparable(commonest_kind(&curves, &curves), &curves);
    whole &= thin_curves(&request, &curves);
    free(curves.at);
    cache_free(&cache);
    fr_arena_free(&arena);
    return whole ? EXIT_YES : EXIT_TROUBLE;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-thin",
        .options = "e:n:O:" THREADS_OPTION READING_OPTIONS,
        .synopsis = "-e error | -n count [-gJPRTv] [-c cols] [-F command] [-f format]\n"
                    "               [-i col] [-j threads] [-O format] [-o col] [curves ...]",
        .help = "Write each curve with fewer of its points, and nearly its shape.\n"
                "  -e T        stay within a Fréchet distance of T, with few points\n"
                "  -n N        keep at most N points, with a small error\n"
                "  -O FORMAT   write a table (default), gpx or geojson\n" THREADS_HELP READING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
