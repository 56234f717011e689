/* fr-verify: prove the result of each pair from its curves, and print it. */
#include "check/check.h"
#include "cli/filter.h"
#include "cli/result.h"
#include "cli/tool.h"

#include <inttypes.h>
#include <unistd.h>

typedef struct {
    ResultStyle style;
    Arena arena;
    int status;
} Verifier;

static void refuse(Verifier *verifier, const Item *item, Text *out, const char *verdict,
                   const char *reason)
{
    Curve *const *curve = item->record->curve;
    emit(out);
    report("%s:%" PRIu64 ": %s and %s: %s: %s", item->file, item->line, curve[SIDE_A]->name,
           curve[SIDE_B]->name, verdict, reason);
    verifier->status = EXIT_NO;
}

static void verify(void *context, const Item *item, Text *out)
{
    if (item->kind != ITEM_PAIR)
        return;
    Verifier *verifier = context;
    const Record *record = item->record;
    Error error;
    if (record->stage == STAGE_PARSED)
        die_at_item(item, out, "the pair has no path; pass it through fr-ve and fr-refine first");
    if (record->stage == STAGE_OPEN)
        refuse(verifier, item, out, "not yet exact", "the pair is open; finish it with fr-refine");
    else if (!fr_check(&verifier->arena, record, &error))
        refuse(verifier, item, out, "rejected", error.text);
    else
        put_result(out, &verifier->arena, &verifier->style, record->lower,
                   record->curve[SIDE_A]->name, record->curve[SIDE_B]->name);
}

static int run(int argc, char **argv)
{
    Verifier verifier = {.arena = {.trap = tool_trap()}, .status = EXIT_YES};
    for (int option; (option = next_option(argc, argv)) != -1;)
        result_option(&verifier.style, option, optarg);
    each_item(argc - optind, argv + optind, verify, &verifier);
    fr_arena_free(&verifier.arena);
    return verifier.status;
}

int main(int argc, char **argv)
{
    static const Tool tool = {
        .name = "fr-verify",
        .options = RESULT_OPTIONS,
        .synopsis = "[-x] [-p DIGITS] [STREAM ...]",
        .help =
            "Prove the distance of each finished pair from its curves, and print it.\n" RESULT_HELP,
        .run = run,
    };
    return tool_main(&tool, argc, argv);
}
