#include "measure/sieve.h"

#include "geometry/lanes.h"

#ifdef FR_LANES

AVX2 static inline uint64_t bits_up_to(Lanes squares, double limit)
{
    return (uint64_t)_mm256_movemask_pd(_mm256_cmp_pd(squares, all(limit), _CMP_LE_OQ));
}

/* It goes backwards, so that the bits shift by a constant. */
AVX2 SPECIALISED Sifted sift_kind(size_t dimension, LinkKind kind, const Fan *fan, double low,
                                  double high)
{
    const Strip *strip = fan->strip;
    Sifted sifted = {0, 0};
    for (size_t groups = (fan->count + LANES - 1) / LANES; groups-- > 0;) {
        const size_t i = fan->first + groups * LANES;
        const Lanes squares =
            kind == POINTS_TO_POINT  ? points_to_point_lanes(dimension, strip, i, fan->target.start)
            : kind == POINTS_TO_EDGE ? points_to_edge_lanes(dimension, strip, i, fan->target)
                                     : edges_to_point_lanes(dimension, strip, i, fan->target.start);
        sifted.low = sifted.low << LANES | bits_up_to(squares, low);
        sifted.high = sifted.high << LANES | bits_up_to(squares, high);
    }
    const uint64_t asked = UINT64_MAX >> (WORD_BITS - fan->count);
    return (Sifted){sifted.low & asked, sifted.high & asked};
}

AVX2 static Sifted sift(const Fan *fan, double low, double high)
{
    const size_t dimension = fan->strip->dimension;
    if (fan->kind == POINTS_TO_POINT)
        return BY_DIMENSION(sift_kind, dimension, POINTS_TO_POINT, fan, low, high);
    if (fan->kind == POINTS_TO_EDGE)
        return BY_DIMENSION(sift_kind, dimension, POINTS_TO_EDGE, fan, low, high);
    return BY_DIMENSION(sift_kind, dimension, EDGES_TO_POINT, fan, low, high);
}

#endif

Sieve *fr_sieve(void)
{
#ifdef FR_LANES
    if (has_lanes())
        return sift;
#endif
    return fr_portable_sieve;
}
