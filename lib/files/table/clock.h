/* The column that says when, and the one that orders the rows. */
#ifndef FR_TABLE_CLOCK_H
#define FR_TABLE_CLOCK_H

#include "files/table/columns.h"
#include "files/text/names.h"

typedef enum {
    CLOCK_TEXT,            /* what fr_read_time takes */
    CLOCK_COUNT,           /* a number of units */
    CLOCK_HHMMSS,          /* 103000 */
    CLOCK_HHMM,            /* 1030 */
    CLOCK_MINUTES_SECONDS, /* 90:00.5 */
    CLOCK_PACKED_DATE      /* 20240102103000 */
} ClockForm;

typedef struct {
    size_t column;      /* NO_COLUMN if there is none */
    size_t date_column; /* that completes a time of day, or NO_COLUMN; it may be `column` */
    DateOrder order;    /* with DATES_UNKNOWN the dates are not read, and no curve may have two */
    ClockForm form;
    int shift, factor; /* a count times 10^shift times factor is in nanoseconds */
    TimeKind kind;     /* TIME_GUESSED also for frames and counters, which are no times */
    bool must_run;     /* its name does not vouch for it, so its values must */
    bool lacks_unit;   /* its numbers are taken for seconds, which nothing says */
    const char *doubt; /* why it gives no times, or NULL */
    TimeMemo memo;

    /* What fr_watch_clock has seen. */
    Names dates, date_of_draft;
    uint64_t unread, unread_line; /* cells that hold something, but no time; the first's line */
} Clock;

static inline Clock fr_clock_at(size_t column)
{
    return (Clock){.column = column, .date_column = NO_COLUMN, .shift = 9, .factor = 1};
}

/* For a column that counts the points of each curve. */
static inline Clock fr_counting_clock(size_t column)
{
    return (Clock){.column = column,
                   .date_column = NO_COLUMN,
                   .form = CLOCK_COUNT,
                   .factor = 1,
                   .kind = TIME_GUESSED};
}

static inline Time fr_clock_time(const Clock *clock, Instant at)
{
    return at == NO_INSTANT ? NO_TIME : (Time){at, clock->kind};
}

static inline bool fr_only_counts(const Clock *clock)
{
    return clock->form == CLOCK_COUNT && clock->kind == TIME_GUESSED;
}

/* The time in a cell of the clock's form. */
Time fr_time_in_cell(Clock *clock, Slice cell);

/* The row's date. The clock must have a column for it. */
Slice fr_date_in_row(const Clock *clock, const Row *row);

/* `latest` is the time of the curve's last point: a bare time of day may pass midnight. */
Time fr_time_in_row(Clock *clock, const Row *row, Time latest);

/* Where times are kept: for each row that is a point of the current curve, with its time. */
void fr_watch_clock(Clock *clock, Reading *reading, const Row *row, Time time);

/* After the last row, likewise: takes back the times that are in doubt, and notes why. */
void fr_finish_clock(Clock *clock, Reading *reading, const Layout *layout);

/* The row's place in the order of that column. Refuses what is no number and no sure time. */
SortKey fr_key_in_row(const Source *source, const Row *row, size_t column);

#endif
