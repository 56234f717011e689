/* Where the bytes of an input come from, and where they can be kept meanwhile. */
#ifndef FR_TEXT_BYTES_H
#define FR_TEXT_BYTES_H

#include <poll.h>
#include <stdbool.h>
#include <stddef.h>

/* Reads up to `size` bytes. Returns their count, 0 at the end, or -1 with errno set. */
typedef ptrdiff_t (*ByteSource)(void *context, char *bytes, size_t size);

/* The ByteSource whose context points to a file descriptor. */
ptrdiff_t fr_read_descriptor(void *context, char *bytes, size_t size);

/* Polls until something is ready. False at a failure, or once the work is cancelled. */
bool fr_await(struct pollfd *ends, nfds_t count);

typedef struct {
    char text[128];
} Reason;

/* strerror, safe in threads. */
Reason fr_system_reason(int number);

/* $TMPDIR, or /tmp. */
const char *fr_temporary_folder(void);

/* Opens a file there. It has no name, so it vanishes with the program. 0, or an error number. */
int fr_open_temporary(int *file);

#endif
