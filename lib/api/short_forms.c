/* The functions that take a few arguments in place of a request. */
#include "fr.h"

FrStatus fr_distance(double *distance, const FrPolyline *a, const FrPolyline *b)
{
    return fr_distance_for(distance, a, b, NULL);
}

FrStatus fr_distance_with(double *distance, const FrPolyline *a, const FrPolyline *b,
                          unsigned options)
{
    return fr_distance_for(distance, a, b, &(FrRequest){.options = options});
}

FrStatus fr_distance_text(char **text, const FrPolyline *a, const FrPolyline *b, int digits)
{
    return fr_distance_text_for(text, a, b, digits, NULL);
}

FrStatus fr_distance_text_with(char **text, const FrPolyline *a, const FrPolyline *b, int digits,
                               unsigned options)
{
    return fr_distance_text_for(text, a, b, digits, &(FrRequest){.options = options});
}

FrStatus fr_within_text(bool *within, const FrPolyline *a, const FrPolyline *b,
                        const char *threshold)
{
    return fr_within_text_with(within, a, b, threshold, 0);
}

FrStatus fr_within_text_with(bool *within, const FrPolyline *a, const FrPolyline *b,
                             const char *threshold, unsigned options)
{
    return fr_within_for(within, a, b, &(FrRequest){.options = options, .threshold = threshold});
}

FrStatus fr_traversal(FrMatch **matches, size_t *count, const FrPolyline *a, const FrPolyline *b)
{
    return fr_traversal_for(matches, count, a, b, NULL);
}

FrStatus fr_traversal_with(FrMatch **matches, size_t *count, const FrPolyline *a,
                           const FrPolyline *b, unsigned options)
{
    return fr_traversal_for(matches, count, a, b, &(FrRequest){.options = options});
}

FrStatus fr_distance_matrix(double *distances, FrPolyline *const *a, size_t a_count,
                            FrPolyline *const *b, size_t b_count, unsigned options,
                            unsigned threads)
{
    const FrRequest request = {.options = options, .threads = threads};
    return fr_distance_matrix_for(distances, a, a_count, b, b_count, &request);
}

FrStatus fr_all_distances(double *distances, FrPolyline *const *polylines, size_t count,
                          unsigned options, unsigned threads)
{
    const FrRequest request = {.options = options, .threads = threads};
    return fr_all_distances_for(distances, polylines, count, &request);
}
