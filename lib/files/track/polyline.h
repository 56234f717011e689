/*
 * Google's encoded polylines. Latitude and longitude alternate, each as its step from the one
 * before, with the sign in the lowest bit and five bits to a character.
 */
#ifndef FR_TRACK_POLYLINE_H
#define FR_TRACK_POLYLINE_H

#include "files/draft/reading.h"

#define POLYLINE_ADVICE "give -f polyline, or -f polyline6 if it has six decimal places"

/* True if the text decodes to two points or more. If it is `cut`, it may end inside a point. */
bool fr_is_polyline(Slice text, bool cut);

/* One polyline, and what its file says of it. A height may follow each place, in hundredths. */
typedef struct {
    Slice text;
    int places;    /* decimal places of the degrees */
    bool is_whole; /* it cannot be cut short */
    bool says_heights;
    bool has_box;
    double box[4]; /* least longitude and latitude, then greatest */
} EncodedLine;

/* Adds its points to the current curve. */
void fr_add_polyline(Reading *reading, const EncodedLine *line);

/* Reads a file that has one on each line. */
void fr_read_polylines(Reading *reading, int places);

#endif
