/* The options that say which distance is meant: -C, -S, -u and -w. A tool lists those it takes. */
#ifndef FR_CLI_QUESTION_H
#define FR_CLI_QUESTION_H

#include "distance/solve/solve.h"

#define DIRECTION_HELP "  -u          either direction: the smaller of the two distances\n"
#define LOOP_HELP "  -C          loops: close each curve if it is open, and start anywhere on it\n"
#define PART_HELP "  -w          from the first curve to the nearest part of the second\n"
#define STRAYS_HELP "  -S K, -S P% let K vertices stray, or P in 100; see fr-strays(7)\n"

/* The value of -S. */
Allowance strays_argument(const char *text);

/* Takes -C, -S, -u and -w. False for any other option. */
bool question_option(Question *question, int option, const char *argument);

/* Dies if they do not go with each other, or with the measure. */
void check_question(const Question *question);

#endif
