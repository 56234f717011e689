#include "files/read/read.h"

#include "core/base/watch.h"
#include "files/read/folder.h"
#include "files/read/volume.h"

static bool is_whole(const Volume *volume, Error *error)
{
    return !volume->pack || volume->pack->faults.length == 0 ||
           fr_fail(error, "%s", volume->pack->faults.bytes);
}

static bool take_all(Volume *volume, CurveList *curves, Error *error)
{
    bool sound = is_whole(volume, error);
    for (size_t i = 0; sound && i < fr_volume_files(volume); i++)
        sound = fr_volume_take(volume, i, curves, error);
    return sound;
}

static bool take_choice(Volume *volume, Slice choice, CurveList *curves, Error *error)
{
    bool lent;
    if (!is_whole(volume, error) || !fr_volume_choose(volume, choice, curves, &lent, error))
        return false;
    for (size_t i = 0; lent && i < volume->catalog->tracks.count; i++)
        if (volume->catalog->tracks.at[i].curve == curves->at[curves->count - 1])
            volume->catalog->tracks.at[i].curve = NULL;
    return true;
}

static bool read_named(CurveList *curves, OperandName name, bool in_folder,
                       const ReadOptions *options, Error *error)
{
    Volume volume = fr_volume_for(name, options);
    Text text = {0};
    fr_text_add(&text, name.file.at, name.file.length);
    const char *file = fr_text_string(&text);
    bool sound =
        text.failed ? fr_fail(error, "out of memory") : fr_volume_open(&volume, file, error);
    if (sound) {
        sound = name.choice.length ? take_choice(&volume, name.choice, curves, error)
                                   : take_all(&volume, curves, error);
    } else if (in_folder && fr_passes_over(volume.refusal, true, options)) {
        fr_note_passed_over(file, volume.refusal, error->text, options);
        sound = true;
    }
    fr_volume_close(&volume);
    fr_text_free(&text);
    return sound;
}

static bool read_entry(CurveList *curves, const FolderEntry *entry, const ReadOptions *options,
                       Error *error)
{
    if (!entry->remark)
        return read_named(curves, (OperandName){.file = fr_slice(entry->path)}, true, options,
                          error);
    fr_fail(error, "%s: %s", entry->path, entry->remark);
    if (!entry->is_trouble && options->take_note)
        options->take_note(options->note_context, entry->remark, error->text);
    return !entry->is_trouble;
}

static bool read_folder(CurveList *curves, const char *path, const ReadOptions *options,
                        Error *error)
{
    ReadOptions among_others = *options;
    among_others.only_input = false;
    Folder folder = {0};
    bool sound = fr_list_folder(&folder, path, options->descend, -1) ||
                 fr_fail(error, "%s: %s", path, fr_is_cancelled() ? "cancelled" : "out of memory");
    for (size_t i = 0; sound && i < folder.entries.count; i++) {
        fr_watch_count(i, folder.entries.count);
        sound = read_entry(curves, &folder.entries.at[i], &among_others, error);
    }
    fr_folder_free(&folder);
    return sound;
}

static void pass_over_planar(CurveList *curves, size_t first, const ReadOptions *options)
{
    Census census = {0};
    fr_census_add(&census, &(CurveList){curves->at + first, curves->count - first, 0});
    if (!fr_is_geographic(census))
        return;
    const size_t count = curves->count;
    curves->count = first;
    for (size_t i = first; i < count; i++)
        if (curves->at[i]->earth) {
            curves->at[curves->count++] = curves->at[i];
        } else {
            fr_note_planar(curves->at[i], options->take_note, options->note_context);
            fr_curve_free(curves->at[i]);
        }
}

/* Ends the reading of the curves from `first` on. */
static bool conclude(CurveList *curves, size_t first, bool sound, const char *name,
                     const ReadOptions *options, Error *error)
{
    sound = sound && (curves->count > first || fr_fail(error, "%s: found no track", name));
    if (!sound)
        fr_drop_curves(curves, first);
    else if (options->descend)
        pass_over_planar(curves, first, options);
    return sound;
}

bool fr_read_curves(CurveList *curves, const char *operand, const ReadOptions *options,
                    Error *error)
{
    const size_t first = curves->count;
    const bool sound = fr_is_folder(operand)
                           ? read_folder(curves, operand, options, error)
                           : read_named(curves, fr_split_name(operand), false, options, error);
    return conclude(curves, first, sound, operand, options, error);
}

bool fr_read_source(CurveList *curves, const char *file, ByteSource source, void *context,
                    const ReadOptions *options, Error *error)
{
    const size_t first = curves->count;
    Volume volume = fr_volume_for((OperandName){.file = fr_slice(file)}, options);
    const bool sound =
        fr_volume_read(&volume, file, source, context, error) && take_all(&volume, curves, error);
    fr_volume_close(&volume);
    return conclude(curves, first, sound, file, options, error);
}
