/* The options that say which distance is meant: -C, -u and -w. A tool lists those that it takes. */
#ifndef FR_CLI_QUESTION_H
#define FR_CLI_QUESTION_H

#include "distance/solve/solve.h"

#define DIRECTION_HELP "  -u          either direction: the smaller of the two distances\n"
#define LOOP_HELP "  -C          loops: close each curve if it is open, and start anywhere on it\n"
#define PART_HELP "  -w          from the first curve to the nearest part of the second\n"

/* Takes -C, -u and -w. False for any other option. */
bool question_option(Question *question, int option);

/* Dies if the measure does not go with them. */
void check_question(const Question *question);

#endif
