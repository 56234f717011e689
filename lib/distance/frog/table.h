/*
 * A table in floats of the bottleneck of each cell that a path under a cap reaches, filled eight
 * rows at a time. With no branches to guess, a cell costs a small part of one in the depth engine.
 */
#ifndef FR_FROG_TABLE_H
#define FR_FROG_TABLE_H

#include "distance/frog/search.h"
#include "distance/geometry/lanes.h"

#ifdef FR_LANES

#define FUSED __attribute__((target("avx2,fma")))

#define UNROLLED _Pragma("GCC unroll 3")

enum { TABLE_DIMENSIONS = 3, TABLE_ROWS = 8, TOP_LANE = TABLE_ROWS - 1, PADDING = 3 * TABLE_ROWS };
typedef float Floats
    __attribute__((vector_size(TABLE_ROWS * sizeof(float)), aligned(4), may_alias));

/* The pair lies in the unit cube, so this is above every eddy. */
#define SHUT 1e30F

/*
 * The ways into eight cells on a diagonal, by a step of all_floats side. Lane l of step s is in
 * column s - 7 + l, and in row 7 - l of its band.
 */
typedef struct Diagonal {
    Floats eddy[SIDES];
    Floats before[SIDES]; /* the bottleneck of the cell that is left, if that is under the cap */
} Diagonal;

/* The steps of a band, from `first` to before `end`. */
typedef struct {
    uint32_t first, end;
    size_t start; /* among the diagonals */
} TableBand;

/*
 * The rows of numbers that describe an axis. The last three come again for all_floats coordinate.
 * Two ways into a cell differ in worst_leash() as their eddies do, all_floats with the bias of its
 * line.
 */
enum { OF_OWN_LINE, OF_OWN_PIECE, BIAS, START, ALONG, ALONG_OVER_SQUARE, PER_COORDINATE = 3 };

typedef struct {
    Search *search;
    double scale; /* from the frame's unit to that of the floats */
    float error;  /* of an eddy against the grid's value */
    uint32_t pieces[SIDES];
    size_t stride[SIDES];
    float *numbers[SIDES];
    float *below; /* in all_floats column, `best` of the row under the band */
    TableBand *bands;
} CellTable;

FUSED static inline Floats all_floats(float value)
{
    return _mm256_set1_ps(value);
}

FUSED static inline Floats floats_at(const float *numbers)
{
    return _mm256_loadu_ps(numbers);
}

/* Bit l is set if lane l is at most the limit. */
FUSED static inline unsigned floats_up_to(Floats values, float limit)
{
    return (unsigned)_mm256_movemask_ps(_mm256_cmp_ps(values, all_floats(limit), _CMP_LE_OQ));
}

/* One row of B's numbers, in the lanes of the band that starts at a row of the grid. */
FUSED static inline Floats band_row(const CellTable *table, size_t kind, uint32_t row)
{
    return _mm256_permutevar8x32_ps(
        floats_at(table->numbers[SIDE_B] + kind * table->stride[SIDE_B] + row),
        _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0));
}

static inline const Diagonal *diagonal_at(const CellTable *table, const TableBand *band,
                                          uint32_t step)
{
    return table->search->diagonals.at + band->start + (step - band->first);
}

FUSED static inline Floats cost_of(const Diagonal *diagonal, int side)
{
    return _mm256_max_ps(diagonal->before[side], diagonal->eddy[side]);
}

FUSED static inline Floats best_of(const Diagonal *diagonal)
{
    return _mm256_min_ps(cost_of(diagonal, SIDE_A), cost_of(diagonal, SIDE_B));
}

/*
 * For a table with its first three fields set; the rest lies in the scratch arena. Returns the
 * bottleneck, which is very roughly `bound`, or SHUT once the search's effort is past the limit.
 */
FUSED float fr_fill_table(CellTable *table, double bound, uint64_t limit);

#endif
#endif
