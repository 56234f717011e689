/* The curves of a view, before and after they are projected. Data only. */
#ifndef FR_PLOT_SUBJECT_H
#define FR_PLOT_SUBJECT_H

#include "tasks/plot/picture.h"

/* A part of the subject's curve of that number. Places count vertices, and `from` <= `to`. */
typedef struct {
    size_t curve;
    double from;
    double to;
} ShownArc;

typedef struct {
    const Curve *const *curves; /* one or more that are comparable */
    size_t count;
    const OnChord *shown; /* the vertices of each, or NULL for all */
    int width;            /* of the box, in pixels */
    int least_height, most_height;

    /*
     * If there are arcs, the view holds the first `needed` >= 1 of them, but for far bad fixes. It
     * holds another if that lies no farther beyond them than they are large or, with `most`, than
     * twice as far as the median of three or more.
     */
    const ShownArc *arcs;
    size_t arc_count;
    size_t needed;
    bool most;
} Subject;

typedef double Projected[DIRECTIONS]; /* in the units of the scales */

typedef struct {
    Projected **at; /* for each curve, and each vertex that is shown */
    Scale scale[DIRECTIONS];
    int height; /* of the box, in pixels */
    bool is_graph;
    size_t beyond; /* the other arcs that the view was not made to hold */
} Projection;

/* The point at a place that counts vertices. */
static inline OnChord fr_on_chord(double place)
{
    const Vertex from = (Vertex)place;
    return (OnChord){from, from + (place > from), place - from};
}

static inline OnChord fr_shown_part(const Subject *subject, size_t curve)
{
    return subject->shown ? subject->shown[curve]
                          : (OnChord){0, fr_curve_vertices(subject->curves[curve]) - 1, 0};
}

static inline double fr_projected(const Projection *projection, size_t curve, OnChord spot,
                                  int direction)
{
    const double from = projection->at[curve][spot.from][direction];
    return from + spot.along * (projection->at[curve][spot.to][direction] - from);
}

#endif
