/* fr-dist: the distance of each pair, in one process. */
#include "cli/output.h"
#include "cli/pairing.h"
#include "cli/question.h"
#include "cli/require.h"
#include "cli/threshold.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    Question question;
    Output output;
    bool quiet;      /* -q */
    bool names_only; /* -n */
} DistRequest;

static const char *const columns[] = {"distance", "a", "b", NULL};

static void set_measure(Question *question, const char *name)
{
    question->measure = MEASURE_CONTINUOUS;
    question->engine = ENGINE_DEPTH;
    if (strcmp(name, "discrete") == 0)
        question->measure = MEASURE_DISCRETE;
    else if (strcmp(name, "ve") == 0)
        question->measure = MEASURE_VE;
    else if (strcmp(name, "continuous") != 0 &&
             !fr_engine_named(&question->engine, name, strlen(name)))
        die("-m: '%s' is not a measure; give continuous, discrete, ve, dijkstra or sweep", name);
}

static void read_options(DistRequest *request, Pairing *pairing, Arena *arena, int argc,
                         char **argv)
{
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'j')
            pairing->threads = threads_argument(optarg);
        else if (option == 'm')
            set_measure(&request->question, optarg);
        else if (option == 'n')
            request->names_only = true;
        else if (option == 'q')
            request->quiet = pairing->stop_at_yes = true;
        else if (option == 't')
            request->question.ceiling = ceiling_argument(arena, optarg);
        else if (!question_option(&request->question, option, optarg) &&
                 !output_option(&request->output, option, optarg))
            pairing_option(pairing, option, optarg);
    if (request->quiet && !request->question.ceiling)
        die_of_usage("-q only tells whether a pair is within a distance; give that with -t");
    if (request->names_only && !request->question.ceiling)
        die_of_usage("-n only names the pairs within a distance; give that with -t");
    if (request->quiet && request->output.format != OUTPUT_PLAIN)
        die_of_usage("-q prints nothing, so it does not go with -O");
    check_question(&request->question);
    request->output.columns = columns + request->names_only;
    output_open(&request->output);
}

static void free_solver(void *solver)
{
    fr_solver_free(solver);
}

static bool measure_pair(const void *context, Worker *worker, const Pair *pair, Text *out)
{
    const DistRequest *request = context;
    if (!pair->sound)
        return false;
    if (!worker->state) {
        worker->state = require(fr_solver_new(worker->arena.trap));
        worker->free_state = free_solver;
    }
    const Curve *a = pair->curve[SIDE_A], *b = pair->curve[SIDE_B];
    Ratio square;
    const bool wants_value = !request->quiet && !request->names_only;
    if (!fr_solve(worker->state, a, b, &request->question, wants_value ? &square : NULL))
        return false;
    if (request->quiet)
        return true;
    OutputRow row = row_open(&request->output, &worker->arena, out);
    if (wants_value)
        row_distance(&row, square);
    row_text(&row, a->name);
    row_text(&row, b->name);
    row_close(&row);
    return true;
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    DistRequest request = {0};
    Pairing pairing = {.cache.prepare = fr_prepare};
    read_options(&request, &pairing, &arena, argc, argv);
    pairing_open(&pairing, argc - optind, argv + optind);
    const int status = each_pair(&pairing, measure_pair, &request);
    const bool whole = output_close(&request.output);
    pairing_close(&pairing);
    fr_arena_free(&arena);
    if (!whole)
        return EXIT_TROUBLE;
    /* Without a threshold there is no "no", even for a shard that holds no pair. */
    return status == EXIT_NO && !request.question.ceiling ? EXIT_YES : status;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-dist",
        .options = "Cm:nqS:t:uw" OUTPUT_OPTION THREADS_OPTION RESULT_OPTIONS PAIRING_OPTIONS,
        .synopsis = "[-gJnPqRTuvx] [-C | -w] [-a | -l list | -r file] [-c cols]\n"
                    "               [-F command] [-f format] [-i col] [-j threads] [-m measure]\n"
                    "               [-O format] [-o col] [-p digits] [-S strays] [-s i/n]\n"
                    "               [-t distance] [file ...]",
        .help =
            "Print the exact Fréchet distance of two curves, or of many pairs.\n"
            "  -m MEASURE  continuous (default), discrete or ve; dijkstra and sweep are\n"
            "              the continuous distance by that engine\n" STRAYS_HELP PART_HELP
                DIRECTION_HELP LOOP_HELP
            "  -t T        print only the pairs at distance T or less; status 1 if none\n"
            "  -n          with -t: only decide, and print the names of such pairs\n"
            "  -q          with -t: print nothing, and stop at the first such pair\n" THREADS_HELP
                OUTPUT_HELP RESULT_HELP PAIRING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
