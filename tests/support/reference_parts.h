/* Parts, loops and passes by brute force, in the manner and the units of reference.h. */
#ifndef FR_TESTS_REFERENCE_PARTS_H
#define FR_TESTS_REFERENCE_PARTS_H

#include "core/curve/record.h"
#include "support/sample.h"

/* The distance from A to that scope of B, and with `either_direction` from A run backwards too. */
Ratio reference_in_scope(const Sample *sample, Scope scope, bool either_direction);

/* Is some part of B within sqrt(square) of A? Quadratic time. */
bool reference_part_within(const Sample *sample, Ratio square);

/* Places count B's vertices from 0. An irrational one lies between these two, 2^-58 apart. */
typedef struct {
    Ratio before, after;
} PassEnd;

/*
 * The greatest number of parts of B, one after another, that are within sqrt(square) of A, or of A
 * run backwards. SIZE_MAX if there is no end to them. Notes where each can first end, while there
 * is room.
 */
size_t reference_passes(const Sample *sample, Ratio square, size_t strays, bool either_direction,
                        PassEnd *ends, size_t room);

/* The distance from A to B between two places, which may run backwards. */
Ratio reference_between(const Sample *sample, Ratio from, Ratio to);

/* Is all of B between them, or some part of that, within sqrt(square)? A's ends may not stray. */
bool reference_within_between(const Sample *sample, Scope scope, Ratio from, Ratio to, Ratio square,
                              size_t strays);

/* A copy in which one side runs backwards; or has its first vertex once more at its end. */
Sample sample_reversed(const Sample *sample, int side);
Sample sample_closed(const Sample *sample, int side);

/* A copy in which one side has `count` vertices, from `first` on and round again past its last. */
Sample sample_turned(const Sample *sample, int side, size_t first, size_t count);

#endif
