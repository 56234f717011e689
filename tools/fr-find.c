/* fr-find: where tracks pass a pattern, and how long they take. */
#include "cli/output.h"
#include "cli/question.h"
#include "cli/require.h"
#include "cli/threshold.h"
#include "cli/tracks.h"
#include "core/exact/print.h"
#include "tasks/passes/passes.h"

#include <stdlib.h>
#include <unistd.h>

enum { PLAIN_COLUMNS = 6, DECIMALS_IN_A_NAME = 6 };

static const char *const columns[] = {"distance", "pattern", "track", "from",  "to",    "seconds",
                                      "start",    "length",  "gap",   "title", "sport", NULL};
static const char *const name_column[] = {"part", NULL};

typedef struct {
    PassQuery query; /* but for its curves */
    Output output;
    atomic_bool any_found;
} Request;

/* What the lines of one pattern and one track are made from. */
typedef struct {
    const Output *output;
    PassQuery query;
    Worker *worker;
    Text *out;
} PassPrinter;

static Ratio from_one(Arena *arena, Ratio place)
{
    return fr_ratio_add(arena, place, fr_ratio(fr_int(1)));
}

static void put_place(Text *name, Arena *arena, const char *before, Ratio place)
{
    const Ratio scaled = fr_ratio_scale(arena, from_one(arena, place), DECIMALS_IN_A_NAME);
    const Ratio up = fr_ratio_add(arena, scaled, (Ratio){fr_int(1), fr_int(2)});
    Decimal number;
    fr_decimal_set(&number, fr_divide(arena, up.num, up.den).quotient.small, -DECIMALS_IN_A_NAME);
    fr_text_put(name, before);
    fr_put_decimal(name, &number);
}

static void put_name(OutputRow *row, const Curve *track, const Pass *pass)
{
    Text name = {0};
    fr_text_put(&name, track->name);
    put_place(&name, row->arena, "@", pass->from);
    put_place(&name, row->arena, "..", pass->to);
    row_text(row, fr_text_string(&name));
    row->out->failed |= name.failed;
    fr_text_free(&name);
}

static void put_seconds(OutputRow *row, const Pass *pass, Ratio seconds)
{
    if (pass->timed)
        row_number(row, seconds);
    else
        row_unknown(row);
}

static void put_columns(OutputRow *row, const PassQuery *query, const Pass *pass)
{
    row_distance(row, pass->square);
    row_text(row, query->pattern->name);
    row_text(row, query->track->name);
    row_number(row, from_one(row->arena, pass->from));
    row_number(row, from_one(row->arena, pass->to));
    put_seconds(row, pass, pass->seconds);
    row_date(row, pass->start);
    row_number(row, pass->length);
    put_seconds(row, pass, pass->gap);
    row_text(row, query->track->points->title);
    row_text(row, query->track->points->sport);
    row_show_pass(row, query->pattern, (ShownPart){query->track, pass->from, pass->to});
}

static void put_pass(void *context, const Pass *pass)
{
    const PassPrinter *printer = context;
    Worker *worker = printer->worker;
    OutputRow row = row_open(printer->output, &worker->arena, printer->out);
    if (printer->output->columns == name_column)
        put_name(&row, printer->query.track, pass);
    else
        put_columns(&row, &printer->query, pass);
    row_close(&row);
    if (pass->mostly_in_gap)
        remark_note(worker->remarks, "%s: a pass lies mostly in a gap of the recording",
                    printer->query.track->name);
    if (pass->clock_fails)
        remark_note(worker->remarks,
                    "%s: a pass is not timed, as the clock stands still, leaps or runs backwards",
                    printer->query.track->name);
    fr_arena_clear(&worker->arena);
}

static void free_finder(void *finder)
{
    fr_pass_finder_free(finder);
}

static void search(void *context, Worker *worker, const Curve *pattern, const Curve *track,
                   Text *out)
{
    Request *request = context;
    if (!worker->state) {
        worker->state = require(fr_pass_finder_new(worker->arena.trap));
        worker->free_state = free_finder;
    }
    PassPrinter printer = {&request->output, request->query, worker, out};
    printer.query.pattern = pattern;
    printer.query.track = track;
    if (fr_find_passes(worker->state, &printer.query, put_pass, &printer) > 0)
        request->any_found = true;
}

static void read_options(Request *request, TrackLoop *loop, Arena *arena, int argc, char **argv)
{
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'j')
            loop->threads = threads_argument(optarg);
        else if (option == 'n')
            request->output.columns = name_column;
        else if (option == 'S')
            request->query.strays = strays_argument(optarg);
        else if (option == 's')
            loop->shard = shard_argument(optarg);
        else if (option == 't')
            request->query.ceiling = ceiling_argument(arena, optarg);
        else if (option == 'u')
            request->query.either_direction = true;
        else if (option == 'C' || option == 'm')
            die_of_usage("-%c is not supported; a pass follows its pattern from start to end, by "
                         "the continuous distance",
                         option);
        else if (!output_option(&request->output, option, optarg))
            reading_option(&loop->cache.options, option, optarg);
    if (optind == argc)
        die_of_usage("name a file or a directory of patterns, and then the tracks to search");
    check_reading_options(&loop->cache.options);
    request->output.kind = request->output.columns == name_column ? SHOWS_NOTHING : SHOWS_PASSES;
    output_open(&request->output);
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    Request request = {.output = {.columns = columns, .plain_columns = PLAIN_COLUMNS}};
    CurveList patterns = {0};
    TrackLoop loop = {.cache.prepare = fr_prepare_track,
                      .patterns = &patterns,
                      .shard = {0, 1},
                      .handle = search,
                      .context = &request};
    read_options(&request, &loop, &arena, argc, argv);

    FileCache pattern_files = loop.cache;
    pattern_files.prepare = fr_prepare;
    pattern_files.options.columns_optional = true;
    pattern_files.options.keep_points = output_shows_curves(&request.output);
    bool whole = read_operand(&pattern_files, &patterns, argv[optind], loop.threads);
    if (patterns.count == 0)
        die("%s: found no pattern", argv[optind]);
    if (!check_comparable(patterns.at[0], &patterns))
        die("%s: the patterns must all be of one kind", argv[optind]);

    loop.cache.input_taken = pattern_files.input_taken;
    loop.cache.options.keep_points = true;
    loop.ceiling = request.query.ceiling;
    loop.strays = request.query.strays;
    whole &= each_track(&loop, argc - optind - 1, argv + optind + 1);
    whole &= output_close(&request.output);

    free(patterns.at);
    cache_free(&pattern_files);
    cache_free(&loop.cache);
    fr_arena_free(&arena);
    if (!whole)
        return EXIT_TROUBLE;
    return request.any_found || !request.query.ceiling ? EXIT_YES : EXIT_NO;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-find",
        .options = "Cm:nS:s:t:u" OUTPUT_OPTION THREADS_OPTION RESULT_OPTIONS READING_OPTIONS,
        .synopsis = "[-gJnPRTuvx] [-c cols] [-F command] [-f format] [-i col]\n"
                    "               [-j threads] [-O format] [-o col] [-p digits] [-S strays]\n"
                    "               [-s i/n] [-t distance] patterns [tracks ...]",
        .help =
            "Print where each track comes nearest to each pattern, by exact Fréchet distance:\n"
            "DISTANCE, PATTERN, TRACK, FROM, TO and SECONDS.\n"
            "  -t T        print every pass within T instead; status 1 if there is none\n"
            "  -u          either direction; against the pattern, FROM is above TO\n" STRAYS_HELP
            "  -n          print only the name of each part, TRACK@FROM..TO\n" OUTPUT_SHOWN_HELP
            "  -s I/N      only shard I of N of the files, or of one file's tracks\n" THREADS_HELP
                RESULT_HELP READING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
