/*
 * A window on one input, with UTF-16 and UTF-32 turned into UTF-8 and every line end into '\n'.
 * A reader that meets a fault calls fr_refuse, which does not return; so a reader holds no memory
 * but what its caller frees.
 */
#ifndef FR_TEXT_SOURCE_H
#define FR_TEXT_SOURCE_H

#include "core/base/memory.h"
#include "files/text/converter.h"
#include "files/text/refusal.h"
#include "files/text/unicode.h"

#include <stdint.h>

/* In bytes. It bounds a row of a table. */
enum { SOURCE_MAX_VIEW = 64 << 20 };

/* The most bytes before the view that can be looked back at. */
enum { SOURCE_HISTORY = 1 << 14 };

/* So many bytes may be read from the end of a file's view on. */
enum { SOURCE_PADDING = 8 };

/* What setjmp returns after a refusal. An arena that runs out of memory makes it return 1. */
enum { TRAP_REFUSED = 2 };

typedef struct {
    const char *at;  /* the next byte */
    const char *end; /* of the view; in a file's view, *end is '\0' or '\r' */
    uint64_t line;   /* of the next byte, from 1; 0 for a fault of the whole file */
    bool drained;    /* nothing follows the view */

    const char *file;
    const char *line_name; /* what a line stands for, if the text was rewritten; or NULL */
    Error *error;
    Refusal refusal; /* what a refusal would mean, by what is known of the file so far */
    Arena *arena;

    ByteSource read;
    void *context;
    Converter *converter; /* the last that the bytes pass through, or NULL */
    Error *fault;         /* says why `read` failed, unless it is empty and errno does */
    bool is_fit;          /* the bytes are those of a FIT file, and stay as they are */
    bool is_pack; /* the view holds its first bytes as they are, and `read` gives the rest */
    bool keeps_history;
    char *buffer;
    size_t capacity;
    uint64_t refills; /* while this stays, what was in view stays where it was */
    size_t held;      /* carriage returns after the view, whose meaning the next byte decides */

    size_t unit; /* bytes in a code unit: 1, 2 or 4 */
    bool big_endian;
    unsigned char *units; /* read but not yet decoded */
    size_t unit_bytes;
} Source;

/*
 * Passes the input through the command of -F, unless that is NULL or meant for other files, and
 * undoes any compression. Finds the encoding, and refuses what is neither text nor FIT. Set `file`
 * to `context` first.
 */
void fr_source_start(Source *source, const char *command);

/* Puts a text in the place of an input that is read to its end. */
void fr_source_replace(Source *source, Slice text, const char *line_name);

void fr_source_free(Source *source);

/* A source of the text alone, which reports its faults as `outer` would now. */
Source fr_source_within(const Source *outer, Slice text);

/* Fails the reading with "file:line: " and the message. */
_Noreturn void fr_refuse(const Source *source, const char *format, ...) PRINTF_LIKE(2, 3);

/* The same with "file: ". */
#define REFUSE_FILE(source, ...) ((source)->line = 0, fr_refuse(source, __VA_ARGS__))

/* The same, and says what kind of refusal it is. */
#define REFUSE_AS(source, kind, ...) ((source)->refusal = (kind), REFUSE_FILE(source, __VA_ARGS__))

/* Widens the view to `wanted` bytes; false if the input ends first. The view may move. */
bool fr_source_fill(Source *source, size_t wanted);

/* Widens the view by a good part, so that scanning it afresh each time takes linear time in all. */
void fr_source_widen(Source *source);

static inline Slice fr_view(const Source *source)
{
    return fr_between(source->at, source->end);
}

/* What was passed last, up to SOURCE_HISTORY bytes of it, since `keeps_history` was set. */
Slice fr_history(const Source *source);

/* Brings into view the line that starts `offset` bytes ahead; false at the end of the input. */
bool fr_line_ahead(Source *source, size_t offset, Slice *line);

/* Passes `count` bytes that make `lines` lines. The last line of the input may lack its end. */
static inline void fr_pass(Source *source, size_t count, uint64_t lines)
{
    source->at = count < fr_view(source).length ? source->at + count : source->end;
    source->line += lines;
}

#endif
