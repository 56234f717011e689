#include "pairing.h"

#include "collection.h"
#include "progress.h"
#include "require.h"

#include <stdlib.h>

/* A batch ends at so many coordinates, so that long curves after short ones still spread. */
enum { BATCH_NUMBERS = 1 << 18 };

typedef struct {
    Pairing *pairing;
    PairHandler handle;
    const void *context;
    bool any_yes;
} Loop;

static void set_mode(Pairing *pairing, int option, const char *argument)
{
    if (pairing->mode != 0 && (pairing->mode != 'a' || option != 'a'))
        die_of_usage("give only one of -a, -l and -r, once");
    pairing->mode = option;
    pairing->mode_argument = argument;
}

bool pairing_option(Pairing *pairing, int option, const char *argument)
{
    if (option == 'a' || option == 'l' || option == 'r')
        set_mode(pairing, option, argument);
    else if (option == 's')
        pairing->shard = shard_argument(argument);
    else
        return reading_option(&pairing->cache.options, option, argument);
    return true;
}

static _Noreturn void die_of_count(const Pairing *pairing, const char *advice)
{
    Text found = {0};
    put_curve_names(&found, &pairing->curves);
    die("found %s; %s", require_string(&found), advice);
}

/* Too few curves need no second message when a file has failed. */
static void check_count(const Pairing *pairing, size_t references)
{
    const size_t count = pairing->curves.count;
    const bool too_few = pairing->mode == 'r' ? references == 0 || count == references : count < 2;
    if (pairing->trouble && (too_few || pairing->mode == 0))
        quit(EXIT_TROUBLE);
    if (pairing->mode == 0 && count > 2)
        die_of_count(pairing, "name exactly two, as FILE or FILE#ID, or give -a for all pairs");
    if (too_few && pairing->mode == 'r')
        die_of_count(pairing, "-r needs at least one in its file and one among the operands");
    if (too_few && !(pairing->mode == 0 && count == 1 && pairing->one_will_do))
        die_of_count(pairing, "a pair takes two: name another file, or part the curves of a "
                              "table with -i COL or '> name' lines");
}

static void open_all_pairs(Pairing *pairing, int count, char **operands)
{
    FileCache *cache = &pairing->cache;
    CurveList *curves = &pairing->curves;
    if (pairing->mode == 'r')
        pairing->trouble = !read_operand(cache, curves, pairing->mode_argument, pairing->threads);
    else
        cache->options.only_input = is_single_input(count, operands);
    const size_t references = curves->count;
    pairing->trouble |= !read_operands(cache, curves, count, operands, pairing->threads);
    check_count(pairing, references);
    pairing->trouble |= !check_comparable(commonest_kind(curves, curves), curves);
    if (pairing->trouble && pairing->mode == 0)
        quit(EXIT_TROUBLE);
    all_pairs_open(&pairing->pairs, curves, references, pairing->shard);
}

void pairing_open(Pairing *pairing, int count, char **operands)
{
    check_reading_options(&pairing->cache.options);
    if (pairing->shard.count == 0)
        pairing->shard.count = 1;
    if (pairing->mode != 'l')
        open_all_pairs(pairing, count, operands);
    else if (count > 0)
        die_of_usage("%s: with -l the list names all files; give no others", operands[0]);
    else
        pairing->list = list_open(pairing->mode_argument, &pairing->cache, pairing->shard);
}

void pairing_close(Pairing *pairing)
{
    if (pairing->list)
        list_close(pairing->list);
    all_pairs_close(&pairing->pairs);
    free(pairing->curves.at);
    cache_free(&pairing->cache);
}

/* A file that is still to be read may be of any size. */
static size_t count_numbers(const Pair *pair, int side)
{
    const Operand *operand = pair->operand[side];
    if (!operand)
        return pair->curve[side] ? pair->curve[side]->numbers : 0;
    if (!operand->loaded)
        return BATCH_NUMBERS;
    return operand->curves.count > 0 ? operand->curves.at[0]->numbers : 0;
}

/* Only an empty batch waits for the list, so no pair is held up by a later one. */
static size_t take_pairs(void *context, void *items, size_t most)
{
    Pairing *pairing = ((Loop *)context)->pairing;
    size_t count = 0;
    for (uint64_t numbers = 0; count < most && numbers < BATCH_NUMBERS; count++) {
        Pair *pair = (Pair *)items + count;
        if (pairing->list ? !list_next(pairing->list, pair, count == 0)
                          : !all_pairs_next(&pairing->pairs, pair))
            break;
        numbers += (uint64_t)count_numbers(pair, SIDE_A) + count_numbers(pair, SIDE_B);
    }
    return count;
}

static void work_on_pair(void *context, Worker *worker, void *item, Text *out)
{
    const Loop *loop = context;
    Pair *pair = item;
    if (loop->pairing->list)
        list_load(loop->pairing->list, pair);
    Error error;
    pair->sound = pair->curve[SIDE_A] && pair->curve[SIDE_B] &&
                  fr_curves_comparable(pair->curve[SIDE_A], pair->curve[SIDE_B], &error);
    pair->yes = loop->handle(loop->context, worker, pair, out);
}

static int status_so_far(const Loop *loop)
{
    if (loop->pairing->trouble)
        return EXIT_TROUBLE;
    return loop->any_yes ? EXIT_YES : EXIT_NO;
}

static void finish_pair(void *context, void *item)
{
    Loop *loop = context;
    Pairing *pairing = loop->pairing;
    const Pair *pair = item;
    const bool whole = !pairing->list || list_finish(pairing->list, pair);
    if (!whole || !pair->sound)
        pairing->trouble = true;
    if (pair->yes && !loop->any_yes)
        loop->any_yes = true;
    if (pair->yes && pairing->stop_at_yes) {
        progress_hide();
        quit(status_so_far(loop));
    }
}

int each_pair(Pairing *pairing, PairHandler handle, const void *context)
{
    Loop loop = {pairing, handle, context, false};
    const Job job = {.context = &loop,
                     .things = "pairs",
                     .total = pairing->pairs.total,
                     .item_size = sizeof(Pair),
                     .take = take_pairs,
                     .work = work_on_pair,
                     .finish = finish_pair};
    run_job(&job, pairing->threads);
    if (pairing->list && !list_has_pairs(pairing->list))
        die("%s: the list holds no pairs; give two file names a line, with a tab between them",
            pairing->mode_argument);
    return status_so_far(&loop);
}
