/* What a sweep keeps from block to block. */
#ifndef FR_STRAYS_SWEEP_STATE_H
#define FR_STRAYS_SWEEP_STATE_H

#include "distance/strays/band.h"
#include "distance/strays/wall.h"

/* Room for the vertices of a block. An even count lets a compiler take them in pairs. */
enum { BLOCK_STRIDE = BLOCK_EDGES + 2 };

/* The rows under a node of the tree. */
typedef struct {
    Score best;
    int64_t least; /* of a row's lines that count, less its gain */
    bool even;     /* each row is `best` less one gain for each row above it, whatever it holds */
    bool rising;   /* each row starts with a gain more than the best of the row below, or better */
    Vertex owed;   /* lines of B that all rows have crossed, which only this node shows so far */
    int64_t first; /* the rank at the start of the first row */
} RowSpan;

typedef struct {
    const Frame *frame;
    Walls walls;

    /*
     * Of the first k lines of a curve, so many count; the others are known to stray. NULL if all
     * do. A path is given up once more than `quota` of the lines that count have strayed.
     */
    const Vertex *counted[SIDES];
    int64_t quota;

    /* Each may be NULL. With either, the count is only a bound: see band.h. */
    const Band *inside, *exact_on;

    Wall *row;
    RowSpan *span;
    double
        *radius; /* NULL, or for each span: of its vertices round its box's centre, 0 if unknown */
    double *centre; /* room for a point */
    Score origin;   /* with which a path can be in the first cell */
    bool from_side; /* in this block, paths from the origin cross B's first line */
    bool open_end;  /* A's last line is left for the caller to cross */

    /* The block: its columns, which start at B's edge `first`. */
    Vertex first, width;
    Wall column[BLOCK_EDGES];
    HostEdge edge[BLOCK_EDGES];
    double *axes; /* coordinate k of its vertex x is at k * BLOCK_STRIDE + x */
} StraySweep;

/* Of the rows, or the columns. */
static inline Vertex sweep_edges(const StraySweep *sweep, int side)
{
    return sweep->walls.visitor[side].vertices.edges;
}

static inline size_t span_index(BlockSpan span)
{
    return box_offset(1, span.first, span.level) / 2;
}

static inline Vertex row_after(const StraySweep *sweep, BlockSpan span)
{
    const Vertex end = (span.first + span.count) * BLOCK_EDGES, rows = sweep_edges(sweep, SIDE_A);
    return end < rows ? end : rows;
}

/* Of A's vertices, with the longest leash at which a link is of interest. */
static inline const Visitor *sweep_farthest(const StraySweep *sweep)
{
    return sweep->walls.events ? &sweep->walls.events->visitor[SIDE_A]
                               : &sweep->walls.visitor[SIDE_A];
}

#endif
