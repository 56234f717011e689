/* The loop of a tool that reads streams. */
#ifndef FR_CLI_FILTER_H
#define FR_CLI_FILTER_H

#include "files/stream/stream.h"

/* Deals with one item, and appends to `out` what it has to say. */
typedef void (*ItemHandler)(void *context, const Item *item, Text *out);

/*
 * Hands `handle` every item but ITEM_NONE of the `count` files, or of standard input if there are
 * none. `out` is written in batches, but never held back while the tool waits or works for long.
 * A faulty stream is reported after what came before it is written, and the tool exits.
 */
void each_item(int count, char **files, ItemHandler handle, void *context);

/* For a handler: writes what is pending, reports "FILE:LINE: message" for the item, and exits. */
_Noreturn void die_at_item(const Item *item, Text *out, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
