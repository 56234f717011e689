/* The formats of curve files, and how to tell them by their content. */
#ifndef FR_READ_FORMATS_H
#define FR_READ_FORMATS_H

#include "files/draft/reading.h"

#define FORMAT_NAMES "table, gpx, tcx, kml, fit, geojson, json, wkt, plt, polyline or polyline6"

typedef struct {
    const char *names;  /* for -f, parted by spaces */
    const char *root;   /* the root element, if it is XML */
    const char *curves; /* what makes a curve, for the message that there is none */
    void (*read)(Reading *reading);
} Format;

/* NULL if there is none of that name. */
const Format *fr_format_named(const char *name);

/* That of -f, or else the one that the start of the source shows. Passes nothing. */
const Format *fr_format_of(Source *source, const ReadOptions *options);

#endif
