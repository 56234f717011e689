/* The form of a clock's cells and the order of its dates, as its name and many rows show them. */
#include "files/table/find_clock.h"
#include "files/table/window.h"
#include "files/text/numeral.h"

#include <math.h>

/* Rows are looked at in the small window, and in the large one if that leaves a question open. */
enum { SMALL_WINDOW = 1 << 14, LARGE_WINDOW = 1 << 24 };

static const char no_unit[] =
    "its unit is not known; name it as in time (s), time (ms) or time (min)";

typedef struct {
    Clock *clock;
    Reading *reading;
    const Layout *layout;
    UnitName name;
    Slice first; /* the clock's first cell that is neither missing nor 0; kept */
} ClockSurvey;

static RowWindow rows_of(const ClockSurvey *survey, size_t size)
{
    return fr_open_window(&survey->reading->source, survey->layout, size, false);
}

static Slice first_cell(const ClockSurvey *survey, size_t column)
{
    for (size_t size = SMALL_WINDOW; size <= LARGE_WINDOW / 16; size *= 64)
        for (RowWindow window = rows_of(survey, size); fr_next_row(&window);) {
            const Slice cell = window.row.cells[column];
            if (!fr_is_missing(cell) && !fr_is_unset_time(cell))
                return fr_keep(&survey->reading->arena, cell);
        }
    return fr_slice("");
}

/* The first column, but for the clock, whose name is in the list or is that of a wanted date. */
static size_t other_column(const ClockSurvey *survey, const char *names, bool wants_date)
{
    for (size_t column = 0; column < survey->layout->header.filled; column++) {
        const Slice name = fr_name_of(survey->layout, column).stem;
        if (column != survey->clock->column && !fr_has_word(name, OTHER_TIME_WORDS) &&
            (fr_is_among(name, names) || (wants_date && fr_meaning_of(name).role == ROLE_DATE)))
            return column;
    }
    return NO_COLUMN;
}

static size_t date_column(const ClockSurvey *survey)
{
    return other_column(survey, "day doy yday jday day_of_year yyyymmdd yymmdd ddmmyy", true);
}

/* What numbers of no unit show, from row to row. */
typedef struct {
    bool may_be_packed;
    size_t count;
    size_t hundreds;       /* steps into another hundred, which the readings time differently */
    size_t ones;           /* steps that change the last two digits */
    size_t even[2];        /* steps as long as the one before, as a count and as hhmmss */
    size_t small_steps;    /* of less than 0.004: five minutes, if they count days */
    bool padded, over_day; /* some number starts with 0; some is 86,400 or more */
} NumberSigns;

static void take_number(NumberSigns *signs, double value, double last[2], double step[2])
{
    const double hundreds = floor(value / 100);
    const double now[] = {value, value - 40 * hundreds - 2400 * floor(value / 10000)};
    signs->over_day |= value >= 86400;
    if (signs->count++) {
        signs->hundreds += hundreds != floor(last[0] / 100);
        signs->ones += fmod(floor(value), 100) != fmod(floor(last[0]), 100);
        signs->small_steps += value != last[0] && fabs(value - last[0]) < 0.004;
    }
    for (int i = 0; i < 2; i++) {
        signs->even[i] += signs->count > 2 && fabs(now[i] - last[i] - step[i]) < 1e-4;
        step[i] = now[i] - last[i];
        last[i] = now[i];
    }
}

static NumberSigns signs_in(const ClockSurvey *survey, size_t size, ClockForm suspected)
{
    NumberSigns signs = {.may_be_packed = true};
    Clock packed = fr_clock_at(survey->clock->column);
    packed.form = suspected;
    double last[2] = {0, 0}, step[2] = {0, 0};
    for (RowWindow window = rows_of(survey, size); fr_next_row(&window);) {
        const Slice cell = window.row.cells[packed.column];
        Decimal number;
        if (fr_read_numeral(&number, cell).status != DECIMAL_OK || fr_is_unset_time(cell))
            continue;
        signs.may_be_packed &= fr_time_in_row(&packed, &window.row, NO_TIME).kind != TIME_NONE;
        signs.padded |= cell.length > 1 && cell.at[0] == '0' && fr_is_digit(cell.at[1]);
        take_number(&signs, fr_decimal_to_double(&number, 0), last, step);
        if (signs.count > 2 && !signs.may_be_packed)
            break;
    }
    return signs;
}

/* By chance, 20 counts in a row are all times of day less than once in 10,000. */
static void judge_hhmmss(Clock *clock, const NumberSigns *signs, bool beside_date)
{
    const bool looks_packed =
        signs->even[1] > signs->even[0] || (signs->ones >= 20 && signs->even[1] == signs->even[0]);
    if (signs->padded || (beside_date && signs->over_day) || (signs->hundreds && looks_packed))
        clock->form = CLOCK_HHMMSS;
    else if (signs->hundreds && signs->even[0] <= signs->even[1])
        clock->doubt =
            "its numbers may be seconds or a packed clock; add (s) or (hhmmss) to its name";
}

static void settle_number(ClockSurvey *survey)
{
    enum { FIRST_DAY = 20000, LAST_DAY = 3000000 }; /* of spreadsheets, and Julian days */
    Clock *clock = survey->clock;
    Slice rest = survey->first;
    const size_t digits = fr_cut(&rest, '.').length;
    const bool beside_date = date_column(survey) != NO_COLUMN;
    const bool padded = digits > 1 && survey->first.at[0] == '0';
    const ClockForm suspected = digits > 6   ? CLOCK_PACKED_DATE
                                : digits > 4 ? CLOCK_HHMMSS
                                             : CLOCK_HHMM;
    Decimal number;
    if (fr_read_numeral(&number, survey->first).status != DECIMAL_OK ||
        (digits <= 4 && !(digits > 2 && (padded || beside_date))))
        return;
    NumberSigns signs = signs_in(survey, SMALL_WINDOW, suspected);
    if (signs.may_be_packed && (suspected != CLOCK_PACKED_DATE || signs.count < 3))
        signs = signs_in(survey, LARGE_WINDOW, suspected);
    const double first = fr_decimal_to_double(&number, 0);
    if (first > FIRST_DAY && first < LAST_DAY && number.exponent < -3 &&
        (2 * signs.small_steps >= signs.count || fr_has_word(survey->name.stem, "date datetime")))
        clock->doubt = "its numbers may count days; add (days) or (s) to its name";
    else if (signs.may_be_packed && suspected == CLOCK_HHMMSS)
        judge_hhmmss(clock, &signs, beside_date);
    else if (signs.may_be_packed && (suspected == CLOCK_PACKED_DATE || signs.padded))
        clock->form = suspected;
    else if (signs.may_be_packed)
        clock->doubt =
            "its numbers may be seconds or a packed clock; add (s) or (hhmm) to its name";
    else if (first >= 4e9 && clock->kind == TIME_COUNT)
        clock->doubt = "its numbers are no Unix times; add their unit to its name, such as (ms)";
}

/* True if some cell such as 75:10 or 12:30.5 cannot be hours and minutes. */
static bool shows_minutes(const ClockSurvey *survey)
{
    for (RowWindow window = rows_of(survey, LARGE_WINDOW); fr_next_row(&window);) {
        Slice rest = window.row.cells[survey->clock->column];
        size_t first;
        if (!fr_whole_number(&first, fr_cut(&rest, ':')) || rest.length == 0)
            continue;
        if (fr_contains(rest, ":") || !fr_is_digit(rest.at[rest.length - 1]))
            return false;
        if (first > 24 || (rest.length > 2 && fr_has_prefix(fr_after(rest, 2), ". ,")))
            return true;
    }
    return false;
}

/* By its name, or as it starts at 0:10 or so with no date beside it. */
static bool may_be_stopwatch(const ClockSurvey *survey)
{
    return fr_has_word(survey->name.stem, "elapsed timer lap") ||
           (fr_has_prefix(survey->first, "0: 00:") && date_column(survey) == NO_COLUMN &&
            !fr_has_word(survey->name.stem, "utc") &&
            fr_is_digit(survey->first.at[survey->first.length - 1]));
}

static void settle_text(ClockSurvey *survey)
{
    Clock *clock = survey->clock;
    Slice time = survey->first, rest = time;
    const bool has_date = fr_cut_date(&time).length > 0 && time.length > 0;
    const TimeKind kind = fr_read_time(survey->first).kind;
    const bool two_fields =
        fr_cut(&rest, ':').length <= 3 && rest.length && !fr_contains(rest, ":");
    if (kind == TIME_GUESSED || (has_date && kind == TIME_NONE && fr_read_time(time).kind))
        clock->date_column = clock->column;
    else if (two_fields && (survey->name.unit == UNIT_MINUTES_SECONDS || shows_minutes(survey)))
        clock->form = CLOCK_MINUTES_SECONDS;
    else if (two_fields && survey->name.unit == UNIT_NONE && may_be_stopwatch(survey))
        clock->doubt = "it may hold hours or minutes; add (h:mm) or (mm:ss) to its name";
}

/* What the rows at which the date changes say for an order. */
typedef struct {
    bool fails;    /* it cannot read some date */
    size_t nights; /* pairs of rows that it puts at most 12 hours apart */
} OrderSigns;

static void weigh_order(OrderSigns *signs, Clock clock, DateOrder order, const RowWindow *window)
{
    const Slice date = fr_date_in_row(&clock, &window->row);
    clock.order = order;
    signs->fails |= fr_read_date(date, order).kind == TIME_NONE &&
                    fr_read_date(date, DATES_GUESSED).kind != TIME_NONE;
    const Instant time = fr_time_in_row(&clock, &window->row, NO_TIME).at;
    const Instant before =
        window->rows > 1 ? fr_time_in_row(&clock, &window->before, NO_TIME).at : NO_INSTANT;
    signs->nights += time != NO_INSTANT && before != NO_INSTANT &&
                     fabs((double)time - (double)before) <= 12 * 3600e9;
}

static DateOrder order_in(const ClockSurvey *survey, size_t size)
{
    const Clock *clock = survey->clock;
    OrderSigns day = {0}, month = {0};
    Slice last = fr_slice("");
    for (RowWindow window = rows_of(survey, size); fr_next_row(&window);) {
        const Slice date = fr_date_in_row(clock, &window.row);
        if (!fr_same(date, last)) {
            weigh_order(&day, *clock, DATES_DAY_FIRST, &window);
            weigh_order(&month, *clock, DATES_MONTH_FIRST, &window);
        }
        last = date;
    }
    if (day.fails != month.fails)
        return month.fails ? DATES_DAY_FIRST : DATES_MONTH_FIRST;
    if (day.fails || size < LARGE_WINDOW || day.nights == month.nights)
        return DATES_UNKNOWN;
    return day.nights > month.nights ? DATES_DAY_FIRST : DATES_MONTH_FIRST;
}

/* The order that the name gives, or that alone reads all the dates, or that alone passes midnight.
 */
static DateOrder find_order(const ClockSurvey *survey)
{
    const size_t column = survey->clock->date_column;
    Slice date = first_cell(survey, column);
    const TimeKind kind = fr_read_date(fr_cut_date(&date), DATES_GUESSED).kind;
    if (kind != TIME_GUESSED)
        return kind == TIME_NONE ? DATES_UNKNOWN : DATES_GUESSED;
    const Slice names[] = {fr_cell(&survey->layout->header, column),
                           fr_cell(&survey->layout->units, column)};
    for (int i = 0; i < 2; i++)
        if (fr_contains(names[i], "d/m") || fr_contains(names[i], "m/d"))
            return fr_contains(names[i], "d/m") ? DATES_DAY_FIRST : DATES_MONTH_FIRST;
    const DateOrder early = order_in(survey, SMALL_WINDOW);
    return early == DATES_UNKNOWN ? order_in(survey, LARGE_WINDOW) : early;
}

static void settle_dates(ClockSurvey *survey)
{
    Clock *clock = survey->clock;
    const bool of_day =
        clock->kind == TIME_OF_DAY || clock->form == CLOCK_HHMMSS || clock->form == CLOCK_HHMM;
    /* A count that starts far from 0 may start again each day. */
    const Instant first = fr_time_in_cell(clock, survey->first).at;
    const bool may_be_of_day =
        clock->form == CLOCK_COUNT && first > INSTANT_DAY / 24 && first < INSTANT_DAY;
    if (clock->date_column == NO_COLUMN && (of_day || may_be_of_day))
        clock->date_column = date_column(survey);
    if (clock->date_column == NO_COLUMN)
        return;
    const bool is_span = clock->form == CLOCK_COUNT || clock->form == CLOCK_MINUTES_SECONDS;
    clock->order = is_span ? DATES_UNKNOWN : find_order(survey);
    clock->kind = clock->order == DATES_UNKNOWN ? TIME_COUNT : TIME_FULL;
}

/* A column that is named as a time may hold none in its first rows, or none that is plain. */
static Clock named_clock(const Layout *layout, const Columns *columns)
{
    Clock found = fr_clock_at(NO_COLUMN);
    for (size_t column = 0; column < layout->header.filled; column++) {
        const Role role = fr_role_of(layout, column);
        const Slice name = layout->header.cells[column];
        Slice time = fr_cell(&layout->sample, column);
        if (columns->axis[column] != NO_COLUMN || role < ROLE_DATE || role > ROLE_TIME)
            continue;
        if (role == ROLE_TIME)
            return fr_clock_at(column);
        Decimal number;
        const bool is_number = fr_read_numeral(&number, time).status == DECIMAL_OK;
        const bool may_be_time = is_number
                                     ? role == ROLE_SOME_TIME || fr_read_packed_time(time).kind
                                     : fr_cut_date(&time).length && time.length;
        if (found.column != NO_COLUMN || !may_be_time ||
            fr_has_word(name, OTHER_TIME_WORDS " " SPAN_WORDS))
            continue;
        found = fr_clock_at(column);
        found.form = is_number ? CLOCK_COUNT : CLOCK_TEXT;
        found.must_run = true;
    }
    return found;
}

static void settle_form(ClockSurvey *survey)
{
    Clock *clock = survey->clock;
    const ColumnUnit unit = survey->name.unit;
    const bool counts = fr_has_word(survey->name.stem, "t seconds elapsed epoch");
    if (clock->kind == TIME_NONE && survey->first.length == 0 && unit > UNIT_NONE &&
        unit != UNIT_SECOND)
        *clock = fr_clock_at(NO_COLUMN);
    else if (clock->form == CLOCK_TEXT)
        settle_text(survey);
    else if (fr_is_among(survey->name.stem, "s sec secs second seconds") &&
             other_column(survey, "min mins minute minutes", false) != NO_COLUMN)
        clock->doubt = "it holds only the seconds; join the fields in one column, as 10:30:00";
    else if (unit == UNIT_HHMMSS || unit == UNIT_HHMM)
        clock->form = unit == UNIT_HHMM ? CLOCK_HHMM : CLOCK_HHMMSS;
    else if (unit == UNIT_UNKNOWN ? clock->kind != TIME_FULL : unit > UNIT_DAY)
        clock->doubt = no_unit;
    else if (unit == UNIT_NONE && !counts)
        settle_number(survey);
    if (clock->form == CLOCK_COUNT && clock->kind == TIME_NONE && !clock->doubt)
        clock->doubt = no_unit;
    clock->lacks_unit = clock->form == CLOCK_COUNT && clock->kind == TIME_COUNT &&
                        unit == UNIT_NONE && !fr_is_word(survey->name.stem, "seconds");
    if (clock->form == CLOCK_PACKED_DATE) {
        clock->kind = TIME_FULL;
        clock->must_run |= survey->first.length == sizeof "20240501" - 1;
    }
}

/* As in "seconds since 1981-01-01". */
static bool names_other_epoch(const ClockSurvey *survey)
{
    const Slice name = fr_cell(&survey->layout->header, survey->clock->column);
    const Slice unit = fr_cell(&survey->layout->units, survey->clock->column);
    const Slice text = fr_contains(name, "since") ? name : unit;
    return fr_contains(text, "since") && !fr_contains(text, "1970") && !fr_contains(text, "epoch");
}

void fr_settle_clock(Clock *clock, Reading *reading, const Layout *layout, const Columns *columns)
{
    ClockSurvey survey = {.clock = clock, .reading = reading, .layout = layout};
    if (clock->column == NO_COLUMN || fr_only_counts(clock)) {
        const Clock named = named_clock(layout, columns);
        if (named.column == NO_COLUMN)
            return;
        *clock = named;
    }
    survey.name = fr_name_of(layout, clock->column);
    survey.first = first_cell(&survey, clock->column);
    settle_form(&survey);
    /* FIT counts from 1989, and the programs that convert it may or may not. */
    if (clock->form == CLOCK_COUNT &&
        (columns->angles == ANGLES_SEMICIRCLES || names_other_epoch(&survey)))
        clock->kind = TIME_COUNT;
    if (!clock->doubt && clock->column != NO_COLUMN)
        settle_dates(&survey);
}
