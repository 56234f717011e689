/* The search in floats. They give a bound less their error, or choose a cut for exact eddies. */
#include "distance/frog/table.h"

#ifdef FR_LANES

/* The floats are used if the bound is so many times their error. */
enum { LEAST_PRECISION = 64 };

/* A search takes so much effort at most, and so a few megabytes. */
enum { MOST_CELLS = 16384 };

/*
 * The cells under the bottleneck hold the first and not the last, so the walls that lead out of
 * them are a cut. Lists those that may be the lowest.
 */
FUSED static void find_cut(const CellTable *table, float bottleneck)
{
    Search *search = table->search;
    const Grid *grid = search->grid;
    const float under = nextafterf(bottleneck, -SHUT), doubt = bottleneck + 2 * table->error;
    search->cut.count = 0;
    unsigned inside = 1;
    for (uint32_t row = 0; inside && row < table->pieces[SIDE_B]; row += TABLE_ROWS) {
        const TableBand band = table->bands[row / TABLE_ROWS];
        const Diagonal *diagonal = diagonal_at(table, &band, band.first);
        inside = 0;
        for (uint32_t step = band.first; step < band.end; step++, diagonal++) {
            const unsigned within = floats_up_to(best_of(diagonal), under);
            inside |= within & 1;
            UNROLLED for (int side = 0; side < SIDES;
                          side++) for (unsigned walls =
                                           floats_up_to(diagonal->before[side], under) &
                                           floats_up_to(diagonal->eddy[side], doubt) & ~within;
                                       walls; walls &= walls - 1)
            {
                const unsigned lane = (unsigned)__builtin_ctz(walls);
                const Cell cell = {{step + lane - TOP_LANE, row + TOP_LANE - lane}};
                *ARRAY_PUSH(search->store, search->cut) =
                    BY_DIMENSION(eddy_into, grid->frame->dimension, grid, cell, side);
            }
        }
    }
}

/*
 * Goes back from the last cell, by the better of the ways that are open up to this height.
 * Returns an eddy of that height, if the path has one.
 */
FUSED static Eddy trace(const CellTable *table, float height)
{
    Search *search = table->search;
    const Cell last = last_cell(search->grid);
    size_t left = search->path.count = (size_t)last.on[SIDE_A] + last.on[SIDE_B];
    ARRAY_RESERVE(search->store, search->path, left);
    uint8_t *const path = search->path.at;
    const float *bias = table->numbers[SIDE_A] + BIAS * table->stride[SIDE_A] - TOP_LANE;
    Eddy highest = {0};
    unsigned lane = TOP_LANE - last.on[SIDE_B] % TABLE_ROWS;
    for (uint32_t row = last.on[SIDE_B] + lane - TOP_LANE; left > 0; row -= TABLE_ROWS, lane = 0) {
        const Floats own_bias = band_row(table, BIAS, row);
        const Diagonal *diagonal =
            diagonal_at(table, &table->bands[row / TABLE_ROWS], (uint32_t)(left - row));
        for (; lane < TABLE_ROWS && left > 0; diagonal--) {
            const Floats across = diagonal->eddy[SIDE_A], up = diagonal->eddy[SIDE_B];
            const unsigned better =
                ~floats_up_to(across + floats_at(bias + (left - row)) - up - own_bias, 0);
            const unsigned rises = ~floats_up_to(cost_of(diagonal, SIDE_A), height) |
                                   (better & floats_up_to(cost_of(diagonal, SIDE_B), height));
            const int side = (rises >> lane & 1) != 0;
            if (diagonal->eddy[side][lane] >= height) {
                const uint32_t j = row + TOP_LANE - lane;
                highest = (Eddy){.cell = {{(uint32_t)(left - j), j}}, .side = side};
            }
            path[--left] = (uint8_t)side;
            lane += (unsigned)side;
        }
    }
    return highest;
}

/* A bottleneck all but at the bound is mostly the same eddy, so it is not worked out again. */
FUSED static bool search_table(CellTable *table, double bound, uint64_t limit)
{
    Search *search = table->search;
    const float bottleneck = fr_fill_table(table, bound, limit);
    if (bottleneck == SHUT)
        return false;
    const float lower = (float)(search->lower.near * table->scale);
    const Eddy highest =
        trace(table, bottleneck > lower - table->error ? bottleneck : lower - table->error);
    if (bottleneck > lower && eddy_allowance(search->grid, highest.cell, highest.side) > 0) {
        const Leash sure = double_leash((bottleneck - table->error) / table->scale);
        fr_search_raise(search, &sure);
    } else if (bottleneck > lower + table->error / 64) {
        find_cut(table, bottleneck);
        fr_raise_to_cut(search);
    }
    return true;
}

bool fr_search_dense(Search *search, double bound, uint64_t limit)
{
    const Frame *frame = search->grid->frame;
    const Shape *a = frame->shape[SIDE_A], *b = frame->shape[SIDE_B];
    double extent = 0;
    for (size_t k = 0; k < frame->dimension; k++)
        extent = larger(extent, larger(a->high[k], b->high[k]) - smaller(a->low[k], b->low[k]));
    const double error = float_error(frame->dimension, extent, frame->error);
    const Cell last = last_cell(search->grid);
    if (frame->dimension > TABLE_DIMENSIONS || last.on[SIDE_A] > MOST_CELLS ||
        last.on[SIDE_B] > MOST_CELLS || bound < LEAST_PRECISION * error || !has_lanes() ||
        !__builtin_cpu_supports("fma"))
        return false;
    CellTable table = {.search = search, .scale = 1 / extent, .error = (float)(error / extent)};
    const ArenaMark mark = fr_arena_mark(frame->scratch);
    const bool found = search_table(
        &table, bound, limit - search->effort < MOST_CELLS ? limit : search->effort + MOST_CELLS);
    fr_arena_release(frame->scratch, mark);
    return found;
}

#else

bool fr_search_dense(Search *search, double bound, uint64_t limit)
{
    (void)search, (void)bound, (void)limit;
    return false;
}

#endif
