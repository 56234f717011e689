/* fr-diff: where two curves agree, and where they part. */
#include "cli/output.h"
#include "cli/pairing.h"
#include "cli/require.h"
#include "cli/threshold.h"
#include "distance/solve/solve.h"
#include "tasks/diff/diff.h"

#include <unistd.h>

typedef struct {
    const Ratio *ceiling; /* -t */
    bool brief;           /* -b */
    bool either_direction;
    Output output;
} DiffRequest;

static const char *const stretch_columns[] = {"strays", "a",    "b",        "a_from",   "a_to",
                                              "b_from", "b_to", "a_length", "b_length", NULL};
static const char *const brief_columns[] = {"strays", "a", "b", "a_share", "b_share", NULL};

static void read_options(DiffRequest *request, Pairing *pairing, Arena *arena, int argc,
                         char **argv)
{
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'b')
            request->brief = true;
        else if (option == 'j')
            pairing->threads = threads_argument(optarg);
        else if (option == 't')
            request->ceiling = ceiling_argument(arena, optarg);
        else if (option == 'u')
            request->either_direction = true;
        else if (!output_option(&request->output, option, optarg))
            pairing_option(pairing, option, optarg);
    if (!request->ceiling)
        die_of_usage("give the distance within which the curves agree, with -t");
    if (request->brief && output_shows_curves(&request->output))
        die_of_usage("-b has no stretches to show; leave it out, or give -O csv or -O json");
    request->output.columns = request->brief ? brief_columns : stretch_columns;
    request->output.kind = request->brief ? SHOWS_NOTHING : SHOWS_STRETCHES;
    output_open(&request->output);
}

static OutputRow open_row(const DiffRequest *request, Worker *worker, const Pair *pair, Text *out,
                          uint64_t strays)
{
    OutputRow row = row_open(&request->output, &worker->arena, out);
    row_count(&row, strays);
    for (int side = 0; side < SIDES; side++)
        row_text(&row, pair->curve[side]->name);
    return row;
}

/* Text counts points from 1. */
static void put_stretch(OutputRow *row, const Pair *pair, const DiffStretch *stretch, size_t number)
{
    ShownPart part[SIDES];
    for (int side = 0; side < SIDES; side++) {
        part[side] = (ShownPart){pair->curve[side], stretch->from[side], stretch->to[side]};
        row_number(row, fr_ratio_add(row->arena, stretch->from[side], fr_ratio(fr_int(1))));
        row_number(row, fr_ratio_add(row->arena, stretch->to[side], fr_ratio(fr_int(1))));
    }
    for (int side = 0; side < SIDES; side++)
        row_number(row, stretch->length[side]);
    row_show_stretch(row, number, stretch->strays == 0, part[SIDE_A], part[SIDE_B]);
}

static void free_differ(void *differ)
{
    fr_differ_free(differ);
}

/* A yes is a pair in which something strays. */
static bool compare_pair(const void *context, Worker *worker, const Pair *pair, Text *out)
{
    const DiffRequest *request = context;
    if (!pair->sound)
        return false;
    if (!worker->state) {
        worker->state = require(fr_differ_new(worker->arena.trap));
        worker->free_state = free_differ;
    }
    const DiffQuery query = {{pair->curve[SIDE_A], pair->curve[SIDE_B]},
                             *request->ceiling,
                             request->either_direction,
                             request->output.style.digits};
    const Diff diff = fr_diff_curves(worker->state, &query);
    const ArenaMark mark = fr_arena_mark(&worker->arena);
    for (size_t k = 0; k < (request->brief ? 1 : diff.count); k++) {
        OutputRow row = open_row(request, worker, pair, out,
                                 request->brief ? diff.strays : diff.stretch[k].strays);
        for (int side = 0; request->brief && side < SIDES; side++)
            row_number(&row, fr_ratio_from_double(&worker->arena, diff.share[side]));
        if (!request->brief)
            put_stretch(&row, pair, &diff.stretch[k], k);
        row_close(&row);
        fr_arena_release(&worker->arena, mark);
    }
    return diff.strays > 0;
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    DiffRequest request = {0};
    Pairing pairing = {.cache = {.options.keep_points = true, .prepare = fr_prepare}};
    read_options(&request, &pairing, &arena, argc, argv);
    pairing_open(&pairing, argc - optind, argv + optind);
    const int status = each_pair(&pairing, compare_pair, &request);
    const bool whole = output_close(&request.output);
    pairing_close(&pairing);
    fr_arena_free(&arena);
    return !whole || status == EXIT_TROUBLE ? EXIT_TROUBLE
           : status == EXIT_YES             ? EXIT_NO
                                            : EXIT_YES;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-diff",
        .options = "bp:t:u" OUTPUT_OPTION THREADS_OPTION PAIRING_OPTIONS,
        .synopsis = "-t distance [-bgJPRTuv] [-a | -l list | -r file] [-c cols]\n"
                    "               [-F command] [-f format] [-i col] [-j threads] [-O format]\n"
                    "               [-o col] [-p digits] [-s i/n] [file ...]",
        .help = "Print where two curves agree and where they part, a stretch a line:\n"
                "STRAYS A B A_FROM A_TO B_FROM B_TO A_LENGTH B_LENGTH. Status 1 if they part.\n"
                "  -t T        the distance within which they agree\n"
                "  -b          one line a pair: STRAYS A B A_SHARE B_SHARE\n"
                "  -u          run B backwards if that leaves fewer strays\n"
                "  -p DIGITS   decimals, up to 6 (the default)\n" THREADS_HELP OUTPUT_SHOWN_HELP
                    PAIRING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
