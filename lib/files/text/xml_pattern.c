#include "files/text/xml_pattern.h"

#include "files/text/crc.h"
#include "files/text/xml_tag.h"

/* A value has no markup, reference, quote or line's end. */
static inline const char *end_of_value(const char *at)
{
    return fr_xml_scan(at, XML_ENDS_TEXT | XML_ENDS_VALUE);
}

/* Makes a hole of the value, and counts the field that lies in it as found. */
static bool add_hole(XmlPattern *pattern, Slice value, const Slice fields[XML_FIELDS], int *found)
{
    if (pattern->hole_count == PATTERN_HOLES)
        return false;
    for (int field = 0; field < XML_FIELDS; field++)
        if (fields[field].length &&
            (uintptr_t)fields[field].at - (uintptr_t)value.at < value.length) {
            pattern->holes[pattern->hole_count].field = (uint16_t)field;
            ++*found;
        }
    pattern->holes[++pattern->hole_count] = (XmlHole){0, XML_FIELDS};
    return true;
}

bool fr_xml_learn(XmlPattern *pattern, Slice text, const Slice fields[XML_FIELDS])
{
    pattern->hole_count = pattern->lines = 0;
    pattern->holes[0] = (XmlHole){0, XML_FIELDS};
    const char *end = text.at + text.length;
    char *markup = pattern->markup, closer = '<'; /* of the text or value in hand; 0 in a tag */
    int found = 0;
    if (text.length > PATTERN_BYTES)
        return false;
    for (const char *at = text.at; at < end;) {
        const char c = *markup++ = *at++;
        pattern->holes[pattern->hole_count].length++;
        pattern->lines += c == '\n';
        if (c == '&' || (c == '<' && (*at == '!' || *at == '?')))
            return false;
        if (closer || (c != '>' && c != '"' && c != '\'')) {
            closer = (char)(c == closer ? 0 : closer);
            continue;
        }
        closer = (char)(c == '>' ? '<' : c);
        const Slice value = fr_between(at, at < end ? end_of_value(at) : at);
        if (value.length == 0 || at[value.length] != closer || fr_trim(value).length == 0)
            continue;
        if (!add_hole(pattern, value, fields, &found))
            return false;
        at += value.length;
    }
    for (int field = 0; field < XML_FIELDS; field++)
        found -= fields[field].length > 0;
    return found == 0;
}

/* Adds to *value the digits among the next eight bytes, up to the first other. Returns their count.
 */
static inline unsigned take_digits(const char *at, uint64_t *value)
{
    static const uint32_t powers[] = {1,      10,      100,      1000,     10000,
                                      100000, 1000000, 10000000, 100000000};
    const uint64_t ones = UINT64_C(0x0101010101010101);
    uint64_t bytes = fr_little_endian((const unsigned char *)at) ^ '0' * ones;
    /* A carry only spoils bytes after the first that is no digit. */
    const uint64_t others = ((bytes + (0x80 - 10) * ones) | bytes) >> 7 & ones;
    const unsigned count = (unsigned)((((others - 1) & ~others & ones) * ones) >> 56);
    if (count == 0)
        return 0;
    /* Neighbours are joined to numbers of two digits, of four, and of eight. */
    bytes <<= 64 - 8 * count;
    bytes = (bytes * 10 + (bytes >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
    bytes = (bytes * 100 + (bytes >> 16)) & UINT64_C(0x0000ffff0000ffff);
    *value = *value * powers[count] + (uint32_t)(bytes * 10000 + (bytes >> 32));
    return count;
}

/* For more digits than a mantissa holds, of which the first is not 0. False if it takes more care.
 */
static bool set_long(Decimal *number, const char *first, const char *point, const char *end)
{
    while (end > point && end[-1] == '0')
        end--;
    const ptrdiff_t whole = point - first, places = end - point - 1;
    if (*first == '0' || places < 1 || whole + places <= DECIMAL_SHORT_DIGITS ||
        whole + places > DECIMAL_MAX_DIGITS)
        return false;
    memcpy(number->digits, first, (size_t)whole);
    memcpy(number->digits + whole, point + 1, (size_t)places);
    number->length = (int)(whole + places);
    number->exponent = (int)-places;
    return true;
}

/* Reads a number of the usual kind, and returns its end; or `start` if it is of another. */
static inline const char *take_number(const char *start, Decimal *number)
{
    const char *first = start + (*start == '-'), *at = first;
    uint64_t value = 0;
    for (; fr_is_digit(*at); at++)
        value = 10 * value + (uint64_t)(*at - '0');
    const char *point = at;
    if (*at == '.') {
        at++;
        for (unsigned count = 8; count == 8; at += count)
            count = take_digits(at, &value);
    }
    if (point == first)
        return start;
    if (at - first - (at > point) > DECIMAL_SHORT_DIGITS) {
        number->mantissa = first > start ? -1 : 1;
        return set_long(number, first, point, at) ? at : start;
    }
    int exponent = value && at > point ? (int)(point + 1 - at) : 0;
    for (; value && value % 10 == 0; value /= 10)
        exponent++;
    number->mantissa = first > start ? -(int64_t)value : (int64_t)value;
    number->exponent = exponent;
    number->length = 0;
    return at;
}

size_t fr_xml_match(const XmlPattern *pattern, Slice view, XmlValues *values)
{
    const char *at = view.at, *markup = pattern->markup;
    const char *end = at + (view.length < TOKEN_MAX_BYTES ? view.length : TOKEN_MAX_BYTES);
    memset(values, 0, offsetof(XmlValues, number));
    for (const XmlHole *hole = pattern->holes, *last = hole + pattern->hole_count;; hole++) {
        if (end - at < hole->length || memcmp(at, markup, hole->length) != 0)
            return 0;
        at += hole->length;
        markup += hole->length;
        if (hole == last)
            return (size_t)(at - view.at);
        const char *start = at;
        if (hole->field < XML_TIME) {
            at = take_number(start, &values->number[hole->field]);
            values->parsed[hole->field] = at > start && *at == *markup;
        }
        if (*at != *markup)
            at = end_of_value(at);
        if (hole->field < XML_FIELDS)
            values->text[hole->field] = fr_between(start, at);
    }
}
