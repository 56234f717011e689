#include "files/read/unset.h"

#include "core/earth/earth.h"

#include <math.h>

/*
 * How many of the track's mean steps make "far". A spike out to 0,0 and back needs fewer than a
 * leg at an end, which a planned route may well have.
 */
enum { STEPS_TO_SPIKE = 3, STEPS_TO_END = 10 };

/* In degrees; about a kilometre. */
#define NEVER_FAR 0.01

bool fr_origin_means_no_fix(const Place *places, size_t count)
{
    size_t others = 0;
    for (size_t i = 0; i < count; i++)
        others += !fr_is_origin(places[i]);
    if (others == count || others < 2)
        return false;
    double nearest = INFINITY, length = 0, least_gap = INFINITY;
    const Place *before = NULL;
    for (const Place *fix = places; fix < places + count; fix++) {
        if (fr_is_origin(*fix))
            continue;
        const double step = before ? fr_rough_degrees(*before, *fix) : 0;
        if (before && before + 1 < fix)
            least_gap = fmin(least_gap, step);
        length += step;
        nearest = fmin(nearest, fr_rough_degrees(*fix, (Place){0, 0}));
        before = fix;
    }
    const double mean = length / (double)(others - 1);
    const double far =
        least_gap < INFINITY ? STEPS_TO_SPIKE * fmax(mean, least_gap) : STEPS_TO_END * mean;
    return nearest > fmax(far, NEVER_FAR);
}

/* A clock that was never set starts where Unix, GPS or FIT count from, less `early`. */
static bool is_soon_after_epoch(Instant time, Instant early)
{
    static const int epochs[] = {0, 3657, 7304}; /* in days since 1970 */
    for (size_t i = 0; i < sizeof epochs / sizeof *epochs; i++)
        if (time >= epochs[i] * INSTANT_DAY - early && time < (epochs[i] + 30) * INSTANT_DAY)
            return true;
    return false;
}

size_t fr_drop_unset_times(Instant *times, size_t count)
{
    const Instant century = 10957 * INSTANT_DAY;
    size_t set = 0, unset = 0;
    /* Until it is set, a clock may be behind by its time zone. A failed one gives -1. */
    for (size_t i = 0; i < count; i++)
        if (times[i] >= century)
            set++;
        else if (times[i] == -INSTANT_SECOND ||
                 is_soon_after_epoch(times[i], set ? 0 : INSTANT_DAY))
            unset++;
        else if (times[i] != NO_INSTANT)
            return 0;
    for (size_t i = 0; i < count && set && unset; i++)
        if (times[i] < century)
            times[i] = NO_INSTANT;
    return set ? unset : 0;
}
