/* Curve files that the readers take back with the same points. */
#ifndef FR_WRITE_WRITE_H
#define FR_WRITE_WRITE_H

#include "core/curve/points.h"

/* Some points of a curve that has its `points`. */
typedef struct {
    const Curve *curve;
    const char *name; /* free of control characters; may be NULL for a file's only curve */
    const Vertex *point;
    size_t count; /* at least 1 */
} Excerpt;

/* What the head of a file depends on. */
typedef struct {
    const Curve *model; /* all curves are comparable to it */
    bool has_origin;    /* some curve passes fr_visits_origin */
} Contents;

/* A file is its head, its curves with `between` after all but the last, and its `tail`. */
typedef struct {
    const char *name;
    bool geographic; /* it can hold no planar curve */
    void (*put_head)(Text *text, Contents contents);
    void (*put_curve)(Text *text, const Excerpt *excerpt);
    const char *between;
    const char *tail;
} Writer;

/* Has it a point at 0,0 on the Earth? Without its neighbours, that may pass for a missing fix. */
bool fr_visits_origin(const Curve *curve);

/* "table", "gpx" or "geojson"; otherwise NULL. */
const Writer *fr_writer_named(const char *name);

#endif
