/* Which pairs fr-parse and fr-dist take, and the loop over them. */
#ifndef FR_CLI_PAIRING_H
#define FR_CLI_PAIRING_H

#include "all_pairs.h"
#include "operands.h"
#include "pair_list.h"
#include "workers.h"

#define PAIRING_OPTIONS "al:r:s:" READING_OPTIONS
#define PAIRING_HELP                                                          \
    "  -a          all pairs: (1,2), (1,3) ... (2,3) ...\n"                   \
    "  -r FILE     each curve of FILE against each of the others\n"           \
    "  -l LIST     the pairs of LIST: two file names a line, a tab between\n" \
    "  -s I/N      only shard I of N: pairs I, I+N, I+2N ...\n" READING_HELP

/* Start from zero. The tool may set the first three fields, and `cache.prepare`. */
typedef struct {
    int threads;      /* as for run_job */
    bool one_will_do; /* without -a, -l and -r, one curve is no error */
    bool stop_at_yes; /* the tool exits at the first yes, with the status so far */

    int mode; /* 'a', 'l', 'r' or 0 */
    const char *mode_argument;
    Shard shard;
    FileCache cache;
    CurveList curves; /* of the operands */
    AllPairs pairs;
    PairList *list;
    bool trouble;
} Pairing;

/*
 * Deals with one pair, sound or not, as a job's `work` does. The result says whether the pair
 * counts as a yes.
 */
typedef bool (*PairHandler)(const void *context, Worker *worker, const Pair *pair, Text *out);

/* Takes the options of PAIRING_OPTIONS. False for any other. */
bool pairing_option(Pairing *pairing, int option, const char *argument);

/* Reads the operands. Dies if they do not make pairs. */
void pairing_open(Pairing *pairing, int count, char **operands);

/* Returns EXIT_TROUBLE if a pair or a file failed, or else EXIT_YES if a pair was a yes. */
int each_pair(Pairing *pairing, PairHandler handle, const void *context);

void pairing_close(Pairing *pairing);

#endif
