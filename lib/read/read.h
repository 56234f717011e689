/* Users' curve files, in every format of fr-input(5). */
#ifndef FR_READ_READ_H
#define FR_READ_READ_H

#include "curve/points.h"

typedef enum { SPACE_AS_FILE_SAYS, SPACE_GEOGRAPHIC, SPACE_PLANAR } Space;

typedef struct {
    const char *columns;   /* -c, or NULL */
    const char *id_column; /* -i, or NULL */
    const char *format;    /* -f, or NULL */
    Space space;           /* -g, -P */
    bool keep_points;      /* each curve gets its `points` */
    bool only_input;       /* no other file is read, so blank lines part curves */
    /* Takes each remark that is not an error, as one line without its end. May be NULL. */
    void (*note)(void *context, const char *text);
    void *note_context;
} ReadOptions;

typedef ARRAY(Curve *) CurveList;

/* Checks what can be checked of the options without a file. */
bool fr_read_options_valid(const ReadOptions *options, Error *error);

/*
 * Appends to `curves` the named curves of an operand: a file, "-", or FILE#ID for one curve of a
 * file. On success there is at least one, and each has a vertex; on failure the list is as it
 * was. Threads may call this at the same time.
 */
bool fr_read_curves(CurveList *curves, const char *operand, const ReadOptions *options,
                    Error *error);

/* Reads up to `size` bytes. Returns their count, 0 at the end, or -1 with errno set. */
typedef ptrdiff_t (*ByteSource)(void *context, char *bytes, size_t size);

/* The same for a whole file that comes from `source`. `file` is its name. */
bool fr_read_source(CurveList *curves, const char *file, ByteSource source, void *context,
                    const ReadOptions *options, Error *error);

/*
 * The steps of fr_read_curves for FILE#ID, for a caller that picks from one file many times.
 */

/*
 * The ID of an operand, or NULL if it names a whole file. The file's name ends at the '#' before
 * the ID. Since both may hold '#', the longest name of an existing file wins.
 */
const char *fr_operand_id(const char *operand);

/* The curves of one file, by ID. */
typedef struct Catalog Catalog;

/* Reads a file or "-" as for FILE#ID: blank lines part curves, whatever `only_input` says. */
Catalog *fr_read_catalog(const char *file, const ReadOptions *options, Error *error);

/*
 * The place of the curve with that ID, in constant time, or NULL. To own the curve, take it and
 * leave NULL in its place.
 */
Curve **fr_catalog_pick(Catalog *catalog, const char *id, Error *error);

/* Frees the curves that were not taken, too. Takes NULL. */
void fr_catalog_free(Catalog *catalog);

#endif
