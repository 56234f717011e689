/* The text that the stages exchange; fr-format(5) has the grammar. */
#ifndef FR_STREAM_STREAM_H
#define FR_STREAM_STREAM_H

#include "core/curve/record.h"

/* A curve's number in one stream, from 1. It is free again once the curve is released. */
typedef uint64_t CurveId;

typedef enum {
    ITEM_BEGIN,   /* allows_parts */
    ITEM_CURVE,   /* id[0], curve */
    ITEM_PAIR,    /* id[SIDE_A], id[SIDE_B], record */
    ITEM_RELEASE, /* id[0] */
    ITEM_END,     /* `end`; another stream may follow */
    ITEM_NONE     /* the input is over, after one whole stream or more */
} ItemKind;

/*
 * The reader owns what an item points to. A curve lasts until its release or the stream's end. A
 * record lasts until the next item, and may be changed.
 */
typedef struct {
    ItemKind kind;
    bool allows_parts; /* the stream has version 2, and may hold records of SCOPE_PART */
    CurveId id[SIDES];
    const Curve *curve;
    Record *record;
    const char *file; /* where the item starts, for messages */
    uint64_t line;
} Item;

/* Reads up to `size` bytes. Returns their count, 0 at the end, or -1 with errno set. */
typedef ptrdiff_t (*StreamSource)(void *context, char *bytes, size_t size);

typedef struct StreamReader StreamReader;

/* NULL if memory runs out. `file` is the name for messages, and must outlive the reader. */
StreamReader *fr_stream_open(const char *file, StreamSource source, void *context);
void fr_stream_close(StreamReader *reader);

/*
 * Reads one item, and no further. A record it returns has comparable curves and every property
 * that record.h states about order and range; its path names existing cells and runs from the
 * first to the last, or for a part from A's first piece to its last. Nothing that takes geometry to
 * check has been checked. Its weights have no trailing zeros, and a curve of one vertex has no kept
 * vertices listed. After a failure the reader can only be closed.
 */
bool fr_stream_next(StreamReader *reader, Item *item, Error *error);

/* Appends the item's lines. The arena is left as it was. */
void fr_put_item(Text *text, Arena *arena, const Item *item);

#endif
