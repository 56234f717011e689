#include "files/text/instant.h"

#include "files/text/numeral.h"

enum { FIRST_YEAR = 1678, LAST_YEAR = 2261 };

/* Takes up to `most` digits. -1 if there are fewer than `least`. */
static int take_digits(Slice *text, size_t least, size_t most)
{
    int value = 0;
    size_t count = 0;
    for (; count < most && count < text->length && fr_is_digit(text->at[count]); count++)
        value = value * 10 + (text->at[count] - '0');
    *text = fr_after(*text, count);
    return count < least ? -1 : value;
}

static bool take_mark(Slice *text, char mark)
{
    if (text->length == 0 || text->at[0] != mark)
        return false;
    *text = fr_after(*text, 1);
    return true;
}

/* The days since 1970, by years that start in March, so that a leap day comes last. */
static Instant midnight(int year, int month, int day)
{
    enum { DAYS_TO_1970 = 719469 };
    if (year < FIRST_YEAR || year > LAST_YEAR || month < 1 || month > 12 || day < 1 || day > 31)
        return NO_INSTANT;
    year -= month < 3;
    const int days_to_month = (153 * ((month + 9) % 12) + 2) / 5;
    const int days = 365 * year + year / 4 - year / 100 + year / 400 + days_to_month + day;
    return (days - DAYS_TO_1970) * INSTANT_DAY;
}

/* 20240102T..., whose year is taken already. */
static Time take_compact_date(Slice *text, int year)
{
    const int month = take_digits(text, 2, 2), day = take_digits(text, 2, 2);
    return fr_has_prefix(*text, "t _") || (text->length && text->at[0] == ' ')
               ? (Time){midnight(year, month, day), TIME_DATE}
               : NO_TIME;
}

static Time take_date(Slice *text, DateOrder order)
{
    const int first = take_digits(text, 1, 4);
    if (text->length == 0)
        return NO_TIME;
    const char mark = text->at[0];
    if (mark != '-' && mark != '/' && mark != '.')
        return take_compact_date(text, first);
    take_mark(text, mark);
    const int second = take_digits(text, 1, 2);
    const int third = take_mark(text, mark) ? take_digits(text, 1, 4) : -1;
    if (first >= FIRST_YEAR)
        return (Time){midnight(first, second, third), TIME_DATE};
    if (mark == '.' || order == DATES_DAY_FIRST)
        return (Time){midnight(third, second, first), TIME_DATE};
    if (order == DATES_MONTH_FIRST)
        return (Time){midnight(third, first, second), TIME_DATE};
    return (Time){first > 12 ? midnight(third, second, first) : midnight(third, first, second),
                  TIME_GUESSED};
}

static Instant take_fraction(Slice *text)
{
    Instant fraction = 0, unit = INSTANT_SECOND;
    if (take_mark(text, '.') || take_mark(text, ','))
        for (int digit; (digit = take_digits(text, 1, 1)) >= 0;)
            fraction += digit * (unit /= 10);
    return fraction;
}

/* The minutes by which the zone is ahead of UTC. Leaves the text as it is if that is no zone. */
static int take_zone(Slice *text)
{
    if (text->length == 0 || take_mark(text, 'Z') || fr_strip_prefix(text, "z"))
        return 0;
    fr_strip_prefix(text, "utc gmt");
    Slice rest = *text;
    const int sign = take_mark(&rest, '-') ? -1 : take_mark(&rest, '+');
    const int hours = take_digits(&rest, 1, 2);
    take_mark(&rest, ':');
    const int minutes = take_digits(&rest, 0, 2);
    if (sign == 0 || hours < 0 || hours > 23)
        return 0;
    *text = rest;
    return sign * (60 * hours + minutes);
}

/* The whole text, in UTC; so it may be negative, or more than a day. */
static Instant time_of_day(Slice text, int most_hours)
{
    int hour = take_digits(&text, 1, 2);
    const bool colons = take_mark(&text, ':');
    const int minute = take_digits(&text, 2, 2);
    const int second = colons && !take_mark(&text, ':') ? 0 : take_digits(&text, colons ? 2 : 0, 2);
    if (hour < 0 || hour > most_hours || minute < 0 || minute > 59 || second < 0 || second > 60)
        return NO_INSTANT;
    const Instant fraction = take_fraction(&text);
    if (take_mark(&text, ' ') && fr_is_among(text, "am pm")) {
        hour = hour % 12 + (fr_is_word(text, "pm") ? 12 : 0);
        text.length = 0;
    }
    const int minutes = 60 * hour + minute - take_zone(&text);
    return text.length ? NO_INSTANT : (60 * minutes + second) * INSTANT_SECOND + fraction;
}

Time fr_read_time(Slice text)
{
    if (text.length < sizeof "0:00" - 1 || !fr_is_digit(text.at[0]))
        return NO_TIME;
    const bool undated = text.at[1] == ':' || text.at[2] == ':';
    const Time date = undated ? (Time){0, TIME_OF_DAY} : take_date(&text, DATES_GUESSED);
    if (date.at == NO_INSTANT)
        return NO_TIME;
    if (text.length == 0)
        return date;
    if (!undated && !take_mark(&text, 'T') && !take_mark(&text, ' ') &&
        !fr_strip_prefix(&text, "t _"))
        return NO_TIME;
    /* A timetable or a stopwatch goes on to 25:00:00. */
    const Instant rest =
        time_of_day(text, undated && text.length > 5 && text.at[5] == ':' ? 99 : 24);
    if (rest == NO_INSTANT)
        return NO_TIME;
    return (Time){date.at + rest, date.kind == TIME_DATE ? TIME_FULL : date.kind};
}

Time fr_read_packed_time(Slice text)
{
    Slice fraction = text;
    const size_t digits = fr_cut(&fraction, '.').length;
    if (digits < 8 ||
        (digits < 14 ? digits % 2 || fraction.length : digits != 14 && digits != 17) ||
        !fr_has_prefix(text, "19 20"))
        return NO_TIME;
    const int year = take_digits(&text, 4, 4), month = take_digits(&text, 2, 2);
    const Instant day = midnight(year, month, take_digits(&text, 2, 2));
    const int hour = take_digits(&text, 0, 2), minute = take_digits(&text, 0, 2);
    const int second = take_digits(&text, 0, 2), thousandths = take_digits(&text, 0, 3);
    const Instant rest = take_fraction(&text) + thousandths * (INSTANT_SECOND / 1000);
    if (day == NO_INSTANT || hour > 23 || minute > 59 || second > 60 || text.length)
        return NO_TIME;
    return (Time){day + ((hour * 60 + minute) * 60 + second) * INSTANT_SECOND + rest, TIME_FULL};
}

Time fr_read_date(Slice text, DateOrder order)
{
    size_t number;
    if (text.length == 10)
        fr_strip_suffix(&text, ".0");
    if (text.length == 8 && fr_whole_number(&number, text))
        return fr_read_packed_time(text);
    const Time date = take_date(&text, order);
    return date.at == NO_INSTANT || text.length ? NO_TIME : date;
}

Slice fr_cut_date(Slice *text)
{
    const char *colon = text->length ? memchr(text->at, ':', text->length) : NULL;
    size_t start = colon ? (size_t)(colon - text->at) : text->length;
    while (colon && start > 0 && fr_is_digit(text->at[start - 1]))
        start--;
    Slice date = fr_trim((Slice){text->at, start});
    if (colon)
        fr_strip_suffix(&date, "t , _");
    *text = fr_after(*text, start);
    return date;
}

enum { HOUR_AT = 11, MINUTE_AT = 14, SECOND_AT = 17, FRACTION_AT = 19 };

/* 100 or more if they are no digits. */
static inline unsigned two_digits(const char *text)
{
    const unsigned tens = (unsigned char)text[0] - (unsigned)'0';
    const unsigned ones = (unsigned char)text[1] - (unsigned)'0';
    return tens > 9 || ones > 9 ? 100 : 10 * tens + ones;
}

bool fr_recall_time(Time *time, const TimeMemo *memo, const char *text)
{
    if (memo->length == 0 || memcmp(text, memo->text, 8) != 0 ||
        memcmp(text + HOUR_AT - 4, memo->text + HOUR_AT - 4, 4) != 0 ||
        text[MINUTE_AT - 1] != ':' || text[SECOND_AT - 1] != ':')
        return false;
    const unsigned hour = two_digits(text + HOUR_AT), minute = two_digits(text + MINUTE_AT);
    const unsigned second = two_digits(text + SECOND_AT);
    if (hour > 23 || minute > 59 || second > 59)
        return false;
    Instant at = memo->midnight + ((hour * 60 + minute) * 60 + second) * INSTANT_SECOND;
    if (memo->zone > FRACTION_AT) {
        Slice digits = {text + FRACTION_AT, memo->zone - FRACTION_AT};
        at += take_fraction(&digits);
        if (digits.length || text[FRACTION_AT] != '.')
            return false;
    }
    for (size_t i = memo->zone; i < memo->length; i++)
        if (text[i] != memo->text[i])
            return false;
    *time = (Time){at, TIME_FULL};
    return true;
}

static void remember(TimeMemo *memo, Slice text, Time time)
{
    memo->length = 0;
    if (time.kind != TIME_FULL || text.length < FRACTION_AT || text.length > sizeof memo->text ||
        fr_lower(text.at[text.length - 1]) == 'm' || fr_is_digit(text.at[HOUR_AT - 1]))
        return;
    Slice zone = fr_after(text, FRACTION_AT);
    take_fraction(&zone);
    memcpy(memo->text, text.at, text.length);
    memo->length = text.length;
    memo->zone = text.length - zone.length;
    memo->spaced = memchr(text.at, ' ', text.length) != NULL;
    memo->midnight = 0;
    Time of_day;
    if (fr_recall_time(&of_day, memo, text.at))
        memo->midnight = time.at - of_day.at;
    else
        memo->length = 0;
}

Time fr_read_next_time(TimeMemo *memo, Slice text)
{
    Time time;
    if (text.length == memo->length && fr_recall_time(&time, memo, text.at))
        return time;
    time = fr_read_time(text);
    remember(memo, text, time);
    return time;
}

int fr_unix_shift(const Decimal *number)
{
    double value = fr_decimal_to_double(number, 0);
    for (int shift = 9; shift >= 0; shift -= 3) {
        if (value >= 1e9 && value < 4e9)
            return shift;
        value /= 1000;
    }
    return -1;
}

Time fr_read_time_or_count(TimeMemo *memo, Slice text)
{
    const Time time = fr_read_next_time(memo, text);
    Decimal number;
    if (time.kind != TIME_NONE || fr_read_numeral(&number, text).status != DECIMAL_OK)
        return time;
    const int shift = fr_unix_shift(&number);
    const Instant at = fr_scaled_number(&number, shift < 0 ? 9 : shift);
    return at == NO_INSTANT ? NO_TIME : (Time){at, shift < 0 ? TIME_COUNT : TIME_FULL};
}

int64_t fr_scaled_number(const Decimal *number, int shift)
{
    const int64_t most = INT64_MAX / 10 - 1;
    int64_t size = number->mantissa < 0 ? -number->mantissa : number->mantissa;
    shift += number->exponent + number->length;
    if (number->length)
        size = 0;
    for (int i = 0; i < number->length && shift > 0 && size <= most; i++, shift--)
        size = size * 10 + (number->digits[i] - '0');
    for (; shift < 0 && size; shift++)
        size /= 10;
    for (; shift > 0 && size <= most; shift--)
        size *= 10;
    return shift > 0 ? NO_INSTANT : number->mantissa < 0 ? -size : size;
}
