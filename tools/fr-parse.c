/* fr-parse: from users' curve files to the stream. */
#include "cli/pairing.h"
#include "cli/question.h"
#include "cli/tool.h"
#include "files/stream/stream.h"

#include <unistd.h>

static void emit_item(Item item)
{
    Arena arena = {.trap = tool_trap()};
    Text text = {0};
    fr_put_item(&text, &arena, &item);
    emit(&text);
    fr_text_free(&text);
    fr_arena_free(&arena);
}

/* A curve goes out before its first pair even if that pair fails, for a later one counts on it. */
static bool put_pair(const void *context, Worker *worker, const Pair *pair, Text *out)
{
    const Scope *scope = context;
    Arena *arena = &worker->arena;
    for (int side = 0; side < SIDES; side++)
        if (pair->curve[side] && pair->first[side])
            fr_put_item(
                out, arena,
                &(Item){.kind = ITEM_CURVE, .id = {pair->id[side]}, .curve = pair->curve[side]});
    if (pair->sound) {
        Record record = {.curve = {pair->curve[SIDE_A], pair->curve[SIDE_B]}, .scope = *scope};
        fr_put_item(out, arena,
                    &(Item){.kind = ITEM_PAIR,
                            .id = {pair->id[SIDE_A], pair->id[SIDE_B]},
                            .record = &record});
    }
    for (int side = 0; side < SIDES; side++)
        if (pair->curve[side] && pair->last[side])
            fr_put_item(out, arena, &(Item){.kind = ITEM_RELEASE, .id = {pair->id[side]}});
    return true;
}

static int run(int argc, char **argv)
{
    Pairing pairing = {.threads = 1, .one_will_do = true};
    Scope scope = SCOPE_WHOLE;
    for (int option; (option = next_option(argc, argv)) != -1;)
        if (option == 'w')
            scope = SCOPE_PART;
        else if (option == 'C' || option == 'u')
            die_of_usage("-%c is not supported, as a stream cannot ask for it; use fr-dist",
                         option);
        else
            pairing_option(&pairing, option, optarg);
    pairing_open(&pairing, argc - optind, argv + optind);

    emit_item((Item){.kind = ITEM_BEGIN, .allows_parts = scope == SCOPE_PART});
    if (pairing.curves.count == 1)
        emit_item((Item){.kind = ITEM_CURVE, .id = {1}, .curve = pairing.curves.at[0]});
    const bool trouble = each_pair(&pairing, put_pair, &scope) == EXIT_TROUBLE;
    pairing_close(&pairing);

    /* Without `end` the later stages do the good pairs and then fail, so the pipeline does too. */
    if (trouble)
        return EXIT_TROUBLE;
    emit_item((Item){.kind = ITEM_END});
    return EXIT_YES;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-parse",
        .options = "Cuw" PAIRING_OPTIONS,
        .synopsis = "[-gJPRTvw] [-a | -l list | -r file] [-c cols] [-F command]\n"
                    "                [-f format] [-i col] [-o col] [-s i/n] [file ...]",
        .help = "Read curve files; write the curves and the pairs to compare as a "
                "stream.\n" PART_HELP PAIRING_HELP,
        .run = run};
    return tool_main(&tool, argc, argv);
}
