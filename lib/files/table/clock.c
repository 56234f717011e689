#include "files/table/clock.h"

#include "files/text/numeral.h"

enum { NANO = 9, NO_UNIT = 1 };

/* How surely a column is the clock. */
typedef enum { CLAIM_NONE, CLAIM_COUNTER, CLAIM_FRAME, CLAIM_DATE, CLAIM_LOOK, CLAIM_NAME } Claim;

/* The power of ten of the second in which the number is a Unix time of 2001 to 2096. */
static int unix_unit(const Decimal *number)
{
    double value = fr_decimal_to_double(number, 0);
    for (int unit = 0; unit >= -NANO; unit -= 3) {
        if (value >= 1e9 && value < 4e9)
            return unit;
        value /= 1000;
    }
    return NO_UNIT;
}

static Claim claim_of_number(Clock *clock, const Layout *layout, const Decimal *number)
{
    const Role role = fr_role_of(layout, clock->column);
    const bool names_time = role >= ROLE_DATE && role <= ROLE_TIME;
    /* Under a name that says nothing, what looks like a Unix time may be a serial number. */
    const bool may_count =
        layout->header.count && role == ROLE_NONE && unix_unit(number) != NO_UNIT;
    if (role == ROLE_FRAME || role == ROLE_COUNTER || may_count) {
        *clock = fr_counting_clock(clock->column);
        return role == ROLE_FRAME ? CLAIM_FRAME : CLAIM_COUNTER;
    }
    if (layout->header.count && !names_time)
        return CLAIM_NONE;
    const int named = names_time ? fr_time_unit_of(layout->header.cells[clock->column]) : NO_UNIT;
    const int seen = unix_unit(number), unit = named == NO_UNIT ? seen : named;
    clock->numeric = true;
    clock->shift = NANO + (unit == NO_UNIT ? 0 : unit);
    clock->kind = seen != NO_UNIT && seen == unit ? TIME_FULL : TIME_COUNT;
    return role == ROLE_TIME ? CLAIM_NAME : unit == NO_UNIT ? CLAIM_NONE : CLAIM_LOOK;
}

static Claim claim_of(Clock *clock, const Layout *layout)
{
    const Slice cell = fr_cell(&layout->sample, clock->column);
    const Role role = fr_role_of(layout, clock->column);
    Decimal number;
    if (fr_is_id_role(role) || cell.length == 0 || fr_is_letter(cell.at[0]))
        return CLAIM_NONE;
    if (fr_read_numeral(&number, cell).status == DECIMAL_OK)
        return claim_of_number(clock, layout, &number);
    clock->kind = fr_read_time(cell).kind;
    if (clock->kind == TIME_NONE)
        return CLAIM_NONE;
    return !memchr(cell.at, ':', cell.length) && clock->kind != TIME_FULL ? CLAIM_DATE
           : role == ROLE_TIME                                            ? CLAIM_NAME
                                                                          : CLAIM_LOOK;
}

Clock fr_find_clock(const Reading *reading, const Layout *layout, const Columns *columns,
                    size_t id_column)
{
    Clock best = {.column = NO_COLUMN, .date_column = NO_COLUMN}, date = best;
    Claim best_claim = CLAIM_NONE;
    for (size_t column = 0; column < layout->width; column++) {
        const bool named = reading->options->keep_points && fr_role_of(layout, column) == ROLE_TIME;
        if (column == id_column || (columns->axis[column] != NO_COLUMN && !named))
            continue;
        Clock clock = {.column = column, .date_column = NO_COLUMN};
        const Claim claim = claim_of(&clock, layout);
        if (claim == CLAIM_DATE && date.column == NO_COLUMN)
            date = clock;
        if (claim > best_claim) {
            best = clock;
            best_claim = claim;
        }
    }
    if (best.kind == TIME_OF_DAY && date.column != NO_COLUMN) {
        best.date_column = date.column;
        best.kind = date.kind == TIME_DATE ? TIME_FULL : TIME_GUESSED;
    }
    return best;
}

/* A time of day that falls by most of a day has passed midnight. */
static Time on_day_of(Time time, Time latest)
{
    if (latest.kind != TIME_OF_DAY || latest.at > INT64_MAX / 2)
        return time;
    time.at += latest.at / INSTANT_DAY * INSTANT_DAY;
    if (latest.at - time.at > INSTANT_DAY / 4 * 3)
        time.at += INSTANT_DAY;
    return time;
}

Time fr_time_in_row(Clock *clock, const Row *row, Time latest)
{
    const Slice cell = row->cells[clock->column];
    if (clock->numeric) {
        Decimal number;
        const bool valid = fr_read_numeral(&number, cell).status == DECIMAL_OK;
        return valid ? fr_time_at(clock, fr_scaled_number(&number, clock->shift)) : NO_TIME;
    }
    const Time time = fr_read_next_time(&clock->memo, cell);
    if (clock->date_column == NO_COLUMN)
        return time.kind == TIME_OF_DAY ? on_day_of(time, latest) : time;
    const Time date = fr_read_time(row->cells[clock->date_column]);
    if (time.kind != TIME_OF_DAY || date.kind < TIME_GUESSED)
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
