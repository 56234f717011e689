/* fr-refine: insert monotonicity vertices and split edges until each pair's bounds meet. */
#include "cli/stage.h"
#include "cli/tool.h"
#include "core/exact/print.h"

#include <stdio.h>
#include <unistd.h>

/* Halving need never end, so it has a limit even without -n. */
enum { HALVING_ROUNDS = 40 };

typedef struct {
    Refinement refinement;
    bool engine_given;
    bool header_shown;
    Arena arena;
    Text row;
} Refiner;

static void show_round(void *context, const Record *record)
{
    Refiner *refiner = context;
    Text *row = &refiner->row;
    row->length = 0;
    if (!refiner->header_shown)
        fr_text_put(row, "round\tkept_a\tkept_b\tinserted\tlower\tupper\tstatus\ta\tb\n");
    refiner->header_shown = true;
    fr_text_unsigned(row, record->round);
    for (int side = 0; side < SIDES; side++) {
        const size_t listed = record->current[side].kept.count;
        fr_text_printf(row, "\t%zu", listed ? listed : fr_curve_vertices(record->curve[side]));
    }
    fr_text_printf(row, "\t%zu\t", record->inserted[SIDE_A].count + record->inserted[SIDE_B].count);
    fr_put_root(row, &refiner->arena, record->lower, DEFAULT_DIGITS, ROUND_DOWN);
    fr_text_char(row, '\t');
    fr_put_root(row, &refiner->arena, record->upper, DEFAULT_DIGITS, ROUND_UP);
    fr_text_printf(row, "\t%s\t%s\t%s\n", record->stage == STAGE_EXACT ? "exact" : "open",
                   record->curve[SIDE_A]->name, record->curve[SIDE_B]->name);
    fputs(fr_text_string(row), stderr);
}

static bool refine(void *context, Solver *solver, Record *record, Error *error)
{
    Refiner *refiner = context;
    if (record->stage == STAGE_PARSED)
        return fr_fail(error, "the pair has no path yet; put fr-ve before fr-refine");
    if (!refiner->engine_given)
        refiner->refinement.engine = record->engine;
    return fr_stage_refine(solver, record, &refiner->refinement, error);
}

static int run(int argc, char **argv)
{
    Refiner refiner = {.refinement = {.rounds = UNTIL_EXACT, .context = &refiner},
                       .arena = {.trap = tool_trap()}};
    Refinement *refinement = &refiner.refinement;
    for (int option; (option = next_option(argc, argv)) != -1;) {
        if (option == 'b')
            refinement->halve = true;
        else if (option == 'n')
            refinement->rounds = (uint32_t)whole_argument(option, optarg, 0, INT32_MAX);
        else if (option == 'v')
            refinement->observe = show_round;
        else
            refinement->engine = engine_argument(optarg);
        refiner.engine_given |= option == 'm';
    }
    if (refinement->halve && refinement->rounds == UNTIL_EXACT)
        refinement->rounds = HALVING_ROUNDS;
    const int status = run_stage(argc, argv, refine, &refiner);
    fr_arena_free(&refiner.arena);
    fr_text_free(&refiner.row);
    return status;
}

int main(int argc, char **argv)
{
    static const Tool tool = {"fr-refine", "bm:n:v", "[-bv] [-m ENGINE] [-n ROUNDS] [STREAM ...]",
                              "Refine each pair until its bounds meet.\n"
                              "  -b          halve edges instead of inserting events (40 rounds "
                              "unless -n is given)\n" ENGINE_HELP
                              " (default: the one that found the path)\n"
                              "  -n ROUNDS   stop after so many rounds\n"
                              "  -v          print a row for each round on standard error\n",
                              run};
    return tool_main(&tool, argc, argv);
}
