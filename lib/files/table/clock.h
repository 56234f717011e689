/* The column that says when, and the one that orders the rows. */
#ifndef FR_TABLE_CLOCK_H
#define FR_TABLE_CLOCK_H

#include "files/table/columns.h"

typedef struct {
    size_t column;      /* NO_COLUMN if there is none */
    size_t date_column; /* that completes a time of day, or NO_COLUMN */
    bool numeric;
    int shift;     /* a number times 10^shift is in nanoseconds */
    TimeKind kind; /* TIME_GUESSED also for frames and counters, which are no times */
    TimeMemo memo;
} Clock;

/* Chooses by the names and the sample row. `id_column` is that of -i. */
Clock fr_find_clock(const Reading *reading, const Layout *layout, const Columns *columns,
                    size_t id_column);

/* For a column that counts the points of each curve. */
static inline Clock fr_counting_clock(size_t column)
{
    return (Clock){
        .column = column, .date_column = NO_COLUMN, .numeric = true, .kind = TIME_GUESSED};
}

static inline Time fr_time_at(const Clock *clock, Instant at)
{
    return at == NO_INSTANT ? NO_TIME : (Time){at, clock->kind};
}

/* `latest` is the time of the curve's last point: a bare time of day may pass midnight. */
Time fr_time_in_row(Clock *clock, const Row *row, Time latest);

/* The row's place in the order of that column. Refuses what is no number and no sure time. */
SortKey fr_key_in_row(const Source *source, const Row *row, size_t column);

#endif
