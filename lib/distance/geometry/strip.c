#include "distance/geometry/strip.h"

#include <string.h>

double *fr_padded_rows(Arena *arena, size_t rows, size_t count)
{
    const size_t stride = padded_stride(count);
    double *numbers = fr_arena_items(arena, stride, rows * sizeof *numbers);
    memset(numbers, 0, stride * rows * sizeof *numbers);
    return numbers + STRIP_PADDING;
}

Strip fr_strip(Arena *arena, size_t dimension, const double *points, size_t count)
{
    const size_t stride = padded_stride(count);
    double *axes = fr_padded_rows(arena, dimension + 1, count);
    double *inverse = axes + dimension * stride;
    for (size_t i = 0; i < count; i++) {
        const double *point = points + i * dimension;
        for (size_t k = 0; k < dimension; k++)
            axes[k * stride + i] = point[k];
        if (i + 1 < count)
            inverse[i] = segment_between(dimension, point, point + dimension).inverse;
    }
    return (Strip){dimension, points, axes, stride, inverse};
}
