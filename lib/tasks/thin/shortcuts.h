/* Is a shortcut's error within the tolerance? Doubles tell if they can, and else integers. */
#ifndef FR_THIN_SHORTCUTS_H
#define FR_THIN_SHORTCUTS_H

#include "core/curve/points.h"
#include "distance/geometry/leash.h"
#include "tasks/thin/conflicts.h"
#include "tasks/thin/legs.h"

/* All zero, but for the trap of `scratch`, before the first curve. */
typedef struct {
    const Curve *curve;
    Vertex count; /* of its points */
    Arena scratch;
    Frame frame; /* of the curve against itself */
    Balls balls;
    StraightLegs legs;  /* once a tolerance has been small enough to need them */
    bool keep_segments; /* see thin.h */
    double metre;       /* in the frame's unit; 0 unless the curve is on the Earth */
    bool bent;          /* some shortcuts may follow a geodesic */
    double most_bow;    /* no shortcut up to the horizon is farther from its chord */

    Ratio tolerance; /* in the input's units */
    bool strict;     /* an error must be below the tolerance, not equal to it */
    double radius;   /* the tolerance, in the frame's unit */

    Conflict conflict; /* of the last shortcut that failed; it is likely to stop the next too */

    double *cut_end;         /* room for a point */
    Curve *line;             /* the shortcut that was last decided exactly */
    Conflict exact_conflict; /* as `conflict`, for those decisions */
    uint64_t exact_work;     /* of all such decisions on this curve */
} Shortcuts;

static inline Vertex vertex_of_point(const Curve *curve, Vertex point)
{
    return curve->points ? curve->points->vertex[point] : point;
}

/* For a prepared curve. Only one on the Earth needs its `points`. */
void fr_shortcuts_begin(Shortcuts *shortcuts, const Curve *curve);
void fr_shortcuts_free(Shortcuts *shortcuts);

/* A square that no error exceeds. */
Ratio fr_shortcuts_ceiling(const Shortcuts *shortcuts, Arena *arena);

/* Sets the tolerance, whose limbs must last. A strict one is above 0. */
void fr_shortcuts_allow(Shortcuts *shortcuts, Ratio square, bool strict);

/* Says that shortcuts from point `from` matter only as far as `horizon`. At first all do. */
void fr_shortcuts_look(Shortcuts *shortcuts, Vertex from, Vertex horizon);

/* Of the shortcut between two points, `from` before `to`. None between antipodes fits. */
ShortcutFit fr_shortcut_fit(Shortcuts *shortcuts, Vertex from, Vertex to);

/* The same by doubles alone. Only this can leave doubt. */
ShortcutFit fr_shortcut_fit_roughly(Shortcuts *shortcuts, Vertex from, Vertex to);

/* Its squared error, in `arena`. The points are not antipodes. */
Ratio fr_shortcut_error(Shortcuts *shortcuts, Arena *arena, Vertex from, Vertex to);

#endif
