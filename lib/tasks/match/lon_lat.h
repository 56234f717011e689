/* From Earth-centred metres back to longitude and latitude. */
#ifndef FR_MATCH_LON_LAT_H
#define FR_MATCH_LON_LAT_H

#include "tasks/match/match.h"

#define DEGREES_PER_RADIAN 57.295779513082321

typedef struct {
    double longitude; /* from -180 to 180 */
    double latitude;
} Degrees;

/*
 * The place on the ellipsoid straight above or below a point of a curve on the Earth. For a point
 * within a kilometre of the surface the error is under a micrometre. The arena is left as it was.
 */
Degrees fr_position_degrees(Arena *arena, const Curve *curve, Position position);

#endif
