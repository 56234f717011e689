#include "distance/strays/band.h"

#include "core/base/watch.h"
#include "distance/strays/boxes.h"

#include <string.h>

/* A curve has at most 2^TILE_LEVELS tiles, of at least 2^LEAST_LEVEL blocks. */
enum { TILE_LEVELS = 9, LEAST_LEVEL = 2 };

/* With a lower tree of boxes, a band would hold most of the grid. */
enum { FEWEST_LEVELS = LEAST_LEVEL + 4 };

static const double *tile_box(const Frame *frame, const Band *band, int side, Vertex tile)
{
    const unsigned level = band->level[side];
    const Vertex first = tile << level, left = block_count(frame->shape[side]->last) - first;
    return span_box(frame->dimension, frame->shape[side], span_of(first, left, level));
}

static void lay_tiles(const Frame *frame, Band *band, int side)
{
    const Shape *shape = frame->shape[side];
    band->level[side] =
        shape->levels > TILE_LEVELS + LEAST_LEVEL ? shape->levels - TILE_LEVELS : LEAST_LEVEL;
    const Vertex tiles = band->tiles[side] =
        ((block_count(shape->last) - 1) >> band->level[side]) + 1;
    band->tight[side] =
        memset(fr_arena_items(frame->scratch, tiles, sizeof(bool)), 0, tiles * sizeof(bool));
}

/* A guess at the share of a tile that is closed. It is 0 only if none is. */
SPECIALISED double closed_share(size_t dimension, const double *a, const double *b, double square)
{
    const double far = squared_extent(dimension, a, b);
    if (far <= square)
        return 0;
    const double near = squared_gap(dimension, a, b, b + dimension);
    if (near >= square)
        return 1;
    const double t = (far - square) / (far - near);
    return t * t * (3 - 2 * t);
}

/* For each tile, column by column: does the cheapest path to it come from below? */
static const bool *cheapest_steps(const Frame *frame, Band *band, double square)
{
    const Vertex rows = band->tiles[SIDE_A], columns = band->tiles[SIDE_B];
    const double up = ldexp(1, (int)band->level[SIDE_A] - (int)band->level[SIDE_B]);
    bool *climbs = fr_arena_items(frame->scratch, (size_t)rows * columns, sizeof *climbs);
    double cost[1 << TILE_LEVELS];
    const double *row[1 << TILE_LEVELS];
    for (Vertex y = 0; y < rows; y++) {
        cost[y] = y ? HUGE_VAL : 0;
        row[y] = tile_box(frame, band, SIDE_A, y);
    }
    for (Vertex x = 0; x < columns; x++) {
        const double *column = tile_box(frame, band, SIDE_B, x);
        double below = HUGE_VAL;
        fr_checkpoint(frame->scratch);
        for (Vertex y = 0; y < rows; y++) {
            const double share =
                BY_DIMENSION(closed_share, frame->dimension, row[y], column, square);
            band->mixed += share > 0 && share < 1;
            climbs[x * rows + y] = below + share * up < cost[y] + share;
            below = cost[y] = smaller(below + share * up, cost[y] + share);
        }
    }
    return climbs;
}

static void tighten(Band *band, int side, Vertex tile)
{
    for (Vertex k = tile - (tile > 0); k <= tile + 1 && k < band->tiles[side]; k++)
        band->tight[side][k] = true;
}

/* Returns how many tiles on the path are not wholly free. */
static Vertex follow_path(const Frame *frame, Band *band, double square)
{
    const bool *climbs = cheapest_steps(frame, band, square);
    Vertex x = band->tiles[SIDE_B] - 1, y = band->tiles[SIDE_A] - 1, tight = 0;
    band->entry[x + 1] = y;
    for (;;) {
        band->entry[x] = y;
        if (squared_extent(frame->dimension, tile_box(frame, band, SIDE_A, y),
                           tile_box(frame, band, SIDE_B, x)) > square) {
            tighten(band, SIDE_A, y);
            tighten(band, SIDE_B, x);
            tight++;
        }
        if (x == 0 && y == 0)
            return tight;
        --*(x == 0 || climbs[x * band->tiles[SIDE_A] + y] ? &y : &x);
    }
}

const Band *fr_band_new(const Frame *frame, const Leash *leash)
{
    Arena *arena = frame->scratch;
    if (frame->shape[SIDE_A]->levels < FEWEST_LEVELS ||
        frame->shape[SIDE_B]->levels < FEWEST_LEVELS)
        return NULL;
    Band *band = fr_arena_take(arena, sizeof *band);
    *band = (Band){0};
    for (int side = 0; side < SIDES; side++)
        lay_tiles(frame, band, side);
    band->entry = fr_arena_items(arena, band->tiles[SIDE_B] + 1, sizeof *band->entry);
    const Vertex length = band->tiles[SIDE_A] + band->tiles[SIDE_B];
    band->mostly_loose = 2 * follow_path(frame, band, leash->near * leash->near) < length;
    return band->mostly_loose || band->mixed > (2 * BAND_REACH + 1) * length ? band : NULL;
}
