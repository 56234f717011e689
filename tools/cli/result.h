/* The line that fr-dist, fr-near and fr-verify print for a pair. */
#ifndef FR_CLI_RESULT_H
#define FR_CLI_RESULT_H

#include "core/exact/ratio.h"

/* All zero is the default. */
typedef struct {
    int digits; /* -p */
    bool exact; /* -x */
} ResultStyle;

#define RESULT_OPTIONS "p:x"
#define RESULT_HELP                                   \
    "  -p DIGITS   significant digits (default 17)\n" \
    "  -x          print the exact value, as sqrt(N/D)\n"

/* Takes -p and -x. False for any other option. */
bool result_option(ResultStyle *style, int option, const char *argument);

/* The distance alone, from its square. */
void put_distance(Text *text, Arena *arena, const ResultStyle *style, Ratio square);

/* "DISTANCE\tNAME_A\tNAME_B\n", from the squared distance. */
void put_result(Text *text, Arena *arena, const ResultStyle *style, Ratio square,
                const char *name_a, const char *name_b);

#endif
