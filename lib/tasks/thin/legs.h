/*
 * Legs: stretches that are straight but for the rounding of their coordinates. The errors of their
 * shortcuts are below what those coordinates can show as doubles. So each vertex is held instead as
 * a place along its leg and an offset from that, which is worked out exactly and then rounded.
 */
#ifndef FR_THIN_LEGS_H
#define FR_THIN_LEGS_H

#include "distance/geometry/frame.h"

typedef enum {
    FIT,
    FIT_IN_DOUBT,
    UNFIT,
    UNFIT_ONWARD /* and so is every longer shortcut from the same point, up to the horizon */
} ShortcutFit;

typedef struct StraightLeg StraightLeg;

/* All zero holds none. */
typedef struct {
    const StraightLeg **from; /* for each vertex, the last leg that starts there or before */
    Vertex culprit;           /* ruled out the last shortcut, and is likely to stop the next too */
} StraightLegs;

/* A tolerance below this is worth finding the legs for, and within it a stretch is one. */
double fr_leg_width(const Frame *frame);

/*
 * For curve A of the frame, in whose scratch arena they lie. The `corners` rise from its first
 * vertex to its last. Any corners give right answers; those of a chain within the width give most.
 */
StraightLegs fr_straight_legs(const Frame *frame, const Vertex *corners, size_t count);

/* Of a straight shortcut past some vertices, for a `radius` within a relative 8 * 2^-53. */
ShortcutFit fr_fit_on_leg(StraightLegs *legs, Vertex from, Vertex to, double radius);

/* Its exact squared error, in the frame's integers. False if the legs do not tell. */
bool fr_error_on_leg(Ratio *square, const StraightLegs *legs, const Frame *frame, Vertex from,
                     Vertex to);

#endif
