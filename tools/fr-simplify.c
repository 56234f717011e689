/* fr-simplify: give each pair a vertex-restricted simplification with edge weights. */
#include "cli/stage.h"
#include "cli/tool.h"

#include <unistd.h>

static bool simplify(void *tolerance, Solver *solver, Record *record, Error *error)
{
    (void)error;
    fr_stage_simplify(solver, record, tolerance);
    return true;
}

static int run(int argc, char **argv)
{
    Arena arena = {.trap = tool_trap()};
    Ratio given, *tolerance = NULL;
    for (int option; (option = next_option(argc, argv)) != -1;) {
        given = length_argument(&arena, option, optarg);
        tolerance = &given;
    }
    const int status = run_stage(argc, argv, simplify, tolerance);
    fr_arena_free(&arena);
    return status;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        "fr-simplify", "e:", "[-e MU] [STREAM ...]",
        "Give each pair a simplification with edge weights.\n"
        "  -e MU       the largest weight, in the input's units (default: chosen from the pair)\n",
        run};
    return tool_main(&tool, argc, argv);
}
