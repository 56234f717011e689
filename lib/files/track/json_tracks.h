/* The curves in JSON: those of GeoJSON, or else whatever lines or points it holds. */
#ifndef FR_TRACK_JSON_TRACKS_H
#define FR_TRACK_JSON_TRACKS_H

#include "files/draft/reading.h"

/* Encoded polylines are read with so many decimal places, or only recognised for 0. */
void fr_read_json(Reading *reading, int polyline_places);

#endif
