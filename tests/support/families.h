/* Seeded families of small pairs, each hard in its own way. They draw on random_bits(). */
#ifndef FR_TESTS_FAMILIES_H
#define FR_TESTS_FAMILIES_H

#include "support/sample.h"

typedef struct {
    const char *name;
    Int (*draw)(size_t axis); /* one coordinate */
    int exponent;
    unsigned most_vertices;
    int pairs; /* how many a test should try; fewer where the numbers are long */
} Family;

/* The last has no name. */
extern const Family families[];

/*
 * A pair in 1, 2, 3 or 5 dimensions. Single points, repeats, straight runs, closed loops and
 * curves that retrace each other are all common. Most pairs share their end points, which would
 * otherwise decide the distance.
 */
Sample family_sample(const Family *family);

/* Runs a trial on one in `share` of each family's pairs, until one returns false. */
void try_families(int share, bool (*trial)(Sample sample));

/* Not negative, and of at most so many decimal digits. */
Int random_digits(size_t count);

/* From 0 to count - 1. */
size_t random_index(size_t count);

bool one_in(int count);

#endif
