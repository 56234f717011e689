/* The point in a row of a table. */
#ifndef FR_TABLE_POINT_H
#define FR_TABLE_POINT_H

#include "files/table/columns.h"

/* With the first three set, and the rest zero, it is ready for the first row. */
typedef struct {
    Reading *reading;
    const Columns *columns;
    Decimal *point; /* room for one number for each of the columns */

    bool has_letters; /* the hemispheres stand in columns of their own */

    /* What the coordinates so far show of their decimal mark. */
    bool has_point;
    bool has_sure_comma; /* one that cannot part thousands */
    uint64_t comma_line; /* of the first comma, or 0 */
} PointReader;

/* Sets the point. False if the row has no fix. */
bool fr_read_point(PointReader *reader, const Row *row);

/* After the last row: refuses commas that might as well part thousands. */
void fr_check_commas(const PointReader *reader, char separator);

#endif
