#include "pair_list.h"

#include "files/read/part_name.h"
#include "last_use.h"
#include "lines.h"
#include "progress.h"
#include "require.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* In bytes of input. A name counts for something too, even if there is no such file. */
enum { KEPT_BLINDLY = 4 << 20, COST_OF_NAME = 2 << 10 };

struct PairList {
    FileCache *cache;
    Shard shard;
    uint64_t pairs; /* so far, in all shards */
    uint64_t kept;  /* bytes, until the list is read ahead */
    LastUse *uses;  /* from then on */
    Lines lines;
};

PairList *list_open(const char *name, FileCache *cache, Shard shard)
{
    PairList *list = require(fr_zeroed(1, sizeof *list));
    list->cache = cache;
    list->shard = shard;
    lines_open(&list->lines, name);
    cache->single_curves = true;
    cache->input_taken = strcmp(name, "-") == 0;
    return list;
}

void list_close(PairList *list)
{
    lines_close(&list->lines);
    last_use_free(list->uses);
    free(list);
}

bool list_has_pairs(const PairList *list)
{
    return list->pairs > 0;
}

static bool next_line_of_shard(PairList *list, Line *line, bool may_wait)
{
    while (lines_next_filled(&list->lines, line, may_wait))
        if (list->pairs++ % list->shard.count == list->shard.index)
            return true;
    return false;
}

/* Returns what is wrong with the line, or NULL. */
static const char *split_line(const Line *line, Slice name[SIDES])
{
    const char *fault = line_fault(line);
    if (fault)
        return fault;
    const char *tab = memchr(line->bytes, '\t', line->length);
    if (!tab)
        return "the line has no tab";
    name[SIDE_A] = (Slice){line->bytes, (size_t)(tab - line->bytes)};
    name[SIDE_B] = (Slice){tab + 1, line->length - name[SIDE_A].length - 1};
    if (memchr(name[SIDE_B].at, '\t', name[SIDE_B].length))
        return "the line has more than one tab";
    return name[SIDE_A].length > 0 && name[SIDE_B].length > 0 ? NULL : "a name is empty";
}

/*
 * The length of the name up to and with its first '#', or else the '@' of its first part; or 0. All
 * choices from one file share that stem, and unlike the file's true name it takes no system call to
 * find. When two files share a stem, or two names a hash, one of them is merely kept to the end.
 */
static size_t stem_length(Slice name)
{
    const char *mark = memchr(name.at, '#', name.length);
    if (mark)
        return (size_t)(mark - name.at) + 1;
    size_t length = 0;
    for (PartName part; memchr(name.at, '@', name.length) && fr_strip_part(&name, &part);)
        length = name.length + 1;
    return length;
}

static void note_use(PairList *list, Slice name)
{
    last_use_add(list->uses, hash_name(name.at, name.length));
    if (stem_length(name) > 0)
        last_use_add(list->uses, hash_name(name.at, stem_length(name)));
}

static void read_ahead(PairList *list)
{
    const uint64_t number = list->lines.number, pairs = list->pairs;
    lines_spool(&list->lines);
    list->uses = last_use_new();
    for (Line line; next_line_of_shard(list, &line, true);) {
        Slice name[SIDES];
        if (split_line(&line, name) == NULL) {
            note_use(list, name[SIDE_A]);
            note_use(list, name[SIDE_B]);
        }
    }
    last_use_mark(list->uses);
    lines_rewind(&list->lines, number);
    list->pairs = pairs;
}

/* Takes the answers in the order of note_use. */
static void drop_if_last_use(PairList *list, Pair *pair, int side, Slice name)
{
    Operand *operand = pair->operand[side];
    pair->last[side] = last_use_next_is_last(list->uses);
    pair->last_of_file[side] =
        stem_length(name) > 0 && last_use_next_is_last(list->uses) && operand->base;
    if (pair->last[side])
        cache_remove(list->cache, operand);
    if (pair->last_of_file[side])
        cache_remove(list->cache, operand->base);
}

/* For a name that is new, as its base may be too. A part is a copy, and may be all of its file. */
static uint64_t cost_of_keeping(const Operand *operand, bool is_new_base)
{
    const Operand *file = operand->base ? operand->base : operand;
    struct stat status;
    const bool counts = is_new_base || file == operand || file->form & FORM_CUTS;
    return COST_OF_NAME + (counts && stat(file->name, &status) == 0 ? (uint64_t)status.st_size : 0);
}

static void find_operand(PairList *list, Pair *pair, int side, Slice name)
{
    const size_t before = list->cache->count;
    Operand *operand = cache_find(list->cache, name.at, name.length);
    const size_t added = list->cache->count - before;
    pair->operand[side] = operand;
    pair->id[side] = operand->serial;
    pair->first[side] = added > 0;
    if (list->uses)
        drop_if_last_use(list, pair, side, name);
    else if (added > 0)
        list->kept += cost_of_keeping(operand, added > 1);
}

bool list_next(PairList *list, Pair *pair, bool may_wait)
{
    if (list->kept > KEPT_BLINDLY && !list->uses) {
        if (!may_wait)
            return false;
        read_ahead(list);
    }
    Line line;
    if (!next_line_of_shard(list, &line, may_wait))
        return false;
    Slice name[SIDES];
    const char *fault = split_line(&line, name);
    *pair = (Pair){.line = list->lines.number, .fault = fault};
    for (int side = 0; side < SIDES && !fault; side++)
        find_operand(list, pair, side, name[side]);
    return true;
}

void list_load(const PairList *list, Pair *pair)
{
    for (int side = 0; side < SIDES && !pair->fault; side++) {
        Operand *operand = pair->operand[side];
        load_operand(list->cache, operand);
        pair->curve[side] = operand->curves.count > 0 ? operand->curves.at[0] : NULL;
    }
}

static void report_line(const PairList *list, const Pair *pair, const char *problem,
                        const char *advice)
{
    progress_hide();
    report("%s:%" PRIu64 ": %s%s", list->lines.name, pair->line, problem, advice);
}

bool list_finish(const PairList *list, const Pair *pair)
{
    if (pair->fault) {
        report_line(list, pair, pair->fault, "; give two file names with a tab between them");
        return false;
    }
    bool whole = true;
    for (int side = 0; side < SIDES; side++)
        if (pair->first[side])
            whole &= report_operand(pair->operand[side]);
    Error error;
    if (!pair->sound && pair->curve[SIDE_A] && pair->curve[SIDE_B] &&
        !fr_curves_comparable(pair->curve[SIDE_A], pair->curve[SIDE_B], &error))
        report_line(list, pair, error.text, "");
    for (int side = 0; side < SIDES; side++) {
        if (pair->last_of_file[side])
            free_operand(pair->operand[side]->base);
        if (pair->last[side])
            free_operand(pair->operand[side]);
    }
    return whole;
}
