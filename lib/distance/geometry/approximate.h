/*
 * Geometry in doubles. Every distance here is within the pair's `error` of the true one, and no
 * caller decides anything by less.
 */
#ifndef FR_GEOMETRY_APPROXIMATE_H
#define FR_GEOMETRY_APPROXIMATE_H

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stddef.h>

#if defined __FAST_MATH__ || FLT_RADIX != 2 || DBL_MANT_DIG != 53
#error "the error bounds need IEEE doubles and no -ffast-math"
#endif

#define ROUNDOFF 0x1p-53

/* A function whose first parameter is the dimension is compiled for 2, for 3 and for any. */
#ifdef __GNUC__
#define SPECIALISED static inline __attribute__((always_inline))
#else
#define SPECIALISED static inline
#endif
#define BY_DIMENSION(function, dimension, ...)     \
    ((dimension) == 2   ? function(2, __VA_ARGS__) \
     : (dimension) == 3 ? function(3, __VA_ARGS__) \
                        : function(dimension, __VA_ARGS__))

static inline double larger(double a, double b)
{
    return a > b ? a : b;
}

static inline double smaller(double a, double b)
{
    return a < b ? a : b;
}

static inline double clamp_to_edge(double t)
{
    return smaller(larger(t, 0), 1);
}

/* Each gap is stored, as in the scans, so that the x87 too rounds both alike. */
SPECIALISED double squared_distance(size_t dimension, const double *p, const double *q)
{
    double gap = p[0] - q[0];
    double sum = gap * gap;
    for (size_t k = 1; k < dimension; k++) {
        gap = p[k] - q[k];
        sum += gap * gap;
    }
    return sum;
}

/* The points start + t * (end - start), for t from 0 to 1. */
typedef struct {
    const double *start;
    const double *end;
    double inverse; /* of the squared length; 0 if the length is far below any error bound */
} Segment;

#define LEAST_SQUARED_LENGTH 1e-180

SPECIALISED Segment segment_between(size_t dimension, const double *start, const double *end)
{
    const double square = squared_distance(dimension, start, end);
    return (Segment){start, end, square > LEAST_SQUARED_LENGTH ? 1 / square : 0};
}

/* The t at which the segment's line is nearest to p. */
SPECIALISED double foot_on(size_t dimension, Segment s, const double *p)
{
    double dot = (p[0] - s.start[0]) * (s.end[0] - s.start[0]);
    for (size_t k = 1; k < dimension; k++)
        dot += (p[k] - s.start[k]) * (s.end[k] - s.start[k]);
    return dot * s.inverse;
}

SPECIALISED double squared_distance_at(size_t dimension, Segment s, double t, const double *p)
{
    double gap = (p[0] - s.start[0]) - t * (s.end[0] - s.start[0]);
    double sum = gap * gap;
    for (size_t k = 1; k < dimension; k++) {
        gap = (p[k] - s.start[k]) - t * (s.end[k] - s.start[k]);
        sum += gap * gap;
    }
    return sum;
}

SPECIALISED double eddy_distance(size_t dimension, Segment s, const double *p)
{
    return sqrt(squared_distance_at(dimension, s, clamp_to_edge(foot_on(dimension, s, p)), p));
}

/* Where a point stands over a segment's line. */
typedef struct {
    double foot;
    double squared_height;
} Stand;

SPECIALISED Stand stand_over(size_t dimension, Segment s, const double *p)
{
    const double foot = foot_on(dimension, s, p);
    return (Stand){foot, squared_distance_at(dimension, s, foot, p)};
}

/* Empty if left > right. */
typedef struct {
    double left;
    double right;
} Interval;

/*
 * The part of [0, 1] within `radius`. Its ends are ill-conditioned, so they say something only at
 * the inner_radius() and outer_radius() of margins.h.
 */
static inline Interval free_interval(Segment s, Stand stand, double radius)
{
    const double room = radius * radius - stand.squared_height;
    if (radius < 0 || room < 0)
        return (Interval){1, 0};
    const double half = s.inverse > 0 ? sqrt(room * s.inverse) : 1;
    return (Interval){larger(stand.foot - half, 0), smaller(stand.foot + half, 1)};
}

#endif
