#include "distance/discrete/gauge.h"

void fr_gauge_forget(Gauge *gauge)
{
    gauge->longest.known = !gauge->longest.linked;
    gauge->pivot.known = !gauge->pivot.linked;
    gauge->shortest.known = !gauge->shortest.linked;
    fr_arena_release(gauge->frame->scratch, gauge->start);
}

static void set_limits(Gauge *gauge)
{
    gauge->calm = just_below(gauge->frame->error, gauge->longest.level.near);
    gauge->calm_square = gauge->calm * fabs(gauge->calm);
    gauge->far = just_above(gauge->frame->error, gauge->shortest.level.near);
    gauge->far_square = gauge->far * gauge->far;
}

void fr_gauge_start(Gauge *gauge, const Frame *frame, const Length *longest, const Length *pivot,
                    const Length *shortest)
{
    gauge->frame = frame;
    gauge->longest = *longest;
    gauge->pivot = *pivot;
    gauge->shortest = *shortest;
    gauge->start = fr_arena_mark(frame->scratch);
    set_limits(gauge);
}

bool fr_gauge_weigh(Gauge *gauge, Link link, double square)
{
    const Frame *frame = gauge->frame;
    Length length;
    set_link(&length, link, sqrt(square));
    if (length_compare(frame, &length, &gauge->longest) <= 0)
        return true;
    if (length_compare(frame, &length, &gauge->shortest) >= 0)
        return false;
    const bool open = length_compare(frame, &length, &gauge->pivot) <= 0;
    *(open ? &gauge->longest : &gauge->shortest) = length;
    fr_gauge_forget(gauge);
    set_limits(gauge);
    return open;
}
