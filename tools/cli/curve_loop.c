#include "curve_loop.h"

#include "file_loop.h"
#include "files/read/packed.h"
#include "require.h"

#include <unistd.h>

typedef struct {
    const CurveLoop *loop;
    uint32_t link;
    bool begun;
} PackWriting;

/* False if a line of the list is faulty. */
static bool list_inputs(CurveLoop *loop, InputList *inputs, int count, char **operands)
{
    FileCache *cache = &loop->cache;
    cache->options.keep_points = true;
    if (loop->list && count > 0)
        die_of_usage("%s: with -l the list names all files; give no others", operands[0]);
    if (loop->list)
        return list_names(cache, inputs, loop->list);
    cache->one_file = cache->options.only_input = is_single_input(count, operands);
    list_operands(cache, inputs, count, operands);
    return true;
}

static bool run_loop(CurveLoop *loop, FileLoop files, InputList inputs, int count, char **operands)
{
    files.cache = &loop->cache;
    files.threads = loop->threads;
    const LoopResult result = each_file(&files, inputs);
    if (result == LOOP_NO_TRACK && loop->list) {
        flush_notes();
        report("%s: the list names no track", loop->list);
    } else if (result == LOOP_NO_TRACK) {
        report_no_track(count, operands);
    }
    return result == LOOP_WHOLE;
}

static void hand_over(void *context, Worker *worker, const Curve *curve, size_t round, Text *out)
{
    (void)round;
    const CurveLoop *loop = context;
    loop->handle(loop->context, worker, curve, out);
}

bool each_curve(CurveLoop *loop, int count, char **operands)
{
    InputList inputs = {0};
    const bool whole = list_inputs(loop, &inputs, count, operands);
    const FileLoop files = {
        .one_kind = loop->one_kind, .rounds = 1, .handle = hand_over, .context = loop};
    return run_loop(loop, files, inputs, count, operands) && whole;
}

static Volume read_again(const Operand *operand, bool picking)
{
    Volume volume = {operand->volume->options, .picking = picking};
    volume.options.only_input = picking;
    volume.options.take_note = NULL;
    fr_volume_open(&volume, operand->name, &(Error){""});
    return volume;
}

/* A file may give some curves among other inputs, and others to one who picks. A pack has both. */
static void pack_file(const Operand *operand, bool in_folder, Text *out)
{
    const Volume *first = operand->volume;
    Volume whole = {0}, parted = {0};
    if (first->catalog->may_part && can_read_again(operand)) {
        parted = read_again(operand, true);
        if (first->options.only_input)
            whole = read_again(operand, false);
    }
    fr_pack_catalog(out, whole.catalog ? whole.catalog : first->catalog, parted.catalog, in_folder);
    fr_volume_close(&whole);
    fr_volume_close(&parted);
}

/* A file that is passed over leaves a member without curves, so that shards fall as they did. */
static void put_record(void *context, Worker *worker, const LoopFile *file, Text *out)
{
    const CurveLoop *loop = ((PackWriting *)context)->loop;
    const Operand *operand = file->input->operand;
    const bool in_folder = file->input->in_folder || loop->list;
    Curve *first = file->curves.count ? file->curves.at[0] : NULL;
    const bool copies = file->volume && !file->is_emptied;
    Error error;
    if (copies && !fr_copy_member(out, file->volume->pack, file->member, &error))
        fr_take_remark(worker->remarks, NULL, error.text);
    else if (!copies && first && !operand->base)
        pack_file(operand, in_folder, out);
    else if (!copies)
        fr_pack_curve(out, first ? first->name : operand->name, first, &loop->cache.options,
                      in_folder);
}

/* The loop writes one file at a time, and so one record. */
static void seal(void *context, Text *record)
{
    PackWriting *writing = context;
    fr_seal_record(record, &writing->link);
    writing->begun = true;
}

bool write_pack(CurveLoop *loop, int count, char **operands)
{
    if (isatty(STDOUT_FILENO))
        die("a pack is not text; send it to a file, as in > all.pack");
    InputList inputs = {0};
    bool whole = list_inputs(loop, &inputs, count, operands);
    PackWriting writing = {.loop = loop};
    rewrite_output(seal, &writing);
    const FileLoop files = {.handle_file = put_record, .context = &writing};
    whole &= run_loop(loop, files, inputs, count, operands);
    Text end = {0};
    if (writing.begun)
        fr_put_pack_end(&end);
    emit(&end);
    fr_text_free(&end);
    rewrite_output(NULL, NULL);
    return whole;
}
