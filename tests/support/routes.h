/* Seeded pairs of long planar curves with three decimals, for tests and for the benchmark. */
#ifndef FR_TESTS_ROUTES_H
#define FR_TESTS_ROUTES_H

#include "support/sample.h"

typedef struct {
    const char *name;
    Sample (*make)(size_t size); /* the longer curve has about `size` >= 4 vertices */
    size_t test_size;            /* the largest that a quick test can afford */
} Route;

/*
 *   twin       two noisy recordings of one winding road, at different speeds
 *   walk       two random walks from the origin
 *   loops      the same, both bent so as to end at the origin
 *   trips      two random walks from anywhere in a square a few times their own size
 *   zigzag     a nearly straight run, and a noisy copy that keeps stepping back
 *   ov         the Orthogonal Vectors construction: thousands of exact ties
 *   identical  one recording of a road, twice
 *   shifted    the same, with the second moved by (3, 4)
 *   parallel   two straight lines 5 apart, their vertices spaced differently
 *   backstep   one segment, and points along it that keep stepping back
 *   streets    straight runs on a lattice with right-angled turns, against a copy with detours
 *
 * The last has no name.
 */
extern const Route routes[];

#endif
