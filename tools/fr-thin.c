/* fr-thin: each curve with fewer of its points, to an error or to a count. */
#include "cli/operands.h"
#include "cli/progress.h"
#include "cli/require.h"
#include "cli/workers.h"
#include "distance/solve/solve.h"
#include "files/write/write.h"
#include "tasks/thin/thin.h"

#include <stdlib.h>
#include <unistd.h>

typedef struct {
    bool to_error;
    Ratio square; /* -e */
    size_t most;  /* -n, or 0 */
    const Writer *writer;
    int threads;
    bool one_file;
    Contents contents; /* its model is the first curve that can be written */
    size_t written;
    bool trouble;
} Request;

typedef struct {
    Curve *curve;
    Text text; /* empty if the curve cannot be thinned */
} Task;

static void read_options(Request *request, FileCache *cache, Arena *arena, int argc, char **argv)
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
            request->writer = fr_writer_named(optarg);
            if (!request->writer)
                die("-O: '%s' cannot be written; give table, gpx or geojson", optarg);
        } else {
            reading_option(&cache->options, option, optarg);
        }
    if (request->to_error == (request->most > 0))
        die_of_usage("give either -e for the greatest error, or -n for the most points");
    check_reading_options(&cache->options);
    request->one_file = cache->options.only_input = is_single_input(argc - optind, argv + optind);
}

/* Reports a curve that cannot stand in the output. One file holds one kind of curve. */
static bool can_write(Request *request, const Curve *curve)
{
    Error error;
    if (request->writer->geographic && !curve->earth) {
        report("%s is planar, but %s holds longitude and latitude; give -g if those are its "
               "coordinates, or write a table",
               curve->name, request->writer->name);
        return false;
    }
    if (!request->contents.model)
        request->contents.model = curve;
    if (fr_curves_comparable(request->contents.model, curve, &error))
        return true;
    report("%s", error.text);
    return false;
}

/* The curves of one file keep their IDs. Those of several are told apart by their names. */
static const char *name_of(const Request *request, const Curve *curve)
{
    return request->one_file ? curve->points->id : curve->name;
}

static void free_thinner(void *thinner)
{
    fr_thinner_free(thinner);
}

static void thin_curve(void *context, Worker *worker, void *item, Text *out)
{
    (void)out;
    const Request *request = context;
    Task *task = item;
    if (!worker->state) {
        worker->state = require(fr_thinner_new(worker->arena.trap));
        worker->free_state = free_thinner;
    }
    const Chain *chain = request->to_error
                             ? fr_thin_to_error(worker->state, task->curve, request->square)
                             : fr_thin_to_count(worker->state, task->curve, request->most);
    if (!chain)
        return;
    const Excerpt excerpt = {task->curve, name_of(request, task->curve), chain->at, chain->count};
    request->writer->put_curve(&task->text, &excerpt);
}

static void write_curve(void *context, void *item)
{
    Request *request = context;
    Task *task = item;
    if (task->text.length == 0 && !task->text.failed) {
        progress_hide();
        report("%s: its ends are antipodes, which no single edge joins; allow more points",
               task->curve->name);
        request->trouble = true;
        return;
    }
    Text lead = {0};
    if (request->written++ == 0)
        request->writer->put_head(&lead, request->contents);
    else
        fr_text_put(&lead, request->writer->between);
    progress_yield_to_output();
    emit(&lead);
    emit(&task->text);
    fr_text_free(&lead);
    fr_text_free(&task->text);
}

static void thin_curves(Request *request, const CurveList *curves)
{
    Task *tasks = require(fr_zeroed(curves->count, sizeof *tasks));
    Job job = {.context = request,
               .things = "curves",
               .item_size = sizeof *tasks,
               .items = tasks,
               .work = thin_curve,
               .finish = write_curve};
    for (size_t i = 0; i < curves->count; i++)
        if (can_write(request, curves->at[i]))
            tasks[job.total++].curve = curves->at[i];
    for (size_t i = 0; i < job.total; i++)
        request->contents.has_origin |= fr_visits_origin(tasks[i].curve);
    request->trouble |= job.total < curves->count;
    if (job.total > 0)
        run_job(&job, request->threads);
    Text tail = {0};
    fr_text_put(&tail, request->written > 0 ? request->writer->tail : "");
    emit(&tail);
    fr_text_free(&tail);
    free(tasks);
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    Request request = {.writer = fr_writer_named("table")};
    FileCache cache = {.options.keep_points = true, .prepare = fr_prepare};
    read_options(&request, &cache, &arena, argc, argv);
    CurveList curves = {0};
    request.trouble =
        !read_operands(&cache, &curves, argc - optind, argv + optind, request.threads);
    thin_curves(&request, &curves);
    free(curves.at);
    cache_free(&cache);
    fr_arena_free(&arena);
    return request.trouble ? EXIT_TROUBLE : EXIT_YES;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-thin",
        .options = "e:n:O:" THREADS_OPTION READING_OPTIONS,
        .synopsis = "-e error | -n count [-gJPT] [-c cols] [-F command] [-f format]\n"
                    "               [-i col] [-j threads] [-O format] [-o col] [curves ...]",
        .help = "Write each curve with fewer of its points, and nearly its shape.\n"
                "  -e T        stay within a Fréchet distance of T, with few points\n"
                "  -n N        keep at most N points, with a small error\n"
                "  -O FORMAT   write a table (default), gpx or geojson\n" THREADS_HELP READING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
