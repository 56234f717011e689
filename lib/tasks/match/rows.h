/* A traversal as the table of fr-match(1). The arena is left as it was. */
#ifndef FR_MATCH_ROWS_H
#define FR_MATCH_ROWS_H

#include "tasks/match/match.h"

/* A comment that names the curves, and a line that names the columns. */
void fr_put_match_header(Text *text, const Record *record);

/* Positions, coordinates and leash, to `digits` >= 1 significant digits. */
void fr_put_match_row(Text *text, Arena *arena, const Record *record, const Match *match,
                      int digits);

#endif
