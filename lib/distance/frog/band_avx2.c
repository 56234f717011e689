/*
 * Each lane takes a row, the last lane the lowest, and lane l stands in column `at` + l. So a step
 * finds the cell to the left in its own lane, and the cell below in the next. Lanes outside the
 * band compute what they like: it flows only up and to the right, and is never stored.
 */
#include "distance/frog/band.h"

#include "distance/geometry/lanes.h"

#ifdef FR_LANES

enum { LOWEST = LANES - 1 };

/* A line for each lane, and the piece that starts on it. */
typedef struct {
    LaneSegments piece;
    Lanes allowance[ALLOWANCES];
} LaneLines;

static uint32_t row_of(SweepBand band, unsigned lane)
{
    return band.row + LOWEST - lane;
}

AVX2 SPECIALISED LaneLines load_rows(size_t dimension, Front *front, SweepBand band)
{
    const Axis *b = &front->grid->axis[SIDE_B];
    double *start = front->room, *end = start + dimension * LANES;
    LaneLines rows = {.piece = {{start, LANES, false}, {end, LANES, false}, all(0)}};
    for (unsigned lane = 0; lane < LANES; lane++) {
        const uint32_t row = LOWEST - lane < band.rows ? row_of(band, lane) : band.row;
        const Segment piece = piece_segment(dimension, b, row);
        for (size_t k = 0; k < dimension; k++) {
            start[k * LANES + lane] = piece.start[k];
            end[k * LANES + lane] = piece.end[k];
        }
        rows.piece.inverse[lane] = piece.inverse;
        rows.allowance[OF_LINE][lane] = b->lines.at[row].line_allowance;
        rows.allowance[OF_PIECE][lane] = b->lines.at[row].piece_allowance;
        rows.allowance[OF_BOTH_PIECES][lane] = both_pieces(b->lines.at, row);
    }
    return rows;
}

AVX2 SPECIALISED LaneLines load_columns(const Front *front, ptrdiff_t at)
{
    return (LaneLines){strip_edges(&front->columns, at),
                       {_mm256_loadu_pd(front->allowance[OF_LINE] + at),
                        _mm256_loadu_pd(front->allowance[OF_PIECE] + at),
                        _mm256_loadu_pd(front->allowance[OF_BOTH_PIECES] + at)}};
}

/* Where a step stands. */
typedef struct {
    Front *front;
    const SweepBand *band;
    ptrdiff_t at;
} Step;

/* Makes the cost of each eddy that is shut infinite. */
AVX2 __attribute__((noinline)) static Lanes shut_exactly(Step step, int side, Lanes value,
                                                         Lanes cost, unsigned doubtful)
{
    for (unsigned lane = LANES - step.band->rows; lane < LANES; lane++) {
        const Cell cell = {{(uint32_t)(step.at + (ptrdiff_t)lane), row_of(*step.band, lane)}};
        if (doubtful >> lane & 1 && cell.on[SIDE_A] <= step.band->last &&
            !step.front->is_open(step.front, &(Eddy){value[lane], cell, side, 0}))
            cost[lane] = HUGE_VAL;
    }
    return cost;
}

/* The cost of each lane's eddy, as from eddy_value() and worst_leash(); infinite if it is shut. */
AVX2 SPECIALISED Lanes cost_of(size_t dimension, bool weighted, Step step, int side,
                               const LaneLines *line, const LaneLines *piece, Lanes so_far)
{
    const Front *front = step.front;
    Lanes value = _mm256_sqrt_pd(squared_eddies(dimension, piece->piece, line->piece.start));
    if (weighted)
        value -= line->allowance[OF_LINE] + piece->allowance[OF_PIECE];
    Lanes cost = value;
    if (weighted && front->by_leash)
        cost = value + line->allowance[OF_LINE] + all(2) * piece->allowance[OF_PIECE] +
               line->allowance[OF_BOTH_PIECES];
    const __m256d shut = _mm256_cmp_pd(value, all(front->cap), _CMP_GT_OQ);
    const __m256d unsure = _mm256_cmp_pd(value, all(front->sure), _CMP_GT_OQ);
    const unsigned doubtful = (unsigned)_mm256_movemask_pd(_mm256_andnot_pd(shut, unsure));
    if (__builtin_expect(doubtful != 0, 0))
        cost = shut_exactly(step, side, value, cost, doubtful & lanes_up_to(so_far, DBL_MAX));
    return _mm256_blendv_pd(cost, all(HUGE_VAL), shut);
}

/* What each lane finds in the row below. */
AVX2 static inline Lanes from_below(Lanes lanes, double lowest)
{
    return _mm256_blend_pd(_mm256_permute4x64_pd(lanes, 0xf9), all(lowest), 1 << LOWEST);
}

AVX2 static inline double lane_of(Lanes lanes, unsigned lane)
{
    const __m256i pick = _mm256_set1_epi64x(2 * (int64_t)lane * 0x100000001 + 0x100000000);
    return _mm256_castps_pd(_mm256_permutevar8x32_ps(_mm256_castpd_ps(lanes), pick))[0];
}

AVX2 SPECIALISED uint32_t scan(size_t dimension, bool weighted, Front *front, const SweepBand band)
{
    const LaneLines rows = load_rows(dimension, front, band);
    const unsigned top = LANES - band.rows, used = ((1u << band.rows) - 1) << top;
    const ptrdiff_t first = (ptrdiff_t)band.first, end = (ptrdiff_t)band.end;
    double *const bests = front->best, *const origins = front->origin;
    Lanes best = all(HUGE_VAL), origin = all(origins[first]);
    if (band.starts)
        bests[first] = best[LOWEST] = -HUGE_VAL;
    Step step = {front, &band, first + band.starts - LOWEST};
    for (; step.at + (ptrdiff_t)top <= (ptrdiff_t)band.last; step.at++) {
        const ptrdiff_t bottom = step.at + LOWEST, done = step.at + (ptrdiff_t)top;
        const double under = bottom < end ? bests[bottom] : HUGE_VAL;
        if (under == HUGE_VAL && !(lanes_up_to(best, DBL_MAX) & used)) {
            if (bottom >= end && done >= first)
                break;
            bests[done] = HUGE_VAL;
            continue;
        }
        const LaneLines columns = load_columns(front, step.at);
        const Lanes below = from_below(best, under);
        const Lanes along = cost_of(dimension, weighted, step, SIDE_A, &columns, &rows, best);
        const Lanes up = cost_of(dimension, weighted, step, SIDE_B, &rows, &columns, below);
        const Lanes path_along = _mm256_max_pd(best, along), path_up = _mm256_max_pd(below, up);
        const __m256d go_up =
            _mm256_or_pd(_mm256_cmp_pd(path_up, path_along, _CMP_LT_OQ),
                         _mm256_and_pd(_mm256_cmp_pd(path_up, path_along, _CMP_EQ_OQ),
                                       _mm256_cmp_pd(up, along, _CMP_LT_OQ)));
        origin = _mm256_blendv_pd(origin, from_below(origin, origins[bottom]), go_up);
        best = _mm256_min_pd(path_along, path_up);
        bests[done] = lane_of(best, top);
        origins[done] = lane_of(origin, top);
    }
    return (uint32_t)(step.at + (ptrdiff_t)top);
}

AVX2 static uint32_t scan_band(Front *front, SweepBand band)
{
    const size_t dimension = front->columns.dimension;
    return front->weighted ? BY_DIMENSION(scan, dimension, true, front, band)
                           : BY_DIMENSION(scan, dimension, false, front, band);
}

#endif

BandScan *fr_band_scan(void)
{
#ifdef FR_LANES
    if (has_lanes())
        return scan_band;
#endif
    return fr_portable_band_scan;
}
