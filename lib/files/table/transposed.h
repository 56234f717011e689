/* Tables in which a column is a point. */
#ifndef FR_TABLE_TRANSPOSED_H
#define FR_TABLE_TRANSPOSED_H

#include "files/table/layout.h"

/*
 * Replaces the source by its transpose. Blank lines and '>' lines stay, and the rows between them
 * are transposed by themselves.
 */
void fr_transpose(Reading *reading, char separator);

#endif
