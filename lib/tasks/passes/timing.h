/* A pass in the terms of the track's file: its points as they were read, and their times. */
#ifndef FR_PASSES_TIMING_H
#define FR_PASSES_TIMING_H

#include "core/curve/points.h"

/* From a place that counts the curve's vertices to one that counts its points, both from 0. */
Ratio fr_place_among_points(Arena *arena, const Points *points, Ratio place);

/*
 * The seconds from one place among the points to another. Each time is interpolated between the
 * nearest points either side that have one. False if there are none such.
 */
bool fr_seconds_between(Ratio *seconds, Arena *arena, const Points *points, Ratio from, Ratio to);

#endif
