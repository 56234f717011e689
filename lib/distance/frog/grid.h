/*
 * The weighted VE graph. Its nodes are the eddies, one on each wall between two cells; a path goes
 * from the first cell to the last, advancing on one curve at a time. Corners need no nodes, since
 * the eddies beside a corner are no higher than it is.
 */
#ifndef FR_FROG_GRID_H
#define FR_FROG_GRID_H

#include "distance/frog/axis.h"

typedef struct {
    const Frame *frame;
    Axis axis[SIDES];
} Grid;

/* A piece of each curve. */
typedef struct {
    uint32_t on[SIDES];
} Cell;

/* For each step, the side that advances. */
typedef ARRAY(uint8_t) GridPath;

/*
 * A straight part of a path: it crosses `count` lines of `side`, from `first` on, along one piece
 * of the other curve. In a corridor only kept vertices are lines, and the piece is a whole kept
 * edge.
 */
typedef struct {
    int side;
    uint32_t first;
    uint32_t count;
    uint32_t along;
} Run;

/*
 * The eddy through which `cell` is entered by advancing on `side`. Its value is its distance less
 * the allowances of its line and its piece. If there are any, the value is defined to be this
 * double, which lies safely below the true difference; otherwise the double is an approximation.
 */
typedef struct {
    double value;
    Cell cell;
    int side;
    uint32_t memo; /* the engine's own */
} Eddy;

typedef ARRAY(Eddy) Eddies;

static inline double eddy_allowance(const Grid *grid, Cell cell, int side)
{
    return grid->axis[side].lines.at[cell.on[side]].line_allowance +
           grid->axis[1 - side].lines.at[cell.on[1 - side]].piece_allowance;
}

/* From the line and its point, and the piece and its first point. */
SPECIALISED double eddy_value(size_t dimension, const GridLine *line, const double *point,
                              const GridLine *piece, const double *start)
{
    return eddy_distance(dimension, (Segment){start, start + dimension, piece->inverse}, point) -
           (line->line_allowance + piece->piece_allowance);
}

/* The longest leash that passing an eddy of this value may take on the input curves. */
static inline double worst_leash(double value, const GridLine *line, const GridLine *piece)
{
    return value + line->line_allowance + 2 * piece->piece_allowance +
           larger(line[-1].piece_allowance, line[0].piece_allowance);
}

SPECIALISED Eddy eddy_into(size_t dimension, const Grid *grid, Cell cell, int side)
{
    const Axis *own = &grid->axis[side], *other = &grid->axis[1 - side];
    const uint32_t line = cell.on[side], piece = cell.on[1 - side];
    return (Eddy){eddy_value(dimension, &own->lines.at[line], line_point(dimension, own, line),
                             &other->lines.at[piece], line_point(dimension, other, piece)),
                  cell, side, 0};
}

static inline Cell last_cell(const Grid *grid)
{
    return (Cell){{axis_pieces(&grid->axis[SIDE_A]) - 1, axis_pieces(&grid->axis[SIDE_B]) - 1}};
}

/* The edge of a corridor's run. */
static inline Edge run_edge(const Grid *grid, const Run *run)
{
    return kept_edge(&grid->axis[1 - run->side], run->along);
}

/* The exact value, with its limbs in the frame's scratch arena. */
Leash fr_eddy_leash(const Grid *grid, const Eddy *eddy);

/* The sign of the eddy's exact value less the leash. */
int fr_eddy_compare(const Grid *grid, const Eddy *eddy, const Leash *leash);

#endif
