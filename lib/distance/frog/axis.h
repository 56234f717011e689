/* One curve as the search sees it: kept vertices, inserted vertices, and the grid lines of both. */
#ifndef FR_FROG_AXIS_H
#define FR_FROG_AXIS_H

#include "distance/frog/tree.h"
#include "distance/geometry/approximate.h"
#include "distance/geometry/leash.h"

/* A kept vertex and the edge that starts there. The last one has no edge, and weight 0. */
typedef struct {
    Vertex vertex;
    Slot slot;
    Weight weight;    /* in the frame's unit */
    double allowance; /* 0 for weight 0; otherwise see allowance_for() */
} Kept;

typedef ARRAY(Kept) KeptList;

/* GridLine i of the grid, and the piece of a kept edge that runs from it to line i + 1. */
typedef struct {
    uint32_t edge;          /* index of the kept vertex at or before the line */
    uint32_t inserted;      /* index of the line's inserted vertex, or NOT_INSERTED */
    double inverse;         /* Segment.inverse of the piece */
    double piece_allowance; /* that of its edge */
    double line_allowance;  /* the same for an inserted vertex, and 0 for a kept one */
} GridLine;

#define NOT_INSERTED UINT32_MAX

/* A kept edge that is to be split until no part has more than this allowance. */
typedef struct {
    uint32_t edge;
    double allowance;
    const double *focus; /* a point; the part that is nearest to it has at most `at_focus` */
    double at_focus;
} HeavyEdge;

typedef ARRAY(Insertion) Insertions;

/* Why the stopping test failed, as far as one axis is to blame. */
typedef struct {
    ARRAY(HeavyEdge) heavy;
    Insertions missing; /* monotonicity vertices, in order */
} Faults;

void fr_faults_free(Faults *faults);

typedef struct {
    const Frame *frame;
    int side;
    Memo *memo;          /* of the tree, or NULL until slots are known */
    KeptList kept;       /* at least two; a curve of one vertex has it twice */
    Insertions inserted; /* in order */
    ARRAY(GridLine) lines;
    ARRAY(double) points; /* of the lines */

    KeptList former; /* `kept` before the last split; free for the taking */
    Insertions spare;
    ARRAY(HeavyEdge) limits;
} Axis;

/* Starts an axis with no vertices. The axis is all zero, or has been used before. */
void fr_axis_reset(Axis *axis, const Frame *frame, int side);
void fr_axis_free(Axis *axis);

/* Each of these three fills `kept`. */
void fr_axis_keep_all(Axis *axis);
void fr_axis_simplify(Axis *axis, double tolerance);
void fr_axis_keep_listed(Axis *axis, KeptList *list, const Simplification *listed);

/* Finds the tree's nodes for edges that were listed, so that splitting them is cheap. */
void fr_axis_find_slots(Axis *axis);

/* Makes the lines from `kept` and `inserted`. */
void fr_axis_draw(Axis *axis);

typedef struct {
    bool split;
    bool inserted;
} Change;

/*
 * Splits the heavy edges and inserts the missing vertices, which leaves no faults. A split edge
 * loses its inserted vertices.
 */
Change fr_axis_mend(Axis *axis, Faults *faults);

static inline uint32_t axis_pieces(const Axis *axis)
{
    return (uint32_t)axis->lines.count - 1;
}

static inline Edge kept_edge(const Axis *axis, uint32_t edge)
{
    const Kept *kept = axis->kept.at + edge;
    return (Edge){axis->frame->curve[axis->side], kept[0].vertex, kept[1].vertex};
}

SPECIALISED const double *line_point(size_t dimension, const Axis *axis, uint32_t line)
{
    return axis->points.at + line * dimension;
}

SPECIALISED Segment piece_segment(size_t dimension, const Axis *axis, uint32_t piece)
{
    const double *start = line_point(dimension, axis, piece);
    return (Segment){start, start + dimension, axis->lines.at[piece].inverse};
}

/* The fractions along its kept edge at which a piece starts and ends. */
Ratio fr_piece_start(const Axis *axis, uint32_t piece);
Ratio fr_piece_end(const Axis *axis, uint32_t piece);

#endif
