/*
 * The sweep's inner loop: it carries the least cost of a path to each cell over a few rows. Plain C
 * goes row by row and vector code along the diagonals, with the same results.
 */
#ifndef FR_FROG_BAND_H
#define FR_FROG_BAND_H

#include "distance/frog/grid.h"
#include "distance/geometry/strip.h"

enum { BAND_ROWS = 4 };

/* Of a line: its allowance, its piece's, and the larger of that and the one before. */
enum { OF_LINE, OF_PIECE, OF_BOTH_PIECES, ALLOWANCES };

typedef struct Front Front;

/* The last row of a pass, and the rules by which it moves on. */
struct Front {
    const Grid *grid;
    Strip columns;                       /* the lines of A */
    const double *allowance[ALLOWANCES]; /* of those lines, padded as the strip is */
    bool weighted;                       /* some line of either axis has an allowance */
    double *room;                        /* for the coordinates of BAND_ROWS pieces */

    /* A path's cost is its highest eddy, or with this its worst leash. */
    bool by_leash;

    /* Eddies above `cap` are shut, and others up to `sure` open. The function knows the rest. */
    double sure, cap;
    bool (*is_open)(Front *front, const Eddy *eddy);

    double *best;   /* in each column, the least cost of a path to it; infinite if there is none */
    double *origin; /* a mark that the path has carried there */
};

typedef struct {
    uint32_t row, rows;  /* the lowest, and how many: 1 to BAND_ROWS */
    uint32_t first, end; /* no cell of the row below is reached outside these columns */
    uint32_t last;       /* the last column of the pass */
    bool starts;         /* the pass starts in the first cell, so `end` is `first` */
} SweepBand;

/*
 * Moves the front to the band's top row. Returns a column from which on that has no reached cell,
 * and `best` is not set. Of two ways into a cell that cost the same, that by the lower eddy wins,
 * which keeps the path near the valley.
 */
typedef uint32_t BandScan(Front *front, SweepBand band);

BandScan fr_portable_band_scan;

/* The fastest that this processor runs. */
BandScan *fr_band_scan(void);

/* A front with no rules yet, in the frame's scratch arena. */
Front fr_front(const Grid *grid);

static inline double both_pieces(const GridLine *lines, uint32_t line)
{
    return larger(lines[line - (line > 0)].piece_allowance, lines[line].piece_allowance);
}

#endif
