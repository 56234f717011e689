#include "distance/discrete/fan.h"

#include "distance/geometry/lanes.h"

#ifdef FR_LANES

/* It goes backwards, so that the bits shift by a constant. */
AVX2 SPECIALISED FanBits scan_kind(size_t dimension, LinkKind kind, const Fan *fan, double low,
                                   double high)
{
    const Strip *strip = fan->strip;
    const LaneSegments target = same_segment(fan->target);
    FanBits bits = {0, 0};
    for (size_t groups = (fan->count + LANES - 1) / LANES; groups-- > 0;) {
        const ptrdiff_t i = (ptrdiff_t)(fan->first + groups * LANES);
        Lanes squares;
        if (kind == POINTS_TO_POINT)
            squares = squared_distances(dimension, strip_points(strip, i), target.start);
        else if (kind == POINTS_TO_EDGE)
            squares = squared_eddies(dimension, target, strip_points(strip, i));
        else
            squares = squared_eddies(dimension, strip_edges(strip, i), target.start);
        bits.low = bits.low << LANES | lanes_up_to(squares, low);
        bits.high = bits.high << LANES | lanes_up_to(squares, high);
    }
    const uint64_t asked = UINT64_MAX >> (WORD_BITS - fan->count);
    return (FanBits){bits.low & asked, bits.high & asked};
}

AVX2 static FanBits scan(const Fan *fan, double low, double high)
{
    const size_t dimension = fan->strip->dimension;
    if (fan->kind == POINTS_TO_POINT)
        return BY_DIMENSION(scan_kind, dimension, POINTS_TO_POINT, fan, low, high);
    if (fan->kind == POINTS_TO_EDGE)
        return BY_DIMENSION(scan_kind, dimension, POINTS_TO_EDGE, fan, low, high);
    return BY_DIMENSION(scan_kind, dimension, EDGES_TO_POINT, fan, low, high);
}

#endif

FanScan *fr_fan_scan(void)
{
#ifdef FR_LANES
    if (has_lanes())
        return scan;
#endif
    return fr_portable_fan_scan;
}
