/*
 * Finds the last use of each key in a sequence of any length, in a fixed amount of memory.
 * Add the keys, mark them, and then ask about each in the order in which they were added.
 */
#ifndef FR_CLI_USES_H
#define FR_CLI_USES_H

#include <stdbool.h>
#include <stdint.h>

typedef struct Uses Uses;

Uses *uses_new(void);

/* Takes NULL too. */
void uses_free(Uses *uses);

/* The key is a hash, evenly spread. Its two lowest bits are ignored. */
void uses_add(Uses *uses, uint64_t key);

void uses_mark(Uses *uses);

/* True if the next key does not come again. */
bool uses_next_is_last(Uses *uses);

#endif
