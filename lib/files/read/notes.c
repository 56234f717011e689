#include "files/read/notes.h"

#include "core/base/error.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

void fr_take_remark(void *remarks, const char *kind, const char *text)
{
    Text *entries = &((Remarks *)remarks)->entries;
    fr_text_add(entries, (const char *)&kind, sizeof kind);
    fr_text_add(entries, text, strlen(text) + 1);
}

void fr_replay_remarks(Remarks *remarks, NoteTaker take, void *context)
{
    Text *entries = &remarks->entries;
    if (entries->failed)
        take(context, NULL, "out of memory");
    for (size_t at = 0; !entries->failed && at < entries->length;) {
        const char *kind, *text = entries->bytes + at + sizeof kind;
        memcpy(&kind, entries->bytes + at, sizeof kind);
        take(context, kind, text);
        at += sizeof kind + strlen(text) + 1;
    }
    fr_text_free(entries);
}

static HeldNote *first_of_kind(const Notes *notes, const char *kind)
{
    for (size_t i = 0; i < notes->held.count; i++)
        if (strcmp(notes->held.at[i].kind, kind) == 0)
            return &notes->held.at[i];
    return NULL;
}

bool fr_notes_add(Notes *notes, const char *kind, const char *text)
{
    HeldNote *first = first_of_kind(notes, kind);
    const size_t place = first ? (size_t)(first - notes->held.at) : notes->held.count;
    if (!first || notes->count < NOTES_UNGROUPED) {
        HeldNote *held =
            fr_grow(notes->held.at, &notes->held.capacity, notes->held.count + 1, sizeof *held);
        if (!held)
            return false;
        notes->held.at = held;
        const size_t size = strlen(text) + 1;
        char *copy = fr_resize(NULL, size, 1);
        if (!copy)
            return false;
        held[notes->held.count++] = (HeldNote){kind, memcpy(copy, text, size), 0};
    }
    notes->held.at[place].more += first != NULL;
    notes->count++;
    return true;
}

void fr_notes_flush(Notes *notes, NoteTaker take, void *context)
{
    const bool grouped = notes->count > NOTES_UNGROUPED;
    for (size_t i = 0; i < notes->held.count; i++) {
        const HeldNote *note = &notes->held.at[i];
        Error line;
        fr_fail(&line, "%.1900s (and %" PRIu64 " more like this; -v lists them)", note->text,
                note->more);
        if (!grouped || first_of_kind(notes, note->kind) == note)
            take(context, note->kind, grouped && note->more ? line.text : note->text);
        free(note->text);
    }
    free(notes->held.at);
    *notes = (Notes){0};
}
