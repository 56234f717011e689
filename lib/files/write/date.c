#include "files/write/date.h"

enum { SECONDS_A_DAY = 86400, FRACTION_DIGITS = 9 };

typedef struct {
    int year;
    int month; /* from 1 */
    int day;   /* from 1 */
} Day;

static int64_t floor_quotient(int64_t number, int64_t divisor)
{
    return number / divisor - (number % divisor < 0);
}

/* From the start of 1970 to the start of the year. */
static int days_before(int year)
{
    const int past = year - 1, leap_days_before_1970 = 477;
    return 365 * (year - 1970) + past / 4 - past / 100 + past / 400 - leap_days_before_1970;
}

static Day day_from(int days)
{
    int year = 1970 + days / 365 + 1;
    while (days_before(year) > days)
        year--;
    const int february = days_before(year + 1) - days_before(year) - 365 + 28;
    const int lengths[] = {31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30};
    Day day = {year, 1, days - days_before(year) + 1};
    for (; day.month < 12 && day.day > lengths[day.month - 1]; day.month++)
        day.day -= lengths[day.month - 1];
    return day;
}

/* A number below 10^digits, with zeros before it. */
static void put_padded(Text *text, char lead, long number, int digits)
{
    char bytes[1 + FRACTION_DIGITS] = {lead};
    for (int i = digits; i > 0; i--, number /= 10)
        bytes[i] = (char)('0' + number % 10);
    fr_text_add(text, bytes, (size_t)digits + 1);
}

static void put_fraction(Text *text, long nanoseconds)
{
    int digits = FRACTION_DIGITS;
    for (; nanoseconds > 0 && nanoseconds % 10 == 0; nanoseconds /= 10)
        digits--;
    if (nanoseconds > 0)
        put_padded(text, '.', nanoseconds, digits);
}

void fr_put_date(Text *text, Instant instant)
{
    const int64_t seconds = floor_quotient(instant, INSTANT_SECOND);
    const int64_t days = floor_quotient(seconds, SECONDS_A_DAY);
    const Day day = day_from((int)days);
    const int clock = (int)(seconds - days * SECONDS_A_DAY);
    fr_text_unsigned(text, (uint64_t)day.year);
    put_padded(text, '-', day.month, 2);
    put_padded(text, '-', day.day, 2);
    put_padded(text, 'T', clock / 3600, 2);
    put_padded(text, ':', clock / 60 % 60, 2);
    put_padded(text, ':', clock % 60, 2);
    put_fraction(text, (long)((instant % INSTANT_SECOND + INSTANT_SECOND) % INSTANT_SECOND));
    fr_text_char(text, 'Z');
}

void fr_put_seconds(Text *text, Instant instant)
{
    const int64_t size = instant < 0 ? -instant : instant;
    fr_text_repeat(text, '-', instant < 0);
    fr_text_unsigned(text, (uint64_t)(size / INSTANT_SECOND));
    put_fraction(text, (long)(size % INSTANT_SECOND));
}
