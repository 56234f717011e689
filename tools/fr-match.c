/* fr-match: print the traversal of each finished pair as a table of matched points. */
#include "cli/filter.h"
#include "cli/result.h"
#include "cli/tool.h"
#include "core/exact/print.h"
#include "tasks/match/rows.h"

#include <inttypes.h>
#include <unistd.h>

enum { BATCH_BYTES = 1 << 16 };

typedef struct {
    ResultStyle style;
    Arena arena;
    bool printed;
    int status;
} MatchPrinter;

static void put_table(MatchPrinter *printer, const Record *record, Traversal traversal, Text *out)
{
    if (printer->printed)
        fr_text_char(out, '\n');
    printer->printed = true;
    fr_put_match_header(out, record);
    for (size_t i = 0; i < traversal.count; i++) {
        fr_put_match_row(out, &printer->arena, record, &traversal.at[i], printer->style.digits);
        if (out->length >= BATCH_BYTES)
            emit(out);
    }
}

static void match_pair(void *context, const Item *item, Text *out)
{
    if (item->kind != ITEM_PAIR)
        return;
    MatchPrinter *printer = context;
    const Record *record = item->record;
    Traversal traversal;
    Error error;
    fr_arena_clear(&printer->arena);
    if (fr_match(&traversal, &printer->arena, record, &error)) {
        put_table(printer, record, traversal, out);
        return;
    }
    if (record->stage == STAGE_PARSED)
        die_at_item(item, out, "%s", error.text);
    emit(out);
    report("%s:%" PRIu64 ": %s and %s: %s", item->file, item->line, record->curve[SIDE_A]->name,
           record->curve[SIDE_B]->name, error.text);
    printer->status = EXIT_NO;
}

static int run(int argc, char **argv)
{
    MatchPrinter printer = {.style.digits = DEFAULT_DIGITS, .arena.trap = tool_trap()};
    for (int option; (option = next_option(argc, argv)) != -1;)
        result_option(&printer.style, option, optarg);
    each_item(argc - optind, argv + optind, match_pair, &printer);
    fr_arena_free(&printer.arena);
    if (!printer.printed && printer.status == EXIT_YES)
        report("the stream holds no pair");
    return printer.status;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-match",
        .options = "p:",
        .synopsis = "[-p DIGITS] [STREAM ...]",
        .help = "Print the matched points of each finished pair: positions, coordinates, leash.\n"
                "  -p DIGITS   significant digits (default 17)\n",
        .run = run,
    };
    return tool_main(&tool, argc, argv);
}
