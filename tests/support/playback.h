/* Streams read from memory. */
#ifndef FR_TESTS_PLAYBACK_H
#define FR_TESTS_PLAYBACK_H

#include "files/stream/stream.h"

typedef struct {
    const char *bytes;
    size_t length;
    size_t chunk; /* the most that one read gives; 0 for no limit */
    size_t given;
} Playback;

/* A source of bytes whose context is a Playback. */
ptrdiff_t playback_give(void *context, char *bytes, size_t size);

/* A reader of the bytes, under the name "in". */
StreamReader *playback_open(Playback *playback);

/* Reads every item and writes it to `out`, in place of what that held. False at a fault. */
bool playback_copy(Playback playback, Text *out, Error *error);

#endif
