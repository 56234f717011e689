/* The public interface: its answers, its refusals, its doubles, and its use from threads. */
#include "api/doubles.h"
#include "core/exact/print.h"
#include "fr.h"
#include "support/check.h"
#include "support/families.h"
#include "support/reference.h"
#include "support/routes.h"

#include <float.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { TRIALS = 5000 };

static const char *shortest(double value)
{
    Decimal number;
    fr_shortest_decimal(&number, test_arena(), value);
    Text text = {0};
    fr_put_decimal(&text, &number);
    return kept_text(&text);
}

static void known_shortest_decimals(void)
{
    CHECK_TEXT(shortest(-0.0), "0");
    CHECK_TEXT(shortest(0.1), "0.1");
    CHECK_TEXT(shortest(-4636025.896151), "-4636025.896151");
    CHECK_TEXT(shortest(0x1.3333333333334p-2), "0.30000000000000004");
    CHECK_TEXT(shortest(1e23), "1e+23");
    CHECK_TEXT(shortest(0x1p-44), "5.684341886080802e-14");
    CHECK_TEXT(shortest(DBL_MAX), "1.7976931348623157e+308");
    CHECK_TEXT(shortest(DBL_MIN), "2.2250738585072014e-308");
    CHECK_TEXT(shortest(0x1p-1074), "5e-324");
}

/* Positive, of any exponent, and often with few bits set. */
static double random_double(void)
{
    const int bits = one_in(2) ? DBL_MANT_DIG - 1 : (int)random_between(0, 8);
    const double digits = 1 + ldexp((double)random_between(0, (INT64_C(1) << bits) - 1), -bits);
    return ldexp(digits, (int)random_between(DBL_MIN_EXP - DBL_MANT_DIG, DBL_MAX_EXP - 1));
}

static void shortest_decimals_convert_back(void)
{
    for (int trial = 0; trial < TRIALS; trial++) {
        const double value = random_double();
        CHECKF(strtod(shortest(value), NULL) == value, "%a", value);
        /* No two decimals of up to DBL_DIG digits convert to the same normal double. */
        char text[48];
        snprintf(text, sizeof text, "%.*e", (int)random_between(0, DBL_DIG - 1), value);
        const double rounded = strtod(text, NULL);
        Decimal written, found;
        if (!isnormal(rounded) || fr_decimal_parse(&written, text, strlen(text)) != DECIMAL_OK)
            continue;
        fr_shortest_decimal(&found, test_arena(), rounded);
        CHECKF(found.mantissa == written.mantissa && found.exponent == written.exponent, "%s",
               text);
    }
}

static void roots_round_to_the_nearest_double(void)
{
    Arena *arena = test_arena();
    for (int trial = 0; trial < TRIALS; trial++, fr_arena_clear(arena)) {
        const double low = random_double(), high = nextafter(low, INFINITY);
        const Ratio exact = fr_ratio_from_double(arena, low);
        const Ratio sum = fr_ratio_add(arena, exact, fr_ratio_from_double(arena, high));
        const Ratio tie = fr_ratio_div(arena, fr_ratio_mul(arena, sum, sum), fr_ratio(fr_int(4)));
        const double even = fmod(low / (high - low), 2) == 0 ? low : high;
        CHECKF(fr_nearest_root(arena, fr_ratio_mul(arena, exact, exact)) == low, "%a", low);
        CHECKF(fr_nearest_root(arena, nudged(tie, -1)) == low, "%a", low);
        CHECKF(fr_nearest_root(arena, nudged(tie, 1)) == high, "%a", low);
        CHECKF(fr_nearest_root(arena, tie) == even, "%a", low);
    }
    CHECK(fr_nearest_root(arena, fr_ratio_scale(arena, fr_ratio(fr_int(1)), -800)) == 0);
    CHECK(isinf(fr_nearest_root(arena, fr_ratio_scale(arena, fr_ratio(fr_int(1)), 800))));
}

static FrPolyline *from_text(const char *text, size_t dimension)
{
    FrPolyline *polyline = NULL;
    CHECK(fr_polyline_from_text(&polyline, text, dimension) == FR_OK);
    return polyline;
}

static bool distance_reads(const FrPolyline *a, const FrPolyline *b, int digits,
                           const char *expected)
{
    char *text = NULL;
    const bool right = fr_distance_text(&text, a, b, digits) == FR_OK && CHECK_TEXT(text, expected);
    free(text);
    return right;
}

static void a_double_means_its_shortest_decimal(void)
{
    const double coordinates[] = {0, 0.1, 1, 0.1};
    FrPolyline *a = NULL, *b = from_text(" 0 0.4\r\n1\t4e-1\n", 2);
    CHECK(fr_polyline_from_doubles(&a, coordinates, 2, 2) == FR_OK);
    CHECK(distance_reads(a, b, FR_EXACT, "sqrt(9/100)"));
    CHECK(distance_reads(a, b, 50, "0.3"));
    const double threshold = 0.3;
    double distance = 0;
    bool within = false;
    CHECK(fr_distance(&distance, a, b) == FR_OK && distance == threshold);
    CHECK(fr_within(&within, a, b, threshold) == FR_OK && within);
    CHECK(fr_within(&within, a, b, nextafter(threshold, 0)) == FR_OK && !within);
    CHECK(fr_within_text(&within, a, b, "0.3") == FR_OK && within);
    CHECK(fr_within_text(&within, a, b, "0.2999999999999999999999999999") == FR_OK && !within);
    fr_polyline_free(a);
    fr_polyline_free(b);
}

static void bad_polylines_are_refused(void)
{
    const double coordinates[] = {1, 2, NAN, INFINITY};
    FrPolyline *none = NULL;
    CHECK(fr_polyline_from_doubles(&none, coordinates, 3, 1) == FR_NOT_A_NUMBER);
    CHECK(fr_polyline_from_doubles(&none, coordinates + 3, 1, 1) == FR_NOT_A_NUMBER);
    CHECK(fr_polyline_from_doubles(&none, coordinates, 0, 2) == FR_BAD_SHAPE);
    CHECK(fr_polyline_from_doubles(&none, coordinates, 1, 0) == FR_BAD_SHAPE);
    CHECK(fr_polyline_from_doubles(&none, coordinates, SIZE_MAX, 2) == FR_BAD_SHAPE);
    CHECK(fr_polyline_from_doubles(&none, NULL, 1, 1) == FR_BAD_ARGUMENT);
    CHECK(fr_polyline_from_text(&none, " \n", 2) == FR_BAD_SHAPE);
    CHECK(fr_polyline_from_text(&none, "1 2 3", 2) == FR_BAD_SHAPE);
    CHECK(fr_polyline_from_text(&none, "1", 1025) == FR_BAD_SHAPE);
    CHECK(fr_polyline_from_text(&none, "1,5 2,5", 2) == FR_NOT_A_NUMBER);
    CHECK(fr_polyline_from_text(&none, "1 1e401", 2) == FR_BEYOND_LIMITS);
    CHECK(fr_polyline_from_text(NULL, "1", 1) == FR_BAD_ARGUMENT);
    CHECK(none == NULL);
    fr_polyline_free(none);
}

static void bad_questions_are_refused(void)
{
    FrPolyline *line = from_text("1 2", 1), *plane = from_text("1 2", 2);
    double distance = -1;
    char *text = NULL;
    bool within = false;
    size_t count = 0;
    CHECK(fr_distance(&distance, line, plane) == FR_MIXED_DIMENSIONS);
    CHECK(fr_distance(&distance, line, NULL) == FR_BAD_ARGUMENT);
    CHECK(fr_distance_text(&text, line, line, -1) == FR_BAD_ARGUMENT);
    CHECK(fr_distance_text(&text, line, line, FR_MAX_DIGITS + 1) == FR_BAD_ARGUMENT);
    CHECK(fr_within(&within, line, line, -1) == FR_BAD_ARGUMENT);
    CHECK(fr_within(&within, line, line, NAN) == FR_NOT_A_NUMBER);
    CHECK(fr_within_text(&within, line, line, "1 m") == FR_NOT_A_NUMBER);
    CHECK(fr_traversal(NULL, &count, line, line) == FR_BAD_ARGUMENT);
    CHECK(distance == -1 && !text && !within && count == 0);
    CHECK_TEXT(fr_status_text(FR_MIXED_DIMENSIONS), "the polylines differ in dimension");
    fr_polyline_free(line);
    fr_polyline_free(plane);
}

/* The longest leash of a traversal that never steps back; otherwise -1. */
static double longest_leash(const FrPolyline *a, const FrPolyline *b, const Sample *sample)
{
    FrMatch *matches, last = {0, 0, 0};
    size_t count;
    if (fr_traversal(&matches, &count, a, b) != FR_OK)
        return -1;
    bool monotone = matches[0].position_a == 0 && matches[0].position_b == 0;
    double longest = 0;
    for (size_t i = 0; i < count; last = matches[i++]) {
        monotone = monotone && matches[i].position_a >= last.position_a &&
                   matches[i].position_b >= last.position_b;
        longest = fmax(longest, matches[i].leash);
    }
    free(matches);
    const bool whole = last.position_a + 1 == (double)sample->count[SIDE_A] &&
                       last.position_b + 1 == (double)sample->count[SIDE_B];
    return monotone && whole ? longest : -1;
}

static FrPolyline *side_of(const Sample *sample, int side)
{
    return from_text(sample_text(sample, side, "\n"), sample->dimension);
}

/* Far from the distance doubles decide, and next to it they must not. */
static bool decisions_are_right(const FrPolyline *a, const FrPolyline *b, Ratio square)
{
    Arena *arena = test_arena();
    const double d = fr_nearest_root(arena, square);
    const double thresholds[] = {0, 0.99 * d, nextafter(d, 0), d, nextafter(d, DBL_MAX), 1.01 * d};
    for (size_t i = 0; i < sizeof thresholds / sizeof *thresholds && isfinite(thresholds[i]); i++) {
        Decimal number;
        fr_shortest_decimal(&number, arena, thresholds[i]);
        const Ratio length = fr_decimal_ratio(arena, &number);
        bool within = false;
        if (fr_within(&within, a, b, thresholds[i]) != FR_OK ||
            within != (fr_ratio_compare(arena, square, fr_ratio_mul(arena, length, length)) <= 0))
            return false;
    }
    return true;
}

static void answers_are_the_reference(void)
{
    for (const Family *family = families; family->name; family++)
        for (int i = 0; i < family->pairs / 10; i++, fr_arena_clear(test_arena())) {
            const Sample sample = family_sample(family);
            const Ratio square = reference_continuous(&sample);
            FrPolyline *a = side_of(&sample, SIDE_A), *b = side_of(&sample, SIDE_B);
            Text exact = {0};
            fr_put_exact_root(&exact, test_arena(), square);
            if (!CHECK(distance_reads(a, b, FR_EXACT, kept_text(&exact))) ||
                !CHECK(decisions_are_right(a, b, square)) ||
                !CHECK(longest_leash(a, b, &sample) == fr_nearest_root(test_arena(), square)))
                sample_show(&sample);
            fr_polyline_free(a);
            fr_polyline_free(b);
        }
}

typedef struct {
    pthread_t thread;
    const Sample *sample;
    const FrPolyline *a;
    const FrPolyline *b;
    double distance;
    double leash;
    bool succeeded;
} Worker;

static void *work(void *context)
{
    Worker *worker = context;
    bool within = false;
    worker->succeeded = fr_distance(&worker->distance, worker->a, worker->b) == FR_OK &&
                        fr_within(&within, worker->b, worker->a, 2 * worker->distance) == FR_OK &&
                        within;
    worker->leash = longest_leash(worker->a, worker->b, worker->sample);
    return NULL;
}

/* The polylines are new, so the threads race to build what the solver makes on demand. */
static void race_on(const Sample *sample)
{
    enum { THREADS = 4 };
    FrPolyline *a = side_of(sample, SIDE_A), *b = side_of(sample, SIDE_B);
    Worker workers[THREADS], alone = {.sample = sample, .a = a, .b = b};
    size_t started = 0;
    for (; started < THREADS; started++) {
        workers[started] = alone;
        if (!CHECK(pthread_create(&workers[started].thread, NULL, work, &workers[started]) == 0))
            break;
    }
    for (size_t i = 0; i < started; i++)
        CHECK(pthread_join(workers[i].thread, NULL) == 0);
    work(&alone);
    for (const Worker *worker = workers; worker < workers + started; worker++)
        CHECK(worker->succeeded && worker->distance == alone.distance &&
              worker->leash == alone.distance);
    fr_polyline_free(a);
    fr_polyline_free(b);
}

static void threads_share_polylines(void)
{
    for (const Route *route = routes; route->name; route++) {
        const Sample sample = route->make(2 * route->test_size);
        race_on(&sample);
    }
}

int main(void)
{
    RUN(known_shortest_decimals);
    RUN(shortest_decimals_convert_back);
    RUN(roots_round_to_the_nearest_double);
    RUN(a_double_means_its_shortest_decimal);
    RUN(bad_polylines_are_refused);
    RUN(bad_questions_are_refused);
    RUN(answers_are_the_reference);
    RUN(threads_share_polylines);
    return tests_finish();
}
