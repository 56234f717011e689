#include "files/read/folder.h"

#include "core/base/watch.h"
#include "files/text/bytes.h"
#include "files/text/names.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

typedef ARRAY(const char *) SubfolderList;

typedef struct {
    jmp_buf trap;
    Folder *folder;
    bool descend;
    bool has_output;
    struct stat output;
    Names entered;        /* folders, by device and inode */
    SubfolderList queue;  /* to be entered, in this order */
    SubfolderList linked; /* these wait, so that a folder goes by its own name if it can */
    DIR *open;
    Text path;
} FolderWalk;

bool fr_is_folder(const char *operand)
{
    struct stat status;
    return strcmp(operand, "-") != 0 && stat(operand, &status) == 0 && S_ISDIR(status.st_mode);
}

static const char *keep_string(FolderWalk *walk, const char *string)
{
    if (walk->path.failed)
        fr_out_of_memory(&walk->folder->arena);
    return fr_keep(&walk->folder->arena, (Slice){string, strlen(string) + 1}).at;
}

static void add_entry(FolderWalk *walk, const char *path, const char *remark)
{
    *ARRAY_PUSH(&walk->folder->arena, walk->folder->entries) = (FolderEntry){path, remark, false};
}

static void add_trouble(FolderWalk *walk, const char *path, const char *remark)
{
    const FolderEntry entry = {path, keep_string(walk, remark), true};
    *ARRAY_PUSH(&walk->folder->arena, walk->folder->entries) = entry;
}

/* True the first time. */
static bool enter(FolderWalk *walk, const struct stat *status)
{
    const uint64_t key[] = {(uint64_t)status->st_dev, (uint64_t)status->st_ino};
    const size_t count = walk->entered.count;
    fr_names_enter(&walk->entered, &walk->folder->arena, (Slice){(const char *)key, sizeof key}, 0);
    return walk->entered.count > count;
}

/* A link to one of these leads round in a circle too. */
static void enter_parents(FolderWalk *walk, const char *path)
{
    struct stat status;
    fr_text_put(&walk->path, path);
    while (stat(fr_text_string(&walk->path), &status) == 0 && enter(walk, &status))
        fr_text_put(&walk->path, "/..");
}

static const char seen_before[] =
    "leads round in a circle or to a folder seen before, and is left out";

static void look_at(FolderWalk *walk, const char *path)
{
    struct stat status;
    const bool found = lstat(path, &status) == 0, is_link = found && S_ISLNK(status.st_mode);
    if (!found || (is_link && stat(path, &status) != 0))
        add_entry(walk, path, errno == ELOOP && walk->descend ? seen_before : NULL);
    else if (S_ISDIR(status.st_mode) && walk->descend)
        *ARRAY_PUSH(&walk->folder->arena, *(is_link ? &walk->linked : &walk->queue)) = path;
    else if (S_ISDIR(status.st_mode))
        add_entry(walk, path, "is a directory, and is left out; -R descends");
    else if (!S_ISREG(status.st_mode))
        add_entry(walk, path, "is a pipe, a socket or a device, and is left out");
    else if (!walk->has_output || status.st_dev != walk->output.st_dev ||
             status.st_ino != walk->output.st_ino)
        add_entry(walk, path, NULL);
}

static void list_one(FolderWalk *walk, const char *folder)
{
    walk->open = opendir(folder);
    for (const struct dirent *entry; walk->open && (errno = 0, entry = readdir(walk->open));) {
        fr_checkpoint(&walk->folder->arena);
        if (entry->d_name[0] == '.')
            continue;
        walk->path.length = 0;
        fr_text_put(&walk->path, folder);
        fr_text_put(&walk->path, folder[strlen(folder) - 1] == '/' ? "" : "/");
        fr_text_put(&walk->path, entry->d_name);
        look_at(walk, keep_string(walk, fr_text_string(&walk->path)));
    }
    if (errno)
        add_trouble(walk, folder, fr_system_reason(errno).text);
    if (walk->open)
        closedir(walk->open);
    walk->open = NULL;
}

/* For paths, and for entries, which start with theirs. */
static int by_path(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

/* In rounds, each in the order of its paths, so that the order of readdir decides nothing. */
static void list_below(FolderWalk *walk)
{
    while (walk->queue.count || walk->linked.count) {
        SubfolderList *round = walk->queue.count ? &walk->queue : &walk->linked;
        const size_t count = round->count;
        qsort(round->at, count, sizeof *round->at, by_path);
        for (size_t i = 0; i < count; i++) {
            const char *path = round->at[i];
            struct stat status;
            if (stat(path, &status) == 0 && !enter(walk, &status))
                add_entry(walk, path, seen_before);
            else
                list_one(walk, path);
        }
        round->count -= count;
        memmove(round->at, round->at + count, round->count * sizeof *round->at);
    }
}

static bool walk_trapped(FolderWalk *walk, const char *path)
{
    if (setjmp(walk->trap))
        return false;
    const char *top = keep_string(walk, path);
    if (walk->descend)
        enter_parents(walk, top);
    list_one(walk, top);
    if (walk->folder->entries.count + walk->queue.count + walk->linked.count == 0)
        add_trouble(walk, top, "the directory holds no files");
    list_below(walk);
    return true;
}

bool fr_list_folder(Folder *folder, const char *path, bool descend, int output)
{
    FolderWalk walk = {.folder = folder, .descend = descend};
    walk.has_output = output >= 0 && fstat(output, &walk.output) == 0;
    folder->arena.trap = &walk.trap;
    const bool whole = walk_trapped(&walk, path);
    folder->arena.trap = NULL;
    if (walk.open)
        closedir(walk.open);
    free(walk.queue.at);
    free(walk.linked.at);
    fr_text_free(&walk.path);
    if (folder->entries.count)
        qsort(folder->entries.at, folder->entries.count, sizeof(FolderEntry), by_path);
    return whole;
}

void fr_folder_free(Folder *folder)
{
    free(folder->entries.at);
    fr_arena_free(&folder->arena);
}

void fr_note_entry(const FolderEntry *entry, NoteTaker take, void *context)
{
    Error line;
    fr_fail(&line, "%s: %s", entry->path, entry->remark);
    take(context, entry->is_trouble ? NULL : entry->remark, line.text);
}

void fr_note_passed_over(const char *file, Refusal refusal, const char *reason,
                         const ReadOptions *options)
{
    static const char *const kinds[] = {[REFUSAL_NO_TRACK] = "holds no track",
                                        [REFUSAL_NO_POSITIONS] = "has no positions",
                                        [REFUSAL_NEEDS_OPTION] = "cannot be read as it is"};
    Error line;
    if (options->each_note || refusal == REFUSAL_NEEDS_OPTION)
        fr_fail(&line, "passed over %s", reason);
    else
        fr_fail(&line, "passed over %s: %s", file, kinds[refusal]);
    if (options->take_note)
        options->take_note(options->note_context, kinds[refusal], line.text);
}

void fr_census_add(Census *census, const CurveList *curves)
{
    for (size_t i = 0; i < curves->count; i++)
        ++*(curves->at[i]->earth ? &census->geographic : &census->planar);
}

void fr_note_planar(const Curve *curve, NoteTaker take, void *context)
{
    static const char kind[] = "is planar, among geographic tracks";
    Error line;
    fr_fail(&line, "passed over %s: %s", curve->name, kind);
    if (take)
        take(context, kind, line.text);
}
