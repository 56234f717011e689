/*
 * What the brute-force references share: the free space on one side of a cell, and the search among
 * all critical values. Squares are in the units of the sample's numbers, and lie in test_arena().
 */
#ifndef FR_TESTS_DOORS_H
#define FR_TESTS_DOORS_H

#include "support/sample.h"

/* A vertex seen from an edge: at fraction t the squared leash is norm - 2 foot t + length t^2. */
typedef struct {
    Int norm;
    Int foot;
    Int length;
} Parabola;

/* A curve of one vertex has one edge, which starts and ends there. */
static inline size_t edges(const Sample *sample, int side)
{
    return sample->count[side] > 1 ? sample->count[side] - 1 : 1;
}

Ratio vertex_gap(const Sample *sample, size_t a, size_t b);

/* The vertex is of `side`, the edge of the other curve. */
Parabola parabola(const Sample *sample, int side, size_t vertex, size_t edge);

/* The squared leash at num / den, for den >= 0, or at the end of the edge that is nearest that. */
Ratio leash_at(Parabola p, Int num, Int den);

/* The reachable part of one side of a cell. Positions count in 1 / (length * square.den). */
typedef struct {
    bool open;
    Surd from;
} Door;

#define WIDE_OPEN ((Door){.open = true})

/* The free part of a cell's side, from `entry` on. */
Door pass(Parabola p, Ratio square, Door entry);

/*
 * The least critical value that `decide` accepts, in the input's units. They are `extra`, every
 * eddy, and the monotonicity event of any two vertices in either order. Cubic time and memory.
 */
Ratio least_critical(const Sample *sample, Ratio extra, bool (*decide)(const Sample *, Ratio));

Ratio in_input_units(const Sample *sample, Ratio square);

/* In lowest terms. */
Ratio in_sample_units(const Sample *sample, Ratio square);

#endif
