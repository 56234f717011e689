/*
 * Another program that an input is read through. It gets the bytes on its standard input, and
 * never the file's name. Its standard error is ours.
 */
#ifndef FR_TEXT_CONVERTER_H
#define FR_TEXT_CONVERTER_H

#include "core/base/error.h"
#include "files/text/bytes.h"
#include "files/text/slice.h"

#include <sys/types.h>

enum { CONVERTER_PENDING = 1 << 15 };

typedef struct Converter {
    const char *name; /* a program that takes -dc, or a shell command */
    bool is_command;
    ByteSource read; /* what it is fed from */
    void *context;
    struct Converter *before; /* the one that feeds it, or NULL */
    Error *fault;             /* says why, if a program is to blame for a failure */

    pid_t child; /* 0 once it has ended, and if it cannot be waited for */
    int report;  /* in that case, a shell writes its status here; else -1 */
    int output;
    int feed;     /* -1 once all is fed */
    int feed_end; /* the child's end, held open so that feeding raises no SIGPIPE */
    Slice unfed;
    char pending[CONVERTER_PENDING];
} Converter;

/*
 * Starts the program, which is fed `head` first. Set `name` to `fault` before. False if it cannot
 * be started. In either case fr_converter_stop must follow.
 */
bool fr_converter_start(Converter *converter, Slice head);

/* A ByteSource. The end comes only once the program has exited with status 0. */
ptrdiff_t fr_converter_read(void *context, char *bytes, size_t size);

/* Ends the program if it still runs, and those before it. Takes NULL. */
void fr_converter_stop(Converter *converter);

#endif
