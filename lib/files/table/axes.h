/* The columns whose names stand for each axis. */
#ifndef FR_TABLE_AXES_H
#define FR_TABLE_AXES_H

#include "files/table/row.h"
#include "files/text/words.h"

typedef struct {
    NameFit fit;
    size_t column; /* the first of the best fit */
    size_t rival;  /* another as good, or NO_COLUMN */
} AxisColumn;

/* One for each cell of the header. */
Meaning *fr_meanings_of(Arena *arena, const Row *header);

void fr_find_axes(AxisColumn found[AXES], const Meaning *meanings, size_t count);

/* The count of the names x1, x2, x3 ..., which only a time, segment, title and sport follow; or 0.
 */
size_t fr_numbered_axes(const Row *header);

#endif
