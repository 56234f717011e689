/* Notes about many files, gathered into one line for each kind. */
#ifndef FR_READ_NOTES_H
#define FR_READ_NOTES_H

#include "core/base/memory.h"
#include "core/base/text.h"
#include "files/draft/options.h"

/* Notes and errors that arise on one thread, and wait for their turn. All zero is empty. */
typedef struct {
    Text entries; /* each is the pointer to its kind, its text, and a NUL */
} Remarks;

/* The NoteTaker whose context is a Remarks. A NULL kind makes an error. */
void fr_take_remark(void *remarks, const char *kind, const char *text);

/* Hands them over in order, and frees them. A want of memory is an error among them. */
void fr_replay_remarks(Remarks *remarks, NoteTaker take, void *context);

/* So few notes in all are handed over as they are. */
enum { NOTES_UNGROUPED = 4 };

typedef struct {
    const char *kind;
    char *text;
    uint64_t more; /* later ones of its kind, that are not held */
} HeldNote;

/* All zero is empty. */
typedef struct {
    ARRAY(HeldNote) held;
    uint64_t count;
} Notes;

/* The kind is as in NoteTaker. False if memory runs out, and the note is not held. */
bool fr_notes_add(Notes *notes, const char *kind, const char *text);

/* Hands over the first note of each kind with the number of the others, and frees them all. */
void fr_notes_flush(Notes *notes, NoteTaker take, void *context);

#endif
