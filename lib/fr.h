/*
 * The exact Fréchet distance of polygonal curves. See libfr(3).
 *
 * Any number of threads may call these functions at once, on the same polylines too. None prints
 * or exits. One that fails has allocated nothing and leaves its results as they were.
 */
#ifndef FR_H
#define FR_H

#include <stdbool.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The shared library exports what is declared here, and nothing else. */
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

typedef enum {
    FR_OK,
    FR_NO_MEMORY,
    FR_NOT_A_NUMBER,     /* a word, NaN or infinity */
    FR_BEYOND_LIMITS,    /* over 100 significant digits, or a decimal exponent beyond 400 */
    FR_BAD_SHAPE,        /* no vertex, part of a vertex, or a dimension outside 1 to 1,024 */
    FR_MIXED_DIMENSIONS, /* the two polylines differ in dimension */
    FR_BAD_ARGUMENT,     /* a null pointer, a negative threshold, or digits out of range */
    FR_INTERNAL_ERROR    /* the method has contradicted itself: a bug in the library */
} FrStatus;

/* A constant phrase, such as "out of memory". */
const char *fr_status_text(FrStatus status);

typedef struct FrPolyline FrPolyline;

/*
 * Copies vertices * dimension coordinates, vertex by vertex. Here and as a threshold, a double
 * stands for the shortest decimal that converts to it: 0.1 means one tenth, as it does in a file.
 */
FrStatus fr_polyline_from_doubles(FrPolyline **polyline, const double *coordinates, size_t vertices,
                                  size_t dimension);

/* The same from decimals parted by white space, each taken exactly as it is written. */
FrStatus fr_polyline_from_text(FrPolyline **polyline, const char *text, size_t dimension);

/* Takes NULL too. */
void fr_polyline_free(FrPolyline *polyline);

/* The double nearest the distance; infinity if it is too large for one. */
FrStatus fr_distance(double *distance, const FrPolyline *a, const FrPolyline *b);

enum { FR_EXACT = 0, FR_MAX_DIGITS = 10000 };

/*
 * The distance rounded half to even to so many significant digits, or for FR_EXACT as "sqrt(N/D)"
 * in lowest terms. The caller frees *text with free().
 */
FrStatus fr_distance_text(char **text, const FrPolyline *a, const FrPolyline *b, int digits);

/* Is the distance at most the threshold? Decided exactly, and sooner than the distance is found. */
FrStatus fr_within(bool *within, const FrPolyline *a, const FrPolyline *b, double threshold);
FrStatus fr_within_text(bool *within, const FrPolyline *a, const FrPolyline *b,
                        const char *threshold);

/* A point of each polyline. Position 2.25 is a quarter of the way from vertex 2 to 3, from 0. */
typedef struct {
    double position_a;
    double position_b;
    double leash; /* how far apart the points are */
} FrMatch;

/*
 * A traversal that attains the distance: matches that run from both first vertices to both last,
 * pass every vertex and never step back. Each number is the double nearest its exact value. The
 * caller frees *matches with free().
 */
FrStatus fr_traversal(FrMatch **matches, size_t *count, const FrPolyline *a, const FrPolyline *b);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
