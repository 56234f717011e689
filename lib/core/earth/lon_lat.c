/* From Earth-centred metres back to longitude and latitude. */
#include "core/earth/earth.h"

#include <math.h>

/* Bowring's formula: the normal passes through the meridian's centre of curvature. */
static double latitude(double from_axis, double height)
{
    const double a = EARTH_AXIS, b = a * (1 - EARTH_FLATTENING), focal = (a - b) * (a + b);
    const double reduced = atan2(a * height, b * from_axis);
    const double cosine = cos(reduced), sine = sin(reduced);
    return atan2(height + focal / b * sine * sine * sine,
                 fabs(from_axis - focal / a * cosine * cosine * cosine));
}

LonLat fr_earth_lon_lat(const double metres[3])
{
    return (LonLat){atan2(metres[1], metres[0]) * DEGREES_PER_RADIAN,
                    latitude(hypot(metres[0], metres[1]), metres[2]) * DEGREES_PER_RADIAN};
}
