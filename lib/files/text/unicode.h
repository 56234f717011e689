/* Characters, and their encodings. */
#ifndef FR_TEXT_UNICODE_H
#define FR_TEXT_UNICODE_H

#include "files/text/slice.h"

#include <stdint.h>

typedef uint32_t Character;

enum { UTF8_MAX_BYTES = 4 };

/* Returns the number of bytes written. What is not a character becomes U+FFFD. */
size_t fr_put_utf8(char *bytes, Character character);

/* Takes one character off a text that is not empty. A byte that is not UTF-8 is Windows-1252. */
Character fr_next_character(Slice *text);

bool fr_is_utf8(Slice text);

/* The controls and line breaks of Unicode that lie outside ASCII. */
static inline bool fr_is_wide_control(Character character)
{
    return (character >= 0x80 && character < 0xa0) || character == 0x2028 || character == 0x2029;
}

static inline bool fr_is_high_surrogate(Character unit)
{
    return unit >> 10 == 0xd800 >> 10;
}

static inline bool fr_is_low_surrogate(Character unit)
{
    return unit >> 10 == 0xdc00 >> 10;
}

static inline Character fr_join_surrogates(Character high, Character low)
{
    return 0x10000 + ((high & 0x3ff) << 10 | (low & 0x3ff));
}

/* A slice made fit for a message: in quotes, in UTF-8, and cut short if it is long. */
typedef struct {
    char text[128];
} Quoted;

Quoted fr_quote(Slice text);

/* The value of a hexadecimal digit, or -1. */
int fr_hex_value(int c);

#endif
