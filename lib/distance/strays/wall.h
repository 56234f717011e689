/* The paths that reach one wall of a cell, and their step across a line. */
#ifndef FR_STRAYS_WALL_H
#define FR_STRAYS_WALL_H

#include "distance/strays/events.h"
#include "distance/strays/score.h"

/* A score that holds from a place on the edge on. */
typedef struct WallStep {
    Score score;
    Progress place;
    struct WallStep *lower; /* is earlier on the edge, and has no more gain */
} WallStep;

typedef struct {
    Score start;     /* at the start of the edge */
    Score best;      /* anywhere on it */
    WallStep *steps; /* the last first; those that are no better than `start` mean nothing */
} Wall;

/* What all walls of a sweep share. */
typedef struct {
    Visitor visitor[SIDES]; /* by the side of the vertices; all run forwards */
    Trails *trails;         /* NULL unless paths are traced */
    EventSample *events;    /* NULL, or where to note what a longer leash would let pass */
    WallStep *spare;
} Walls;

/* A path can reach the start of the wall with this score. */
SPECIALISED void wall_enter(const Trails *trails, Wall *wall, Score score)
{
    keep_better(trails, &wall->start, score);
    keep_better(trails, &wall->best, score);
}

/* The wall's best path is at its start, and has this score, which is no less than it had. */
SPECIALISED void wall_set(const Trails *trails, Wall *wall, Score score)
{
    set_score(trails, &wall->start, score);
    set_score(trails, &wall->best, score);
}

/* A path reaches this place, which is later than the wall's others, with a better score. */
void fr_wall_add(Walls *walls, Wall *wall, Score score, Progress place);

void fr_wall_drop_steps(Walls *walls, Wall *wall);

/*
 * Moves the wall across a line. Each path strays there, or links the vertex to the edge. Those that
 * have less gain than they `need` may be lost.
 */
void fr_wall_cross(Walls *walls, Wall *wall, const HostEdge *on, VertexLink link, int64_t need);

/* The same for so many lines from the link's on, if all of the edge is within the leash of each. */
void fr_wall_cross_freely(Walls *walls, Wall *wall, VertexLink link, Vertex lines);

#endif
