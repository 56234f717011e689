/*
 * The distances by brute force, from their definitions. Only the integers are shared with the
 * solver and the checker, and there is no floating point. Every value is a squared distance in the
 * input's units, and lies in test_arena().
 */
#ifndef FR_TESTS_REFERENCE_H
#define FR_TESTS_REFERENCE_H

#include "support/sample.h"

/* Alt and Godau's decision: is the Fréchet distance at most sqrt(square)? Quadratic time. */
bool reference_within(const Sample *sample, Ratio square);

/* The least critical value that reference_within accepts. Cubic time and memory. */
Ratio reference_continuous(const Sample *sample);

Ratio reference_discrete(const Sample *sample);

/* The bottleneck of the VE graph of the input curves. */
Ratio reference_ve(const Sample *sample);

/* square * (1 + direction * 2^-200): far closer to it than a double could tell. */
Ratio nudged(Ratio square, int direction);

#endif
