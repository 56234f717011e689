#include "distance/frog/visited.h"

#include <stdlib.h>
#include <string.h>

/* Clearing a table costs about as much as one search step for every so many cells. */
enum { CELLS_CLEARED_PER_STEP = 256 };

static void clear_tiles(Visited *visited, size_t count)
{
    ARRAY_RESERVE(visited->trap, visited->tiles, count);
    memset(visited->tiles.at, 0, count * sizeof *visited->tiles.at);
    visited->tiles.count = count;
}

void fr_visited_reset(Visited *visited, const Grid *grid)
{
    const size_t width = axis_pieces(&grid->axis[SIDE_A]),
                 height = axis_pieces(&grid->axis[SIDE_B]);
    const uint64_t cells = (uint64_t)width * height, steps = (uint64_t)width + height;
    visited->trap = grid->frame->scratch;
    if (cells <= CELLS_CLEARED_PER_STEP * steps && cells <= SIZE_MAX) {
        visited->width = width;
        ARRAY_RESERVE(visited->trap, visited->marks, (size_t)cells);
        memset(visited->marks.at, 0, (size_t)cells);
        return;
    }
    visited->width = visited->marks.count = 0;
    memset(visited->recent, 0, sizeof visited->recent);
    size_t count = TILE_SIDE;
    while (count < steps / TILE_SIDE * 4)
        count *= 2;
    clear_tiles(visited, count);
}

void fr_visited_free(Visited *visited)
{
    free(visited->marks.at);
    free(visited->tiles.at);
    free(visited->spare.at);
    free(visited->doubts.at);
}

static TileEntry *find(const Visited *visited, uint64_t key)
{
    const size_t mask = visited->tiles.count - 1;
    size_t at = (size_t)((key ^ key >> 19) * 0x9e3779b97f4a7c15u >> 32) & mask;
    while (visited->tiles.at[at].key != key && visited->tiles.at[at].key != 0)
        at = (at + 1) & mask;
    return &visited->tiles.at[at];
}

static void double_tiles(Visited *visited)
{
    const size_t count = visited->tiles.count;
    ARRAY_RESERVE(visited->trap, visited->spare, count);
    memcpy(visited->spare.at, visited->tiles.at, count * sizeof *visited->tiles.at);
    clear_tiles(visited, 2 * count);
    for (size_t i = 0; i < count; i++)
        if (visited->spare.at[i].key != 0)
            *find(visited, visited->spare.at[i].key) = visited->spare.at[i];
}

size_t fr_visited_tile(Visited *visited, uint64_t key)
{
    if (visited->marks.count / TILE_CELLS >= visited->tiles.count / 2)
        double_tiles(visited);
    TileEntry *entry = find(visited, key);
    if (entry->key == 0) {
        *entry = (TileEntry){key, visited->marks.count};
        ARRAY_RESERVE(visited->trap, visited->marks, entry->offset + TILE_CELLS);
        memset(visited->marks.at + entry->offset, 0, TILE_CELLS);
        visited->marks.count += TILE_CELLS;
    }
    return entry->offset;
}

void fr_visited_trace(Visited *visited, const Grid *grid, GridPath *path)
{
    Cell cell = last_cell(grid);
    const size_t steps = (size_t)cell.on[SIDE_A] + cell.on[SIDE_B];
    ARRAY_RESERVE(visited->trap, *path, steps);
    path->count = steps;
    visited->doubts.count = 0;
    for (size_t step = steps; step-- > 0;) {
        const uint8_t mark = *visited_mark(visited, cell), side = mark & 1;
        if (mark & DOUBTFUL)
            *ARRAY_PUSH(visited->trap, visited->doubts) = (Eddy){.cell = cell, .side = side};
        path->at[step] = side;
        cell.on[SIDE_A] -= side == SIDE_A;
        cell.on[SIDE_B] -= side == SIDE_B;
    }
}
