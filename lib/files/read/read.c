#include "files/read/read.h"

#include "core/base/team.h"
#include "core/base/watch.h"
#include "files/read/folder.h"
#include "files/read/notes.h"
#include "files/read/volume.h"

#include <stdlib.h>

/* So many files are read before what they gave is handed over. */
enum { FILES_AT_ONCE = 64 };

/* Where the curves and remarks of an operand go. */
typedef struct {
    CurveList *curves;
    const ReadOptions *options;
    Error *error;
    bool faulty;
    Remarks *held; /* if not NULL, this takes the remarks, and the work is one thread's */
} Harvest;

/* The files of a folder or a pack. */
typedef struct {
    Harvest *harvest;
    const Folder *folder;
    Volume *volume;
    size_t first, count; /* of those that are read at once */
    CurveList curves[FILES_AT_ONCE];
    Remarks remarks[FILES_AT_ONCE];
    Team *team;
    jmp_buf trap;
} FileRun;

static void deliver(void *context, const char *kind, const char *text)
{
    Harvest *harvest = context;
    const ReadOptions *options = harvest->options;
    if (harvest->held)
        fr_take_remark(harvest->held, kind, text);
    else if (kind && options->take_note)
        options->take_note(options->note_context, kind, text);
    else if (!kind && options->take_error)
        options->take_error(options->note_context, text);
    if (!kind && !harvest->faulty)
        fr_fail(harvest->error, "%s", text);
    harvest->faulty |= !kind;
}

static void give_up(Harvest *harvest, const char *name)
{
    Error line;
    fr_fail(&line, "%s: %s", name, fr_is_cancelled() ? "cancelled" : "out of memory");
    deliver(harvest, NULL, line.text);
}

static bool goes_on(const Harvest *harvest)
{
    return !harvest->faulty || (harvest->options->take_error && !fr_is_cancelled());
}

static void read_named(Harvest *harvest, OperandName name, bool in_folder);

static void read_file_of_run(void *context, TeamThread *thread, size_t item)
{
    (void)thread;
    FileRun *run = context;
    Error error;
    Harvest own = {&run->curves[item], run->harvest->options, &error, .held = &run->remarks[item]};
    const FolderEntry *entry = run->folder ? &run->folder->entries.at[run->first + item] : NULL;
    if (!entry) {
        if (!fr_volume_take(run->volume, run->first + item, own.curves, &error))
            fr_take_remark(own.held, NULL, error.text);
    } else if (entry->remark) {
        fr_note_entry(entry, fr_take_remark, own.held);
    } else {
        read_named(&own, (OperandName){.file = fr_slice(entry->path)}, true);
    }
}

static void read_at_once(void *context)
{
    FileRun *run = context;
    const Arena owner = {.trap = &run->trap};
    fr_team_run(run->team, &owner, run->count, read_file_of_run, run);
    CurveList *all = run->harvest->curves;
    for (size_t i = 0; i < run->count && goes_on(run->harvest); i++) {
        CurveList *curves = &run->curves[i];
        fr_replay_remarks(&run->remarks[i], deliver, run->harvest);
        all->at = fr_must_grow(&owner, all->at, &all->capacity, all->count + curves->count,
                               sizeof(Curve *));
        for (size_t k = 0; k < curves->count; k++)
            all->at[all->count++] = curves->at[k];
        curves->count = 0;
    }
}

static void read_run(FileRun *run, size_t total, const char *name)
{
    Harvest *harvest = run->harvest;
    const size_t threads = harvest->held ? 1 : harvest->options->threads;
    run->team = fr_team_new(threads > 1 ? (int)threads : 1);
    for (bool sound = true; sound && run->first < total && goes_on(harvest);
         run->first += run->count) {
        if (!harvest->held)
            fr_watch_count(run->first, total);
        run->count = total - run->first < FILES_AT_ONCE ? total - run->first : FILES_AT_ONCE;
        sound = run->team && fr_run_trapped(&run->trap, read_at_once, run) == 0;
        if (!sound)
            give_up(harvest, name);
    }
    for (size_t i = 0; i < FILES_AT_ONCE; i++) {
        fr_drop_curves(&run->curves[i], 0);
        free(run->curves[i].at);
        fr_text_free(&run->remarks[i].entries);
    }
    fr_team_free(run->team);
}

static void take_choice(Harvest *harvest, Volume *volume, Slice choice)
{
    CurveList *curves = harvest->curves;
    Error error;
    bool lent = false;
    if (choice.length ? !fr_volume_choose(volume, choice, curves, &lent, &error)
                      : !fr_volume_take(volume, 0, curves, &error)) {
        deliver(harvest, NULL, error.text);
        return;
    }
    for (size_t i = 0; lent && i < volume->catalog->tracks.count; i++)
        if (volume->catalog->tracks.at[i].curve == curves->at[curves->count - 1])
            volume->catalog->tracks.at[i].curve = NULL;
}

static void take_curves(Harvest *harvest, Volume *volume, Slice choice)
{
    fr_volume_faults(volume, deliver, harvest);
    if (volume->pack && choice.length == 0)
        read_run(&(FileRun){harvest, .volume = volume}, fr_volume_files(volume),
                 volume->pack->file);
    else
        take_choice(harvest, volume, choice);
}

static Volume start_volume(Harvest *harvest, OperandName name, bool in_folder)
{
    ReadOptions options = *harvest->options;
    options.only_input &= !in_folder;
    options.take_note = deliver;
    options.note_context = harvest;
    return fr_volume_for(name, &options);
}

static void read_named(Harvest *harvest, OperandName name, bool in_folder)
{
    Volume volume = start_volume(harvest, name, in_folder);
    Text text = {0};
    fr_text_add(&text, name.file.at, name.file.length);
    const char *file = fr_text_string(&text);
    Error error;
    if (text.failed)
        give_up(harvest, name.file.at);
    else if (fr_volume_open(&volume, file, &error))
        take_curves(harvest, &volume, name.choice);
    else if (in_folder && fr_passes_over(volume.refusal, true, &volume.options))
        fr_note_passed_over(file, volume.refusal, error.text, &volume.options);
    else
        deliver(harvest, NULL, error.text);
    fr_volume_close(&volume);
    fr_text_free(&text);
}

static void read_folder(Harvest *harvest, const char *path)
{
    Folder folder = {0};
    if (fr_list_folder(&folder, path, harvest->options->descend, -1))
        read_run(&(FileRun){harvest, .folder = &folder}, folder.entries.count, path);
    else
        give_up(harvest, path);
    fr_folder_free(&folder);
}

static void pass_over_planar(Harvest *harvest, size_t first)
{
    CurveList *curves = harvest->curves;
    const size_t count = curves->count;
    Census census = {0};
    fr_census_add(&census, &(CurveList){curves->at + first, count - first, 0});
    if (!fr_is_geographic(census))
        return;
    curves->count = first;
    for (size_t i = first; i < count; i++)
        if (curves->at[i]->earth) {
            curves->at[curves->count++] = curves->at[i];
        } else {
            fr_note_planar(curves->at[i], deliver, harvest);
            fr_curve_free(curves->at[i]);
        }
}

/* Ends the reading of the curves from `first` on. */
static bool conclude(Harvest *harvest, size_t first, const char *name)
{
    if (!harvest->faulty && harvest->curves->count == first) {
        Error line;
        fr_fail(&line, "%s: found no track", name);
        deliver(harvest, NULL, line.text);
    }
    if (harvest->faulty && !harvest->options->take_error)
        fr_drop_curves(harvest->curves, first);
    if (harvest->options->descend && harvest->curves->count > first)
        pass_over_planar(harvest, first);
    return !harvest->faulty;
}

bool fr_read_curves(CurveList *curves, const char *operand, const ReadOptions *options,
                    Error *error)
{
    const size_t first = curves->count;
    Harvest harvest = {curves, options, .error = error};
    if (fr_is_folder(operand))
        read_folder(&harvest, operand);
    else
        read_named(&harvest, fr_split_name(operand), false);
    return conclude(&harvest, first, operand);
}

bool fr_read_source(CurveList *curves, const char *file, ByteSource source, void *context,
                    const ReadOptions *options, Error *error)
{
    const size_t first = curves->count;
    Harvest harvest = {curves, options, .error = error};
    Volume volume = start_volume(&harvest, (OperandName){.file = fr_slice(file)}, false);
    Error fault;
    if (fr_volume_read(&volume, file, source, context, &fault))
        take_curves(&harvest, &volume, fr_slice(""));
    else
        deliver(&harvest, NULL, fault.text);
    fr_volume_close(&volume);
    return conclude(&harvest, first, file);
}
