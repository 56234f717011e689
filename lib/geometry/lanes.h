/*
 * Four doubles at a time, where FR_LANES is defined. Each lane does what the portable code does,
 * in its order, and so rounds alike.
 */
#ifndef FR_GEOMETRY_LANES_H
#define FR_GEOMETRY_LANES_H

#include "geometry/strip.h"

#if defined __x86_64__ && defined __GNUC__ && !defined FR_PORTABLE
#define FR_LANES

#include <immintrin.h>

/* A function so marked may be called only if has_lanes(). */
#define AVX2 __attribute__((target("avx2")))

enum { LANES = 4 };
typedef double Lanes __attribute__((vector_size(LANES * sizeof(double))));

static inline bool has_lanes(void)
{
    return __builtin_cpu_supports("avx2");
}

AVX2 static inline Lanes all(double value)
{
    return _mm256_set1_pd(value);
}

AVX2 static inline Lanes clamp_lanes(Lanes t)
{
    return _mm256_min_pd(_mm256_max_pd(t, all(0)), all(1));
}

/* Each lane becomes the largest of itself and the lanes before it. */
AVX2 static inline Lanes running_maximum(Lanes t)
{
    t = _mm256_max_pd(t, _mm256_movedup_pd(t));
    return _mm256_max_pd(t, _mm256_permute4x64_pd(t, 0x54));
}

AVX2 static inline Lanes strip_lanes(const Strip *strip, size_t axis, size_t first)
{
    return _mm256_loadu_pd(strip->axes + axis * strip->stride + first);
}

/* The next three give squared distances, from the strip's points or edges from `first` on. */
AVX2 SPECIALISED Lanes points_to_point_lanes(size_t dimension, const Strip *strip, size_t first,
                                             const double *point)
{
    Lanes sum = all(0);
    for (size_t k = 0; k < dimension; k++) {
        const Lanes gap = strip_lanes(strip, k, first) - all(point[k]);
        sum = k > 0 ? sum + gap * gap : gap * gap;
    }
    return sum;
}

AVX2 SPECIALISED Lanes points_to_edge_lanes(size_t dimension, const Strip *strip, size_t first,
                                            Segment edge)
{
    Lanes dot = all(0), sum = all(0);
    for (size_t k = 0; k < dimension; k++) {
        const Lanes term =
            (strip_lanes(strip, k, first) - all(edge.start[k])) * all(edge.end[k] - edge.start[k]);
        dot = k > 0 ? dot + term : term;
    }
    const Lanes t = clamp_lanes(dot * all(edge.inverse));
    for (size_t k = 0; k < dimension; k++) {
        const Lanes gap = (strip_lanes(strip, k, first) - all(edge.start[k])) -
                          t * all(edge.end[k] - edge.start[k]);
        sum = k > 0 ? sum + gap * gap : gap * gap;
    }
    return sum;
}

AVX2 SPECIALISED Lanes edges_to_point_lanes(size_t dimension, const Strip *strip, size_t first,
                                            const double *point)
{
    Lanes dot = all(0), sum = all(0);
    for (size_t k = 0; k < dimension; k++) {
        const Lanes start = strip_lanes(strip, k, first);
        const Lanes term = (all(point[k]) - start) * (strip_lanes(strip, k, first + 1) - start);
        dot = k > 0 ? dot + term : term;
    }
    const Lanes t = clamp_lanes(dot * _mm256_loadu_pd(strip->inverse + first));
    for (size_t k = 0; k < dimension; k++) {
        const Lanes start = strip_lanes(strip, k, first);
        const Lanes gap = (all(point[k]) - start) - t * (strip_lanes(strip, k, first + 1) - start);
        sum = k > 0 ? sum + gap * gap : gap * gap;
    }
    return sum;
}

#endif
#endif
