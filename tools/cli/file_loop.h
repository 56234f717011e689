/* Goes through the curves of inputs in order, with only a few files in memory at a time. */
#ifndef FR_CLI_FILE_LOOP_H
#define FR_CLI_FILE_LOOP_H

#include "inputs.h"
#include "shard.h"
#include "workers.h"

/* One file: an input, or a member of a pack that an input names. */
typedef struct {
    const Input *input;
    Volume *volume; /* if it is a member; else NULL */
    size_t member;
    CurveList curves; /* those that are not left out; a member's are stored ones */
    bool is_emptied;  /* it has curves, and all are left out */
} LoopFile;

typedef struct {
    FileCache *cache;   /* for this loop alone, since its curves are dropped */
    int threads;        /* as for run_job */
    Shard shard;        /* of the files, or of the curves if there is one file */
    const Curve *model; /* if not NULL, a curve that is not comparable to it is an error */
    bool one_kind;      /* the model is the usual curve of the inputs */

    /* Each curve gets so many calls of `handle`, which is as a job's `work`. */
    size_t rounds;
    void (*handle)(void *context, Worker *worker, const Curve *curve, size_t round, Text *out);

    /* May be NULL. A stored curve is loaded only for a round that this does not skip. */
    bool (*skips)(void *context, Worker *worker, const Curve *stored, size_t round);

    /* If not NULL, this gets each file that is no trouble, even one without curves, instead. */
    void (*handle_file)(void *context, Worker *worker, const LoopFile *file, Text *out);
    void *context;
} FileLoop;

typedef enum { LOOP_WHOLE, LOOP_TROUBLE, LOOP_NO_TRACK } LoopResult;

/* Frees the list. Trouble is reported; that there is no track at all is the caller's to report. */
LoopResult each_file(const FileLoop *loop, InputList inputs);

#endif
