/*
 * A program written for release 1.0, with that release's declarations. As it stands it tests the
 * binary interface. With TODAYS_HEADER the compiler also compares the prototypes with fr.h.
 */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef TODAYS_HEADER
#include <fr.h>
#else
typedef enum {
    FR_OK,
    FR_NO_MEMORY,
    FR_NOT_A_NUMBER,
    FR_BEYOND_LIMITS,
    FR_BAD_SHAPE,
    FR_MIXED_DIMENSIONS,
    FR_BAD_ARGUMENT,
    FR_INTERNAL_ERROR
} FrStatus;
enum { FR_EXACT = 0, FR_MAX_DIGITS = 10000 };
typedef struct FrPolyline FrPolyline;
typedef struct {
    double position_a, position_b, leash;
} FrMatch;
#endif

const char *fr_status_text(FrStatus status);
FrStatus fr_polyline_from_doubles(FrPolyline **made, const double *row, size_t count, size_t axes);
FrStatus fr_polyline_from_text(FrPolyline **made, const char *row, size_t axes);
void fr_polyline_free(FrPolyline *made);
FrStatus fr_distance(double *result, const FrPolyline *a, const FrPolyline *b);
FrStatus fr_distance_text(char **result, const FrPolyline *a, const FrPolyline *b, int digits);
FrStatus fr_within(bool *result, const FrPolyline *a, const FrPolyline *b, double most);
FrStatus fr_within_text(bool *result, const FrPolyline *a, const FrPolyline *b, const char *most);
FrStatus fr_traversal(FrMatch **result, size_t *count, const FrPolyline *a, const FrPolyline *b);

static void expect(FrStatus status, FrStatus expected)
{
    if (status != expected) {
        printf("%s, not %s\n", fr_status_text(status), fr_status_text(expected));
        exit(1);
    }
}

int main(void)
{
    FrPolyline *a, *b, *other;
    expect(fr_polyline_from_text(&other, "x", 1), FR_NOT_A_NUMBER);
    expect(fr_polyline_from_text(&other, "1e999", 1), FR_BEYOND_LIMITS);
    expect(fr_polyline_from_text(&other, "1", 2), FR_BAD_SHAPE);
    expect(fr_polyline_from_text(&other, "1", 1), FR_OK);
    expect(fr_polyline_from_doubles(&a, (const double[]){0, 0, 8, 0}, 2, 2), FR_OK);
    expect(fr_polyline_from_text(&b, "0 0  2 1.5  8 0", 2), FR_OK);

    double distance;
    char *exact;
    bool on, below;
    FrMatch *matches;
    size_t count;
    expect(fr_distance(&distance, a, other), FR_MIXED_DIMENSIONS);
    expect(fr_distance(&distance, a, b), FR_OK);
    expect(fr_distance_text(&exact, a, b, FR_MAX_DIGITS + 1), FR_BAD_ARGUMENT);
    expect(fr_distance_text(&exact, a, b, FR_EXACT), FR_OK);
    expect(fr_within(&on, a, b, 1.5), FR_OK);
    expect(fr_within_text(&below, a, b, "1.49"), FR_OK);
    expect(fr_traversal(&matches, &count, a, b), FR_OK);
    printf("%g %s %d %d, %zu matches: %g %g %g; %s; %.14s\n", distance, exact, on, below, count,
           matches[1].position_a, matches[1].position_b, matches[1].leash,
           fr_status_text(FR_NO_MEMORY), fr_status_text(FR_INTERNAL_ERROR));
    free(exact);
    free(matches);
    fr_polyline_free(a);
    fr_polyline_free(b);
    fr_polyline_free(other);
    return 0;
}
