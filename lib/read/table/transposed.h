/* Tables in which a column is a point. */
#ifndef FR_READ_TABLE_TRANSPOSED_H
#define FR_READ_TABLE_TRANSPOSED_H

#include "read/table/layout.h"

/*
 * Replaces the source by its transpose. Blank lines and '>' lines stay, and the rows between them
 * are transposed by themselves.
 */
void fr_transpose(Reading *reading, char separator);

#endif
