/* Dates and times, as files write them. */
#ifndef FR_TEXT_INSTANT_H
#define FR_TEXT_INSTANT_H

#include "core/curve/points.h"
#include "files/text/slice.h"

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

/* Reads 20240102, perhaps followed by hh, hhmm, hhmmss and a fraction, or hhmmss and thousandths.
 */
Time fr_read_packed_time(Slice text);

/* How 01/02/2024 is read. */
typedef enum { DATES_GUESSED, DATES_DAY_FIRST, DATES_MONTH_FIRST, DATES_UNKNOWN } DateOrder;

/* Reads a date alone, which may be packed. */
Time fr_read_date(Slice text, DateOrder order);

/* Removes and returns what stands before a time of day such as 10:30; all, if there is none. */
Slice fr_cut_date(Slice *text);

/*
 * The last time read, if it had the form 2024-01-02T10:30:00 with any fraction and zone. The next
 * is likely to differ only in the digits of its time of day. All zero is empty.
 */
typedef struct {
    char text[40];
    size_t length;
    size_t zone; /* where that starts */
    bool spaced; /* the text holds a space */
    Instant midnight;
} TimeMemo;

/* fr_read_time, but faster for a series of times. */
Time fr_read_next_time(TimeMemo *memo, Slice text);

/* The same, but a number is a Unix time if it can be, and else a count of seconds. */
Time fr_read_time_or_count(TimeMemo *memo, Slice text);

/* Where the number is a Unix time of 2001 to 2096: the power of ten that makes it nanoseconds; or
 * -1. */
int fr_unix_shift(const Decimal *number);

/* Reads `memo->length` bytes. False unless they are such a time. */
bool fr_recall_time(Time *time, const TimeMemo *memo, const char *text);

/* number * 10^shift, cut towards zero. NO_INSTANT if that does not fit. */
int64_t fr_scaled_number(const Decimal *number, int shift);

/* The same for a mantissa of at most DECIMAL_SHORT_DIGITS digits. */
static inline int64_t fr_scaled_short(int64_t mantissa, int shift)
{
    static const int64_t powers[] = {1,      10,      100,      1000,      10000,
                                     100000, 1000000, 10000000, 100000000, 1000000000};
    /* The product is then below 9 * 10^18. */
    if ((unsigned)shift <= 9 &&
        (uint64_t)mantissa < UINT64_C(9000000000) * (uint64_t)powers[9 - shift])
        return mantissa * powers[shift];
    Decimal number;
    number.mantissa = mantissa;
    number.exponent = number.length = 0;
    return fr_scaled_number(&number, shift);
}

#endif
