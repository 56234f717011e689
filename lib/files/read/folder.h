/* The files of a folder, and which of them are passed over. fr-operands(7) has the rules. */
#ifndef FR_READ_FOLDER_H
#define FR_READ_FOLDER_H

#include "core/curve/curve.h"
#include "files/draft/options.h"
#include "files/text/refusal.h"

typedef struct {
    const char *path;
    const char *remark; /* NULL for a file to read; else why it is not, after its path and ": " */
    bool is_trouble;    /* the remark is an error, and not a note */
} FolderEntry;

/* All zero is empty. */
typedef struct {
    ARRAY(FolderEntry) entries; /* in the order of their paths' bytes */
    Arena arena;
} Folder;

bool fr_is_folder(const char *operand);

/*
 * Lists a folder, and with `descend` all below it. A file that is open as `output` is left out,
 * unless that is -1. False if memory runs out or the work is cancelled. fr_folder_free must follow.
 */
bool fr_list_folder(Folder *folder, const char *path, bool descend, int output);
void fr_folder_free(Folder *folder);

/* Gives `take` an entry's remark, with a NULL kind if it is trouble. */
void fr_note_entry(const FolderEntry *entry, NoteTaker take, void *context);

/* Is it no trouble that a file was refused so? */
static inline bool fr_passes_over(Refusal refusal, bool in_folder, const ReadOptions *options)
{
    return refusal != REFUSAL_DAMAGED &&
           (options->descend || (in_folder && refusal == REFUSAL_NO_POSITIONS));
}

/* Notes that, where `reason` is the refusal's message. */
void fr_note_passed_over(const char *file, Refusal refusal, const char *reason,
                         const ReadOptions *options);

/* Counts curves, to tell whether the planar ones are mere tables that lie among tracks. */
typedef struct {
    size_t geographic;
    size_t planar;
} Census;

void fr_census_add(Census *census, const CurveList *curves);

/* Then no further curve changes fr_is_geographic. */
static inline bool fr_census_is_settled(Census census)
{
    return census.geographic >= 2;
}

static inline bool fr_is_geographic(Census census)
{
    return fr_census_is_settled(census) || (census.geographic == 1 && census.planar <= 1);
}

/* Notes that a planar curve is passed over. */
void fr_note_planar(const Curve *curve, NoteTaker take, void *context);

#endif
