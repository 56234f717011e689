/* How curve files are to be read. */
#ifndef FR_DRAFT_OPTIONS_H
#define FR_DRAFT_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

typedef enum { SPACE_AS_FILE_SAYS, SPACE_GEOGRAPHIC, SPACE_PLANAR } Space;

/*
 * Takes a remark that is not an error, as one line without its end. Remarks that differ only in
 * their file, names and numbers have equal strings as `kind`, which is not for printing and lasts
 * as long as the program.
 */
typedef void (*NoteTaker)(void *context, const char *kind, const char *text);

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
    bool descend;             /* -R */
    bool each_note;           /* -v */
    bool leave_stored;        /* the curves of a pack come as in stored.h */
    NoteTaker take_note;      /* may be NULL */
    /* If not NULL, fr_read_curves goes on after a faulty file of many, and tells this. */
    void (*take_error)(void *context, const char *text);
    size_t threads; /* that fr_read_curves may use; 0 is as 1 */
    void *note_context;
} ReadOptions;

#endif
