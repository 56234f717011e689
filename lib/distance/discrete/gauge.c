#include "distance/discrete/gauge.h"

static void set_limits(Gauge *gauge)
{
    gauge->calm = just_below(gauge->frame->error, gauge->longest.near);
    gauge->calm_square = gauge->calm * fabs(gauge->calm);
    gauge->far = just_above(gauge->frame->error, gauge->shortest.near);
    gauge->far_square = gauge->far * gauge->far;
}

void fr_gauge_start(Gauge *gauge, const Frame *frame, const Bound *longest, const Bound *pivot,
                    const Bound *shortest)
{
    gauge->frame = frame;
    gauge->longest = *longest;
    gauge->pivot = *pivot;
    gauge->shortest = *shortest;
    set_limits(gauge);
}

/* The sign of length - kept. In doubt it sharpens both in place, for their later comparisons. */
static inline int sharpen_and_compare(const Frame *frame, Bound *length, Bound *kept)
{
    if (surely_apart(frame->error, length->near, kept->near))
        return length->near > kept->near ? 1 : -1;
    if (fr_bounds_alike(frame, length, kept))
        return 0;
    if (length->error == 0)
        fr_bound_sharpen(frame, length);
    if (kept->error == 0)
        fr_bound_sharpen(frame, kept);
    const int sign = fr_bound_compare_closely(frame, length, kept);
    /* A link that ties takes the bound's place, since a curve that stands still repeats it. */
    if (sign == 0)
        *kept = *length;
    return sign;
}

bool fr_gauge_weigh(Gauge *gauge, Link link, double square)
{
    const Frame *frame = gauge->frame;
    Bound length = link_bound(link, square);
    if (sharpen_and_compare(frame, &length, &gauge->longest) <= 0)
        return true;
    if (sharpen_and_compare(frame, &length, &gauge->shortest) >= 0)
        return false;
    const bool open = sharpen_and_compare(frame, &length, &gauge->pivot) <= 0;
    *(open ? &gauge->longest : &gauge->shortest) = length;
    set_limits(gauge);
    return open;
}
