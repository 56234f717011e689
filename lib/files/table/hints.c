#include "files/table/hints.h"

#include <math.h>

/* True if so many cells, from `first` on, are a vector of length 1. */
static bool is_unit(const Row *row, size_t first, size_t count)
{
    double square = 0;
    for (size_t i = first; i < first + count; i++) {
        Decimal number;
        if (fr_decimal_parse(&number, row->cells[i].at, row->cells[i].length) != DECIMAL_OK)
            return false;
        const double value = fr_decimal_to_double(&number, 0);
        square += value * value;
    }
    return fabs(square - 1) < 0.01;
}

/* TUM has a time, a position and a quaternion. KITTI has the three rows of [R | t]. */
const char *fr_position_in_pose(const Layout *layout)
{
    const Row *row = &layout->sample;
    if ((row->filled == 7 || row->filled == 8) && is_unit(row, row->filled - 4, 4))
        return row->filled == 8 ? "2-4" : "1-3";
    if (row->filled == 12 && is_unit(row, 0, 3) && is_unit(row, 4, 3) && is_unit(row, 8, 3))
        return "4,8,12";
    return NULL;
}
