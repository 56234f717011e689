/* Lets the caller of long work see how far it is, and cancel it. */
#ifndef FR_BASE_WATCH_H
#define FR_BASE_WATCH_H

#include "core/base/memory.h"

#include <pthread.h>
#include <stdatomic.h>

/* Seconds since some fixed moment. Any thread may call this. */
double fr_seconds_now(void);

/* Set the first two fields and leave the rest zero. */
typedef struct {
    /* Is asked some ten times a second, on the thread that began the watch. False cancels. */
    bool (*go_on)(void *context, size_t done, size_t total);
    void *context;

    pthread_t owner;
    double next_call; /* in seconds */
    unsigned skipped; /* checkpoints since the clock was read */
    atomic_size_t done, total;
    atomic_bool cancelled;
} Watch;

/* Puts the watch, or NULL, over this thread's work. Returns the one that was there. */
Watch *fr_watch_begin(Watch *watch);

/* This thread's watch or NULL; and how it is put back, or over a thread that helps. */
Watch *fr_watch(void);
void fr_watch_share(Watch *watch);

/* Tells the watch, if there is one, that so many of the things in hand are done. */
void fr_watch_count(size_t done, size_t total);

/* Has the work been cancelled? A thread that waits for others asks this some ten times a second. */
bool fr_is_cancelled(void);

/*
 * Jumps to the arena's trap with TRAP_CANCELLED if it has. A loop that can run long calls this at
 * least once a millisecond or so. It takes a few nanoseconds.
 */
void fr_checkpoint(const Arena *arena);

#endif
