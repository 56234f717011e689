/*
 * Four doubles at a time, where FR_LANES is defined. Each lane does what the portable code does,
 * in its order, and so rounds alike.
 */
#ifndef FR_GEOMETRY_LANES_H
#define FR_GEOMETRY_LANES_H

#include "distance/geometry/strip.h"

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

/* A point for each lane. Their coordinates k start at at[k * stride]. */
typedef struct {
    const double *at;
    size_t stride;
    bool same; /* there is one point for all lanes */
} LanePoints;

static inline LanePoints same_point(const double *point)
{
    return (LanePoints){point, 1, true};
}

static inline LanePoints strip_points(const Strip *strip, ptrdiff_t first)
{
    return (LanePoints){strip->axes + first, strip->stride, false};
}

AVX2 SPECIALISED Lanes coordinates(LanePoints points, size_t k)
{
    const double *at = points.at + k * points.stride;
    if (points.same)
        return all(*at);
    return _mm256_loadu_pd(at);
}

/* A Segment for each lane. */
typedef struct {
    LanePoints start, end;
    Lanes inverse;
} LaneSegments;

AVX2 SPECIALISED LaneSegments same_segment(Segment s)
{
    return (LaneSegments){same_point(s.start), same_point(s.end), all(s.inverse)};
}

AVX2 SPECIALISED LaneSegments strip_edges(const Strip *strip, ptrdiff_t first)
{
    return (LaneSegments){strip_points(strip, first), strip_points(strip, first + 1),
                          _mm256_loadu_pd(strip->inverse + first)};
}

AVX2 SPECIALISED Lanes gaps(LanePoints p, LanePoints q, size_t k)
{
    return coordinates(p, k) - coordinates(q, k);
}

AVX2 SPECIALISED Lanes squared_distances(size_t dimension, LanePoints p, LanePoints q)
{
    Lanes sum = gaps(p, q, 0) * gaps(p, q, 0);
    for (size_t k = 1; k < dimension; k++)
        sum += gaps(p, q, k) * gaps(p, q, k);
    return sum;
}

AVX2 SPECIALISED Lanes squared_eddies(size_t dimension, LaneSegments s, LanePoints p)
{
    Lanes dot = gaps(p, s.start, 0) * gaps(s.end, s.start, 0);
    for (size_t k = 1; k < dimension; k++)
        dot += gaps(p, s.start, k) * gaps(s.end, s.start, k);
    const Lanes t = clamp_lanes(dot * s.inverse);
    Lanes gap = gaps(p, s.start, 0) - t * gaps(s.end, s.start, 0), sum = gap * gap;
    for (size_t k = 1; k < dimension; k++) {
        gap = gaps(p, s.start, k) - t * gaps(s.end, s.start, k);
        sum += gap * gap;
    }
    return sum;
}

/* Bit l is set if lane l is at most the limit. */
AVX2 static inline unsigned lanes_up_to(Lanes values, double limit)
{
    return (unsigned)_mm256_movemask_pd(_mm256_cmp_pd(values, all(limit), _CMP_LE_OQ));
}

#endif
#endif
