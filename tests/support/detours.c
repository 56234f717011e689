#include "support/detours.h"

#include "support/check.h"
#include "support/families.h"

#include <math.h>

static int64_t way_at(WayKind kind, size_t axis, size_t k, size_t size)
{
    if (kind == WAY_LAPS)
        return (int64_t)(25 * sin((double)k / 5 + 1.5 * (double)axis));
    if (kind == WAY_PARKED)
        k = k < size / 8 ? k : k < 7 * size / 8 ? size / 8 : k - 6 * size / 8;
    if (kind == WAY_THERE_AND_BACK && k > size / 2)
        k = size - k;
    return axis == 0 ? 3 * (int64_t)k : (int64_t)(30 * sin((double)k / (double)(9 * axis)));
}

static void record_way(Sample *sample, int side, WayKind kind, size_t size)
{
    const size_t stride = one_in(5) ? 2 + random_index(12) : 1;
    const size_t end = size - (one_in(3) ? random_index(size / 8 + 1) : 0);
    const int64_t noise = random_between(0, 3);
    size_t count = 0, detour = 0;
    for (size_t k = one_in(3) ? random_index(size / 8 + 1) : 0; k < end; k += stride, count++) {
        detour = detour > 0 ? detour - 1 : one_in(1 + (int)size / 2) ? random_index(12) : 0;
        const int64_t off =
            one_in(1 + (int)size / 2) ? random_between(-90, 90) : 4 * (int64_t)detour;
        for (size_t axis = 0; axis < sample->dimension; axis++)
            sample_vertex(sample, side, count)[axis] =
                fr_int(way_at(kind, axis, k, size) + random_between(-noise, noise) +
                       (axis + 1 == sample->dimension ? off : 0));
    }
    sample->count[side] = count;
}

Sample detour_sample(WayKind kind, size_t size)
{
    Sample sample = sample_new(1 + random_index(3), 0, size, size);
    for (int side = 0; side < SIDES; side++)
        record_way(&sample, side, kind, size);
    return sample;
}
