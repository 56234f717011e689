#include "file_cache.h"

#include "progress.h"
#include "require.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_BUCKETS = 256, NAMES_SHOWN = 5 };

/* FNV-1a, then a mix that lets every byte reach both the high and the low bits. */
uint64_t hash_name(const char *name, size_t length)
{
    uint64_t hash = UINT64_C(0xcbf29ce484222325);
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (unsigned char)name[i]) * UINT64_C(0x100000001b3);
    hash = (hash ^ hash >> 32) * UINT64_C(0x9e3779b97f4a7c15);
    return hash ^ hash >> 32;
}

static Source **bucket_of(const FileCache *cache, uint64_t hash)
{
    return &cache->buckets[hash & (cache->bucket_count - 1)];
}

static void link_source(FileCache *cache, Source *source)
{
    Source **bucket = bucket_of(cache, source->hash);
    source->next = *bucket;
    *bucket = source;
}

static void add_buckets(FileCache *cache)
{
    Source **old = cache->buckets;
    const size_t old_count = cache->bucket_count;
    cache->bucket_count = old_count ? 2 * old_count : FIRST_BUCKETS;
    cache->buckets = require(fr_zeroed(cache->bucket_count, sizeof(Source *)));
    for (size_t i = 0; i < old_count; i++)
        for (Source *source = old[i], *next; source; source = next) {
            next = source->next;
            link_source(cache, source);
        }
    free(old);
}

static void remark(void *context, const char *text)
{
    Source *source = context;
    fr_text_add(&source->remarks, text, strlen(text) + 1);
}

static void take_note(void *context, const char *kind, const char *text)
{
    (void)kind;
    remark(context, text);
}

static void claim_input(FileCache *cache, Source *source)
{
    if (cache->input_taken) {
        remark(source, "-: standard input is in use already; save it to a file and name that");
        source->loaded = true;
    }
    cache->input_taken = true;
}

static Source *find(FileCache *cache, const char *name, size_t length, bool is_catalog);

static Source *add_source(FileCache *cache, const char *name, size_t length, bool is_catalog)
{
    Source *source = require(fr_zeroed(1, sizeof *source + length + 1));
    memcpy(source->name, name, length);
    source->hash = hash_name(name, length);
    source->is_catalog = is_catalog;
    if (pthread_mutex_init(&source->loading, NULL) != 0)
        die("out of memory");
    const char *id = is_catalog ? NULL : fr_operand_id(source->name);
    if (id)
        source->file = find(cache, name, (size_t)(id - source->name), true);
    if (strcmp(source->name, is_catalog ? "-#" : "-") == 0)
        claim_input(cache, source);
    if (!is_catalog)
        source->serial = ++cache->serial;
    link_source(cache, source);
    cache->count++;
    return source;
}

static Source *find(FileCache *cache, const char *name, size_t length, bool is_catalog)
{
    if (cache->count >= cache->bucket_count)
        add_buckets(cache);
    const uint64_t hash = hash_name(name, length);
    for (Source *source = *bucket_of(cache, hash); source; source = source->next)
        if (source->hash == hash && source->is_catalog == is_catalog &&
            strncmp(source->name, name, length) == 0 && source->name[length] == '\0')
            return source;
    return add_source(cache, name, length, is_catalog);
}

Source *cache_find(FileCache *cache, const char *name, size_t length)
{
    return find(cache, name, length, false);
}

void cache_remove(FileCache *cache, Source *source)
{
    Source **link = bucket_of(cache, source->hash);
    while (*link != source)
        link = &(*link)->next;
    *link = source->next;
    cache->count--;
}

void cache_free(FileCache *cache)
{
    for (size_t i = 0; i < cache->bucket_count; i++)
        for (Source *source = cache->buckets[i], *next; source; source = next) {
            next = source->next;
            free_source(source);
        }
    free(cache->buckets);
}

void put_curve_names(Text *text, const CurveList *curves)
{
    fr_text_printf(text, "%zu curve%s", curves->count, curves->count == 1 ? "" : "s");
    for (size_t i = 0; i < curves->count && i < NAMES_SHOWN; i++)
        fr_text_printf(text, "%s%s", i == 0 ? " (" : ", ", curves->at[i]->name);
    if (curves->count > 0)
        fr_text_put(text, curves->count > NAMES_SHOWN ? ", ...)" : ")");
}

static void drop_curves(Source *source)
{
    for (size_t i = 0; !source->file && i < source->curves.count; i++)
        fr_curve_free(source->curves.at[i]);
    source->curves.count = 0;
}

static void refuse_several(Source *source)
{
    fr_text_printf(&source->remarks, "%s: holds ", source->name);
    put_curve_names(&source->remarks, &source->curves);
    remark(source, "; in a list, name one of them");
    drop_curves(source);
}

static void prepare_curves(const FileCache *cache, const CurveList *curves)
{
    for (size_t i = 0; cache->prepare && i < curves->count; i++)
        if (!cache->prepare(curves->at[i]))
            die("out of memory");
}

static bool read_catalog(Source *source, const ReadOptions *options, Error *error)
{
    Text file = {0};
    fr_text_add(&file, source->name, strlen(source->name) - 1);
    source->catalog = fr_read_catalog(require_string(&file), options, error);
    fr_text_free(&file);
    return source->catalog != NULL;
}

static void read_file(const FileCache *cache, Source *source)
{
    ReadOptions options = cache->options;
    options.take_note = take_note;
    options.note_context = source;
    Error error;
    if (source->is_catalog ? !read_catalog(source, &options, &error)
                           : !fr_read_curves(&source->curves, source->name, &options, &error))
        remark(source, error.text);
    if (cache->single_curves && source->curves.count > 1)
        refuse_several(source);
    prepare_curves(cache, &source->curves);
}

/* Two names may pick one curve, so it is prepared under the catalog's lock. */
static void pick_curve(const FileCache *cache, Source *source)
{
    Source *file = source->file;
    if (!file->catalog)
        return;
    Error error;
    Curve **place = fr_catalog_pick(file->catalog, source->name + strlen(file->name), &error);
    if (!place) {
        remark(source, error.text);
        return;
    }
    source->curves = (CurveList){require(fr_resize(NULL, 1, sizeof(Curve *))), 1, 1};
    source->curves.at[0] = *place;
    pthread_mutex_lock(&file->loading);
    prepare_curves(cache, &source->curves);
    pthread_mutex_unlock(&file->loading);
}

void load_source(const FileCache *cache, Source *source)
{
    if (source->loaded)
        return;
    if (source->file)
        load_source(cache, source->file);
    pthread_mutex_lock(&source->loading);
    if (!source->loaded)
        (source->file ? pick_curve : read_file)(cache, source);
    source->loaded = true;
    pthread_mutex_unlock(&source->loading);
}

void report_source(Source *source)
{
    if (source->file)
        report_source(source->file);
    Text *remarks = &source->remarks;
    if (remarks->length == 0 && !remarks->failed)
        return;
    progress_hide();
    const char *all = require_string(remarks);
    for (size_t at = 0; at < remarks->length; at += strlen(all + at) + 1)
        report("%s", all + at);
    fr_text_free(remarks);
}

void free_source(Source *source)
{
    drop_curves(source);
    free(source->curves.at);
    fr_catalog_free(source->catalog);
    fr_text_free(&source->remarks);
    pthread_mutex_destroy(&source->loading);
    free(source);
}
