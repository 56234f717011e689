#include "distance/discrete/fan.h"

SPECIALISED double squared_eddy(size_t dimension, Segment edge, const double *point)
{
    const double t = clamp_to_edge(foot_on(dimension, edge, point));
    return squared_distance_at(dimension, edge, t, point);
}

SPECIALISED FanBits scan(size_t dimension, const Fan *fan, double low, double high)
{
    FanBits bits = {0, 0};
    for (size_t k = 0; k < fan->count; k++) {
        const Segment own = strip_edge(dimension, fan->strip, fan->first + k), target = fan->target;
        const double square =
            fan->kind == POINTS_TO_POINT  ? squared_distance(dimension, own.start, target.start)
            : fan->kind == POINTS_TO_EDGE ? squared_eddy(dimension, target, own.start)
                                          : squared_eddy(dimension, own, target.start);
        bits.low |= (uint64_t)(square <= low) << k;
        bits.high |= (uint64_t)(square <= high) << k;
    }
    return bits;
}

FanBits fr_portable_fan_scan(const Fan *fan, double low, double high)
{
    return BY_DIMENSION(scan, fan->strip->dimension, fan, low, high);
}
