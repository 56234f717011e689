/* Dates and times, as files write them. */
#ifndef FR_READ_TEXT_INSTANT_H
#define FR_READ_TEXT_INSTANT_H

#include "curve/points.h"
#include "read/text/slice.h"

#define INSTANT_DAY (86400 * INSTANT_SECOND)

typedef enum {
    TIME_NONE,
    TIME_COUNT,   /* seconds from some start */
    TIME_OF_DAY,  /* 10:30:00 */
    TIME_GUESSED, /* 01/02/2024 10:30, with the month taken first if it can be */
    TIME_DATE,    /* 2024-01-02 */
    TIME_FULL     /* 2024-01-02T10:30:00Z */
} TimeKind;

typedef struct {
    Instant at;
    TimeKind kind;
} Time;

#define NO_TIME ((Time){NO_INSTANT, TIME_NONE})

/*
 * Reads a whole text: a date, a time of day, or both. The forms are those of ISO 8601, and also
 * 2024/01/02 and 2.1.2024, AM and PM, and "UTC". A time without a zone is in UTC.
 */
Time fr_read_time(Slice text);

/* number * 10^shift, cut towards zero. NO_INSTANT if that does not fit. */
int64_t fr_scaled_number(const Decimal *number, int shift);

#endif
