/* The words in the name of a column, and the unit that the name or a row of units gives. */
#ifndef FR_TEXT_UNITS_H
#define FR_TEXT_UNITS_H

#include "files/text/slice.h"

typedef enum {
    UNIT_NONE,
    UNIT_UNKNOWN,
    UNIT_NANOSECOND,
    UNIT_MICROSECOND,
    UNIT_MILLISECOND,
    UNIT_SECOND,
    UNIT_MINUTE,
    UNIT_HOUR,
    UNIT_DAY,
    UNIT_HHMMSS,
    UNIT_HHMM,
    UNIT_MINUTES_SECONDS, /* 1:30 is 90 seconds */
    UNIT_METRE,
    UNIT_KILOMETRE,
    UNIT_FOOT,
    UNIT_RADIAN
} ColumnUnit;

typedef struct {
    Slice stem; /* the name without its unit */
    ColumnUnit unit;
} UnitName;

/*
 * The unit stands in brackets, or is the last of several words, or else is `below`, the column's
 * cell in a row of units. Only in brackets or below can it be unknown.
 */
UnitName fr_split_unit(Slice name, Slice below);

/* The unit that a text starts with, as "min" and "seconds since 1970" do. */
ColumnUnit fr_unit_named(Slice text);

/* True if a word of the name is in the list. */
bool fr_has_word(Slice name, const char *list);

#endif
