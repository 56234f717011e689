/*
 * A band of the grid round what seems the best path. A sweep that keeps to it counts too many
 * strays, if anything. One that is exact only on the lines where the band is tight counts too few.
 * No result rests on the choice of the band.
 */
#ifndef FR_STRAYS_BAND_H
#define FR_STRAYS_BAND_H

#include "distance/geometry/leash.h"

/* Its rows and columns are tiles: spans of 2^level blocks. */
typedef struct {
    unsigned level[SIDES];
    Vertex tiles[SIDES];
    bool *tight[SIDES]; /* at this tile or close to it, the path is not wholly free */
    Vertex *entry;      /* the row in which the path enters each column, and at last its end */
    Vertex mixed;       /* tiles of the whole grid that are neither free nor closed */
    bool mostly_loose;
} Band;

/* It reaches so many tiles beyond the path. */
enum { BAND_REACH = 2 };

/* In the frame's scratch arena. NULL if it would not save much. */
const Band *fr_band_new(const Frame *frame, const Leash *leash);

static inline bool band_meets(const Band *band, BlockSpan rows, Vertex block)
{
    const Vertex column = block >> band->level[SIDE_B], end = band->tiles[SIDE_B];
    const Vertex low = band->entry[column > BAND_REACH ? column - BAND_REACH : 0];
    const Vertex high = band->entry[column + BAND_REACH < end ? column + BAND_REACH + 1 : end];
    return rows.first >> band->level[SIDE_A] <= high + BAND_REACH &&
           ((rows.first + rows.count - 1) >> band->level[SIDE_A]) + BAND_REACH >= low;
}

/* Do the cells lie in one tile, and on no tight line? */
static inline bool band_is_loose(const Band *band, BlockSpan rows, Vertex block)
{
    return rows.level <= band->level[SIDE_A] &&
           !band->tight[SIDE_A][rows.first >> band->level[SIDE_A]] &&
           !band->tight[SIDE_B][block >> band->level[SIDE_B]];
}

#endif
