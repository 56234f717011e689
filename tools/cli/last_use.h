/*
 * Finds the last use of each key in a sequence of any length, in a fixed amount of memory.
 * Add the keys, mark them, and then ask about each in the order in which they were added.
 */
#ifndef FR_CLI_LAST_USE_H
#define FR_CLI_LAST_USE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct LastUse LastUse;

LastUse *last_use_new(void);

/* Takes NULL too. */
void last_use_free(LastUse *uses);

/* The key is a hash, evenly spread. Its two lowest bits are ignored. */
void last_use_add(LastUse *uses, uint64_t key);

void last_use_mark(LastUse *uses);

/* True if the next key does not come again. */
bool last_use_next_is_last(LastUse *uses);

#endif
