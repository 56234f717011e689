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

/* Adds a curve whose numbers have so many decimal places. */
void fr_add_polyline(Reading *reading, Slice text, int places);

/* Reads a file that has one on each line. */
void fr_read_polylines(Reading *reading, int places);

#endif
