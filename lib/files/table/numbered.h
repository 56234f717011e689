/* A first row of 0, 1, 2 ...: a point, or the header that pandas gives to columns without names. */
#ifndef FR_TABLE_NUMBERED_H
#define FR_TABLE_NUMBERED_H

#include "files/table/layout.h"

/*
 * The source is at the first row. Passes that row if the next ones show it to be a header. Notes
 * what it decides, unless the row is plainly a point.
 */
void fr_pass_numbered_header(Reading *reading, Layout *layout);

#endif
