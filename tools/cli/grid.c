#include "grid.h"

#include "require.h"

#include <stdlib.h>

static uint64_t rows(const Grid *grid)
{
    return grid->references ? grid->references : grid->curves->count - 1;
}

static uint64_t first_column(const Grid *grid)
{
    return grid->references ? grid->references : grid->row + 1;
}

static void advance(Grid *grid, uint64_t steps)
{
    grid->column += steps;
    while (grid->row < rows(grid) && grid->column >= grid->curves->count) {
        grid->row++;
        grid->column = grid->column - grid->curves->count + first_column(grid);
    }
}

void grid_open(Grid *grid, const CurveList *curves, size_t references, Shard shard)
{
    const uint64_t count = curves->count;
    const uint64_t all = references ? references * (count - references) : count * (count - 1) / 2;
    *grid = (Grid){.curves = curves,
                   .references = references,
                   .stride = shard.count,
                   .total = all / shard.count + (shard.index < all % shard.count),
                   .used = require(fr_zeroed(curves->count, sizeof *grid->used))};
    grid->column = first_column(grid);
    advance(grid, shard.index);
}

void grid_close(Grid *grid)
{
    free(grid->used);
}

bool grid_next(Grid *grid, Pair *pair)
{
    if (grid->row == rows(grid))
        return false;
    const uint64_t index[SIDES] = {grid->row, grid->column};
    *pair = (Pair){0};
    for (int side = 0; side < SIDES; side++) {
        pair->curve[side] = grid->curves->at[index[side]];
        pair->id[side] = index[side] + 1;
        pair->first[side] = !grid->used[index[side]];
        grid->used[index[side]] = true;
    }
    advance(grid, grid->stride);
    /* After the very last pair nothing is gained by letting a curve go. */
    if (grid->row < rows(grid)) {
        pair->last[SIDE_A] = grid->row > index[SIDE_A];
        pair->last[SIDE_B] = index[SIDE_A] + 1 == grid->references;
    }
    return true;
}
