#include "tracks.h"

#include "core/base/threads.h"
#include "progress.h"
#include "require.h"

#include <stdlib.h>
#include <string.h>

enum { LARGE_BLOCK = 1 << 23 };

typedef struct {
    Input input;
    bool stays;  /* its curves are needed again, or belong to a catalog */
    Text misfit; /* why its first track that has no distance to the patterns has none */
} File;

typedef struct {
    TrackLoop *loop;
    File *files;
    size_t count;
    Shard shard;      /* of the tracks that are held */
    CurveList held;   /* the tracks of a few files, for the threads to share */
    uint64_t visited; /* pairs of a held track and a pattern */
    bool trouble;
} Tour;

/* A source's serial says whether it has been named before. */
static void choose_files(Tour *tour, const InputList *inputs)
{
    const Shard all = {0, 1}, shard = inputs->count > 1 ? tour->loop->shard : all;
    tour->shard = inputs->count > 1 ? all : tour->loop->shard;
    size_t *mentions = require(fr_zeroed((size_t)tour->loop->cache.serial + 1, sizeof *mentions));
    for (size_t i = 0; i < inputs->count; i++)
        mentions[inputs->at[i].source->serial]++;
    tour->files = require(fr_zeroed(inputs->count + 1, sizeof *tour->files));
    for (size_t i = shard_start(shard, inputs->count); i < shard_end(shard, inputs->count); i++) {
        const Source *source = inputs->at[i].source;
        tour->files[tour->count++] =
            (File){inputs->at[i], .stays = source->file || mentions[source->serial] > 1};
    }
    free(mentions);
}

static bool fits(const TrackLoop *loop, File *file, const Curve *track)
{
    Error error;
    if (fr_curves_comparable(loop->patterns->at[0], track, &error))
        return true;
    if (file->misfit.length == 0)
        fr_text_put(&file->misfit, error.text);
    return false;
}

static void load_file(void *context, Worker *worker, void *item, Text *out)
{
    (void)worker;
    (void)out;
    const Tour *tour = context;
    load_source(&tour->loop->cache, ((File *)item)->input.source);
}

static void search_file(void *context, Worker *worker, void *item, Text *out)
{
    const TrackLoop *loop = ((Tour *)context)->loop;
    File *file = item;
    load_file(context, worker, item, out);
    const CurveList *tracks = &file->input.source->curves;
    for (size_t i = 0; i < tracks->count; i++) {
        if (!fits(loop, file, tracks->at[i]))
            continue;
        for (size_t k = 0; k < loop->patterns->count; k++)
            loop->handle(loop->context, worker, loop->patterns->at[k], tracks->at[i], out);
    }
    /* The count stays, to tell that the file was read. */
    for (size_t i = 0; !file->stays && i < tracks->count; i++) {
        fr_curve_free(tracks->at[i]);
        tracks->at[i] = NULL;
    }
}

static void report_file(void *context, void *item)
{
    Tour *tour = context;
    File *file = item;
    tour->trouble |= !report_input(&file->input);
    if (file->misfit.length > 0 || file->misfit.failed) {
        progress_hide();
        report("%s", require_string(&file->misfit));
        tour->trouble = true;
    }
    fr_text_free(&file->misfit);
}

static void hold_file(void *context, void *item)
{
    Tour *tour = context;
    File *file = item;
    const CurveList *tracks = &file->input.source->curves;
    const size_t end = shard_end(tour->shard, tracks->count);
    for (size_t i = shard_start(tour->shard, tracks->count); i < end; i++)
        if (fits(tour->loop, file, tracks->at[i])) {
            CurveList *held = &tour->held;
            held->at =
                require(fr_grow(held->at, &held->capacity, held->count + 1, sizeof(Curve *)));
            held->at[held->count++] = tracks->at[i];
        }
    report_file(context, item);
}

static uint64_t held_pairs(const Tour *tour)
{
    return (uint64_t)tour->held.count * tour->loop->patterns->count;
}

static size_t take_numbers(void *context, void *items, size_t most)
{
    Tour *tour = context;
    size_t count = 0;
    while (count < most && tour->visited < held_pairs(tour))
        ((uint64_t *)items)[count++] = tour->visited++;
    return count;
}

static void search_held(void *context, Worker *worker, void *item, Text *out)
{
    const Tour *tour = context;
    const TrackLoop *loop = tour->loop;
    const uint64_t number = *(uint64_t *)item, patterns = loop->patterns->count;
    loop->handle(loop->context, worker, loop->patterns->at[number % patterns],
                 tour->held.at[number / patterns], out);
}

/*
 * The GNU allocator gives memory back to the system once it has twice as much to spare as the
 * largest block freed so far. Each file would then fault its pages in anew, which takes longer
 * than reading it. The block is never touched, so other allocators lose nothing.
 */
static void keep_freed_memory(void)
{
    free(fr_resize(NULL, LARGE_BLOCK, 1));
}

bool each_track(TrackLoop *loop, int count, char **operands)
{
    keep_freed_memory();
    InputList inputs = {0};
    Tour tour = {loop, .trouble = !list_operands(&loop->cache, &inputs, count, operands)};
    choose_files(&tour, &inputs);
    free(inputs.at);
    /* So few files would all be in memory anyway, and could not keep the threads busy. */
    const bool few = tour.count == 1 || tour.count < fr_thread_count(loop->threads);
    run_job(&(Job){.context = &tour,
                   .things = "files",
                   .total = tour.count,
                   .item_size = sizeof(File),
                   .items = tour.files,
                   .work = few ? load_file : search_file,
                   .finish = few ? hold_file : report_file},
            loop->threads);
    if (held_pairs(&tour) > 0)
        run_job(&(Job){.context = &tour,
                       .things = "searches",
                       .total = held_pairs(&tour),
                       .item_size = sizeof(uint64_t),
                       .take = take_numbers,
                       .work = search_held},
                loop->threads);
    free(tour.held.at);
    free(tour.files);
    return !tour.trouble;
}
