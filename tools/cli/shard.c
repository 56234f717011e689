#include "shard.h"

#include "tool.h"

#include <stdlib.h>

enum { MAX_SHARDS = 1000000000 };

Shard shard_argument(const char *text)
{
    char *end;
    const long index = strtol(text, &end, 10);
    const long count = *end == '/' ? strtol(end + 1, &end, 10) : 0;
    if (*end != '\0' || index < 1 || index > count || count > MAX_SHARDS)
        die("-s: '%s' is not I/N with 1 <= I <= N <= %d; the first of four shards is 1/4", text,
            MAX_SHARDS);
    return (Shard){(uint64_t)index - 1, (uint64_t)count};
}

/* The first shards take one more each, until the remainder is used up. */
size_t shard_start(Shard shard, size_t total)
{
    const uint64_t rest = total % shard.count;
    return (size_t)(total / shard.count * shard.index + (shard.index < rest ? shard.index : rest));
}

size_t shard_end(Shard shard, size_t total)
{
    return shard_start((Shard){shard.index + 1, shard.count}, total);
}
