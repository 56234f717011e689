#include "stage.h"

#include "filter.h"
#include "tool.h"

#include <string.h>
#include <unistd.h>

typedef struct {
    PairStage stage;
    void *context;
    Solver *solver;
    Arena arena;
} StageRun;

static void pass_on(void *context, const Item *item, Text *out)
{
    StageRun *filter = context;
    if (item->kind == ITEM_PAIR) {
        Error error;
        if (!fr_prepare(item->record->curve[SIDE_A]) || !fr_prepare(item->record->curve[SIDE_B]))
            die_at_item(item, out, "out of memory");
        if (!filter->stage(filter->context, filter->solver, item->record, &error))
            die_at_item(item, out, "%s", error.text);
    }
    fr_put_item(out, &filter->arena, item);
}

int run_stage(int argc, char **argv, PairStage stage, void *context)
{
    StageRun filter = {stage, context, fr_solver_new(tool_trap()), {.trap = tool_trap()}};
    if (!filter.solver)
        die("out of memory");
    each_item(argc - optind, argv + optind, pass_on, &filter);
    fr_solver_free(filter.solver);
    fr_arena_free(&filter.arena);
    return EXIT_YES;
}

Engine engine_argument(const char *name)
{
    Engine engine;
    if (!fr_engine_named(&engine, name, strlen(name)))
        die("-m: there is no engine '%s'; choose depth, dijkstra or sweep", name);
    return engine;
}
