/* Coordinate reference systems: all that matters of one is whether it is in degrees. */
#ifndef FR_TRACK_CRS_H
#define FR_TRACK_CRS_H

#include "files/draft/reading.h"

/* Tells the reading whether the points to come are geographic. An unknown code is planar. */
void fr_take_epsg_code(Reading *reading, size_t code);

/*
 * The same for a name such as "EPSG:3857", "urn:ogc:def:crs:OGC:1.3:CRS84" or "EPSG:4326+5773".
 * One without a code changes nothing.
 */
void fr_take_system_name(Reading *reading, Slice name);

#endif
