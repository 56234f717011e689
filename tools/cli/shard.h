/* The option -s: the share of the work that one run of a tool takes. */
#ifndef FR_CLI_SHARD_H
#define FR_CLI_SHARD_H

#include <stddef.h>
#include <stdint.h>

/* Pairs are dealt out in turn. Queries and tracks, with any number of lines each, go in runs. */
typedef struct {
    uint64_t index; /* from 0 */
    uint64_t count;
} Shard;

/* The value of -s. */
Shard shard_argument(const char *text);

/* The shard's run among `total` things: its first, and the one after its last. */
size_t shard_start(Shard shard, size_t total);
size_t shard_end(Shard shard, size_t total);

#endif
