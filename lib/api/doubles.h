/* Between callers' doubles and exact numbers, whatever the locale and the rounding mode. */
#ifndef FR_API_DOUBLES_H
#define FR_API_DOUBLES_H

#include "core/exact/decimal.h"

/*
 * The decimal of fewest digits that converts to the finite `value`; of several, the nearest. The
 * arena is left as it was.
 */
void fr_shortest_decimal(Decimal *number, Arena *arena, double value);

/* sqrt(square), rounded half to even to a double. The arena is left as it was. */
double fr_nearest_root(Arena *arena, Ratio square);

/* The same for a value itself. */
double fr_nearest_double(Arena *arena, Ratio value);
double fr_nearest_to_decimal(Arena *arena, const Decimal *number);

#endif
