/*
 * A curve whose points still lie in a pack. It has its name, `earth` and `dimension`, no vertices,
 * and `stored`, which tells enough to decide whether to load it. Readers give such curves only to
 * a caller that sets `leave_stored`. Nothing here changes the curve, so threads may share it.
 */
#ifndef FR_CURVE_STORED_H
#define FR_CURVE_STORED_H

#include "core/curve/curve.h"

/* The vertices of `corners`: the curve's ends, and its least and greatest coordinates. */
enum { CORNER_FIRST, CORNER_LAST, CORNER_LOW, CORNER_HIGH, CORNERS };

/* A box encloses so many edges in a row, and the last box the rest. */
enum { EDGES_PER_BOX = 64 };

/* A coordinate of a corner or a box is less than 10^unit from the true one, either way. */
typedef struct Stored {
    Vertex vertices;
    int unit;
    Curve *corners;
    size_t box_count; /* at least 1 */
    int64_t *boxes;   /* for each, its low and then its high corner, in units of 10^unit */

    Curve *(*load)(const Curve *curve, Error *error);
    void (*release)(struct Stored *stored);
} Stored;

/*
 * A new curve with all its vertices, for the caller to free; with `points` if they were asked of
 * the reader. NULL if the pack is damaged there, memory runs out or the work is cancelled.
 */
static inline Curve *fr_stored_load(const Curve *curve, Error *error)
{
    return curve->stored->load(curve, error);
}

/*
 * True only if the pattern's first or last vertex, or more than `strays` of its vertices, are
 * farther than sqrt(square) from every point of the stored curve. The two must be comparable.
 */
bool fr_stored_misses(Arena *arena, const Curve *curve, const Curve *pattern, Ratio square,
                      uint64_t strays);

#endif
