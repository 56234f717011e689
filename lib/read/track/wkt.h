/* Well-known text, as a file or in the cells of a table. */
#ifndef FR_READ_TRACK_WKT_H
#define FR_READ_TRACK_WKT_H

#include "read/reading.h"
#include "read/text/token.h"

typedef enum { WKT_NONE, WKT_EMPTY, WKT_POINT, WKT_SHAPE } WktKind;

typedef struct {
    Reading *reading;
    Source *source;
    Token token;
    bool has_lines;
} Wkt;

/* The kind of geometry that the text starts with. */
WktKind fr_wkt_kind(Slice text);

Wkt fr_wkt_new(Reading *reading);

/*
 * Reads a text that is one geometry. Each line is a new curve. A POINT extends the current curve,
 * until a line is met: then all that points made is dropped, and later points are ignored.
 */
void fr_wkt_read_cell(Wkt *wkt, Slice text);

#endif
