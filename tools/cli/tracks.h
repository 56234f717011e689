/* The loop of fr-find: every pattern with every track, and only a few files in memory at a time. */
#ifndef FR_CLI_TRACKS_H
#define FR_CLI_TRACKS_H

#include "distance/strays/allowance.h"
#include "operands.h"
#include "shard.h"
#include "workers.h"

typedef struct {
    FileCache cache;           /* for the tracks alone, since their curves are dropped */
    const CurveList *patterns; /* at least one, all comparable */
    Shard shard;               /* of the files, or of the tracks if there is one file */
    int threads;               /* as for run_job */

    /* If not NULL, a pack's track is left out where no part of it is within this squared distance.
     */
    const Ratio *ceiling;
    Allowance strays;

    /* Deals with a comparable pattern and track, as a job's `work` does. */
    void (*handle)(void *context, Worker *worker, const Curve *pattern, const Curve *track,
                   Text *out);
    void *context;
} TrackLoop;

/*
 * Goes through the tracks of the operands in order, and for each through the patterns. False if a
 * file or a track was left out; it is reported.
 */
bool each_track(TrackLoop *loop, int count, char **operands);

#endif
