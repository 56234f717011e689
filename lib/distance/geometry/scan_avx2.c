/* The scans, four points at a time. Each lane does what the portable code does, in its order. */
#include "distance/geometry/scan.h"

#include "distance/geometry/lanes.h"

#ifdef FR_LANES

/* Each lane becomes the largest of itself and the lanes before it. */
AVX2 static inline Lanes running_maximum(Lanes t)
{
    t = _mm256_max_pd(t, _mm256_movedup_pd(t));
    return _mm256_max_pd(t, _mm256_permute4x64_pd(t, 0x54));
}

/* Coordinate k of four points that are stored one after another. */
AVX2 SPECIALISED Lanes axis_of(size_t dimension, const double *p, size_t k)
{
    return (Lanes){p[k], p[dimension + k], p[2 * dimension + k], p[3 * dimension + k]};
}

AVX2 SPECIALISED Lanes offsets(size_t dimension, const double *p, Segment s, size_t k)
{
    return axis_of(dimension, p, k) - all(s.start[k]);
}

AVX2 SPECIALISED Farthest farthest_in(size_t dimension, Segment s, const double *points,
                                      size_t count)
{
    Lanes reached = all(0), best = all(0), best_at = all(0);
    size_t i = 0;
    for (Lanes at = {0, 1, 2, 3}; i + LANES <= count; i += LANES, at += all(LANES)) {
        const double *p = points + i * dimension;
        Lanes dot = all(0), sum = all(0);
        for (size_t k = 0; k < dimension; k++)
            dot += offsets(dimension, p, s, k) * all(s.end[k] - s.start[k]);
        const Lanes feet = running_maximum(_mm256_min_pd(dot * all(s.inverse), all(1)));
        const Lanes t = _mm256_max_pd(feet, reached);
        reached = _mm256_max_pd(_mm256_permute4x64_pd(feet, 0xff), reached);
        for (size_t k = 0; k < dimension; k++) {
            const Lanes gap = offsets(dimension, p, s, k) - t * all(s.end[k] - s.start[k]);
            sum += gap * gap;
        }
        best_at = _mm256_blendv_pd(best_at, at, _mm256_cmp_pd(sum, best, _CMP_GT_OQ));
        best = _mm256_max_pd(sum, best);
    }
    Farthest found = {0, 0};
    for (int lane = 0; lane < LANES; lane++) {
        const size_t index = (size_t)best_at[lane];
        if (best[lane] > found.square || (best[lane] == found.square && index < found.index))
            found = (Farthest){index, best[lane]};
    }
    return farthest_from(dimension, s, points, i, count, reached[0], found);
}

AVX2 static Farthest farthest(size_t dimension, Segment segment, const double *points, size_t count)
{
    return BY_DIMENSION(farthest_in, dimension, segment, points, count);
}

AVX2 SPECIALISED uint32_t near_edges_in(size_t dimension, const double *points, size_t count,
                                        const double *point, double square)
{
    uint32_t near = 0;
    size_t i = 0;
    for (; i + LANES <= count; i += LANES) {
        const double *p = points + i * dimension;
        Lanes length = all(0), dot = all(0), sum = all(0);
        for (size_t k = 0; k < dimension; k++) {
            const Lanes start = axis_of(dimension, p, k);
            const Lanes along = axis_of(dimension, p + dimension, k) - start;
            length += along * along;
            dot += (all(point[k]) - start) * along;
        }
        const Lanes directed = _mm256_cmp_pd(length, all(LEAST_SQUARED_LENGTH), _CMP_GT_OQ);
        const Lanes t = clamp_lanes(dot * _mm256_and_pd(directed, all(1) / length));
        for (size_t k = 0; k < dimension; k++) {
            const Lanes start = axis_of(dimension, p, k);
            const Lanes gap =
                (all(point[k]) - start) - t * (axis_of(dimension, p + dimension, k) - start);
            sum += gap * gap;
        }
        near |= (uint32_t)_mm256_movemask_pd(_mm256_cmp_pd(sum, all(square), _CMP_LE_OQ)) << i;
    }
    return near | near_edges_from(dimension, points, i, count, point, square);
}

AVX2 static uint32_t near_edges(size_t dimension, const double *points, size_t count,
                                const double *point, double square)
{
    return BY_DIMENSION(near_edges_in, dimension, points, count, point, square);
}

const Scans *fr_scans(void)
{
    static const Scans scans = {farthest, near_edges};
    return has_lanes() ? &scans : fr_portable_scans();
}

#else

const Scans *fr_scans(void)
{
    return fr_portable_scans();
}

#endif
