/* How curve files are to be read. */
#ifndef FR_DRAFT_OPTIONS_H
#define FR_DRAFT_OPTIONS_H

#include <stdbool.h>

typedef enum { SPACE_AS_FILE_SAYS, SPACE_GEOGRAPHIC, SPACE_PLANAR } Space;

typedef struct {
    const char *columns;      /* -c, or NULL */
    const char *id_column;    /* -i, or NULL */
    const char *order_column; /* -o, or NULL */
    const char *format;       /* -f, or NULL */
    const char *command;      /* -F, or NULL */
    Space space;              /* -g, -P */
    bool transposed;          /* -T */
    bool join;                /* -J */
    bool keep_points;         /* each curve gets its `points` */
    bool columns_optional;    /* -i and -o do not apply to a table that lacks the name they give */
    bool only_input;          /* no other file is read, so blank lines part curves */
    /* Takes each remark that is not an error, as one line without its end. May be NULL. */
    void (*note)(void *context, const char *text);
    /*
     * The same, and called in its place. Remarks that differ only in their file, names and numbers
     * have equal strings as `kind`, which is not for printing and lasts as long as the program.
     */
    void (*take_note)(void *context, const char *kind, const char *text);
    void *note_context;
} ReadOptions;

#endif
