/* The curves of an operand of fr-operands(7), in every format of fr-input(5). */
#ifndef FR_READ_READ_H
#define FR_READ_READ_H

#include "files/read/file.h"

/*
 * Appends to `curves` the named curves of a file, "-", a folder or a pack, or one that is picked or
 * cut from those. On success there is at least one, and each has a vertex. On failure `error` is
 * the first fault, and the list is as it was; but with `take_error` it gets all that could be read.
 * Notes and errors come in order, on the calling thread. Threads may call this at the same time.
 */
bool fr_read_curves(CurveList *curves, const char *operand, const ReadOptions *options,
                    Error *error);

/* The same for a whole file or pack that comes from `source`. `file` is its name. */
bool fr_read_source(CurveList *curves, const char *file, ByteSource source, void *context,
                    const ReadOptions *options, Error *error);

#endif
