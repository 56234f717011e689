/* One line on standard error that tells how far a long job is. One thread at a time may call. */
#ifndef FR_CLI_PROGRESS_H
#define FR_CLI_PROGRESS_H

#include <stddef.h>
#include <stdint.h>

/* `total` is 0 if it is not known. Nothing is ever shown unless standard error is a terminal. */
void progress_start(const char *things, uint64_t total);

/* The line appears after a second, and is renewed at intervals. A job may turn to other things. */
void progress_count(const char *things, uint64_t done, uint64_t total);

/* The same, as the library calls it. */
void progress_set(const char *things, size_t done, size_t total);

/* Takes the line off the screen, before a message or at the end. */
void progress_hide(void);

/* The same before results, which are in its way only if they go to a terminal too. */
void progress_yield_to_output(void);

#endif
