#include "distance/frog/band.h"

static bool is_weighted(const Axis *axis)
{
    for (size_t i = 0; i < axis->lines.count; i++)
        if (axis->lines.at[i].piece_allowance > 0)
            return true;
    return false;
}

Front fr_front(const Grid *grid)
{
    Arena *arena = grid->frame->scratch;
    const Axis *a = &grid->axis[SIDE_A];
    const size_t dimension = grid->frame->dimension, count = a->lines.count;
    Front front = {.grid = grid, .weighted = is_weighted(a) || is_weighted(&grid->axis[SIDE_B])};
    front.columns = fr_strip(arena, dimension, a->points.at, count);
    front.room = fr_arena_items(arena, 2 * dimension, BAND_ROWS * sizeof(double));
    front.best = fr_padded_rows(arena, 1, count);
    front.origin = fr_padded_rows(arena, 1, count);
    double *allowance[ALLOWANCES];
    for (int kind = 0; kind < ALLOWANCES; kind++)
        front.allowance[kind] = allowance[kind] = fr_padded_rows(arena, 1, count);
    for (uint32_t i = 0; i < count; i++) {
        allowance[OF_LINE][i] = a->lines.at[i].line_allowance;
        allowance[OF_PIECE][i] = a->lines.at[i].piece_allowance;
        allowance[OF_BOTH_PIECES][i] = both_pieces(a->lines.at, i);
    }
    return front;
}

/* A way into a cell: the cost of its eddy, and of the path. */
typedef struct {
    double own, path;
} Way;

SPECIALISED Way way_into(size_t dimension, Front *front, Cell cell, int side, double so_far)
{
    const Way shut = {HUGE_VAL, HUGE_VAL};
    if (so_far == HUGE_VAL)
        return shut;
    const Axis *axis = front->grid->axis;
    const Eddy eddy = eddy_into(dimension, front->grid, cell, side);
    if (eddy.value > front->cap || (eddy.value > front->sure && !front->is_open(front, &eddy)))
        return shut;
    const double cost = front->by_leash
                            ? worst_leash(eddy.value, axis[side].lines.at + cell.on[side],
                                          axis[1 - side].lines.at + cell.on[1 - side])
                            : eddy.value;
    return (Way){cost, larger(so_far, cost)};
}

SPECIALISED uint32_t scan_row(size_t dimension, Front *front, SweepBand band)
{
    double left = band.starts ? -HUGE_VAL : HUGE_VAL, origin = front->origin[band.first];
    uint32_t i = band.first;
    if (band.starts)
        front->best[i++] = left;
    for (; i <= band.last && (i < band.end || left < HUGE_VAL); i++) {
        const Cell cell = {{i, band.row}};
        const Way along = way_into(dimension, front, cell, SIDE_A, left);
        const Way up =
            way_into(dimension, front, cell, SIDE_B, i < band.end ? front->best[i] : HUGE_VAL);
        if (up.path < along.path || (up.path == along.path && up.own < along.own))
            origin = front->origin[i];
        front->origin[i] = origin;
        front->best[i] = left = smaller(along.path, up.path);
    }
    return i;
}

uint32_t fr_portable_band_scan(Front *front, SweepBand band)
{
    for (; band.rows > 0; band.rows--, band.row++, band.starts = false)
        band.end = BY_DIMENSION(scan_row, front->columns.dimension, front, band);
    return band.end;
}
