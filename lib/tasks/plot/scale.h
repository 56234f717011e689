/* Coordinates of any magnitude as doubles, and axes whose labels are still exact. */
#ifndef FR_PLOT_SCALE_H
#define FR_PLOT_SCALE_H

#include "tasks/plot/figure.h"

/*
 * Chosen coordinates of every vertex, less those of the first curve's first, in units of 10^unit.
 * The unit puts the largest near 1, so no square overflows and no detail is lost to an offset.
 */
typedef struct {
    double **at; /* for each curve */
    size_t dimension;
    int unit;
} Offsets;

/* Of `count` coordinates, which `axes` lists; NULL lists them in order. */
Offsets fr_offsets(Arena *arena, const Curve *const *curves, size_t curve_count, const size_t *axes,
                   size_t count);

/* A double x from `low` to `high` stands for origin + x * 10^unit. */
typedef struct {
    char name[32];
    Ratio origin;
    int unit;
    double low;
    double high;
    bool longitude; /* labels wrap round at 180 */
} Scale;

/* The least of 1, 2 and 5 times a power of ten that is not below size * 10^unit, for size > 0. */
Weight fr_round_step(double size, int unit);

/* Ticks at round values, and a title that holds any offset and factor taken out of them. */
void fr_draw_scale(Figure *figure, BoxAxis direction, const Scale *scale);

#endif
