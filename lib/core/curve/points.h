/* A curve's points as its file gave them. Vertices added along long geographic edges are none. */
#ifndef FR_CURVE_POINTS_H
#define FR_CURVE_POINTS_H

#include "core/curve/curve.h"

/* In nanoseconds. A date counts from 1970 in UTC, and lies between the years 1678 and 2261. */
typedef int64_t Instant;

#define NO_INSTANT INT64_MIN
#define INSTANT_SECOND INT64_C(1000000000)

/* Metres, as written: mantissa * 10^exponent, cut to 18 digits, without trailing zeros. */
typedef struct {
    int64_t mantissa; /* NO_HEIGHT if the point has none */
    int32_t exponent;
} Height;

#define NO_HEIGHT INT64_MIN

/* Point k is vertex `vertex[k]` of the curve. The first and the last vertex are points. */
typedef struct Points {
    size_t count;
    Vertex *vertex; /* rising */
    Instant *time;  /* NULL if no point has one; else NO_INSTANT for each point that has none */
    bool dated;     /* the times are dates, not just seconds from some start */
    Curve *degrees; /* if on the Earth: vertex k is point k's longitude and latitude, as written */
    char *id;       /* the curve's ID; NULL for a file's only curve, unless the file names it */
    Height *height; /* NULL if no point has one, and for a planar curve */
    Vertex *breaks; /* rising: each point, but for the first, that starts a segment */
    size_t break_count;
    char *title; /* these two are UTF-8 without control characters, or NULL */
    char *sport;
} Points;

/* Takes NULL too. */
void fr_points_free(Points *points);

#endif
