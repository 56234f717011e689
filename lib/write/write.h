/* Curve files that the readers take back with the same points. */
#ifndef FR_WRITE_WRITE_H
#define FR_WRITE_WRITE_H

#include "curve/points.h"

/* Some points of a curve that has its `points`. */
typedef struct {
    const Curve *curve;
    const char *name; /* free of control characters; may be NULL for a file's only curve */
    const Vertex *point;
    size_t count; /* at least 1 */
} Excerpt;

/* A file is its head, its curves with `between` after all but the last, and its `tail`. */
typedef struct {
    const char *name;
    bool geographic;                                  /* it can hold no planar curve */
    void (*put_head)(Text *text, const Curve *model); /* all curves are comparable to the model */
    void (*put_curve)(Text *text, const Excerpt *excerpt);
    const char *between;
    const char *tail;
} Writer;

/* "table", "gpx" or "geojson"; otherwise NULL. */
const Writer *fr_writer_named(const char *name);

#endif
