#include "pair_list.h"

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

typedef struct {
    const char *bytes;
    size_t length;
} Name;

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

static void skip_byte_order_mark(Line *line)
{
    static const char mark[] = "\xef\xbb\xbf";
    const size_t length = sizeof mark - 1;
    if (line->length >= length && memcmp(line->bytes, mark, length) == 0) {
        line->bytes += length;
        line->length -= length;
    }
}

static bool is_blank(const Line *line)
{
    for (size_t i = 0; i < line->length; i++)
        if (line->bytes[i] != ' ' && line->bytes[i] != '\t')
            return false;
    return !line->cut;
}

static bool next_line_of_shard(PairList *list, Line *line, bool may_wait)
{
    while (lines_next(&list->lines, line, may_wait)) {
        if (list->lines.number == 1)
            skip_byte_order_mark(line);
        if (!is_blank(line) && list->pairs++ % list->shard.count == list->shard.index)
            return true;
    }
    return false;
}

/* Returns what is wrong with the line, or NULL. */
static const char *split_line(const Line *line, Name name[SIDES])
{
    if (line->cut)
        return "the line is too long";
    if (memchr(line->bytes, '\0', line->length))
        return "the line holds a NUL byte";
    const char *tab = memchr(line->bytes, '\t', line->length);
    if (!tab)
        return "the line has no tab";
    name[SIDE_A] = (Name){line->bytes, (size_t)(tab - line->bytes)};
    name[SIDE_B] = (Name){tab + 1, line->length - name[SIDE_A].length - 1};
    if (memchr(name[SIDE_B].bytes, '\t', name[SIDE_B].length))
        return "the line has more than one tab";
    return name[SIDE_A].length > 0 && name[SIDE_B].length > 0 ? NULL : "a name is empty";
}

/*
 * The length of the name up to and with its first '#', or 0. All picks from one file share that
 * stem, and unlike the file's true name it takes no system call to find. When two files share a
 * stem, or two names a hash, one of them is merely kept to the end.
 */
static size_t stem_length(Name name)
{
    const char *mark = memchr(name.bytes, '#', name.length);
    return mark ? (size_t)(mark - name.bytes) + 1 : 0;
}

static void note_use(PairList *list, Name name)
{
    last_use_add(list->uses, hash_name(name.bytes, name.length));
    if (stem_length(name) > 0)
        last_use_add(list->uses, hash_name(name.bytes, stem_length(name)));
}

static void read_ahead(PairList *list)
{
    const uint64_t number = list->lines.number, pairs = list->pairs;
    lines_spool(&list->lines);
    list->uses = last_use_new();
    for (Line line; next_line_of_shard(list, &line, true);) {
        Name name[SIDES];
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
static void drop_if_last_use(PairList *list, Pair *pair, int side, Name name)
{
    Source *source = pair->source[side];
    pair->last[side] = last_use_next_is_last(list->uses);
    pair->last_of_file[side] =
        stem_length(name) > 0 && last_use_next_is_last(list->uses) && source->file;
    if (pair->last[side])
        cache_remove(list->cache, source);
    if (pair->last_of_file[side])
        cache_remove(list->cache, source->file);
}

static uint64_t file_size(const char *name, size_t length)
{
    Text path = {0};
    fr_text_add(&path, name, length);
    struct stat status;
    const bool found = stat(require_string(&path), &status) == 0;
    fr_text_free(&path);
    return found ? (uint64_t)status.st_size : 0;
}

/* For a name that is new, as its catalog may be too. */
static uint64_t cost_of_keeping(const Source *source, bool is_new_catalog)
{
    if (is_new_catalog)
        return COST_OF_NAME + file_size(source->name, strlen(source->file->name) - 1);
    return COST_OF_NAME + (source->file ? 0 : file_size(source->name, strlen(source->name)));
}

static void find_source(PairList *list, Pair *pair, int side, Name name)
{
    const size_t before = list->cache->count;
    Source *source = cache_find(list->cache, name.bytes, name.length);
    const size_t added = list->cache->count - before;
    pair->source[side] = source;
    pair->id[side] = source->serial;
    pair->first[side] = added > 0;
    if (list->uses)
        drop_if_last_use(list, pair, side, name);
    else if (added > 0)
        list->kept += cost_of_keeping(source, added > 1);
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
    Name name[SIDES];
    const char *fault = split_line(&line, name);
    *pair = (Pair){.line = list->lines.number, .fault = fault};
    for (int side = 0; side < SIDES && !fault; side++)
        find_source(list, pair, side, name[side]);
    return true;
}

void list_load(const PairList *list, Pair *pair)
{
    for (int side = 0; side < SIDES && !pair->fault; side++) {
        Source *source = pair->source[side];
        load_source(list->cache, source);
        pair->curve[side] = source->curves.count > 0 ? source->curves.at[0] : NULL;
    }
}

static void report_line(const PairList *list, const Pair *pair, const char *problem,
                        const char *advice)
{
    progress_hide();
    report("%s:%" PRIu64 ": %s%s", list->lines.name, pair->line, problem, advice);
}

void list_finish(const PairList *list, const Pair *pair)
{
    if (pair->fault) {
        report_line(list, pair, pair->fault, "; give two file names with a tab between them");
        return;
    }
    for (int side = 0; side < SIDES; side++)
        if (pair->first[side])
            report_source(pair->source[side]);
    Error error;
    if (!pair->sound && pair->curve[SIDE_A] && pair->curve[SIDE_B] &&
        !fr_curves_comparable(pair->curve[SIDE_A], pair->curve[SIDE_B], &error))
        report_line(list, pair, error.text, "");
    for (int side = 0; side < SIDES; side++) {
        if (pair->last_of_file[side])
            free_source(pair->source[side]->file);
        if (pair->last[side])
            free_source(pair->source[side]);
    }
}
