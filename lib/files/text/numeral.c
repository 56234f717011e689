#include "files/text/numeral.h"

/* The longest that is rewritten: room for every digit and zero of a number within the limits. */
enum { LONGEST_REWRITTEN = 1024 };

/* U+2212, the en dash and the full-width hyphen; then the en dash of Windows-1252. */
static const char minus_signs[] = "\xe2\x88\x92 \xe2\x80\x93 \xef\xbc\x8d \x96";

/* The degree sign, the ordinal sign often typed for it, and both in Windows-1252. */
static const char degree_signs[] = "\xc2\xb0 \xc2\xba \xb0 \xba";

static char hemisphere_of(char letter)
{
    const char lower = fr_lower(letter);
    return (char)(fr_is_north_south(lower) || fr_is_east_west(lower) ? lower : 0);
}

/* Before the number, a letter must be a capital and the number a fraction: e5 and N1 are names. */
static char strip_hemisphere(Slice *text)
{
    if (text->length < 2)
        return 0;
    char hemisphere = hemisphere_of(text->at[text->length - 1]);
    if (hemisphere) {
        text->length--;
    } else if (text->at[0] < 'a' && hemisphere_of(text->at[0]) &&
               (fr_contains(*text, ".") || fr_contains(*text, ","))) {
        hemisphere = hemisphere_of(text->at[0]);
        *text = fr_after(*text, 1);
    }
    *text = fr_trim(*text);
    return hemisphere;
}

static bool is_groupable(Slice digits, const char *comma)
{
    const ptrdiff_t before = comma - digits.at, after = digits.at + digits.length - comma - 1;
    return before >= 1 && before <= 3 && after == 3 && digits.at[0] != '0' &&
           fr_is_digit(comma[2]) && fr_is_digit(comma[3]);
}

/* Reads digits, with either decimal mark. */
static void read_unsigned(Numeral *numeral, Decimal *number, Slice digits)
{
    const char *comma = memchr(digits.at, ',', digits.length);
    if (!comma) {
        numeral->mark = memchr(digits.at, '.', digits.length) ? '.' : 0;
        numeral->status = fr_decimal_parse(number, digits.at, digits.length);
        return;
    }
    const size_t place = (size_t)(comma - digits.at);
    if (digits.length > LONGEST_REWRITTEN || place == 0 || place + 1 == digits.length ||
        !fr_is_digit(comma[1]))
        return;
    char rewritten[LONGEST_REWRITTEN];
    memcpy(rewritten, digits.at, digits.length);
    rewritten[place] = '.';
    numeral->mark = ',';
    numeral->groupable = is_groupable(digits, comma);
    numeral->status = fr_decimal_parse(number, rewritten, digits.length);
}

static bool starts_digits(Slice text)
{
    return text.length && (fr_is_digit(text.at[0]) ||
                           (text.at[0] == '.' && text.length > 1 && fr_is_digit(text.at[1])));
}

/* Returns -1 or 1 for a sign, and 0 for none. */
static int strip_sign(Slice *text)
{
    if (starts_digits(*text))
        return 0;
    if (fr_strip_prefix(text, "-") || fr_strip_prefix(text, minus_signs))
        return -1;
    return fr_strip_prefix(text, "+");
}

Numeral fr_read_numeral(Decimal *number, Slice text)
{
    Numeral numeral = {.status = DECIMAL_NOT_A_NUMBER};
    if (text.length && fr_is_digit(text.at[text.length - 1]) &&
        (fr_is_digit(text.at[0]) || text.at[0] == '-') &&
        fr_decimal_parse(number, text.at, text.length) == DECIMAL_OK)
        return (Numeral){DECIMAL_OK, memchr(text.at, '.', text.length) ? '.' : 0, false, 0};
    text = fr_trim(text);
    numeral.hemisphere = strip_hemisphere(&text);
    const int sign = strip_sign(&text);
    if (!starts_digits(text) || (sign && numeral.hemisphere))
        return numeral;
    if (!fr_is_digit(text.at[text.length - 1]) && fr_strip_suffix(&text, degree_signs))
        text = fr_trim(text);
    read_unsigned(&numeral, number, text);
    if (numeral.status == DECIMAL_OK &&
        (sign < 0 || numeral.hemisphere == 's' || numeral.hemisphere == 'w'))
        number->mantissa = -number->mantissa;
    return numeral;
}

void fr_expect_number(Decimal *number, const Source *source, Slice text)
{
    if (text.length && fr_decimal_parse(number, text.at, text.length) == DECIMAL_OK)
        return;
    const Numeral numeral = fr_read_numeral(number, text);
    if (numeral.status != DECIMAL_OK || numeral.hemisphere)
        fr_refuse(source, "%s %s", fr_quote(text).text, fr_decimal_problem(numeral.status));
}

bool fr_is_missing(Slice text)
{
    return text.length == 0 || (!fr_is_digit(text.at[text.length - 1]) &&
                                fr_is_among(text, "na nan -nan n/a #n/a <na> null none \\n"));
}

bool fr_resembles_number(Slice text)
{
    text = fr_trim(text);
    strip_sign(&text);
    return starts_digits(text) || fr_is_among(text, "nan inf infinity");
}
