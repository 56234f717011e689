#include "files/table/bare.h"

#include "files/text/numeral.h"

/* A number of at most DECIMAL_SHORT_DIGITS digits, as in a Decimal. */
typedef struct {
    int64_t mantissa;
    int exponent;
} ShortNumber;

/* The next four bytes less '0' each, with the first lowest. A byte above 9 is no digit. */
static inline uint32_t four_digits(const char *at)
{
    const unsigned char *byte = (const unsigned char *)at;
    return (byte[0] | (uint32_t)byte[1] << 8 | (uint32_t)byte[2] << 16 | (uint32_t)byte[3] << 24) ^
           0x30303030u;
}

/* It reads into the padding after the view. The value wraps if there are too many digits. */
static inline const char *add_digits(uint64_t *value, const char *at)
{
    uint64_t sum = *value;
    for (;; at += 4) {
        const uint32_t four = four_digits(at);
        if ((four | (four + 0x06060606u)) & 0xf0f0f0f0u)
            break;
        const uint32_t pairs = (four * 10 + (four >> 8)) & 0x00ff00ffu;
        sum = sum * 10000 + (pairs * (1 + (100 << 16)) >> 16);
    }
    for (uint64_t digit; (digit = (unsigned char)*at - (uint64_t)'0') <= 9; at++)
        sum = sum * 10 + digit;
    *value = sum;
    return at;
}

/*
 * The end of a sign, digits and perhaps a fraction; or NULL. An exponent is left to the caller.
 * Zeros at the end stay in the mantissa unless it `trims`.
 */
static inline const char *scan_short(ShortNumber *number, const char *at, bool allows_point,
                                     bool trims)
{
    const bool negative = *at == '-';
    const char *first = at + negative;
    uint64_t value = 0;
    at = add_digits(&value, first);
    if (at == first)
        return NULL;
    ptrdiff_t exponent = 0;
    if (*at == '.' && allows_point) {
        const char *fraction = at + 1;
        at = add_digits(&value, fraction);
        exponent = fraction - at;
        first++;
    }
    if (at - first > DECIMAL_SHORT_DIGITS)
        return NULL;
    if (trims && at[-1] <= '0') {
        for (; value % 10 == 0 && value != 0; value /= 10)
            exponent++;
        exponent = value ? exponent : 0;
    }
    *number = (ShortNumber){negative ? -(int64_t)value : (int64_t)value, (int)exponent};
    return at;
}

/* -1.234567890123456789e+02, which is how NumPy writes every number; or NULL. */
static const char *scan_numpy(Decimal *number, const char *at, const char *end)
{
    enum { PLACES = 18, LENGTH = PLACES + sizeof "1.e+00" - 1 };
    const char *first = at + (*at == '-'), *power = first + PLACES + 2;
    if (end - first <= LENGTH || power[0] != 'e' || first[1] != '.' || first[0] == '0' ||
        (power[1] != '+' && power[1] != '-') || !fr_is_digit(power[2]) || !fr_is_digit(power[3]) ||
        fr_is_digit(power[4]) || power[-1] == '0')
        return NULL;
    uint64_t unused = 0;
    if (!fr_is_digit(first[0]) || add_digits(&unused, first + 2) != power)
        return NULL;
    number->digits[0] = first[0];
    memcpy(number->digits + 1, first + 2, PLACES);
    const int size = 10 * (power[2] - '0') + power[3] - '0';
    number->mantissa = *at == '-' ? -1 : 1;
    number->exponent = (power[1] == '-' ? -size : size) - PLACES;
    number->length = PLACES + 1;
    return first + LENGTH;
}

static const char *scan_any(Decimal *number, const char *at, const char *end, bool allows_point)
{
    const char *after = allows_point ? scan_numpy(number, at, end) : NULL;
    if (after)
        return after;
    after = at;
    if (fr_decimal_scan(number, &after, end) != DECIMAL_OK)
        return NULL;
    return allows_point || !memchr(at, '.', (size_t)(after - at)) ? after : NULL;
}

static inline const char *scan_number(Decimal *number, const char *at, const char *end,
                                      bool allows_point)
{
    ShortNumber found;
    const char *after = scan_short(&found, at, allows_point, true);
    if (!after || (*after | 0x20) == 'e')
        return scan_any(number, at, end, allows_point);
    number->mantissa = found.mantissa;
    number->exponent = found.exponent;
    number->length = 0;
    return after;
}

/*
 * The end of a cell that is no number, or NULL. It is passed only if it can be no quoted text,
 * comment, WKT or letter of a hemisphere, and needs no trimming.
 */
static inline const char *pass_cell(const char *at, char separator)
{
    const char *after = at;
    for (;; after++) {
        while ((signed char)*after > '(' && *after != separator)
            after++;
        if (*after != ' ' || separator == BLANKS)
            break;
        if (!fr_is_digit(after[1]) && !fr_is_letter(after[1]))
            return NULL;
    }
    if (after == at)
        return separator == BLANKS ? NULL : after;
    return after > at + 1 || !fr_is_letter(*at) ? after : NULL;
}

static inline const char *scan_clock(BareRow *row, const char *at, const char *end)
{
    Clock *clock = row->clock;
    if (clock->form == CLOCK_COUNT) {
        ShortNumber found;
        const char *after = scan_short(&found, at, true, false);
        if (after && (*after | 0x20) != 'e') {
            row->time = fr_clock_time(
                clock, fr_scaled_short(found.mantissa, found.exponent + clock->shift));
            return row->time.kind == TIME_NONE ? NULL : after;
        }
        Decimal number;
        after = scan_any(&number, at, end, true);
        row->time = after ? fr_clock_time(clock, fr_scaled_number(&number, clock->shift)) : NO_TIME;
        return row->time.kind == TIME_NONE ? NULL : after;
    }
    const size_t length = clock->memo.length;
    const bool cuts_time =
        row->separator == ':' || (row->separator == BLANKS && clock->memo.spaced);
    if (!cuts_time && (size_t)(end - at) > length && fr_recall_time(&row->time, &clock->memo, at) &&
        (at[length] == row->separator || at[length] == '\n'))
        return at + length;
    const char *after = pass_cell(at, row->separator);
    row->time = after ? fr_read_next_time(&clock->memo, fr_between(at, after)) : NO_TIME;
    if (row->time.kind == TIME_NONE && after && fr_is_missing(fr_between(at, after)))
        return after;
    const bool unsure = row->time.kind == TIME_GUESSED && row->watches_clock;
    return row->time.kind <= TIME_OF_DAY || unsure ? NULL : after;
}

static inline const char *scan_other_cell(BareRow *row, const size_t *use, const char *at,
                                          const char *end)
{
    if (*use == BARE_CLOCK)
        return scan_clock(row, at, end);
    const char *after = pass_cell(at, row->separator);
    if (!after || *use == NO_COLUMN)
        return after;
    if (*use == BARE_KEPT)
        row->cells[use - row->use] = fr_between(at, after);
    return *use == BARE_KEPT || fr_same(fr_between(at, after), row->id) ? after : NULL;
}

static inline const char *skip_spaces(const char *at)
{
    while (*at == ' ')
        at++;
    return at;
}

/* These two go from the end of a cell to the start of the next, or of the next row; or NULL. */
static inline const char *next_cell(const char *at, char separator)
{
    return *at == separator || (*at == '\t' && separator == BLANKS) ? skip_spaces(at + 1) : NULL;
}

static inline const char *next_row(const char *at)
{
    if (*at != '\n')
        at = skip_spaces(at);
    return *at == '\n' ? at + 1 : NULL;
}

const char *fr_scan_bare_row(BareRow *row, const char *at, const char *end)
{
    const size_t *use = row->use, *last = use + row->width - 1;
    at = skip_spaces(at);
    if (!fr_is_digit(*at) && *at != '-')
        return NULL;
    for (;; use++) {
        at = *use < BARE_CLOCK ? scan_number(&row->point[*use], at, end, row->allows_point)
                               : scan_other_cell(row, use, at, end);
        if (!at || use == last)
            return at ? next_row(at) : NULL;
        if (!(at = next_cell(at, row->separator)))
            return NULL;
    }
}

/* Writes a point after the curve's last. Returns the end of its last cell, or NULL. */
static inline const char *scan_plain_point(const BareRow *row, const Curve *curve, const char *at)
{
    int64_t *mantissa = curve->mantissa + curve->numbers;
    int16_t *exponent = curve->exponent + curve->numbers;
    for (size_t left = curve->dimension; at; at = next_cell(at, row->separator)) {
        ShortNumber number;
        at = scan_short(&number, at, row->allows_point, true);
        if (!at || number.exponent < curve->least_exponent)
            break;
        *mantissa++ = number.mantissa;
        *exponent++ = (int16_t)number.exponent;
        if (--left == 0)
            return at;
    }
    return NULL;
}

/* Returns the start of the next row, or NULL. */
static inline const char *scan_plain_row(BareRow *row, const Curve *curve, const char *at,
                                         const char *end)
{
    if (!fr_is_digit(*at) && *at != '-')
        return NULL;
    for (const size_t *use = row->use, *last = use + row->width; at;
         at = next_cell(at, row->separator)) {
        at = *use ? scan_other_cell(row, use, at, end) : scan_plain_point(row, curve, at);
        use += *use ? 1 : curve->dimension;
        if (!at || use == last)
            return at ? next_row(at) : NULL;
    }
    return NULL;
}

void fr_add_plain_rows(BareRow *row, Source *source, Curve *curve, Time *latest)
{
    const size_t first = curve->numbers;
    const char *at = source->at;
    const bool only_points = row->width == curve->dimension;
    for (const char *next; only_points && curve->numbers < curve->capacity &&
                           (next = scan_plain_point(row, curve, at)) && (next = next_row(next));
         at = next)
        curve->numbers += curve->dimension;
    for (const char *next; !only_points && curve->numbers < curve->capacity &&
                           (next = scan_plain_row(row, curve, at, source->end));
         at = next) {
        if (latest && row->time.at <= latest->at)
            break;
        if (latest)
            *latest = row->time;
        curve->numbers += curve->dimension;
    }
    source->at = at;
    source->line += (curve->numbers - first) / curve->dimension;
}
