/* Threads that work through a row of items, and write their output in the items' order. */
#ifndef FR_CLI_WORKERS_H
#define FR_CLI_WORKERS_H

#include "core/base/memory.h"
#include "remarks.h"

#define THREADS_OPTION "j:"
#define THREADS_HELP "  -j N        threads (default: one for each processor)\n"

/* What one thread keeps from item to item. */
typedef struct {
    Arena arena; /* its trap ends the tool with a message */
    void *state; /* NULL at first, for the job to set along with `free_state` */
    void (*free_state)(void *state);
    Remarks *remarks; /* on the item in hand; reported in order, after the job's `finish` */
} Worker;

typedef struct {
    void *context;
    const char *things; /* what the progress line calls the items */
    uint64_t total;     /* their number, or 0 if only `take` can tell */
    size_t item_size;
    bool singly; /* items are large, so a thread takes one at a time */

    /*
     * The items are in `items`, or else come from `take`, which one thread at a time calls. It
     * makes from 1 to `most` of them and returns their count, or 0 at the end.
     */
    void *items;
    size_t (*take)(void *context, void *items, size_t most);

    /* Runs on many threads at once. Appends to `out` what the item has for standard output. */
    void (*work)(void *context, Worker *worker, void *item, Text *out);

    /* Sees the items one at a time, in order, once their output is written. May be NULL. With
     * `singly` it may run a job of its own, whose output comes before that of the next item. */
    void (*finish)(void *context, void *item);
} Job;

/* The value of -j. */
int threads_argument(const char *text);

/*
 * Does the job on at most `threads` threads, the caller's among them; 0 is one for each processor.
 * Only a bounded number of items is between `take` and `finish` at any time. False if an error
 * was among the workers' remarks.
 */
bool run_job(const Job *job, int threads);

#endif
