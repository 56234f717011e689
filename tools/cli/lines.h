/* The lines of a file or a pipe, for a reader that must know when it would have to wait. */
#ifndef FR_CLI_LINES_H
#define FR_CLI_LINES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LINES_BUFFER = 1 << 16 };

typedef struct {
    const char *name;
    int file;
    uint64_t number; /* of the last line returned */
    bool ended;      /* the file has no more than the buffer */
    bool skipping;   /* the rest of a line that was cut */
    size_t start, end;
    char buffer[LINES_BUFFER];
} Lines;

/* Without its LF or CRLF. A line is `cut` if it does not fit the buffer. */
typedef struct {
    const char *bytes;
    size_t length;
    bool cut;
} Line;

/* `name` is a file or "-". Dies if it cannot be opened, or later read. */
void lines_open(Lines *lines, const char *name);
void lines_close(Lines *lines);

/*
 * The next line, valid until the next call. False at the end; and, unless `may_wait`, also when
 * it would take another read.
 */
bool lines_next(Lines *lines, Line *line, bool may_wait);

/* The same, past blank lines and a byte-order mark. */
bool lines_next_filled(Lines *lines, Line *line, bool may_wait);

/* What keeps a line from holding names, or NULL. */
const char *line_fault(const Line *line);

/* After a line that was not cut: moves the rest to a temporary file, and goes on from there. */
void lines_spool(Lines *lines);

/* Goes back to where lines_spool was called, which was after line `number`. */
void lines_rewind(Lines *lines, uint64_t number);

#endif
