/* One block of a sweep on its way up through the rows. */
#ifndef FR_STRAYS_ASCENT_H
#define FR_STRAYS_ASCENT_H

#include "distance/strays/sweep_state.h"

/* More than any count of lines, and safe to add to. */
#define OUT_OF_REACH (INT64_C(1) << 40)

typedef struct {
    StraySweep *sweep;
    const double *box;
    double within, beyond;      /* squares that are surely in the leash, and surely out of reach */
    double closed[BLOCK_EDGES]; /* a vertex so far from both ends of a column is out of its reach */
    double all_closed;          /* the greatest of those */
    int64_t lines[BLOCK_EDGES]; /* of B that count, before each column */
    Vertex open_row;            /* whose top is not crossed, if there is one */

    Score below;   /* the best of the rows so far, as they were before the block */
    int64_t least; /* of the lines of B that count less the gain, in those rows and the columns */
    Score left;    /* the best of the first so many columns */
    Vertex left_columns;

    /* Even and free rows up to this one have been crossed last, and the columns owe so many. */
    Vertex free_until, owed;
    Score free_row; /* the last of those rows */

    /* The squares from the last two vertices of A to the block's, by their parity. */
    Vertex measured;
    double square[2][BLOCK_STRIDE];
} Ascent;

/* For a block that has been entered, and whose columns hold the paths that start in them. */
void fr_ascent_begin(Ascent *ascent, StraySweep *sweep);

/*
 * Is every point of the rows surely within the leash of every point of the block? Their boxes lie
 * within two leashes, so the block's margin holds.
 */
bool fr_ascent_is_free(Ascent *ascent, BlockSpan span);

/* Carries one row across the block. True if it has crossed, and its last wall is wholly free. */
bool fr_ascend_row(Ascent *ascent, Vertex y);

/* The same for rows from `y` on that are even and wholly free. The scores are of the last row. */
Score fr_ascend_evenly(Ascent *ascent, Vertex y, Vertex rows, Score before);

/*
 * The same for rows that are rising and wholly free, which then all gain the block's width. False,
 * and nothing is crossed, if a path from below would improve the first. Paths are not traced.
 */
bool fr_ascend_rising(Ascent *ascent, int64_t first_rank, Score last);

/* Brings the columns up to date. */
void fr_ascent_settle(Ascent *ascent);

static inline int64_t lines_before(const StraySweep *sweep, int side, Vertex edge)
{
    return sweep->counted[side] ? sweep->counted[side][edge + 1] : edge + 1;
}

static inline int64_t shortfall(int64_t lines, Score score)
{
    return score.rank < 0 ? OUT_OF_REACH : lines - gain_of(score);
}

static inline int64_t least_of(int64_t a, int64_t b)
{
    return a < b ? a : b;
}

/* For rows from this one on, with their own least. The origin has yet to cross B's first line. */
static inline bool is_out_of_reach(const Ascent *ascent, Vertex y, int64_t least)
{
    const StraySweep *sweep = ascent->sweep;
    return least_of(least + ascent->lines[0], ascent->least + lines_before(sweep, SIDE_A, y)) >
           sweep->quota + sweep->from_side;
}

static inline void pass_over(Ascent *ascent, const Score *best)
{
    keep_better(ascent->sweep->walls.trails, &ascent->below, *best);
    ascent->least = least_of(ascent->least, shortfall(ascent->lines[0], *best));
}

#endif
