/*
 * Threads take a file each. What is too much for one thread, a pack or one of few files, waits
 * until all before it is written, and is then a job of its own.
 */
#include "file_loop.h"

#include "core/base/threads.h"
#include "core/curve/stored.h"
#include "require.h"
#include "survey.h"

#include <stdlib.h>

enum { LARGE_BLOCK = 1 << 23 };

typedef struct {
    FileLoop loop; /* with the model that was found, and the shard that is left to take of curves */
    atomic_bool any_track;
    atomic_bool trouble;
} LoopState;

typedef struct {
    LoopFile file;
    CurveList taken; /* from a pack */
    bool waits;      /* for a job of its own */
} LoopItem;

/* Over inputs, over the members of one input, or over the curves and rounds of one file. */
typedef struct {
    LoopState *state;
    const Input *inputs;
    Volume *volume;
    const CurveList *curves;
    size_t rounds; /* that are items of their own for each curve: all, or 1 */
    uint64_t next, end;
    bool few; /* files, so that they cannot keep the threads busy */
} LoopJob;

static Curve *load_curve(const FileLoop *loop, const Curve *stored, Remarks *remarks)
{
    Error error;
    Curve *curve = fr_stored_load(stored, &error);
    if (!curve)
        fr_take_remark(remarks, NULL, error.text);
    if (curve && loop->cache->prepare && !loop->cache->prepare(curve))
        die("out of memory");
    return curve;
}

static void visit_curve(const FileLoop *loop, Worker *worker, const Curve *curve, size_t first,
                        size_t end, Text *out)
{
    Curve *loaded = NULL;
    for (size_t round = first; round < end; round++) {
        if (curve->stored && loop->skips && loop->skips(loop->context, worker, curve, round))
            continue;
        if (curve->stored && !loaded && !(loaded = load_curve(loop, curve, worker->remarks)))
            return;
        loop->handle(loop->context, worker, loaded ? loaded : curve, round, out);
    }
    fr_curve_free(loaded);
}

static size_t take_numbers(void *context, void *items, size_t most)
{
    LoopJob *job = context;
    size_t count = 0;
    while (count < most && job->next < job->end)
        ((uint64_t *)items)[count++] = job->next++;
    return count;
}

static void visit_number(void *context, Worker *worker, void *item, Text *out)
{
    const LoopJob *job = context;
    const FileLoop *loop = &job->state->loop;
    const uint64_t number = *(uint64_t *)item;
    const size_t round = (size_t)(number % job->rounds);
    visit_curve(loop, worker, job->curves->at[number / job->rounds], round,
                round + loop->rounds / job->rounds, out);
}

/* A stored curve would be loaded for each round, which pays only if threads would else be idle. */
static void share_curves(LoopState *state, const CurveList *curves)
{
    const FileLoop *loop = &state->loop;
    const bool by_curve = curves->at[0]->stored && curves->count >= fr_thread_count(loop->threads);
    LoopJob job = {state, .curves = curves, .rounds = by_curve ? 1 : loop->rounds};
    job.end = (uint64_t)curves->count * job.rounds;
    if (!run_job(&(Job){.context = &job,
                        .things = loop->rounds > 1 ? "searches" : "curves",
                        .total = job.end,
                        .item_size = sizeof(uint64_t),
                        .take = take_numbers,
                        .work = visit_number},
                 loop->threads))
        state->trouble = true;
}

/* Of the curves that do not fit the model, only the first is reported. */
static void keep_curves(LoopState *state, LoopFile *file, const CurveList *all, Remarks *remarks)
{
    const FileLoop *loop = &state->loop;
    bool all_fit = true;
    const size_t end = shard_end(loop->shard, all->count);
    for (size_t i = shard_start(loop->shard, all->count); i < end; i++) {
        if (passes_over_planar(loop->cache, all->at[i], remarks))
            continue;
        Error error;
        const bool fits = !loop->model || fr_curves_comparable(loop->model, all->at[i], &error);
        if (fits)
            push_curve(&file->curves, all->at[i]);
        else if (all_fit)
            fr_take_remark(remarks, NULL, error.text);
        all_fit &= fits;
    }
    file->is_emptied = all->count > 0 && file->curves.count == 0;
    if (file->curves.count > 0)
        state->any_track = true;
}

/* False if it is trouble. */
static bool get_curves(LoopState *state, LoopItem *item, Remarks *remarks)
{
    LoopFile *file = &item->file;
    const CurveList *own = &file->input->operand->curves;
    Error error;
    if (file->volume && !fr_volume_take(file->volume, file->member, &item->taken, &error)) {
        fr_take_remark(remarks, NULL, error.text);
        return false;
    }
    keep_curves(state, file, file->volume ? &item->taken : own, remarks);
    return file->volume || own->count > 0 || is_passed_over(state->loop.cache, file->input);
}

static void end_item(const LoopJob *job, LoopItem *item)
{
    fr_drop_curves(&item->taken, 0);
    free(item->taken.at);
    free(item->file.curves.at);
    if (!job->volume)
        release_input(item->file.input);
}

static bool is_whole_pack(const LoopJob *job, const LoopItem *item)
{
    const Volume *volume = item->file.input->operand->volume;
    return !job->volume && volume && volume->pack;
}

static void work_on_file(void *context, Worker *worker, void *at, Text *out)
{
    const LoopJob *job = context;
    const FileLoop *loop = &job->state->loop;
    LoopItem *item = at;
    LoopFile *file = &item->file;
    Operand *operand = file->input->operand;
    load_operand(loop->cache, operand);
    if (operand->member != SIZE_MAX)
        *file = (LoopFile){file->input, operand->base->volume, .member = operand->member};
    item->waits = is_whole_pack(job, item);
    if (item->waits)
        return;
    const bool sound = get_curves(job->state, item, worker->remarks);
    item->waits = job->few && !loop->handle_file && (uint64_t)file->curves.count * loop->rounds > 1;
    if (item->waits)
        return;
    if (loop->handle_file && sound)
        loop->handle_file(loop->context, worker, file, out);
    for (size_t i = 0; !loop->handle_file && i < file->curves.count; i++)
        visit_curve(loop, worker, file->curves.at[i], 0, loop->rounds, out);
    end_item(job, item);
}

static size_t take_file(void *context, void *items, size_t most)
{
    (void)most;
    LoopJob *job = context;
    if (job->next >= job->end)
        return 0;
    const size_t number = (size_t)job->next++;
    *(LoopItem *)items = (LoopItem){
        .file = {job->volume ? job->inputs : job->inputs + number, job->volume, .member = number}};
    return 1;
}

static void run_files(LoopJob job);

static void finish_file(void *context, void *at)
{
    const LoopJob *job = context;
    LoopState *state = job->state;
    LoopItem *item = at;
    const Input *input = item->file.input;
    if (!report_input(state->loop.cache, input))
        state->trouble = true;
    if (!item->waits)
        return;
    if (is_whole_pack(job, item)) {
        Volume *volume = input->operand->volume;
        const size_t count = fr_volume_files(volume);
        if (state->loop.cache->one_file && input->operand->several_files)
            state->loop.cache->one_file = false;
        run_files((LoopJob){state, input, volume, .next = input->first,
                            .end = input->end < count ? input->end : count});
    } else {
        share_curves(state, &item->file.curves);
    }
    end_item(job, item);
}

static void run_files(LoopJob job)
{
    if (job.next >= job.end)
        return;
    const uint64_t count = job.end - job.next;
    const int threads = job.state->loop.threads;
    job.few = count == 1 || count < fr_thread_count(threads);
    if (!run_job(&(Job){.context = &job,
                        .things = "files",
                        .total = count,
                        .item_size = sizeof(LoopItem),
                        .singly = true,
                        .take = take_file,
                        .work = work_on_file,
                        .finish = finish_file},
                 threads))
        job.state->trouble = true;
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

LoopResult each_file(const FileLoop *loop, InputList inputs)
{
    keep_freed_memory();
    LoopState state = {.loop = *loop};
    FileCache *cache = loop->cache;
    cache->keeps_volumes = cache->options.leave_stored = true;
    if (loop->model)
        cache->space = loop->model->earth ? SPACE_GEOGRAPHIC : SPACE_PLANAR;
    const bool sharded = loop->shard.count > 1;
    Curve *usual = NULL;
    if (sharded || (!loop->model && (loop->one_kind || cache->options.descend)))
        usual = survey_inputs(cache, &inputs);
    if (loop->one_kind)
        state.loop.model = usual;
    state.any_track = usual != NULL;
    if (!sharded || keep_shard(cache, &inputs, loop->shard))
        state.loop.shard = (Shard){0, 1};
    run_files((LoopJob){&state, inputs.at, .end = inputs.count});
    fr_curve_free(usual);
    free(inputs.at);
    return state.trouble ? LOOP_TROUBLE : state.any_track ? LOOP_WHOLE : LOOP_NO_TRACK;
}
