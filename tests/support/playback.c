#include "support/playback.h"

#include "support/check.h"

#include <string.h>

ptrdiff_t playback_give(void *context, char *bytes, size_t size)
{
    Playback *playback = context;
    if (playback->chunk > 0 && size > playback->chunk)
        size = playback->chunk;
    if (size > playback->length - playback->given)
        size = playback->length - playback->given;
    memcpy(bytes, playback->bytes + playback->given, size);
    playback->given += size;
    return (ptrdiff_t)size;
}

StreamReader *playback_open(Playback *playback)
{
    StreamReader *reader = fr_stream_open("in", playback_give, playback);
    if (!reader)
        fr_out_of_memory(test_arena());
    return reader;
}

bool playback_copy(Playback playback, Text *out, Error *error)
{
    StreamReader *reader = playback_open(&playback);
    Item item;
    bool sound;
    out->length = 0;
    while ((sound = fr_stream_next(reader, &item, error)) && item.kind != ITEM_NONE)
        fr_put_item(out, test_arena(), &item);
    fr_stream_close(reader);
    return sound;
}
