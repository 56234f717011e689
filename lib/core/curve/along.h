/*
 * Places along a curve, with their lengths and times. A place counts from 0 and lies on the curve:
 * 2.5 is halfway from number 2 to number 3. It counts either all vertices, or only the points that
 * the file gave (points.h). Results lie in the arena.
 */
#ifndef FR_CURVE_ALONG_H
#define FR_CURVE_ALONG_H

#include "core/curve/points.h"

/* From one way of counting to the other, in logarithmic time. With NULL points they are one. */
Ratio fr_place_among_points(Arena *arena, const Points *points, Ratio among_vertices);
Ratio fr_place_among_vertices(Arena *arena, const Points *points, Ratio among_points);

/*
 * Lengths are in the curve's units, and their places count vertices. They are sums of doubles, each
 * within a few roundoffs of an edge's length, and take time linear in the edges that they cover.
 */

/* The places may come in either order. */
Ratio fr_length_between(Arena *arena, const Curve *curve, Ratio from, Ratio to);

/* The first place that is so far along, for a length >= 0. False if the curve is shorter. */
bool fr_place_at_length(Ratio *place, Arena *arena, const Curve *curve, Ratio length);

/* The points that have a time. Between two of them time passes evenly. Places count points. */
typedef struct {
    const Instant *time;
    const Vertex *timed; /* rising */
    size_t count;
} Timeline;

/* In linear time. NULL points have no times. */
Timeline fr_timeline(Arena *arena, const Points *points);

/* In nanoseconds, in logarithmic time. False before the first point with one, or after the last. */
bool fr_time_at(Ratio *time, Arena *arena, const Timeline *timeline, Ratio place);

/* False unless both places have a time. */
bool fr_seconds_between(Ratio *seconds, Arena *arena, const Timeline *timeline, Ratio from,
                        Ratio to);

/* Two instants may be farther apart than a signed word holds. */
static inline double rough_seconds(Instant from, Instant to)
{
    const double size =
        (double)(to >= from ? (uint64_t)to - (uint64_t)from : (uint64_t)from - (uint64_t)to);
    return (to >= from ? size : -size) / (double)INSTANT_SECOND;
}

/* In doubles, the seconds from the first time to a place among the vertices. NAN if it has none. */
double fr_rough_seconds_at(const Timeline *timeline, const Points *points, double among_vertices);

/* The first place that is so many seconds, >= 0, after the first time. False if there is none. */
bool fr_place_at_seconds(Ratio *place, Arena *arena, const Timeline *timeline, Ratio seconds);

/* Two points in a row on a timeline. */
typedef struct {
    Vertex before, after;
    Ratio seconds;
} TimeStep;

/* The longest that reaches in between the places, `from` <= `to`. False if none does. */
bool fr_longest_step(TimeStep *step, Arena *arena, const Timeline *timeline, Ratio from, Ratio to);

#endif
