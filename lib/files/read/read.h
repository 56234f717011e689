/* Users' curve files, in every format of fr-input(5). */
#ifndef FR_READ_READ_H
#define FR_READ_READ_H

#include "files/draft/options.h"
#include "files/read/catalog.h"
#include "files/text/bytes.h"

/* Checks what can be checked of the options without a file. */
bool fr_read_options_valid(const ReadOptions *options, Error *error);

/*
 * Appends to `curves` the named curves of an operand: a file, "-", or FILE#ID for one curve of a
 * file. On success there is at least one, and each has a vertex; on failure the list is as it
 * was. Threads may call this at the same time.
 */
bool fr_read_curves(CurveList *curves, const char *operand, const ReadOptions *options,
                    Error *error);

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

/* Reads a file or "-" as for FILE#ID: blank lines part curves, whatever `only_input` says. */
Catalog *fr_read_catalog(const char *file, const ReadOptions *options, Error *error);

#endif
