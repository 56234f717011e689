/*
 * The pairs of a list, as -l takes it. Each file is read once. While the files are small in all,
 * they are simply kept, and the list is read as it comes. Beyond that the rest of the list is read
 * ahead, to drop each file after its last pair.
 */
#ifndef FR_CLI_PAIR_LIST_H
#define FR_CLI_PAIR_LIST_H

#include "pair.h"

typedef struct PairList PairList;

/* `name` is a file or "-". */
PairList *list_open(const char *name, FileCache *cache, Shard shard);
void list_close(PairList *list);

/*
 * The next pair of the shard, without its curves. False at the end; and, unless `may_wait`, also
 * when the list's writer might keep it waiting.
 */
bool list_next(PairList *list, Pair *pair, bool may_wait);

/* Sets the pair's curves, and reads them if need be. Threads may call this at the same time. */
void list_load(const PairList *list, Pair *pair);

/*
 * For each loaded pair in order: reports its troubles, and frees what no later pair needs. False if
 * its line or one of its files has a fault.
 */
bool list_finish(const PairList *list, const Pair *pair);

/* At the end: did the list hold any pair, in whichever shard? */
bool list_has_pairs(const PairList *list);

#endif
