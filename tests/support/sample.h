/* Pairs of curves for tests, in a form that is easy to compute with. They lie in test_arena(). */
#ifndef FR_TESTS_SAMPLE_H
#define FR_TESTS_SAMPLE_H

#include "core/curve/curve.h"

/* Each coordinate is its number times 10^exponent. */
typedef struct {
    size_t dimension;
    int exponent;
    size_t count[SIDES]; /* of vertices, at least 1 */
    Int *number[SIDES];
} Sample;

/* With every coordinate 0. */
Sample sample_new(size_t dimension, int exponent, size_t count_a, size_t count_b);

Sample sample_copy(const Sample *sample);

static inline Int *sample_vertex(const Sample *sample, int side, size_t vertex)
{
    return sample->number[side] + vertex * sample->dimension;
}

/* Sets a vertex to the point, which may be a vertex of the same sample. */
void sample_set(const Sample *sample, int side, size_t vertex, const Int *point);

/* One side as a Curve for the caller to free. */
Curve *sample_curve(const Sample *sample, int side);

/* One side as a string in test_arena(), with `end` after each vertex. */
const char *sample_text(const Sample *sample, int side, const char *end);

/* Writes one side to a file, a vertex a line. Fails the running test if it cannot. */
void sample_write(const Sample *sample, int side, const char *path);

/* Shows both curves as comments of a test's output. */
void sample_show(const Sample *sample);

/* Moves the text into test_arena(), and leaves it empty. */
const char *kept_text(Text *text);

#endif
