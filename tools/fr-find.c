/* fr-find: where tracks pass a pattern, and how long they take. */
#include "cli/require.h"
#include "cli/result.h"
#include "cli/threshold.h"
#include "cli/tracks.h"
#include "core/curve/along.h"
#include "core/exact/print.h"
#include "distance/solve/solve.h"
#include "tasks/passes/passes.h"

#include <stdlib.h>
#include <unistd.h>

enum { MOST_DECIMALS = 6 };

typedef struct {
    PassQuery query; /* but for its curves */
    ResultStyle style;
    atomic_bool any_found;
} Request;

/* What the lines of one pattern and one track are made from. */
typedef struct {
    const ResultStyle *style;
    PassQuery query;
    Arena *arena;
    Text *out;
    Timeline timeline; /* of the track, once it has a pass */
} Printer;

/* A place or a time, to a number of decimals, so that no whole digit is rounded away. */
static void put_column(const Printer *printer, Ratio value)
{
    Arena *arena = printer->arena;
    const int digits = printer->style->digits;
    const int decimals = digits > 0 && digits < MOST_DECIMALS ? digits : MOST_DECIMALS;
    const Ratio half = {fr_int(fr_sign(value.num)), fr_int(2)};
    const Ratio scaled = fr_ratio_add(arena, fr_ratio_scale(arena, value, decimals), half);
    /* Even 600 years in microseconds fit a word. */
    Decimal number;
    fr_decimal_set(&number, fr_divide(arena, scaled.num, scaled.den).quotient.small, -decimals);
    fr_text_char(printer->out, '\t');
    fr_put_decimal(printer->out, &number);
}

static void put_pass(void *context, const Pass *pass)
{
    Printer *printer = context;
    Arena *arena = printer->arena;
    const Points *points = printer->query.track->points;
    if (!printer->timeline.time)
        printer->timeline = fr_timeline(arena, points);
    const ArenaMark mark = fr_arena_mark(arena);
    const Ratio from = fr_place_among_points(arena, points, pass->from);
    const Ratio to = fr_place_among_points(arena, points, pass->to);
    put_distance(printer->out, arena, printer->style, pass->square);
    fr_text_printf(printer->out, "\t%s\t%s", printer->query.pattern->name,
                   printer->query.track->name);
    put_column(printer, fr_ratio_add(arena, pass->backward ? to : from, fr_ratio(fr_int(1))));
    put_column(printer, fr_ratio_add(arena, pass->backward ? from : to, fr_ratio(fr_int(1))));
    Ratio seconds;
    if (fr_seconds_between(&seconds, arena, &printer->timeline, from, to))
        put_column(printer, seconds);
    else
        fr_text_put(printer->out, "\t-");
    fr_text_char(printer->out, '\n');
    fr_arena_release(arena, mark);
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
    Printer printer = {&request->style, request->query, &worker->arena, out, {0}};
    printer.query.pattern = pattern;
    printer.query.track = track;
    if (fr_find_passes(worker->state, &printer.query, put_pass, &printer) > 0)
        request->any_found = true;
    fr_arena_clear(&worker->arena);
}

static void read_options(Request *request, TrackLoop *loop, Arena *arena, int argc, char **argv)
{
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'j')
            loop->threads = threads_argument(optarg);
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
        else if (!result_option(&request->style, option, optarg))
            reading_option(&loop->cache.options, option, optarg);
    if (optind == argc)
        die_of_usage("name a file or a directory of patterns, and then the tracks to search");
    check_reading_options(&loop->cache.options);
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    Request request = {0};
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
    bool whole = read_operand(&pattern_files, &patterns, argv[optind], loop.threads);
    if (patterns.count == 0)
        die("%s: found no pattern", argv[optind]);
    if (!check_comparable(patterns.at[0], &patterns))
        die("%s: the patterns must all be of one kind", argv[optind]);

    loop.cache.input_taken = pattern_files.input_taken;
    loop.cache.options.keep_points = true;
    whole &= each_track(&loop, argc - optind - 1, argv + optind + 1);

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
        .options = "Cm:s:t:u" THREADS_OPTION RESULT_OPTIONS READING_OPTIONS,
        .synopsis = "[-gJPTux] [-c cols] [-F command] [-f format] [-i col]\n"
                    "               [-j threads] [-o col] [-p digits] [-s i/n] [-t distance]\n"
                    "               patterns [tracks ...]",
        .help =
            "Print where each track comes nearest to each pattern, by exact Fréchet distance:\n"
            "DISTANCE, PATTERN, TRACK, FROM, TO and SECONDS.\n"
            "  -t T        print every pass within T instead; status 1 if there is none\n"
            "  -u          either direction; against the pattern, FROM is above TO\n"
            "  -s I/N      only shard I of N of the files, or of one file's tracks\n" THREADS_HELP
                RESULT_HELP READING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
