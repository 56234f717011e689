/* What columns without names may be, for the advice in a message. */
#ifndef FR_TABLE_HINTS_H
#define FR_TABLE_HINTS_H

#include "files/table/layout.h"

#define TRANSPOSED_HINT "give -T if the table is transposed, with a point in each column"

/* If the sample row is a pose, the columns of its position, as -c takes them; otherwise NULL. */
const char *fr_position_in_pose(const Layout *layout);

/* True of the shape of a few coordinates by many points. */
static inline bool fr_looks_transposed(size_t rows, size_t columns)
{
    return rows <= 4 && columns > rows && columns >= 4;
}

#endif
