/* What the checker looks at: two curves and a claimed distance, both exactly and in doubles. */
#ifndef FR_CHECK_SCENE_H
#define FR_CHECK_SCENE_H

#include "curve/record.h"

/* A weight that has been proved for the edge between two vertices. */
typedef struct {
    Vertex from;
    Vertex to;
    Weight weight;
} ProvedWeight;

typedef struct CheckedCurve {
    int top_exponent;
    int unit;       /* of the doubles; INT_MIN before they are made */
    double largest; /* of their absolute values */
    size_t slots;
    ProvedWeight *proved; /* a hash table in which the latest entry wins; after the doubles */
    double coordinate[];
} CheckedCurve;

/* Doubles count in 10^unit, and exact numbers in 10^scale. */
typedef struct {
    Arena *arena;
    const Curve *curve[SIDES];
    size_t dimension;
    int scale;
    Ratio square; /* of the claimed distance */
    int unit;
    double distance;
    double rounding; /* 2^-53 times a bound on the norm of every vertex */
} Scene;

/* The segment between two vertices of one curve. */
typedef struct {
    int side;
    Vertex from;
    Vertex to;
    Weight exact_weight;
    double weight;
    double length;  /* at least the scene's `rounding` */
    double inverse; /* 1 / length, or 0 if the edge is too short to have a direction */
} Segment;

/* The scene of a record, with `lower` as the claim. It takes from the arena. */
Scene fr_scene(Arena *arena, const Record *record);

Segment fr_scene_segment(const Scene *scene, int side, Vertex from, Vertex to, Weight weight);

static inline const double *fr_scene_point(const Scene *scene, int side, Vertex vertex)
{
    return scene->curve[side]->checked->coordinate + vertex * scene->dimension;
}

#endif
