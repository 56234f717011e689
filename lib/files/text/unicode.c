#include "files/text/unicode.h"

static bool is_character(Character value)
{
    return value <= 0x10ffff && !fr_is_high_surrogate(value) && !fr_is_low_surrogate(value);
}

static size_t utf8_length(Character character)
{
    return character < 0x80 ? 1 : character < 0x800 ? 2 : character < 0x10000 ? 3 : 4;
}

size_t fr_put_utf8(char *bytes, Character character)
{
    static const unsigned char lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    if (!is_character(character))
        character = 0xfffd;
    const size_t length = utf8_length(character);
    for (size_t i = length - 1; i > 0; i--, character >>= 6)
        bytes[i] = (char)(0x80 | (character & 0x3f));
    bytes[0] = (char)(lead[length] | character);
    return length;
}

static Character from_windows_1252(unsigned char byte)
{
    static const uint16_t unlike_latin_1[] = {
        0x20ac, 0x0081, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021, 0x02c6, 0x2030, 0x0160,
        0x2039, 0x0152, 0x008d, 0x017d, 0x008f, 0x0090, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0x009d, 0x017e, 0x0178};
    return byte >= 0x80 && byte < 0xa0 ? unlike_latin_1[byte - 0x80] : byte;
}

Character fr_next_character(Slice *text)
{
    const unsigned char *byte = (const unsigned char *)text->at;
    const size_t length = byte[0] < 0xe0 ? 2 : byte[0] < 0xf0 ? 3 : 4;
    bool valid = byte[0] >= 0xc0 && byte[0] < 0xf8 && length <= text->length;
    Character character = byte[0] & (0x7fu >> length);
    for (size_t i = 1; valid && i < length; i++) {
        valid = byte[i] >> 6 == 2;
        character = character << 6 | (byte[i] & 0x3fu);
    }
    valid = valid && is_character(character) && utf8_length(character) == length;
    *text = fr_after(*text, valid ? length : 1);
    return valid ? character : from_windows_1252(byte[0]);
}

bool fr_is_utf8(Slice text)
{
    while (text.length) {
        const size_t before = text.length;
        if (fr_next_character(&text) >= 0x80 && before - text.length == 1)
            return false;
    }
    return true;
}

Quoted fr_quote(Slice text)
{
    enum { SHOWN = 60 };
    Quoted quoted = {"'"};
    size_t length = 1;
    while (text.length && length <= SHOWN) {
        const Character next = fr_next_character(&text);
        length += fr_put_utf8(quoted.text + length, next ? next : '?');
    }
    const char *end = text.length ? "...'" : "'";
    memcpy(quoted.text + length, end, strlen(end) + 1);
    return quoted;
}

int fr_hex_value(int c)
{
    if (fr_is_digit(c))
        return c - '0';
    const char letter = fr_lower((char)c);
    return letter >= 'a' && letter <= 'f' ? letter - 'a' + 10 : -1;
}
