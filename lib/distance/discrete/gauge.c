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

/* A link that ties with a bound takes its place, since a curve that stands still repeats it. */
bool fr_gauge_weigh(Gauge *gauge, Link link, double square)
{
    const Frame *frame = gauge->frame;
    Bound length = link_bound(link, square);
    if (!surely_apart(frame->error, length.near, gauge->longest.near)) {
        length = fr_bound_sharpened(frame, &length);
        gauge->longest = fr_bound_sharpened(frame, &gauge->longest);
    }
    const int to_longest = bound_compare(frame, &length, &gauge->longest);
    if (to_longest < 0 || (to_longest > 0 && bound_compare(frame, &length, &gauge->shortest) > 0))
        return to_longest < 0;
    const bool open = to_longest == 0 || bound_compare(frame, &length, &gauge->pivot) <= 0;
    *(open ? &gauge->longest : &gauge->shortest) = length;
    set_limits(gauge);
    return open;
}
