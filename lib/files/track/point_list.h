/* A line in one cell of a table, as JSON or Python writes a list of points. */
#ifndef FR_TRACK_POINT_LIST_H
#define FR_TRACK_POINT_LIST_H

#include "files/draft/reading.h"

/* True of a text that starts as [[1, 2], [(1, 2) or [{"lat": 1 does. */
bool fr_is_point_list(Slice text);

/* Adds the curve. Pairs are planar unless -g is given; keys say for themselves what they are. */
void fr_read_point_list(Reading *reading, Slice text);

#endif
