/* fr-cat: curves and their parts as they were read, in another format. */
#include "cli/curve_file.h"
#include "cli/curve_loop.h"
#include "cli/tool.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    CurveLoop loop;
    CurveFile file; /* a pack has no writer */
} CatRequest;

static void read_options(CatRequest *request, int argc, char **argv)
{
    CurveLoop *loop = &request->loop;
    int lists = 0;
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'j') {
            loop->threads = threads_argument(optarg);
        } else if (option == 'l') {
            lists++;
            loop->list = optarg;
        } else if (option == 'O') {
            request->file.writer = fr_writer_named(optarg);
            if (!request->file.writer && strcmp(optarg, "pack") != 0)
                die("-O: '%s' cannot be written; give table, gpx, geojson or pack", optarg);
        } else {
            reading_option(&loop->cache.options, option, optarg);
        }
    if (lists > 1)
        die_of_usage("give -l only once");
    if (loop->list && optind < argc)
        die_of_usage("%s: with -l the list names all curves; give no others", argv[optind]);
    check_reading_options(&loop->cache.options);
}

/* The curves of one file keep their IDs. Those of several are told apart by their names. */
static void write_curve(void *context, Worker *worker, const Curve *curve, Text *out)
{
    const CatRequest *request = context;
    const char *name = reads_one_file(&request->loop.cache) ? curve->points->id : curve->name;
    curve_file_add(&request->file, worker, fr_whole_excerpt(curve, name), out);
}

static bool write_text(CatRequest *request, int count, char **operands)
{
    request->loop.one_kind = request->file.writer == &fr_table_writer;
    curve_file_open(&request->file);
    const bool whole = each_curve(&request->loop, count, operands);
    return curve_file_close(&request->file) && whole;
}

static int run(int argc, char **argv)
{
    CatRequest request = {.loop = {.handle = write_curve, .context = &request},
                          .file = {&fr_table_writer, .contents.creator = "fr-cat"}};
    read_options(&request, argc, argv);
    const bool whole = request.file.writer
                           ? write_text(&request, argc - optind, argv + optind)
                           : write_pack(&request.loop, argc - optind, argv + optind);
    cache_free(&request.loop.cache);
    return whole ? EXIT_YES : EXIT_TROUBLE;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-cat",
        .options = "l:O:" THREADS_OPTION READING_OPTIONS,
        .synopsis = "[-gJPRTv] [-c cols] [-F command] [-f format] [-i col]\n"
                    "              [-j threads] [-O format] [-o col] [-l list | curves ...]",
        .help = "Write curves, or parts such as ride.fit@2km..3.5km, into one file.\n"
                "  -O FORMAT   write a table (default), gpx, geojson or a pack\n"
                "  -l LIST     the curves of LIST, one name a line\n" THREADS_HELP READING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
