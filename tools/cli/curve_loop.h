/* The loop of fr-cat: the curves of operands or of a list, with only a few files in memory. */
#ifndef FR_CLI_CURVE_LOOP_H
#define FR_CLI_CURVE_LOOP_H

#include "operands.h"
#include "workers.h"

/* Start from zero, and give `cache.options` to reading_option. */
typedef struct {
    FileCache cache;
    const char *list; /* a file or "-" with one name a line, in place of operands; or NULL */
    int threads;      /* as for run_job */
    bool one_kind; /* curves that are not comparable to the usual ones are errors, and left out */

    /* As a job's `work`. The curve has its `points`, and is gone once this returns. */
    void (*handle)(void *context, Worker *worker, const Curve *curve, Text *out);
    void *context;
} CurveLoop;

/* False if something was left out, or there was no curve; it is reported. */
bool each_curve(CurveLoop *loop, int count, char **operands);

/* The same, but all goes to standard output as a pack. `handle` and `one_kind` are not used. */
bool write_pack(CurveLoop *loop, int count, char **operands);

#endif
