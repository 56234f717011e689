/* fr-dist: the distance of each pair, in one process. */
#include "cli/pairing.h"
#include "cli/require.h"
#include "cli/result.h"
#include "cli/threshold.h"
#include "method/solve.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    Question question;
    ResultStyle style;
    bool quiet;
} Request;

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

static void read_options(Request *request, Pairing *pairing, Arena *arena, int argc, char **argv)
{
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'j')
            pairing->threads = threads_argument(optarg);
        else if (option == 'm')
            set_measure(&request->question, optarg);
        else if (option == 'q')
            request->quiet = pairing->stop_at_yes = true;
        else if (option == 't')
            request->question.ceiling = ceiling_argument(arena, optarg);
        else if (!result_option(&request->style, option, optarg))
            pairing_option(pairing, option, optarg);
    if (request->quiet && !request->question.ceiling)
        die_of_usage("-q only tells whether a pair is within a distance; give that with -t");
}

static void free_solver(void *solver)
{
    fr_solver_free(solver);
}

static bool measure_pair(const void *context, Worker *worker, const Pair *pair, Text *out)
{
    const Request *request = context;
    if (!pair->sound)
        return false;
    if (!worker->state) {
        worker->state = require(fr_solver_new(worker->arena.trap));
        worker->free_state = free_solver;
    }
    const Curve *a = pair->curve[SIDE_A], *b = pair->curve[SIDE_B];
    Ratio square;
    if (!fr_solve(worker->state, a, b, &request->question, request->quiet ? NULL : &square))
        return false;
    if (!request->quiet)
        put_result(out, &worker->arena, &request->style, square, a->name, b->name);
    return true;
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    Request request = {0};
    Pairing pairing = {.cache.prepare = fr_prepare};
    read_options(&request, &pairing, &arena, argc, argv);
    pairing_open(&pairing, argc - optind, argv + optind);
    const int status = each_pair(&pairing, measure_pair, &request);
    pairing_close(&pairing);
    fr_arena_free(&arena);
    /* Without a threshold there is no "no", even for a shard that holds no pair. */
    return status == EXIT_NO && !request.question.ceiling ? EXIT_YES : status;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-dist",
        .options = "m:qt:" THREADS_OPTION RESULT_OPTIONS PAIRING_OPTIONS,
        .synopsis = "[-gPqx] [-a | -l list | -r file] [-c cols] [-f format] [-i col]\n"
                    "               [-j threads] [-m measure] [-p digits] [-s i/n] [-t distance] "
                    "[file ...]",
        .help =
            "Print the exact Fréchet distance of two curves, or of many pairs.\n"
            "  -m MEASURE  continuous (default), discrete or ve; dijkstra and sweep are\n"
            "              the continuous distance by that engine\n"
            "  -t T        print only the pairs at distance T or less; status 1 if none\n"
            "  -q          with -t: print nothing, and stop at the first such pair\n" THREADS_HELP
                RESULT_HELP PAIRING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
