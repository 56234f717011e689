#include "files/table/clock.h"

#include "files/text/numeral.h"

static Time counted_time(const Clock *clock, const Decimal *number)
{
    const Instant julian_days = 2400000 * INSTANT_SECOND, most = INT64_MAX / clock->factor;
    Instant at = fr_scaled_number(number, clock->shift);
    at -= clock->factor == INSTANT_DAY / INSTANT_SECOND && at > julian_days ? julian_days : 0;
    return at >= -most && at <= most ? (Time){at * clock->factor, clock->kind} : NO_TIME;
}

static Time packed_time_of_day(const Decimal *number, bool has_seconds)
{
    const Instant packed = fr_scaled_number(number, has_seconds ? 9 : 11);
    const Instant seconds = packed % (100 * INSTANT_SECOND), hhmm = packed / (100 * INSTANT_SECOND);
    if (packed < 0 || seconds >= 60 * INSTANT_SECOND || hhmm % 100 >= 60 || hhmm > 2400 ||
        (seconds && !has_seconds))
        return NO_TIME;
    return (Time){(hhmm / 100 * 60 + hhmm % 100) * 60 * INSTANT_SECOND + seconds, TIME_OF_DAY};
}

static Time minutes_and_seconds(Slice cell)
{
    size_t minutes;
    Decimal number;
    if (!fr_whole_number(&minutes, fr_cut(&cell, ':')) || minutes > 1000000 ||
        fr_read_numeral(&number, cell).status != DECIMAL_OK)
        return NO_TIME;
    const Instant seconds = fr_scaled_number(&number, 9), minute = 60 * INSTANT_SECOND;
    return seconds < 0 || seconds > minute
               ? NO_TIME
               : (Time){(Instant)minutes * minute + seconds, TIME_COUNT};
}

/* Counts and texts may mix: some curves of a table may have dates, and others not. */
Time fr_time_in_cell(Clock *clock, Slice cell)
{
    if (clock->form == CLOCK_MINUTES_SECONDS)
        return minutes_and_seconds(cell);
    if (clock->form == CLOCK_PACKED_DATE)
        return fr_read_packed_time(cell);
    if (clock->form == CLOCK_TEXT)
        return fr_read_time_or_count(&clock->memo, cell);
    Decimal number;
    if (fr_read_numeral(&number, cell).status != DECIMAL_OK)
        return clock->form == CLOCK_COUNT && !fr_only_counts(clock) ? fr_read_time(cell) : NO_TIME;
    return clock->form == CLOCK_COUNT ? counted_time(clock, &number)
                                      : packed_time_of_day(&number, clock->form == CLOCK_HHMMSS);
}

/* A time of day that falls by most of a day has passed midnight. One such as 24:10 says so. */
static Time on_day_of(Time time, Time latest)
{
    if (latest.kind != TIME_OF_DAY || latest.at > INT64_MAX / 2 || time.at >= INSTANT_DAY)
        return time;
    time.at += latest.at / INSTANT_DAY * INSTANT_DAY;
    if (latest.at - time.at > INSTANT_DAY / 4 * 3)
        time.at += INSTANT_DAY;
    return time;
}

Slice fr_date_in_row(const Clock *clock, const Row *row)
{
    Slice cell = row->cells[clock->date_column];
    return fr_cut_date(&cell);
}

Time fr_time_in_row(Clock *clock, const Row *row, Time latest)
{
    Slice cell = row->cells[clock->column];
    if (clock->date_column == NO_COLUMN) {
        const Time time = fr_time_in_cell(clock, cell);
        return time.kind == TIME_OF_DAY ? on_day_of(time, latest) : time;
    }
    const bool in_one_cell = clock->date_column == clock->column;
    const Slice day = in_one_cell ? fr_cut_date(&cell) : fr_date_in_row(clock, row);
    const bool date_alone = in_one_cell && cell.length == 0 && !fr_is_missing(day);
    const Time time = date_alone ? (Time){0, TIME_OF_DAY} : fr_time_in_cell(clock, cell);
    if (clock->order == DATES_UNKNOWN)
        return time;
    const Time date = fr_read_date(day, clock->order);
    if (time.kind != TIME_OF_DAY || date.kind == TIME_NONE)
        return NO_TIME;
    return (Time){date.at + time.at, date.kind == TIME_GUESSED ? TIME_GUESSED : TIME_FULL};
}

/* Its first 18 decimal places, with its sign. */
static int64_t fraction_of(const Decimal *number)
{
    Decimal rest = *number;
    const int whole_digits = rest.length + rest.exponent;
    if (rest.exponent >= 0)
        return 0;
    if (rest.length && whole_digits > 0) {
        memset(rest.digits, '0', (size_t)whole_digits);
    } else if (!rest.length && rest.exponent > -DECIMAL_SHORT_DIGITS) {
        int64_t one = 1;
        for (int place = rest.exponent; place < 0; place++)
            one *= 10;
        rest.mantissa %= one;
    }
    return fr_scaled_number(&rest, DECIMAL_SHORT_DIGITS);
}

SortKey fr_key_in_row(const Source *source, const Row *row, size_t column)
{
    const Slice cell = row->cells[column];
    Decimal number;
    if (fr_read_numeral(&number, cell).status == DECIMAL_OK) {
        const int64_t whole = fr_scaled_number(&number, 0);
        if (whole == NO_INSTANT)
            fr_refuse(source, "%s in column %zu is too large to sort by", fr_quote(cell).text,
                      column + 1);
        return (SortKey){whole, fraction_of(&number)};
    }
    const Time time = fr_read_time(cell);
    if (time.kind == TIME_NONE || time.kind == TIME_GUESSED)
        fr_refuse(source,
                  "%s in column %zu is neither a number nor an ISO 8601 time, so the rows cannot "
                  "be sorted by it; -o 0 keeps the file's order",
                  fr_quote(cell).text, column + 1);
    return (SortKey){time.at / INSTANT_SECOND, time.at % INSTANT_SECOND * INSTANT_SECOND};
}
