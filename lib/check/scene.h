/* What the checker looks at: two curves and a claimed distance, both exactly and in doubles. */
#ifndef FR_CHECK_SCENE_H
#define FR_CHECK_SCENE_H

#include "core/curve/record.h"

/* A weight that has been proved for the edge between two vertices. */
typedef struct {
    Vertex from;
    Vertex to;
    Weight weight;
} ProvedWeight;

typedef struct CheckedCurve {
    int unit; /* of the doubles; INT_MIN before they are made */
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
    double root_dimension;
} Scene;

/* The segment between two vertices of one curve. */
typedef struct {
    int side;
    Vertex from;
    Vertex to;
    Weight exact_weight;
    double weight;
} KeptEdge;

/* The kept edges of one curve. */
typedef struct {
    const KeptEdge *edge;
    Vertex count;
} KeptEdges;

/* The scene of a record, with `lower` as the claim. It takes from the arena. */
Scene fr_scene(Arena *arena, const Record *record);

KeptEdge fr_scene_segment(const Scene *scene, int side, Vertex from, Vertex to, Weight weight);

static inline const double *fr_scene_point(const Scene *scene, int side, Vertex vertex)
{
    return scene->curve[side]->checked->coordinate + vertex * scene->dimension;
}

static inline double greater(double x, double y)
{
    return x > y ? x : y;
}

static inline double lesser(double x, double y)
{
    return x < y ? x : y;
}

#endif
