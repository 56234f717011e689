/*
 * The exact count of strays. The columns of the free space are B's edges, and its rows A's. A sweep
 * takes a block of columns at a time, and carries the walls of all rows across it. The rows stand
 * in A's tree of boxes, so a span of them is passed at once if it is wholly closed, wholly free, or
 * out of reach with the strays allowed.
 */
#ifndef FR_STRAYS_SWEEP_H
#define FR_STRAYS_SWEEP_H

#include "distance/strays/wall.h"

/* Room for the vertices of a block. An even count lets a compiler take them in pairs. */
enum { BLOCK_STRIDE = BLOCK_EDGES + 2 };

/* The rows under a node of the tree. */
typedef struct {
    Score best;
    int64_t least; /* of a row's lines that count, less its gain */
    bool even;     /* each row is `best` less one gain for each row above it, whatever it holds */
} RowSpan;

typedef struct {
    const Frame *frame;
    Walls walls;

    /*
     * Of the first k lines of a curve, so many count; the others are known to stray. NULL if all
     * do. A path is given up once more than `slack` of the lines that count have strayed.
     */
    const Vertex *counted[SIDES];
    int64_t slack;

    Wall *row;
    RowSpan *span;
    Score origin;   /* with which a path can be in the first cell */
    bool from_side; /* in this block, paths from the origin cross B's first line */
    bool open_end;  /* A's last line is left for the caller to cross */

    /* The block: its columns, which start at B's edge `first`. */
    Vertex first, width;
    Wall column[BLOCK_EDGES];
    HostEdge edge[BLOCK_EDGES];
    double *axes; /* coordinate k of its vertex x is at k * BLOCK_STRIDE + x */
} StraySweep;

/* With no path yet, and all lines counted. Its room is not yet touched. `events` may be NULL. */
StraySweep fr_sweep_new(const Frame *frame, const Leeway *leeway, const Leash *leash,
                        EventSample *events);

/* Takes the columns from `first` to the end of its block or to `beyond`, with no path in them. */
void fr_sweep_enter(StraySweep *sweep, Vertex first, Vertex beyond);

/* Carries the rows across the block, and its columns up to the top. */
void fr_sweep_block(StraySweep *sweep);

/* Can a path in a row, or from the origin, still go on after the block? */
bool fr_sweep_is_alive(const StraySweep *sweep);

Score fr_sweep_best_row(const StraySweep *sweep);

/* Between two blocks: marks the trails of all rows. */
void fr_sweep_mark(const StraySweep *sweep);

/* Of the rows, or the columns. */
static inline Vertex sweep_edges(const StraySweep *sweep, int side)
{
    return sweep->walls.visitor[side].vertices.edges;
}

/* Of A's vertices, with the longest leash at which a link is of interest. */
static inline const Visitor *sweep_farthest(const StraySweep *sweep)
{
    return sweep->walls.events ? &sweep->walls.events->visitor[SIDE_A]
                               : &sweep->walls.visitor[SIDE_A];
}

#endif
