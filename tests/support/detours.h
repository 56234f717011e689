/* Seeded pairs that mostly agree, long enough for blocks and boxes. They draw on random_bits(). */
#ifndef FR_TESTS_DETOURS_H
#define FR_TESTS_DETOURS_H

#include "support/sample.h"

typedef enum { WAY_ROAD, WAY_PARKED, WAY_LAPS, WAY_THERE_AND_BACK, WAY_KINDS } WayKind;

/* In the sample's units. It holds the noise, but no detour. */
enum { DETOUR_LEASH = 12 };

/*
 * Two noisy recordings of one way, on a lattice of 1 to 3 dimensions, each of up to `size`
 * vertices. Either may be sparse, start late, end early, and have detours and bad fixes.
 */
Sample detour_sample(WayKind kind, size_t size);

#endif
