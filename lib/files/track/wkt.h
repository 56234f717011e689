/* Well-known text, as a file or in the cells of a table. */
#ifndef FR_TRACK_WKT_H
#define FR_TRACK_WKT_H

#include "files/draft/reading.h"
#include "files/text/token.h"

typedef enum { WKT_NONE, WKT_EMPTY, WKT_POINT, WKT_AREA, WKT_SHAPE } WktKind;

typedef struct {
    Reading *reading;
    Source *source;
    Token token;
    bool has_point; /* the last geometry was a POINT, and was added */
} Wkt;

/* The kind of geometry that the text starts with. */
WktKind fr_wkt_kind(Slice text);

Wkt fr_wkt_new(Reading *reading);

/*
 * Reads a text that is one geometry. Each line and each outer ring is a new draft. A POINT extends
 * the current one, unless a line has been met.
 */
void fr_wkt_read_cell(Wkt *wkt, Slice text);

#endif
