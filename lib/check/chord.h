/* The checker's doubles: the part of an edge that is within reach of a vertex, roughly. */
#ifndef FR_CHECK_CHORD_H
#define FR_CHECK_CHORD_H

#include "check/scene.h"

/* From one fraction of the edge to another; empty if `first` is above `last`. */
typedef struct {
    double first;
    double last;
} Chord;

/* The true chord holds `inner` with room to spare, and lies in `outer`. */
typedef struct {
    Chord inner;
    Chord outer;
} Chords;

/* The ball round a vertex. Its radius is a sum of terms, whose sizes add up to `terms`. */
typedef struct {
    int side;
    Vertex centre;
    double radius;
    double terms;
} Ball;

/* From the rounded coordinates. The doubt grows with the three points' distance from the origin. */
Chords fr_chords(const Scene *scene, const KeptEdge *edge, const Ball *ball);

/* From exact differences, which is slower. It grows only with their distance from each other. */
Chords fr_close_chords(const Scene *scene, const KeptEdge *edge, const Ball *ball);

#endif
