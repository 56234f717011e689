/* fr-ve: find a bottleneck path in each pair's VE graph, and the bounds that it proves. */
#include "cli/stage.h"
#include "cli/tool.h"

#include <unistd.h>

static bool find_path(void *context, Solver *solver, Record *record, Error *error)
{
    const Engine *engine = context;
    return fr_stage_ve(solver, record, *engine, error);
}

static int run(int argc, char **argv)
{
    Engine engine = ENGINE_DEPTH;
    while (next_option(argc, argv) != -1)
        engine = engine_argument(optarg);
    return run_stage(argc, argv, find_path, &engine);
}

int main(int argc, char **argv)
{
    static const Tool tool = {"fr-ve", "m:", "[-m ENGINE] [STREAM ...]",
                              "Find a bottleneck path in each pair's VE graph, and the bounds that "
                              "it proves.\n" ENGINE_HELP " (default depth)\n",
                              run};
    return tool_main(&tool, argc, argv);
}
