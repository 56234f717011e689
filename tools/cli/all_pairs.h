/* The pairs of curves that are all in memory, row by row: those of -a, of -r, or just one. */
#ifndef FR_CLI_ALL_PAIRS_H
#define FR_CLI_ALL_PAIRS_H

#include "pair.h"

typedef struct {
    const CurveList *curves;
    size_t references;
    uint64_t stride;
    uint64_t row, column; /* the next pair, as indices of `curves` */
    uint64_t total;       /* pairs in the shard */
    bool *used;
} AllPairs;

/*
 * Pairs each of the first `references` curves with each of the rest; or, if that is 0, each curve
 * with each later one. There is at least one curve.
 */
void all_pairs_open(AllPairs *pairs, const CurveList *curves, size_t references, Shard shard);
void all_pairs_close(AllPairs *pairs);

/* The next pair of the shard. False at the end. */
bool all_pairs_next(AllPairs *pairs, Pair *pair);

#endif
