#include "file_cache.h"

#include "require.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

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

static Operand **bucket_of(const FileCache *cache, uint64_t hash)
{
    return &cache->buckets[hash & (cache->bucket_count - 1)];
}

static void link_operand(FileCache *cache, Operand *operand)
{
    Operand **bucket = bucket_of(cache, operand->hash);
    operand->next = *bucket;
    *bucket = operand;
}

static void add_buckets(FileCache *cache)
{
    Operand **old = cache->buckets;
    const size_t old_count = cache->bucket_count;
    cache->bucket_count = old_count ? 2 * old_count : FIRST_BUCKETS;
    cache->buckets = require(fr_zeroed(cache->bucket_count, sizeof(Operand *)));
    for (size_t i = 0; i < old_count; i++)
        for (Operand *operand = old[i], *next; operand; operand = next) {
            next = operand->next;
            link_operand(cache, operand);
        }
    free(old);
}

static void claim_input(FileCache *cache, Operand *operand)
{
    if (cache->input_taken) {
        remark_error(&operand->remarks,
                     "-: standard input is in use already; save it to a file and name that");
        operand->loaded = true;
    }
    cache->input_taken = true;
}

static Operand *find(FileCache *cache, Slice name, unsigned form);

/* All picks from standard input share one base, as it can be read only once. */
static Operand *find_base(FileCache *cache, OperandName name)
{
    const bool cuts = name.cuts || fr_same(name.file, fr_slice("-"));
    return find(cache, name.file,
                FORM_BASE | (name.picks ? FORM_PICKS : 0) | (cuts ? FORM_CUTS : 0));
}

static Operand *add_operand(FileCache *cache, Slice name, unsigned form)
{
    Operand *operand = require(fr_zeroed(1, sizeof *operand + name.length + 1));
    memcpy(operand->name, name.at, name.length);
    operand->hash = hash_name(name.at, name.length);
    operand->form = form;
    operand->member = SIZE_MAX;
    if (pthread_mutex_init(&operand->loading, NULL) != 0)
        die("out of memory");
    if (form == FORM_NAME) {
        const OperandName split = fr_split_name(operand->name);
        operand->base = split.choice.length ? find_base(cache, split) : NULL;
        operand->serial = ++cache->serial;
    }
    if (strcmp(operand->name, "-") == 0)
        claim_input(cache, operand);
    link_operand(cache, operand);
    cache->count++;
    return operand;
}

static Operand *find(FileCache *cache, Slice name, unsigned form)
{
    if (cache->count >= cache->bucket_count)
        add_buckets(cache);
    const uint64_t hash = hash_name(name.at, name.length);
    for (Operand *operand = *bucket_of(cache, hash); operand; operand = operand->next)
        if (operand->hash == hash && operand->form == form &&
            fr_same(fr_slice(operand->name), name))
            return operand;
    return add_operand(cache, name, form);
}

Operand *cache_find(FileCache *cache, const char *name, size_t length)
{
    return find(cache, (Slice){name, length}, FORM_NAME);
}

void cache_remove(FileCache *cache, Operand *operand)
{
    Operand **link = bucket_of(cache, operand->hash);
    while (*link != operand)
        link = &(*link)->next;
    *link = operand->next;
    cache->count--;
}

void cache_free(FileCache *cache)
{
    for (size_t i = 0; i < cache->bucket_count; i++)
        for (Operand *operand = cache->buckets[i], *next; operand; operand = next) {
            next = operand->next;
            free_operand(operand);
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

static void drop_curves(Operand *operand)
{
    if (!operand->lent)
        fr_drop_curves(&operand->curves, 0);
    free(operand->curves.at);
    operand->curves = (CurveList){0};
}

static void close_volume(Operand *operand)
{
    if (operand->volume)
        fr_volume_close(operand->volume);
    free(operand->volume);
    operand->volume = NULL;
}

static void refuse_several(Operand *operand)
{
    Text names = {0};
    put_curve_names(&names, &operand->curves);
    remark_error(&operand->remarks, "%s: holds %s; in a list, name one of them", operand->name,
                 require_string(&names));
    fr_text_free(&names);
    drop_curves(operand);
}

static void finish_curves(const FileCache *cache, Operand *operand)
{
    const CurveList *curves = &operand->curves;
    if (cache->single_curves && curves->count > 1)
        refuse_several(operand);
    for (size_t i = 0; cache->prepare && i < curves->count; i++)
        if (!curves->at[i]->stored && !cache->prepare(curves->at[i]))
            die("out of memory");
}

static bool open_volume(const FileCache *cache, Operand *operand)
{
    const Slice choice = fr_slice(operand->form == FORM_NAME   ? ""
                                  : operand->form & FORM_PICKS ? "#"
                                                               : "@");
    const OperandName name = {fr_slice(operand->name), choice, operand->form & FORM_PICKS,
                              operand->form & FORM_CUTS};
    Volume *volume = operand->volume = require(fr_resize(NULL, 1, sizeof *volume));
    *volume = fr_volume_for(name, &cache->options);
    volume->options.take_note = fr_take_remark;
    volume->options.note_context = &operand->remarks;
    Error error;
    if (!fr_volume_open(volume, operand->name, &error)) {
        const size_t size = strlen(error.text) + 1;
        operand->refused = memcpy(require(fr_resize(NULL, size, 1)), error.text, size);
        operand->refusal = volume->refusal;
        close_volume(operand);
        return false;
    }
    fr_volume_faults(volume, fr_take_remark, &operand->remarks);
    return true;
}

static void lend_curves(Operand *operand, const Catalog *catalog)
{
    Curve **curves = require(fr_resize(NULL, catalog->listed, sizeof(Curve *)));
    for (size_t i = 0; i < catalog->listed; i++)
        curves[i] = catalog->tracks.at[i].curve;
    operand->curves = (CurveList){curves, catalog->listed, catalog->listed};
    operand->lent = true;
}

static void take_curves(Operand *operand)
{
    for (size_t i = 0; i < fr_volume_files(operand->volume); i++) {
        Error error;
        if (!fr_volume_take(operand->volume, i, &operand->curves, &error))
            fr_take_remark(&operand->remarks, NULL, error.text);
    }
    close_volume(operand);
}

static void read_file(const FileCache *cache, Operand *operand)
{
    if (!open_volume(cache, operand) || operand->form != FORM_NAME)
        return;
    operand->several_files = !fr_volume_is_one_file(operand->volume);
    if (!cache->keeps_volumes)
        take_curves(operand);
    else if (operand->volume->catalog)
        lend_curves(operand, operand->volume->catalog);
    if (cache->single_curves && operand->curves.count == 0)
        remark_error(&operand->remarks, "%s: found no track", operand->name);
    finish_curves(cache, operand);
}

/* Two names may pick one curve, so it is also prepared under the base's lock. */
static void choose_curves(const FileCache *cache, Operand *operand)
{
    Operand *base = operand->base;
    const Slice choice = fr_slice(operand->name + strlen(base->name));
    Error error;
    pthread_mutex_lock(&base->loading);
    if (base->volume &&
        !(cache->keeps_volumes && fr_volume_member(base->volume, choice, &operand->member)) &&
        !fr_volume_choose(base->volume, choice, &operand->curves, &operand->lent, &error))
        fr_take_remark(&operand->remarks, NULL, error.text);
    if (operand->lent)
        finish_curves(cache, operand);
    pthread_mutex_unlock(&base->loading);
    if (!operand->lent)
        finish_curves(cache, operand);
}

void load_operand(const FileCache *cache, Operand *operand)
{
    if (operand->loaded)
        return;
    if (operand->base)
        load_operand(cache, operand->base);
    pthread_mutex_lock(&operand->loading);
    if (!operand->loaded)
        (operand->base ? choose_curves : read_file)(cache, operand);
    operand->loaded = true;
    pthread_mutex_unlock(&operand->loading);
}

bool report_operand(Operand *operand)
{
    const bool base_is_sound = !operand->base || report_operand(operand->base);
    if (operand->refused)
        fr_take_remark(&operand->remarks, NULL, operand->refused);
    free(operand->refused);
    operand->refused = NULL;
    return report_remarks(&operand->remarks) && base_is_sound;
}

void empty_operand(Operand *operand)
{
    drop_curves(operand);
    close_volume(operand);
}

bool can_read_again(const Operand *operand)
{
    struct stat status;
    return strcmp(operand->name, "-") != 0 && !operand->base && stat(operand->name, &status) == 0 &&
           S_ISREG(status.st_mode);
}

void forget_operand(Operand *operand)
{
    empty_operand(operand);
    fr_text_free(&operand->remarks.entries);
    free(operand->refused);
    operand->refused = NULL;
    operand->loaded = false;
}

void free_operand(Operand *operand)
{
    forget_operand(operand);
    pthread_mutex_destroy(&operand->loading);
    free(operand);
}
