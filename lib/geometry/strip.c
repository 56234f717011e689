#include "geometry/strip.h"

Strip fr_strip(Arena *arena, size_t dimension, const double *points, size_t count)
{
    const size_t stride = count + STRIP_PADDING;
    double *axes = fr_arena_items(arena, stride, dimension * sizeof *axes);
    double *inverse = fr_arena_items(arena, stride, sizeof *inverse);
    for (size_t i = 0; i < stride; i++) {
        const double *point = points + (i < count ? i : 0) * dimension;
        for (size_t k = 0; k < dimension; k++)
            axes[k * stride + i] = point[k];
        inverse[i] =
            i + 1 < count ? segment_between(dimension, point, point + dimension).inverse : 0;
    }
    return (Strip){dimension, points, axes, stride, inverse};
}
