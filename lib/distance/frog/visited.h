/* The cells that a search has entered, and by which step: a table if small, else hashed tiles. */
#ifndef FR_FROG_VISITED_H
#define FR_FROG_VISITED_H

#include "distance/frog/grid.h"

enum { TILE_BITS = 4, TILE_SIDE = 1 << TILE_BITS, TILE_CELLS = TILE_SIDE * TILE_SIDE };

/* A cell's mark: 0, or the side whose step entered it with VISITED and perhaps DOUBTFUL set. */
enum { VISITED = 2, DOUBTFUL = 4 };

typedef struct {
    uint64_t key; /* 0 for a free entry */
    size_t offset;
} TileEntry;

typedef struct {
    const Arena *trap;
    size_t width; /* of the table; 0 when tiles are used */
    ARRAY(uint8_t) marks;
    ARRAY(TileEntry) tiles; /* `count` is a power of two */
    ARRAY(TileEntry) spare;
    TileEntry recent[2][2]; /* by the parity of the tile's place, so neighbours never collide */
    Eddies doubts;          /* the eddies into the path's DOUBTFUL cells, without their values */
} Visited;

void fr_visited_reset(Visited *visited, const Grid *grid);
void fr_visited_free(Visited *visited);

/* Where the tile starts in `marks`. It is made if it is new. */
size_t fr_visited_tile(Visited *visited, uint64_t key);

/* Valid until the next call. */
static inline uint8_t *visited_mark(Visited *visited, Cell cell)
{
    const uint32_t i = cell.on[SIDE_A], j = cell.on[SIDE_B];
    if (visited->width)
        return visited->marks.at + j * visited->width + i;
    const uint64_t key = ((uint64_t)(j >> TILE_BITS) << 32 | i >> TILE_BITS) + 1;
    TileEntry *recent = &visited->recent[j >> TILE_BITS & 1][i >> TILE_BITS & 1];
    if (recent->key != key)
        *recent = (TileEntry){key, fr_visited_tile(visited, key)};
    return visited->marks.at + recent->offset + (size_t)(j % TILE_SIDE * TILE_SIDE + i % TILE_SIDE);
}

/* The path by which the last cell was entered. */
void fr_visited_trace(Visited *visited, const Grid *grid, GridPath *path);

#endif
