/*
 * Output whose text depends on what came before it. A thread sends a parcel where it would write
 * text, and emit() has the parcels turned into text one at a time, in the order of the output.
 */
#ifndef FR_CLI_PARCELS_H
#define FR_CLI_PARCELS_H

#include "core/base/memory.h"
#include "core/base/text.h"

/* Set the first two fields and leave the rest zero. */
typedef struct {
    void (*unpack)(void *context, void *parcel, Text *out); /* it frees or keeps the parcel */
    void *context;
    Arena arena; /* for `unpack`; its trap ends the tool, and it lasts until parcels_close */
    Text text;
} Receiver;

/* From here on, emit() takes only parcels. */
void parcels_open(Receiver *receiver);

void send_parcel(Text *out, void *parcel);

/* Writes the text and frees it. The arena is gone, and emit() takes text again. */
void parcels_close(Receiver *receiver, Text *tail);

/* Appends one text to another, and frees it. */
void move_text(Text *out, Text *text);

#endif
