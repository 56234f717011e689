/* Curve files that the readers take back with the same points; fr-cat(1) describes them. */
#ifndef FR_WRITE_WRITE_H
#define FR_WRITE_WRITE_H

#include "core/curve/points.h"

/* Some points of a curve that has its `points`. */
typedef struct {
    const Curve *curve;
    const char *name;    /* free of control characters; may be NULL for a file's only curve */
    const Vertex *point; /* rising; NULL for the first `count` */
    size_t count;        /* at least 1 */
    bool bare;           /* nothing but the name and the coordinates */
    bool joined;         /* all segments as one */
} Excerpt;

/* What the head of a file depends on. All its curves are comparable. */
typedef struct {
    const char *creator;
    size_t dimension;
    bool earth;
    bool bare;       /* as all its excerpts are; only a table needs them to be alike */
    bool undated;    /* the first curve has times without a date */
    bool has_origin; /* some curve passes fr_visits_origin */
} Contents;

/* A file is its head, its curves with `between` after all but the last, and its `tail`. */
typedef struct {
    const char *name;
    bool geographic; /* it can hold no planar curve */
    void (*put_head)(Text *text, Contents contents);
    void (*put_curve)(Text *text, Arena *arena, const Excerpt *excerpt);
    const char *between;
    const char *tail;
} Writer;

extern const Writer fr_table_writer, fr_gpx_writer, fr_geojson_writer;

/* "table", "gpx" or "geojson"; otherwise NULL. */
const Writer *fr_writer_named(const char *name);

static inline Excerpt fr_whole_excerpt(const Curve *curve, const char *name)
{
    return (Excerpt){curve, name, .count = curve->points->count};
}

/* Has it a point at 0,0 on the Earth? Without its neighbours, that may pass for a missing fix. */
bool fr_visits_origin(const Curve *curve);

/* The coordinates of a LineString, or of a MultiLineString if there are several segments. */
void fr_put_geojson_lines(Text *text, Arena *arena, const Excerpt *excerpt);

/* Other programs draw an edge of GeoJSON as a straight line in longitude and latitude. */
enum { MISDRAWN_METRES = 10 };

typedef struct {
    bool round_the_world; /* an edge crosses the antimeridian */
    bool off_geodesic;    /* another is drawn more than MISDRAWN_METRES off its way */
} Misdrawing;

Misdrawing fr_misdrawing(const Excerpt *excerpt);

#endif
