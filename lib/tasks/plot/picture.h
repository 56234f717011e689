/* What a record holds, as points in doubles: good enough to draw, and used for nothing else. */
#ifndef FR_PLOT_PICTURE_H
#define FR_PLOT_PICTURE_H

#include "tasks/match/match.h"
#include "tasks/plot/scale.h"

/* A point on the chord between two vertices, or the chord itself. */
typedef struct {
    Vertex from;
    Vertex to;
    double along;
} OnChord;

/* A spot on each curve: a leash between the curves, and a point of the diagram. */
typedef struct {
    OnChord on[SIDES];
} Couple;

typedef struct {
    Couple *at;
    size_t count;
} Couples;

/* A kept or inserted vertex, which is a grid line of the diagram. */
typedef struct {
    OnChord spot;   /* on its kept edge; the last vertex is at the end of the last edge */
    size_t edge;    /* counts kept edges */
    uint32_t piece; /* counts the edge's inserted vertices; 0 for a kept vertex */
} OutlineNode;

/* One curve as the solver sees it. A curve of one vertex has one edge. */
typedef struct {
    OnChord *edge;
    double *weight;
    size_t edges;
    OutlineNode *node;
    size_t nodes;
    bool simplified;
} Outline;

typedef struct {
    const Record *record;
    int sides; /* 1 for a curve alone */
    Offsets points;
    Outline outline[SIDES];
    Couples path;       /* the eddy on each grid line that it crosses, and both ends */
    Couples bottleneck; /* none, one, or the two of a monotonicity event */
    Couples traversal;
    Couples part; /* for SCOPE_PART, links that run along the part of B */
} Picture;

/* A point is at the squared distance `aside` + `square` * (t - foot)^2 from fraction t of a chord.
 */
typedef struct {
    double foot;
    double aside;
    double square;
} Approach;

/* `traversal` may be empty. A part follows it, or else the path. */
Picture fr_picture(Arena *arena, const Record *record, Traversal traversal);

/* Keeps `margin` kept edges on either side of the bottleneck, which must exist, and no more. */
void fr_zoom(Picture *picture, size_t margin);

/* From the outline's first vertex to its last. */
static inline OnChord fr_outline_span(const Outline *outline)
{
    return (OnChord){outline->edge[0].from, outline->edge[outline->edges - 1].to, 0};
}

/* The last kept edge that does not start after the spot, or else the first. */
size_t fr_outline_edge(const Outline *outline, OnChord spot);

static inline size_t fr_outline_insertions(const Outline *outline)
{
    return outline->nodes > 0 ? outline->nodes - outline->edges - 1 : 0;
}

/* From a point of one side to a chord of the other side, or of the same. */
Approach fr_approach(const Picture *picture, int side, OnChord point, int chord_side,
                     OnChord chord);

double fr_approach_distance(Approach approach, double along);

/* The eddy on the grid line of a node, between node `cell` of the other side and the next. */
Couple fr_eddy_link(const Picture *picture, int side, size_t node, size_t cell);

#endif
